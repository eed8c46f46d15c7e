module Control.Monad.Trans.Reader where

import Weir.Base
import Control.Monad.Trans
import Data.Functor.Identity

newtype ReaderT r m a = ReaderT { runReaderT :: r -> m a }
type Reader r = ReaderT r Identity

instance Functor m => Functor (ReaderT r m) where { fmap f = mapReaderT (fmap f); (<$) x = mapReaderT (x <$) }
instance Monad m => Monad (ReaderT r m) where { m >>= k = ReaderT (\r -> runReaderT m r >>= \x -> runReaderT (k x) r); (>>) = (*>) }
instance MonadFail m => MonadFail (ReaderT r m) where fail = lift . fail
instance Alternative m => Alternative (ReaderT r m) where { empty = ReaderT (const empty); (<|>) = pointwise (<|>) }
instance MonadPlus m => MonadPlus (ReaderT r m) where { mzero = lift mzero; mplus = pointwise mplus }
instance MonadTrans (ReaderT r) where lift = ReaderT . const
instance MonadIO m => MonadIO (ReaderT r m) where liftIO = lift . liftIO

instance Applicative m => Applicative (ReaderT r m) where
  pure = ReaderT . const . pure
  (<*>) = pointwise (<*>)
  (<*) = pointwise (<*)
  (*>) = pointwise (*>)
  liftA2 f = pointwise (liftA2 f)
  regroups ms = regroups (map (`runReaderT` undefined) ms)

pointwise :: (m a -> m b -> m c) -> ReaderT r m a -> ReaderT r m b -> ReaderT r m c
pointwise f m n = ReaderT (\r -> f (runReaderT m r) (runReaderT n r))

reader, asks :: Monad m => (r -> a) -> ReaderT r m a
reader f = ReaderT (return . f)
asks = reader

ask :: Monad m => ReaderT r m r
ask = reader id

local :: (r -> r) -> ReaderT r m a -> ReaderT r m a
local = withReaderT

runReader :: Reader r a -> r -> a
runReader m = runIdentity . runReaderT m

mapReader :: (a -> b) -> Reader r a -> Reader r b
mapReader = fmap

mapReaderT :: (m a -> n b) -> ReaderT r m a -> ReaderT r n b
mapReaderT f m = ReaderT (f . runReaderT m)

withReader :: (q -> r) -> Reader r a -> Reader q a
withReader = withReaderT

withReaderT :: (q -> r) -> ReaderT r m a -> ReaderT q m a
withReaderT f m = ReaderT (runReaderT m . f)
