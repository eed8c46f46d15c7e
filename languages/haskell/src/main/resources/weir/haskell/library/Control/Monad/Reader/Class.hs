module Control.Monad.Reader.Class where

import Weir.Base
import Weir.Transformers
import qualified Control.Monad.Trans.Reader as Reader
import qualified Control.Monad.Trans.State.Lazy as Lazy
import qualified Control.Monad.Trans.State.Strict as Strict
import qualified Control.Monad.Trans.Writer.Lazy as Lazy
import qualified Control.Monad.Trans.Writer.Strict as Strict

class Monad m => MonadReader r m | m -> r where
  ask :: m r
  local :: (r -> r) -> m a -> m a
  reader :: (r -> a) -> m a
  ask = reader id
  reader f = ask >>= return . f

instance MonadReader r ((->) r) where { local f m = m . f; reader = id }
instance Monad m => MonadReader r (ReaderT r m) where { local = Reader.local; reader = Reader.reader }
instance MonadReader r m => MonadReader r (ExceptT e m) where { ask = lift ask; local = mapExceptT . local; reader = lift . reader }
instance MonadReader r m => MonadReader r (MaybeT m) where { ask = lift ask; local = mapMaybeT . local; reader = lift . reader }

instance MonadReader r m => MonadReader r (LazyStateT s m) where
  { ask = lift ask; local = Lazy.mapStateT . local; reader = lift . reader }
instance MonadReader r m => MonadReader r (StrictStateT s m) where
  { ask = lift ask; local = Strict.mapStateT . local; reader = lift . reader }
instance (Monoid w, MonadReader r m) => MonadReader r (LazyWriterT w m) where
  { ask = lift ask; local = Lazy.mapWriterT . local; reader = lift . reader }
instance (Monoid w, MonadReader r m) => MonadReader r (StrictWriterT w m) where
  { ask = lift ask; local = Strict.mapWriterT . local; reader = lift . reader }

asks :: MonadReader r m => (r -> a) -> m a
asks = reader
