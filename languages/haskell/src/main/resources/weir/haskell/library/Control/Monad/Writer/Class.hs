module Control.Monad.Writer.Class where

import Weir.Base
import Weir.Transformers
import qualified Control.Monad.Trans.Writer.Lazy as Lazy
import qualified Control.Monad.Trans.Writer.Strict as Strict

class (Monoid w, Monad m) => MonadWriter w m | m -> w where
  writer :: (a, w) -> m a
  tell :: w -> m ()
  listen :: m a -> m (a, w)
  pass :: m (a, w -> w) -> m a
  writer ~(x, w) = tell w >> return x
  tell w = writer ((), w)

instance (Monoid w, Monad m) => MonadWriter w (LazyWriterT w m) where { writer = Lazy.writer; listen = Lazy.listen; pass = Lazy.pass }
instance (Monoid w, Monad m) => MonadWriter w (StrictWriterT w m) where { writer = Strict.writer; listen = Strict.listen; pass = Strict.pass }

instance MonadWriter w m => MonadWriter w (ReaderT r m) where
  { writer = lift . writer; tell = lift . tell; listen = mapReaderT listen; pass = mapReaderT pass }

-- Through these, listen and pass are not supported.
instance MonadWriter w m => MonadWriter w (ExceptT e m) where { writer = lift . writer; tell = lift . tell }
instance MonadWriter w m => MonadWriter w (MaybeT m) where { writer = lift . writer; tell = lift . tell }
instance MonadWriter w m => MonadWriter w (LazyStateT s m) where { writer = lift . writer; tell = lift . tell }
instance MonadWriter w m => MonadWriter w (StrictStateT s m) where { writer = lift . writer; tell = lift . tell }

listens :: MonadWriter w m => (w -> b) -> m a -> m (a, b)
listens f m = listen m >>= \ ~(x, w) -> return (x, f w)

censor :: MonadWriter w m => (w -> w) -> m a -> m a
censor f m = pass (m >>= \x -> return (x, f))
