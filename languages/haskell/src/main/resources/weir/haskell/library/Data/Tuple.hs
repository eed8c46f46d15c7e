module Data.Tuple
  ( swap, fst, snd, curry, uncurry
  ) where

import Weir.Base

swap :: (a, b) -> (b, a)
swap (x, y) = (y, x)
