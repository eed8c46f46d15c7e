module Control.Monad.IO.Class where

import Weir.Base

class Monad m => MonadIO m where
  liftIO :: IO a -> m a

instance MonadIO IO where liftIO = id
