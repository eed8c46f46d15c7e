module Data.Fixed (div', mod', divMod') where

import Weir.Base

div' :: (Real a, Integral b) => a -> a -> b
div' x y = floor (toRational x / toRational y)

mod' :: Real a => a -> a -> a
mod' x y = x - fromInteger (div' x y) * y

divMod' :: (Real a, Integral b) => a -> a -> (b, a)
divMod' x y = let q = div' x y in (q, x - fromIntegral q * y)
