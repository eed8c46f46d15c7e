module Control.Monad.State.Class where

import Weir.Base
import Weir.Transformers
import qualified Control.Monad.Trans.State.Lazy as Lazy
import qualified Control.Monad.Trans.State.Strict as Strict

class Monad m => MonadState s m | m -> s where
  get :: m s
  put :: s -> m ()
  state :: (s -> (a, s)) -> m a
  get = state (\s -> (s, s))
  put s = state (\_ -> ((), s))
  state f = get >>= \s -> let (x, t) = f s in put t >> return x

instance Monad m => MonadState s (LazyStateT s m) where state = Lazy.state
instance Monad m => MonadState s (StrictStateT s m) where state = Strict.state
instance MonadState s m => MonadState s (ReaderT r m) where { get = lift get; put = lift . put; state = lift . state }
instance MonadState s m => MonadState s (ExceptT e m) where { get = lift get; put = lift . put; state = lift . state }
instance MonadState s m => MonadState s (MaybeT m) where { get = lift get; put = lift . put; state = lift . state }
instance (Monoid w, MonadState s m) => MonadState s (LazyWriterT w m) where { get = lift get; put = lift . put; state = lift . state }
instance (Monoid w, MonadState s m) => MonadState s (StrictWriterT w m) where { get = lift get; put = lift . put; state = lift . state }

gets :: MonadState s m => (s -> a) -> m a
gets f = get >>= return . f

modify, modify' :: MonadState s m => (s -> s) -> m ()
modify f = state (\s -> ((), f s))
modify' f = get >>= \s -> put $! f s
