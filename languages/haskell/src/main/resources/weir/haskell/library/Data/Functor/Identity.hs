module Data.Functor.Identity (Identity(..)) where

import Weir.Base

newtype Identity a = Identity { runIdentity :: a }
  deriving (Eq, Ord, Bounded, Enum, Num, Semigroup, Monoid, Functor, Traversable)

instance Foldable Identity where
  foldsAsList _ = True
  foldr f z (Identity x) = f x z
  foldMap f (Identity x) = f x
  sum = runIdentity
  product = runIdentity

instance Show a => Show (Identity a) where showsPrec d (Identity x) = showsApplied "Identity" d x
instance Applicative Identity where { pure = Identity; Identity f <*> Identity x = Identity (f x); regroups _ = True }
instance Monad Identity where m >>= f = f (runIdentity m)
