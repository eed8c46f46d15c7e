module Data.Containers.ListUtils where

import Weir.Base
import Data.List (nub)
import qualified Weir.Set as Set

nubOrd :: Ord a => [a] -> [a]
nubOrd xs = if standardOrd xs then primInProof (nub xs) (nubOrdOn id xs) else nubOrdOn id xs

nubOrdOn :: Ord b => (a -> b) -> [a] -> [a]
nubOrdOn key = unseen Set.empty
  where
    unseen _ [] = []
    unseen seen (x : xs) = if Set.member (key x) seen then unseen seen xs else x : unseen (Set.insert (key x) seen) xs

nubInt :: [Int] -> [Int]
nubInt = nubOrd

nubIntOn :: (a -> Int) -> [a] -> [a]
nubIntOn = nubOrdOn
