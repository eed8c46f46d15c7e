module Control.Monad.Trans.Writer.Lazy where

import Weir.Base
import Control.Monad.Trans
import Data.Functor.Identity

newtype WriterT w m a = WriterT { runWriterT :: m (a, w) }
type Writer w = WriterT w Identity

instance Functor m => Functor (WriterT w m) where fmap f = mapWriterT (fmap (\ ~(x, w) -> (f x, w)))
instance (Monoid w, MonadFail m) => MonadFail (WriterT w m) where fail = WriterT . fail
instance (Monoid w, MonadPlus m) => MonadPlus (WriterT w m) where { mzero = WriterT mzero; mplus m = mapWriterT (mplus (runWriterT m)) }
instance (Monoid w, Alternative m) => Alternative (WriterT w m) where { empty = WriterT empty; (<|>) m = mapWriterT (runWriterT m <|>) }
instance Monoid w => MonadTrans (WriterT w) where lift m = WriterT (m >>= \x -> return (x, mempty))
instance (Monoid w, MonadIO m) => MonadIO (WriterT w m) where liftIO = lift . liftIO

instance (Monoid w, Applicative m) => Applicative (WriterT w m) where
  pure x = WriterT (pure (x, mempty))
  WriterT mf <*> WriterT mx = WriterT (liftA2 (\ ~(f, v) ~(x, w) -> (f x, mappend v w)) mf mx)

instance (Monoid w, Monad m) => Monad (WriterT w m) where
  return x = writer (x, mempty)
  WriterT m >>= k = WriterT (m >>= \ ~(x, v) -> runWriterT (k x) >>= \ ~(y, w) -> return (y, mappend v w))

writer :: Monad m => (a, w) -> WriterT w m a
writer = WriterT . return

tell :: Monad m => w -> WriterT w m ()
tell w = writer ((), w)

-- The action, with its result and its output changed.
revised :: Monad m => (a -> w -> (b, w)) -> WriterT w m a -> WriterT w m b
revised f (WriterT m) = WriterT (m >>= \ ~(x, w) -> return (f x w))

listen :: Monad m => WriterT w m a -> WriterT w m (a, w)
listen = listens id

listens :: Monad m => (w -> b) -> WriterT w m a -> WriterT w m (a, b)
listens f = revised (\x w -> ((x, f w), w))

pass :: Monad m => WriterT w m (a, w -> w) -> WriterT w m a
pass (WriterT m) = WriterT (m >>= \ ~((x, f), w) -> return (x, f w))

censor :: Monad m => (w -> w) -> WriterT w m a -> WriterT w m a
censor f = revised (\x w -> (x, f w))

runWriter :: Writer w a -> (a, w)
runWriter = runIdentity . runWriterT

execWriter :: Writer w a -> w
execWriter = snd . runWriter

execWriterT :: Monad m => WriterT w m a -> m w
execWriterT (WriterT m) = m >>= \ ~(_, w) -> return w

mapWriter :: ((a, w) -> (b, v)) -> Writer w a -> Writer v b
mapWriter f = mapWriterT (fmap f)

mapWriterT :: (m (a, w) -> n (b, v)) -> WriterT w m a -> WriterT v n b
mapWriterT f = WriterT . f . runWriterT
