module Weir.Lemmas.List where

import Weir.Base
import Data.List (dropWhileEnd, genericDrop, genericTake, isPrefixOf)
import Weir.Lemmas

prop_prefixSelf :: Eq a => [a] -> Bool
prop_prefixAppend :: Eq a => [a] -> [a] -> Bool
prop_prefixTake :: Eq a => Int -> [a] -> Bool

prop_prefixSelf xs = isPrefixOf xs xs
prop_prefixAppend xs ys = isPrefixOf xs (xs ++ ys)
prop_prefixTake n xs = isPrefixOf (take n xs) xs

prop_dropWhileEndTwice, prop_dropWhileEndDropWhile :: (a -> Bool) -> [a] -> Bool
prop_genericTakeDrop, prop_lengthGenericTake :: Integer -> [a] -> Bool

prop_dropWhileEndTwice p xs = dropWhileEnd p (dropWhileEnd p xs) === dropWhileEnd p xs
prop_dropWhileEndDropWhile p xs = dropWhile p (dropWhileEnd p xs) === dropWhileEnd p (dropWhile p xs)
prop_genericTakeDrop n xs = genericTake n xs ++ genericDrop n xs === xs
prop_lengthGenericTake n xs = toInteger (length'list (genericTake n xs)) === min (max 0 n) (toInteger (length'list xs))
