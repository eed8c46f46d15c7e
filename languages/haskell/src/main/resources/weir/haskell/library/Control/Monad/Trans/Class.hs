module Control.Monad.Trans.Class where

import Weir.Base

class MonadTrans t where
  lift :: Monad m => m a -> t m a
