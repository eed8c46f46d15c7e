module Weir.Lemmas.Integers where

import Weir.Base
import Weir.Lemmas

prop_emptyRange, prop_lengthRange, prop_longerRange :: Integer -> Integer -> Bool
prop_elemRange :: Integer -> Integer -> Integer -> Bool

prop_emptyRange x y = y < x ==> enumFromTo x y === []
prop_lengthRange x y = toInteger (length'list (enumFromTo x y)) === max 0 (y - x + 1)
prop_elemRange n x y = elem'list n (enumFromTo x y) === (x <= n && n <= y)
prop_longerRange x y = x <= y + 1 ==> enumFromTo x (y + 1) === enumFromTo x y ++ [y + 1]

-- A range counts up to its end, but a claim about its sum is mostly proved by induction on that end.
countDown :: Integer -> Integer -> [Integer]
countDown y x = if y < x then [] else y : countDown (y - 1) x

intsDown :: Int -> Int -> [Int]
intsDown y x = primCoerce (countDown (toInteger y) (toInteger x))

prop_sumRange, prop_productRange :: Integer -> Integer -> Bool
prop_sumMapRange :: (Integer -> Integer) -> Integer -> Integer -> Bool
prop_sumInts, prop_productInts :: Int -> Int -> Bool
prop_sumMapInts :: (Int -> Int) -> Int -> Int -> Bool

prop_sumRange x y = sum'list (enumFromTo x y) === sum'list (countDown y x)
prop_productRange x y = product'list (enumFromTo x y) === product'list (countDown y x)
prop_sumMapRange f x y = sum'list (map f (enumFromTo x y)) === sum'list (map f (countDown y x))
prop_sumInts x y = sum'list (enumFromTo x y) === sum'list (intsDown y x)
prop_productInts x y = product'list (enumFromTo x y) === product'list (intsDown y x)
prop_sumMapInts f x y = sum'list (map f (enumFromTo x y)) === sum'list (map f (intsDown y x))
