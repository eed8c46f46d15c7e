module Weir.Lemmas.List where

import Weir.Base
import Data.List (isPrefixOf)
import Weir.Lemmas

prop_prefixSelf :: Eq a => [a] -> Bool
prop_prefixAppend :: Eq a => [a] -> [a] -> Bool
prop_prefixTake :: Eq a => Int -> [a] -> Bool

prop_prefixSelf xs = isPrefixOf xs xs
prop_prefixAppend xs ys = isPrefixOf xs (xs ++ ys)
prop_prefixTake n xs = isPrefixOf (take n xs) xs
