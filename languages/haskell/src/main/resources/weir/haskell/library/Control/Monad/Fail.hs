module Control.Monad.Fail (MonadFail(..)) where

import Weir.Base
