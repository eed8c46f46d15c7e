module Control.Monad.Error.Class where

import Weir.Base
import Weir.Transformers
import Control.Monad.Trans.Except (catchE, throwE)
import qualified Control.Monad.Trans.State.Lazy as Lazy
import qualified Control.Monad.Trans.State.Strict as Strict
import qualified Control.Monad.Trans.Writer.Lazy as Lazy
import qualified Control.Monad.Trans.Writer.Strict as Strict

class Monad m => MonadError e m | m -> e where
  throwError :: e -> m a
  catchError :: m a -> (e -> m a) -> m a

instance MonadError e (Either e) where { throwError = Left; catchError m handler = either handler Right m }
instance MonadError () Maybe where { throwError () = Nothing; catchError m handler = m <|> handler () }
instance Monad m => MonadError e (ExceptT e m) where { throwError = throwE; catchError = catchE }

instance MonadError e m => MonadError e (MaybeT m) where
  throwError = lift . throwError
  catchError m handler = mapMaybeT (`catchError` (runMaybeT . handler)) m

instance MonadError e m => MonadError e (ReaderT r m) where
  throwError = lift . throwError
  catchError m handler = ReaderT (passing runReaderT m handler)

instance MonadError e m => MonadError e (LazyStateT s m) where
  throwError = lift . throwError
  catchError m handler = Lazy.StateT (passing Lazy.runStateT m handler)

instance MonadError e m => MonadError e (StrictStateT s m) where
  throwError = lift . throwError
  catchError m handler = Strict.StateT (passing Strict.runStateT m handler)

instance (Monoid w, MonadError e m) => MonadError e (LazyWriterT w m) where
  throwError = lift . throwError
  catchError m handler = Lazy.mapWriterT (`catchError` (Lazy.runWriterT . handler)) m

instance (Monoid w, MonadError e m) => MonadError e (StrictWriterT w m) where
  throwError = lift . throwError
  catchError m handler = Strict.mapWriterT (`catchError` (Strict.runWriterT . handler)) m

-- The action and its handler, both run on one argument.
passing :: MonadError e m => (t -> s -> m a) -> t -> (e -> t) -> s -> m a
passing run m handler s = catchError (run m s) (\e -> run (handler e) s)

liftEither :: MonadError e m => Either e a -> m a
liftEither = either throwError return
