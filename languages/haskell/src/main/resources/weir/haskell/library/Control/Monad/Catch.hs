-- Throwing in a monad. Catching needs the type of an exception, which only a run has.
module Control.Monad.Catch (module Control.Monad.Catch, Exception(..), SomeException) where

import Control.Exception
import Weir.Base

class Monad m => MonadThrow m where throwM :: Exception e => e -> m a

instance MonadThrow Maybe where throwM _ = Nothing
instance MonadThrow [] where throwM _ = []
instance MonadThrow IO where throwM = throwIO
