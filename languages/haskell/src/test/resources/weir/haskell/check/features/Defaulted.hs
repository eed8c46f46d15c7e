{-# LANGUAGE ExtendedDefaultRules #-}
module Defaulted where

import Test.QuickCheck

default (Maybe Bool, Int, Double)

prop_ok_int = show 1 == "1" && toInteger maxBound > 0
prop_ok_first = show (read' Nothing) == "Nothing" where read' = id
prop_no_values = property (\x y -> x == y)
prop_ok_values = property (\x -> x == x)
prop_no_few = property (\a b c -> a == b || a == c || b == c)
