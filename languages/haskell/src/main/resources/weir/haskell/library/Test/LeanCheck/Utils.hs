module Test.LeanCheck.Utils
  ( module Test.LeanCheck.Utils
  ) where

import Weir.Base

-- Values that favour the extremes of their type.
newtype X a = X a deriving (Eq, Ord, Show)
newtype Xs a = Xs [a] deriving (Eq, Ord, Show)

instance (Integral a, Bounded a) => Arbitrary (X a) where
  arbitrary = do
    offset <- fromInteger <$> arbitrary
    origin <- elements [0, maxBound, minBound]
    return (X (origin + offset))

instance (Integral a, Bounded a) => Arbitrary (Xs a) where
  arbitrary = fmap (\xs -> Xs [x | X x <- xs]) arbitrary
