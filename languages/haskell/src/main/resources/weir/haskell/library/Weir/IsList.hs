-- What OverloadedLists calls.
module Weir.IsList where

import Weir.Base hiding (toList)

class IsList l where
  type Item l
  fromList :: [Item l] -> l
  fromListN :: Int -> [Item l] -> l
  fromListN _ = fromList
  toList :: l -> [Item l]

instance IsList [a] where
  type Item [a] = a
  fromList xs = xs
  toList xs = xs

instance IsList (NonEmpty a) where
  type Item (NonEmpty a) = a
  fromList [] = error "NonEmpty.fromList: empty list"
  fromList (x : xs) = x :| xs
  toList ~(x :| xs) = x : xs
