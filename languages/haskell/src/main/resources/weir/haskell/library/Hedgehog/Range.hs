module Hedgehog.Range
  ( Range, Size(..), origin, bounds, lowerBound, upperBound, singleton, constant, constantFrom, constantBounded
  , linear, linearFrom, linearBounded, exponential, exponentialFrom, exponentialBounded
  ) where

import Weir.Base
import Weir.Hedgehog

origin :: Range a -> a
origin = rangeOrigin

bounds :: Size -> Range a -> (a, a)
bounds (Size size) range = boundsAt range size

lowerBound, upperBound :: Ord a => Size -> Range a -> a
lowerBound size range = uncurry min (bounds size range)
upperBound size range = uncurry max (bounds size range)

singleton :: a -> Range a
singleton x = constant x x

constant :: a -> a -> Range a
constant x = constantFrom x x

constantFrom :: a -> a -> a -> Range a
constantFrom z x y = Range z (x, y) (const (x, y)) (const (x, y))

constantBounded :: (Bounded a, Num a) => Range a
constantBounded = constantFrom 0 minBound maxBound

linear, exponential :: Integral a => a -> a -> Range a
linear x = linearFrom x x
exponential x = exponentialFrom x x

linearBounded, exponentialBounded :: (Bounded a, Integral a) => Range a
linearBounded = linearFrom 0 minBound maxBound
exponentialBounded = exponentialFrom 0 minBound maxBound

linearFrom, exponentialFrom :: Integral a => a -> a -> a -> Range a
linearFrom z x y = Range z (x, y) at at
  where at = growing (\size distance -> (distance + signum distance) * size `quot` 100) z x y
exponentialFrom z x y = Range z (x, y) exponentialBounds (growing reach z x y)
  where
    reach size distance
      | size == 99 = distance
      | otherwise = signum distance * (2 ^ (bits (abs distance + 1) * size `quot` 99) - 1)
    bits n = if n <= 1 then 0 else 1 + bits (n `quot` 2) :: Integer

exponentialBounds :: Int -> (a, a)

-- Bounds that move from the origin to the limits, given how far they have come at a size of 0 to 99.
growing :: Integral a => (Integer -> Integer -> Integer) -> a -> a -> a -> Int -> (a, a)
growing reach z x y size = (towards x, towards y)
  where
    towards limit = clamped (fromInteger (toInteger z + reach (toInteger (max 0 (min 99 size))) (toInteger limit - toInteger z)))
    clamped n = max (min x y) (min (max x y) n)
