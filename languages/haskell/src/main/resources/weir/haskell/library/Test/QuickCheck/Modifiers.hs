module Test.QuickCheck.Modifiers
  ( module Test.QuickCheck.Modifiers
  ) where

import Weir.Base

newtype Positive a = Positive { getPositive :: a } deriving (Eq, Ord, Show, Enum, Functor)
newtype Negative a = Negative { getNegative :: a } deriving (Eq, Ord, Show, Enum, Functor)
newtype NonNegative a = NonNegative { getNonNegative :: a } deriving (Eq, Ord, Show, Enum, Functor)
newtype NonPositive a = NonPositive { getNonPositive :: a } deriving (Eq, Ord, Show, Enum, Functor)
newtype NonZero a = NonZero { getNonZero :: a } deriving (Eq, Ord, Show, Enum, Functor)
newtype NonEmptyList a = NonEmpty { getNonEmpty :: [a] } deriving (Eq, Ord, Show, Functor)
newtype OrderedList a = Ordered { getOrdered :: [a] } deriving (Eq, Ord, Show, Functor)
newtype SortedList a = Sorted { getSorted :: [a] } deriving (Eq, Ord, Show, Functor)
newtype Blind a = Blind { getBlind :: a } deriving (Eq, Ord, Enum, Num, Real, Integral, Functor)
newtype Small a = Small { getSmall :: a } deriving (Eq, Ord, Show, Enum, Num, Real, Integral, Functor)
newtype Large a = Large { getLarge :: a } deriving (Eq, Ord, Show, Enum, Num, Real, Integral, Functor)
newtype ASCIIString = ASCIIString { getASCIIString :: String } deriving (Eq, Ord, Show)
newtype Shrink2 a = Shrink2 { getShrink2 :: a } deriving (Eq, Ord, Show, Functor)
newtype PrintableString = PrintableString { getPrintableString :: String } deriving (Eq, Ord, Show)
newtype UnicodeString = UnicodeString { getUnicodeString :: String } deriving (Eq, Ord, Show)

instance (Num a, Ord a, Arbitrary a) => Arbitrary (Positive a) where
  arbitrary = modified Positive getPositive (magnitudes `suchThat` (> 0))

instance (Num a, Ord a, Arbitrary a) => Arbitrary (Negative a) where
  arbitrary = modified Negative getNegative (arbitrary `suchThat` (< 0))

instance (Num a, Ord a, Arbitrary a) => Arbitrary (NonNegative a) where
  arbitrary = modified NonNegative getNonNegative (magnitudes `suchThat` (>= 0))

instance (Num a, Ord a, Arbitrary a) => Arbitrary (NonPositive a) where
  arbitrary = modified NonPositive getNonPositive (arbitrary `suchThat` (<= 0))

instance (Num a, Eq a, Arbitrary a) => Arbitrary (NonZero a) where
  arbitrary = modified NonZero getNonZero (arbitrary `suchThat` (/= 0))

instance Arbitrary a => Arbitrary (NonEmptyList a) where
  arbitrary = modified NonEmpty getNonEmpty (listOf1 arbitrary)

instance (Ord a, Arbitrary a) => Arbitrary (OrderedList a) where
  arbitrary = modified Ordered getOrdered sortedLists

instance (Ord a, Arbitrary a) => Arbitrary (SortedList a) where
  arbitrary = modified Sorted getSorted sortedLists

instance Integral a => Arbitrary (Small a) where
  arbitrary = fmap Small (unwrapped arbitrary)
  -- To be small is its purpose, so the sizes are QuickCheck's usual ones.
  canMake (Small n) = abs (toInteger n) < 100

instance (Integral a, Bounded a) => Arbitrary (Large a) where
  arbitrary = opaque (Large . acrossRange)

instance Arbitrary ASCIIString where
  arbitrary = modified ASCIIString getASCIIString (listOf (choose ('\0', '\DEL')))

instance Arbitrary UnicodeString where
  arbitrary = fmap UnicodeString (listOf (opaque (\_ -> assignedChar 0x10FFFF)))

instance Arbitrary PrintableString where
  arbitrary = modified PrintableString getPrintableString (listOf printableChars)

instance Show (Blind a) where show _ = "(*)"

printableChars :: Gen Char
printableChars = arbitrary `suchThat` isPrint
