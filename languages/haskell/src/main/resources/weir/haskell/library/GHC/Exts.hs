module GHC.Exts
  ( module GHC.Exts, module Weir.Unboxed, IsList(..), IsString(..), Coercible, coerce, Int(I#), Word(W#), Char, Double, Float, Down(..), Constraint, seq
  ) where

import Weir.Base hiding (toList)
import Data.Kind (Constraint)
import Data.List (groupBy)
import Data.Ord (Down(..))
import Weir.IsList
import Weir.Unboxed

sortWith :: Ord b => (a -> b) -> [a] -> [a]
sortWith key = sortBy (comparing key)

groupWith :: Ord b => (a -> b) -> [a] -> [[a]]
groupWith key = groupBy (\x y -> key x == key y) . sortWith key

the :: Eq a => [a] -> a
the (x : xs) | all (== x) xs = x
the _ = error "GHC.Exts.the: the list is empty, or its elements differ"

inline, noinline, lazy :: a -> a
inline = id
noinline = id
lazy = id

oneShot :: (a -> b) -> a -> b
oneShot = id

build :: (forall b. (a -> b -> b) -> b -> b) -> [a]
build make = make (:) []

augment :: (forall b. (a -> b -> b) -> b -> b) -> [a] -> [a]
augment make rest = make (:) rest
