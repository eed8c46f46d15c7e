module Control.Monad.Trans.Cont where

import Weir.Base
import Control.Monad.Trans
import Data.Functor.Identity

newtype ContT r m a = ContT { runContT :: (a -> m r) -> m r }
type Cont r = ContT r Identity

instance Functor (ContT r m) where fmap f m = m >>= pure . f
instance Applicative (ContT r m) where { pure x = ContT ($ x); (<*>) = ap }
instance Monad (ContT r m) where m >>= k = ContT (\done -> runContT m (\x -> runContT (k x) done))
instance MonadTrans (ContT r) where lift m = ContT (m >>=)

cont :: ((a -> r) -> r) -> Cont r a
cont f = ContT (\done -> Identity (f (runIdentity . done)))

runCont :: Cont r a -> (a -> r) -> r
runCont m done = runIdentity (runContT m (Identity . done))

evalCont :: Cont r r -> r
evalCont m = runCont m id

evalContT :: Monad m => ContT r m r -> m r
evalContT m = runContT m return

callCC :: ((a -> ContT r m b) -> ContT r m a) -> ContT r m a
callCC f = ContT (\done -> runContT (f (\x -> ContT (\_ -> done x))) done)
