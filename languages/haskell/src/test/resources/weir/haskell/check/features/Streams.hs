{-# LANGUAGE ScopedTypeVariables, BangPatterns #-}
module Streams where

import Data.List (partition)

data Stream a = a :> Stream a

from :: Integer -> Stream Integer
from n = n :> from (n + 1)

strictlyFrom :: Integer -> [Integer]
strictlyFrom !n = n : strictlyFrom (n + 1)

ones :: [Integer]
ones = 1 : ones

at :: Stream a -> [b] -> a
at (x :> _) [] = x
at (_ :> xs) (_ : ys) = at xs ys

prop_ok_take (x :: Bool) = take 3 (repeat x) == [x, x, x]
prop_ok_numbered (xs :: [Bool]) = map snd (zip [0 :: Int ..] xs) == xs
prop_ok_paired (xs :: [Bool]) = length (zip xs (repeat ())) == length xs
prop_no_paired (xs :: [Bool]) = length (zip xs (repeat ())) < 3
prop_ok_mapped (n :: Integer) = head (map (+ 1) [n ..]) == n + 1
prop_no_mapped (n :: Integer) = head (map (+ 1) [n ..]) == n
prop_ok_appended (xs :: [Integer]) = head (xs ++ ones) == (if null xs then 1 else head xs)
prop_no_appended (xs :: [Integer]) = head (xs ++ ones) == 1
prop_ok_nested (xs :: [Integer]) = head (concat [ones, xs]) == 1
prop_ok_own n (xs :: [Bool]) = at (from n) xs == n + toInteger (length xs)
prop_no_own n (xs :: [Bool]) = at (from n) xs == n
prop_ok_iterate (b :: Bool) = take 2 (iterate not b) == [b, not b]
prop_ok_forced (n :: Integer) = [n ..] `seq` True
prop_no_forced (xs :: [Integer]) = [head xs ..] `seq` True
prop_no_bang (xs :: [Integer]) = not (null (strictlyFrom (head xs)))
prop_no_element (xs :: [Integer]) = head (repeat (head xs)) >= head (repeat (head xs))
prop_no_matched (xs :: [(Bool, Bool)]) = not (null [() | (_, _) <- repeat (head xs)])
prop_no_partition (xs :: [Bool]) = partition id (repeat (head xs)) `seq` True
prop_no_tested (xs :: [Integer]) = head (map (\n -> if n < 0 then True else True) (repeat (head xs)))
