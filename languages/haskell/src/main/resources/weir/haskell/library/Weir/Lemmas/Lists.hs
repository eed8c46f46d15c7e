module Weir.Lemmas.Lists where

import Weir.Base
import Weir.Lemmas

prop_appendNil, prop_reverseReverse, prop_lengthReverse, prop_initLast :: [a] -> Bool
prop_lengthAppend, prop_reverseAppend :: [a] -> [a] -> Bool
prop_appendAppend :: [a] -> [a] -> [a] -> Bool
prop_lastAppend, prop_initAppend :: [a] -> a -> [a] -> Bool
prop_takeDrop, prop_lengthTake, prop_lengthDrop :: Int -> [a] -> Bool
prop_lengthReplicate :: Int -> a -> Bool
prop_concatAppend :: [[a]] -> [[a]] -> Bool
prop_elemAppend :: Eq a => a -> [a] -> [a] -> Bool
prop_elemReverse :: Eq a => a -> [a] -> Bool

prop_appendNil xs = xs ++ [] === xs
prop_appendAppend xs ys zs = (xs ++ ys) ++ zs === xs ++ (ys ++ zs)
prop_lengthAppend xs ys = length'list (xs ++ ys) === length'list xs + length'list ys
prop_reverseAppend xs ys = reverse (xs ++ ys) === reverse ys ++ reverse xs
prop_reverseReverse xs = reverse (reverse xs) === xs
prop_lengthReverse xs = length'list (reverse xs) === length'list xs
prop_lastAppend xs y ys = last (xs ++ y : ys) === last (y : ys)
prop_initAppend xs y ys = init (xs ++ y : ys) === xs ++ init (y : ys)
prop_initLast xs = not (xs === []) ==> init xs ++ [last xs] === xs
prop_takeDrop n xs = take n xs ++ drop n xs === xs
prop_lengthTake n xs = length'list (take n xs) === min (max 0 n) (length'list xs)
prop_lengthDrop n xs = length'list (drop n xs) === max 0 (length'list xs - max 0 n)
prop_lengthReplicate n x = length'list (replicate n x) === max 0 n
prop_concatAppend xss yss = concat'list (xss ++ yss) === concat'list xss ++ concat'list yss
prop_elemAppend x xs ys = elem'list x (xs ++ ys) === (elem'list x xs || elem'list x ys)
prop_elemReverse x xs = elem'list x (reverse xs) === elem'list x xs

prop_sortSorts, prop_lengthSort, prop_sortSorted, prop_sortReverse :: Ord a => [a] -> Bool
prop_insertSorted, prop_lengthInsert, prop_elemSort, prop_sortInsert :: Ord a => a -> [a] -> Bool
prop_elemInsert, prop_insertInsert :: Ord a => a -> a -> [a] -> Bool
prop_sortAppendCons :: Ord a => [a] -> a -> [a] -> Bool
prop_sortAppend :: Ord a => [a] -> [a] -> Bool

prop_insertSorted x xs = ascending xs ==> ascending (insert x xs)
prop_sortSorts xs = ascending (sort'list xs)
prop_sortSorted xs = ascending xs ==> sort'list xs === xs
prop_lengthInsert x xs = length'list (insert x xs) === 1 + length'list xs
prop_lengthSort xs = length'list (sort'list xs) === length'list xs
prop_elemInsert x y xs = elem'list x (insert y xs) === (x === y || elem'list x xs)
prop_elemSort x xs = elem'list x (sort'list xs) === elem'list x xs
prop_insertInsert x y xs = insert x (insert y xs) === insert y (insert x xs)
prop_sortInsert x xs = sort'list (insert x xs) === insert x (sort'list xs)
prop_sortAppendCons xs y ys = sort'list (xs ++ y : ys) === insert y (sort'list (xs ++ ys))
prop_sortAppend xs ys = sort'list (xs ++ ys) === sort'list (ys ++ xs)
prop_sortReverse xs = sort'list (reverse xs) === sort'list xs

prop_lengthNub :: Eq a => [a] -> Bool
prop_elemNub :: Eq a => a -> [a] -> Bool

prop_elemNub x xs = elem'list x (nub'list xs) === elem'list x xs
prop_lengthNub xs = length'list (nub'list xs) <= length'list xs

prop_takeAll, prop_dropAll :: Int -> [a] -> Bool
prop_takeAppend, prop_dropAppend :: [a] -> [a] -> Bool

prop_takeAll n xs = length'list xs <= n ==> take n xs === xs
prop_dropAll n xs = length'list xs <= n ==> drop n xs === []
prop_takeAppend xs ys = take (length'list xs) (xs ++ ys) === xs
prop_dropAppend xs ys = drop (length'list xs) (xs ++ ys) === ys

prop_nullReverse :: [a] -> Bool
prop_indexAppend :: [a] -> [a] -> Int -> Bool

prop_nullReverse xs = null (reverse xs) === null xs
prop_indexAppend xs ys n =
  0 <= n && n < length'list xs + length'list ys
    ==> (xs ++ ys) !! n === if n < length'list xs then xs !! n else ys !! (n - length'list xs)

prop_lengthMap, prop_reverseMap :: (a -> b) -> [a] -> Bool
prop_mapAppend :: (a -> b) -> [a] -> [a] -> Bool
prop_concatMapAppend :: (a -> [b]) -> [a] -> [a] -> Bool
prop_filterAppend, prop_allAppend, prop_anyAppend :: (a -> Bool) -> [a] -> [a] -> Bool
prop_lengthFilter, prop_filterReverse, prop_allReverse, prop_anyReverse :: (a -> Bool) -> [a] -> Bool
prop_takeWhileDropWhile, prop_reverseSpan, prop_dropWhileTwice :: (a -> Bool) -> [a] -> Bool

prop_lengthMap f xs = length'list (map f xs) === length'list xs
prop_mapAppend f xs ys = map f (xs ++ ys) === map f xs ++ map f ys
prop_reverseMap f xs = reverse (map f xs) === map f (reverse xs)
prop_concatMapAppend f xs ys = concatMap'list f (xs ++ ys) === concatMap'list f xs ++ concatMap'list f ys
prop_filterAppend p xs ys = filter p (xs ++ ys) === filter p xs ++ filter p ys
prop_lengthFilter p xs = length'list (filter p xs) <= length'list xs
prop_filterReverse p xs = filter p (reverse xs) === reverse (filter p xs)
prop_allAppend p xs ys = all'list p (xs ++ ys) === (all'list p xs && all'list p ys)
prop_anyAppend p xs ys = any'list p (xs ++ ys) === (any'list p xs || any'list p ys)
prop_allReverse p xs = all'list p (reverse xs) === all'list p xs
prop_anyReverse p xs = any'list p (reverse xs) === any'list p xs
prop_takeWhileDropWhile p xs = takeWhile p xs ++ dropWhile p xs === xs
prop_reverseSpan p xs = reverse (dropWhile p xs) ++ reverse (takeWhile p xs) === reverse xs
prop_dropWhileTwice p xs = dropWhile p (dropWhile p xs) === dropWhile p xs
