module Control.Monad.Trans.Except where

import Weir.Base
import Control.Monad.Trans
import Data.Functor.Identity

newtype ExceptT e m a = ExceptT (m (Either e a))
type Except e = ExceptT e Identity

instance Functor m => Functor (ExceptT e m) where fmap f = mapExceptT (fmap (fmap f))
instance Monad m => Monad (ExceptT e m) where ExceptT m >>= k = ExceptT (m >>= either (return . Left) (runExceptT . k))
instance MonadFail m => MonadFail (ExceptT e m) where fail = ExceptT . fail
instance (Monad m, Monoid e) => MonadPlus (ExceptT e m)
instance MonadTrans (ExceptT e) where lift m = ExceptT (m >>= return . Right)
instance MonadIO m => MonadIO (ExceptT e m) where liftIO = lift . liftIO

instance Monad m => Applicative (ExceptT e m) where
  pure = except . Right
  (<*>) = ap
  m *> n = m >>= \_ -> n
  regroups = regroups . map runExceptT

instance (Monad m, Monoid e) => Alternative (ExceptT e m) where
  empty = throwE mempty
  m <|> n = catchE m (\e -> ExceptT (runExceptT n >>= return . either (Left . mappend e) Right))

runExceptT :: ExceptT e m a -> m (Either e a)
runExceptT (ExceptT m) = m

runExcept :: Except e a -> Either e a
runExcept = runIdentity . runExceptT

except :: Monad m => Either e a -> ExceptT e m a
except = ExceptT . return

throwE :: Monad m => e -> ExceptT e m a
throwE = except . Left

catchE :: Monad m => ExceptT e m a -> (e -> ExceptT d m a) -> ExceptT d m a
catchE (ExceptT m) handler = ExceptT (m >>= either (runExceptT . handler) (return . Right))

mapExcept :: (Either e a -> Either d b) -> Except e a -> Except d b
mapExcept f = mapExceptT (fmap f)

mapExceptT :: (m (Either e a) -> n (Either d b)) -> ExceptT e m a -> ExceptT d n b
mapExceptT f = ExceptT . f . runExceptT

withExcept :: (e -> d) -> Except e a -> Except d a
withExcept = withExceptT

withExceptT :: Functor m => (e -> d) -> ExceptT e m a -> ExceptT d m a
withExceptT f = mapExceptT (fmap (either (Left . f) Right))
