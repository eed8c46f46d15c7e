module Control.Monad.Trans.State.Lazy where

import Weir.Base
import Control.Monad.Trans
import Data.Functor.Identity

newtype StateT s m a = StateT { runStateT :: s -> m (a, s) }
type State s = StateT s Identity

instance Functor m => Functor (StateT s m) where fmap f = mapStateT (fmap (\ ~(x, t) -> (f x, t)))
instance Monad m => Monad (StateT s m) where m >>= k = StateT (\s -> runStateT m s >>= \ ~(x, t) -> runStateT (k x) t)
instance MonadFail m => MonadFail (StateT s m) where fail why = StateT (\_ -> fail why)
instance MonadPlus m => Alternative (StateT s m) where { empty = mzero; (<|>) = mplus }
instance MonadTrans (StateT s) where lift m = StateT (\s -> m >>= \x -> return (x, s))
instance MonadIO m => MonadIO (StateT s m) where liftIO = lift . liftIO

instance Monad m => Applicative (StateT s m) where
  pure x = state (x,)
  m *> n = m >>= \_ -> n
  mf <*> mx = mf >>= \f -> mx >>= \x -> pure (f x)
  regroups ms = regroups (map (`runStateT` undefined) ms)

instance MonadPlus m => MonadPlus (StateT s m) where
  mzero = StateT (\_ -> mzero)
  mplus m n = StateT (\s -> mplus (runStateT m s) (runStateT n s))

state :: Monad m => (s -> (a, s)) -> StateT s m a
state f = StateT (return . f)

get :: Monad m => StateT s m s
get = gets id

gets :: Monad m => (s -> a) -> StateT s m a
gets f = state (\s -> (f s, s))

put :: Monad m => s -> StateT s m ()
put s = modify (const s)

modify, modify' :: Monad m => (s -> s) -> StateT s m ()
modify f = state (\s -> ((), f s))
modify' f = get >>= \s -> put $! f s

runState :: State s a -> s -> (a, s)
runState m = runIdentity . runStateT m

evalState :: State s a -> s -> a
evalState m s = fst (runState m s)

execState :: State s a -> s -> s
execState m s = snd (runState m s)

evalStateT :: Monad m => StateT s m a -> s -> m a
evalStateT m s = runStateT m s >>= \ ~(x, _) -> return x

execStateT :: Monad m => StateT s m a -> s -> m s
execStateT m s = runStateT m s >>= \ ~(_, t) -> return t

mapState :: ((a, s) -> (b, s)) -> State s a -> State s b
mapState f = mapStateT (fmap f)

mapStateT :: (m (a, s) -> n (b, s)) -> StateT s m a -> StateT s n b
mapStateT f m = StateT (f . runStateT m)

withState :: (s -> s) -> State s a -> State s a
withState = withStateT

withStateT :: (s -> s) -> StateT s m a -> StateT s m a
withStateT f m = StateT (runStateT m . f)
