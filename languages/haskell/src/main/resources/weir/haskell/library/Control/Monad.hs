module Control.Monad
  ( module Control.Monad, Functor(..), Monad(..), MonadFail(..), MonadPlus(..), mapM, mapM_,
    sequence, sequence_, (=<<), (<$>), ap, void, forM, forM_, msum
  ) where

import Weir.Base
import Data.Foldable (foldlM, forM_, msum, sequenceA_)
import Data.Functor (void)
import Data.Traversable (forM)

infixl 4 <$!>
infixr 1 >=>, <=<

(<$!>) :: Monad m => (a -> b) -> m a -> m b
f <$!> m = m >>= \x -> return $! f x

forever :: Applicative f => f a -> f b
forever action = let loop = action *> loop in loop

mfilter :: MonadPlus m => (a -> Bool) -> m a -> m a
mfilter p m = m >>= \x -> if p x then return x else mzero

liftM :: Monad m => (a -> r) -> m a -> m r
liftM f a = a >>= \x -> return (f x)

liftM2 :: Monad m => (a -> b -> r) -> m a -> m b -> m r
liftM2 f a b = a >>= \x -> liftM (f x) b

liftM3 :: Monad m => (a -> b -> c -> r) -> m a -> m b -> m c -> m r
liftM3 f a b c = a >>= \x -> liftM2 (f x) b c

liftM4 :: Monad m => (a -> b -> c -> d -> r) -> m a -> m b -> m c -> m d -> m r
liftM4 f a b c d = a >>= \x -> liftM3 (f x) b c d

liftM5 :: Monad m => (a -> b -> c -> d -> e -> r) -> m a -> m b -> m c -> m d -> m e -> m r
liftM5 f a b c d e = a >>= \x -> liftM4 (f x) b c d e

join :: Monad m => m (m a) -> m a
join m = m >>= id

(>=>) :: Monad m => (a -> m b) -> (b -> m c) -> a -> m c
(f >=> g) x = f x >>= g

(<=<) :: Monad m => (b -> m c) -> (a -> m b) -> a -> m c
g <=< f = f >=> g

guard :: Alternative f => Bool -> f ()
guard test = if test then pure () else empty

when, unless :: Applicative f => Bool -> f () -> f ()
when test action = if test then action else pure ()
unless test = when (not test)

replicateM :: Applicative f => Int -> f a -> f [a]
replicateM n action = sequenceA (replicate n action)

filterM :: Applicative f => (a -> f Bool) -> [a] -> f [a]
filterM p = foldr (\x -> liftA2 (\keep -> if keep then (x :) else id) (p x)) (pure [])

zipWithM :: Applicative f => (a -> b -> f c) -> [a] -> [b] -> f [c]
zipWithM f xs ys = sequenceA (zipWith f xs ys)

foldM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldM = foldlM

foldM_ :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m ()
foldM_ f start t = foldlM f start t >> return ()

replicateM_ :: Applicative f => Int -> f a -> f ()
replicateM_ n action = sequenceA_ (replicate n action)

zipWithM_ :: Applicative f => (a -> b -> f c) -> [a] -> [b] -> f ()
zipWithM_ f xs ys = sequenceA_ (zipWith f xs ys)

mapAndUnzipM :: Applicative f => (a -> f (b, c)) -> [a] -> f ([b], [c])
mapAndUnzipM f xs = fmap unzip (traverse f xs)
