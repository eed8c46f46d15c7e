module Control.Monad.Trans.Maybe where

import Weir.Base
import Control.Monad.Trans
import Control.Monad.Trans.Except

newtype MaybeT m a = MaybeT { runMaybeT :: m (Maybe a) }

instance Functor m => Functor (MaybeT m) where fmap f = mapMaybeT (fmap (fmap f))
instance Monad m => Monad (MaybeT m) where MaybeT m >>= k = MaybeT (m >>= maybe (return Nothing) (runMaybeT . k))
instance Monad m => MonadFail (MaybeT m) where fail _ = empty
instance Monad m => MonadPlus (MaybeT m)
instance MonadTrans MaybeT where lift m = MaybeT (m >>= return . Just)
instance MonadIO m => MonadIO (MaybeT m) where liftIO = lift . liftIO

instance Monad m => Applicative (MaybeT m) where
  pure = MaybeT . return . Just
  (<*>) = ap
  m *> n = m >>= \_ -> n
  regroups = regroups . map runMaybeT

instance Monad m => Alternative (MaybeT m) where
  empty = MaybeT (return Nothing)
  MaybeT m <|> n = MaybeT (m >>= maybe (runMaybeT n) (return . Just))

mapMaybeT :: (m (Maybe a) -> n (Maybe b)) -> MaybeT m a -> MaybeT n b
mapMaybeT f = MaybeT . f . runMaybeT

maybeToExceptT :: Functor m => e -> MaybeT m a -> ExceptT e m a
maybeToExceptT e = ExceptT . fmap (maybe (Left e) Right) . runMaybeT

exceptToMaybeT :: Functor m => ExceptT e m a -> MaybeT m a
exceptToMaybeT = MaybeT . fmap (either (const Nothing) Just) . runExceptT
