module Data.Functor.Identity (Identity(..)) where

import Weir.Base

newtype Identity a = Identity { runIdentity :: a } deriving (Eq, Ord, Functor, Foldable)

instance Show a => Show (Identity a) where
  showsPrec d (Identity x) = showParen (d > 10) (showString "Identity " . showsPrec 11 x)
instance Applicative Identity where { pure = Identity; Identity f <*> Identity x = Identity (f x) }
instance Monad Identity where m >>= f = f (runIdentity m)
