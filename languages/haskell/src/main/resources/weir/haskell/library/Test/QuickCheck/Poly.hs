module Test.QuickCheck.Poly
  ( module Test.QuickCheck.Poly
  ) where

import Weir.Base
import Test.QuickCheck.Modifiers

newtype A = A { unA :: Integer } deriving (Eq, Show)
newtype B = B { unB :: Integer } deriving (Eq, Show)
newtype C = C { unC :: Integer } deriving (Eq, Show)
newtype OrdA = OrdA { unOrdA :: Integer } deriving (Eq, Ord, Show, Num)
newtype OrdB = OrdB { unOrdB :: Integer } deriving (Eq, Ord, Show, Num)
newtype OrdC = OrdC { unOrdC :: Integer } deriving (Eq, Ord, Show, Num)

instance Arbitrary A where arbitrary = fmap (A . getPositive) arbitrary
instance Arbitrary B where arbitrary = fmap (B . getPositive) arbitrary
instance Arbitrary C where arbitrary = fmap (C . getPositive) arbitrary
instance Arbitrary OrdA where arbitrary = fmap (OrdA . getPositive) arbitrary
instance Arbitrary OrdB where arbitrary = fmap (OrdB . getPositive) arbitrary
instance Arbitrary OrdC where arbitrary = fmap (OrdC . getPositive) arbitrary
