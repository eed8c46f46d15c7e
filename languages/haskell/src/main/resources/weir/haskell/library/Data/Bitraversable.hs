module Data.Bitraversable where

import Weir.Base
import Data.Bifoldable
import Data.Bifunctor
import Data.Functor.Const
import Data.Functor.Identity

class (Bifunctor p, Bifoldable p) => Bitraversable p where
  bitraverse :: Applicative f => (a -> f c) -> (b -> f d) -> p a b -> f (p c d)

instance Bitraversable (,) where bitraverse f g ~(x, y) = liftA2 (,) (f x) (g y)
instance Bitraversable Either where bitraverse f g = either (fmap Left . f) (fmap Right . g)
instance Bitraversable Const where bitraverse f _ (Const x) = fmap Const (f x)

bisequence, bisequenceA :: (Bitraversable p, Applicative f) => p (f a) (f b) -> f (p a b)
bisequence = bitraverse id id
bisequenceA = bisequence

bifor :: (Bitraversable p, Applicative f) => p a b -> (a -> f c) -> (b -> f d) -> f (p c d)
bifor t f g = bitraverse f g t

bimapDefault :: Bitraversable p => (a -> c) -> (b -> d) -> p a b -> p c d
bimapDefault f g = runIdentity . bitraverse (Identity . f) (Identity . g)

bifoldMapDefault :: (Bitraversable p, Monoid m) => (a -> m) -> (b -> m) -> p a b -> m
bifoldMapDefault f g = getConst . bitraverse (Const . f) (Const . g)
