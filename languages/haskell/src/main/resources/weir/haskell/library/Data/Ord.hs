module Data.Ord
  ( module Data.Ord, Ord(compare, (<), (<=), (>), (>=), max, min), Ordering(..), comparing
  ) where

import Weir.Base

newtype Down a = Down a deriving (Eq, Show)

instance Ord a => Ord (Down a) where compare (Down x) (Down y) = compare y x
