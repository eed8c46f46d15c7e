module Data.Ord
  ( module Data.Ord, Ord(compare, (<), (<=), (>), (>=), max, min), Ordering(..), comparing
  ) where

import Weir.Base

newtype Down a = Down { getDown :: a } deriving (Eq, Num, Semigroup, Monoid, Functor, Foldable, Traversable)

instance Show a => Show (Down a) where showsPrec d (Down x) = showsApplied "Down" d x
instance Ord a => Ord (Down a) where compare (Down x) (Down y) = compare y x
