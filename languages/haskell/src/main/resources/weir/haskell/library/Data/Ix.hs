module Data.Ix (Ix(..)) where

import Weir.Base

class Ord a => Ix a where
  range :: (a, a) -> [a]
  index :: (a, a) -> a -> Int
  inRange :: (a, a) -> a -> Bool
  rangeSize :: (a, a) -> Int
  index = indexByDefault
  rangeSize bounds@(_, high) = if inRange bounds high then index bounds high + 1 else 0

-- GHC's default calls a method that Data.Ix does not export.
indexByDefault :: a

within :: Ord a => (a, a) -> a -> Bool
within (low, high) i = low `seq` high `seq` low <= i && i <= high

checked :: Ix a => (a, a) -> a -> Int -> Int
checked bounds i offset = if inRange bounds i then offset else error "Ix.index: index out of range"

enumIndex :: (Ix a, Enum a) => (a, a) -> a -> Int
enumIndex bounds i = checked bounds i (fromEnum i - fromEnum (fst bounds))

instance Ix Bool where { range = uncurry enumFromTo; index = enumIndex; inRange = within }
instance Ix Char where { range = uncurry enumFromTo; index = enumIndex; inRange = within }
instance Ix Ordering where { range = uncurry enumFromTo; index = enumIndex; inRange = within }

instance Ix Integer where
  range = uncurry enumFromTo
  index bounds i = checked bounds i (fromInteger (i - fst bounds))
  inRange (low, high) i = low <= i && i <= high

instance Width w => Ix (Fixed w) where
  range = uncurry enumFromTo
  index bounds i = checked bounds i (fromInteger (toInteger i - toInteger (fst bounds)))
  inRange = within

instance (Ix a, Ix b) => Ix (a, b) where
  range ((a, b), (x, y)) = [(i, j) | i <- range (a, x), j <- range (b, y)]
  inRange ((a, b), (x, y)) (i, j) = inRange (a, x) i && inRange (b, y) j
  index bounds@((a, b), (x, y)) at@(i, j) = checked bounds at (index (a, x) i * rangeSize (b, y) + index (b, y) j)

instance (Ix a, Ix b, Ix c) => Ix (a, b, c) where
  range ((a, b, c), (x, y, z)) = [(i, j, k) | ((i, j), k) <- range (((a, b), c), ((x, y), z))]
  inRange ((a, b, c), (x, y, z)) (i, j, k) = inRange (((a, b), c), ((x, y), z)) ((i, j), k)
  index ((a, b, c), (x, y, z)) (i, j, k) = index (((a, b), c), ((x, y), z)) ((i, j), k)
