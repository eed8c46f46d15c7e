module Data.Semigroup
  ( module Data.Semigroup, Semigroup(..), Sum(..), Product(..), All(..), Any(..), Dual(..), Endo(..),
    stimesMonoid, stimesIdempotent, stimesIdempotentMonoid
  ) where

import Weir.Base
import Data.Monoid hiding (First(..), Last(..))

newtype Min a = Min { getMin :: a } deriving (Eq, Ord, Show, Bounded, Num, Functor, Foldable, Traversable)
newtype Max a = Max { getMax :: a } deriving (Eq, Ord, Show, Bounded, Num, Functor, Foldable, Traversable)
newtype First a = First { getFirst :: a } deriving (Eq, Ord, Show, Bounded, Functor, Foldable, Traversable)
newtype Last a = Last { getLast :: a } deriving (Eq, Ord, Show, Bounded, Functor, Foldable, Traversable)
newtype WrappedMonoid m = WrapMonoid { unwrapMonoid :: m } deriving (Eq, Ord, Show, Bounded)

instance Ord a => Semigroup (Min a) where { Min x <> Min y = Min (min x y); stimes = stimesIdempotent }
instance (Ord a, Bounded a) => Monoid (Min a) where mempty = Min maxBound
instance Ord a => Semigroup (Max a) where { Max x <> Max y = Max (max x y); stimes = stimesIdempotent }
instance (Ord a, Bounded a) => Monoid (Max a) where mempty = Max minBound
instance Semigroup (First a) where { x <> _ = x; stimes = stimesIdempotent }
instance Semigroup (Last a) where { _ <> y = y; stimes = stimesIdempotent }
instance Monoid m => Semigroup (WrappedMonoid m) where WrapMonoid x <> WrapMonoid y = WrapMonoid (mappend x y)
instance Monoid m => Monoid (WrappedMonoid m) where mempty = WrapMonoid mempty

-- Compared by its first field alone.
data Arg a b = Arg a b deriving (Show, Functor, Foldable, Traversable)
type ArgMin a b = Min (Arg a b)
type ArgMax a b = Max (Arg a b)

instance Eq a => Eq (Arg a b) where Arg x _ == Arg y _ = x == y

instance Ord a => Ord (Arg a b) where
  compare (Arg x _) (Arg y _) = compare x y
  min a@(Arg x _) b@(Arg y _) = if x <= y then a else b
  max a@(Arg x _) b@(Arg y _) = if x >= y then a else b

diff :: Semigroup m => m -> Endo m
diff x = Endo (x <>)

cycle1 :: Semigroup m => m -> m
cycle1 x = let endless = x <> endless in endless

mtimesDefault :: (Integral n, Monoid a) => n -> a -> a
mtimesDefault n x = if n == 0 then mempty else unwrapMonoid (stimes n (WrapMonoid x))
