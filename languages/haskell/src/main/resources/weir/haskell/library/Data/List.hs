module Data.List
  ( module Data.List, map, (++), filter, head, last, tail, init, (!!), reverse, foldr, foldl,
    foldl', foldr1, foldl1, null, length, elem, notElem, sum, product, maximum, minimum, and, or,
    any, all, concat, concatMap, scanl, scanl1, scanr, scanr1, iterate, repeat, replicate, cycle,
    take, drop, splitAt, takeWhile, dropWhile, span, break, lookup, zip, zip3, zipWith, zipWith3,
    unzip, unzip3, lines, words, unlines, unwords, sort, sortBy, insert, insertBy, find,
    maximumBy, minimumBy, mapAccumL, mapAccumR
  ) where

import Weir.Base
import Data.Foldable (maximumBy, minimumBy)
import Data.Traversable (mapAccumL, mapAccumR)

infix 5 \\

uncons :: [a] -> Maybe (a, [a])
uncons [] = Nothing
uncons (x : xs) = Just (x, xs)

singleton :: a -> [a]
singleton x = [x]

intersperse :: a -> [a] -> [a]
intersperse _ [] = []
intersperse between (x : xs) = x : if null xs then [] else between : intersperse between xs

intercalate :: [a] -> [[a]] -> [a]
intercalate between xss = concat (intersperse between xss)

transpose :: [[a]] -> [[a]]
transpose [] = []
transpose ([] : rows) = transpose rows
transpose ((x : xs) : rows) = (x : [y | y : _ <- rows]) : transpose (xs : [ys | _ : ys <- rows])

inits, tails, subsequences :: [a] -> [[a]]
inits xs = [] : case xs of { [] -> []; x : rest -> map (x :) (inits rest) }
tails xs = xs : case xs of { [] -> []; _ : rest -> tails rest }
subsequences xs = [] : case xs of
  [] -> []
  x : rest -> [x] : concatMap (\ys -> [ys, x : ys]) (drop 1 (subsequences rest))

-- In GHC's order: for each element in turn, its insertions before the end of each permutation of
-- the elements before it, which are taken last first.
permutations :: [a] -> [[a]]
permutations xs = xs : from [] xs
  where
    from _ [] = []
    from before (x : after) =
      [ take i p ++ x : drop i p ++ after | p <- permutations before, i <- [0 .. length p - 1] ]
        ++ from (x : before) after

foldl1' :: (a -> a -> a) -> [a] -> a
foldl1' _ [] = error "Prelude.foldl1': empty list"
foldl1' f (x : xs) = foldl' f x xs

unfoldr :: (s -> Maybe (a, s)) -> s -> [a]
unfoldr step s = case step s of { Nothing -> []; Just (x, t) -> x : unfoldr step t }

dropWhileEnd :: (a -> Bool) -> [a] -> [a]
dropWhileEnd _ [] = []
dropWhileEnd p (x : xs) = let rest = dropWhileEnd p xs in if p x && null rest then [] else x : rest

stripPrefix :: Eq a => [a] -> [a] -> Maybe [a]
stripPrefix [] ys = Just ys
stripPrefix (x : xs) (y : ys) | x == y = stripPrefix xs ys
stripPrefix _ _ = Nothing

group :: Eq a => [a] -> [[a]]
group = groupBy (==)

groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
groupBy _ [] = []
groupBy same (x : xs) = (x : takeWhile (same x) xs) : groupBy same (dropWhile (same x) xs)

isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf :: Eq a => [a] -> [a] -> Bool
isPrefixOf [] _ = True
isPrefixOf _ [] = False
isPrefixOf (x : xs) (y : ys) = x == y && isPrefixOf xs ys
isSuffixOf xs ys = primInProof
    (length xs <= length ys && xs == drop (primSubtract (length ys) (length xs)) ys) (ends xs ys)
  where
    -- What is left of ys past the length of xs is as long as what stands before the suffix.
    ends [] excess = xs == foldl (\rest _ -> tail rest) ys excess
    ends (_ : more) rest = not (null rest) && ends more (tail rest)
isInfixOf xs ys = isPrefixOf xs ys || case ys of { [] -> False; _ : rest -> isInfixOf xs rest }
isSubsequenceOf [] _ = True
isSubsequenceOf _ [] = False
isSubsequenceOf (x : xs) (y : ys) = if x == y then isSubsequenceOf xs ys else isSubsequenceOf (x : xs) ys

partition :: (a -> Bool) -> [a] -> ([a], [a])
partition p xs = primInProof (kept `seq` ()) (firstOf p xs) `seq` (kept, filter (not . p) xs)
  where kept = filter p xs

findIndices :: (a -> Bool) -> [a] -> [Int]
findIndices _ [] = []
findIndices p (x : xs) = let later = map oneMore (findIndices p xs) in if p x then 0 : later else later

findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndex _ [] = Nothing
findIndex p (x : xs) = if p x then Just 0 else fmap oneMore (findIndex p xs)

elemIndices :: Eq a => a -> [a] -> [Int]
elemIndices x = findIndices (x ==)

elemIndex :: Eq a => a -> [a] -> Maybe Int
elemIndex x = findIndex (x ==)

nub :: Eq a => [a] -> [a]
nub xs = if standardEq xs then primInProof (nub'list xs) (nubBy (==) xs) else nubBy (==) xs

nubBy :: (a -> a -> Bool) -> [a] -> [a]
nubBy same = unseen []
  where
    unseen _ [] = []
    unseen seen (x : xs) = if any (`same` x) seen then unseen seen xs else x : unseen (x : seen) xs

delete :: Eq a => a -> [a] -> [a]
delete _ [] = []
delete x (y : ys) = if x == y then ys else y : delete x ys

deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
deleteBy _ _ [] = []
deleteBy same x (y : ys) = if same x y then ys else y : deleteBy same x ys

(\\), union, intersect :: Eq a => [a] -> [a] -> [a]
xs \\ [] = xs
xs \\ (y : ys) = delete y xs \\ ys
union xs ys = xs ++ (nub ys \\ xs)
intersect xs ys = if null xs || null ys then [] else filter (`elem` ys) xs

deleteFirstsBy, unionBy, intersectBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
deleteFirstsBy _ xs [] = xs
deleteFirstsBy same xs (y : ys) = deleteFirstsBy same (deleteBy same y xs) ys
unionBy same xs ys = xs ++ deleteFirstsBy same (nubBy same ys) xs
intersectBy same xs ys = if null xs || null ys then [] else filter (\x -> any (same x) ys) xs

sortOn :: Ord b => (a -> b) -> [a] -> [a]
sortOn key xs = primInProof (keys `seq` sorting (comparing key) xs) (map snd (sortBy (comparing fst) keyed))
  where
    keys = map key xs
    sorting = if standardOrd keys then sortBy'list else sortBy
    -- Every key is evaluated, even if it is never compared.
    keyed = [let k = key x in k `seq` (k, x) | x <- xs]

genericLength :: Num n => [a] -> n
genericLength [] = 0
genericLength (_ : xs) = 1 + genericLength xs

genericTake, genericDrop :: Integral n => n -> [a] -> [a]
genericTake n xs = if n <= 0 then [] else case xs of { [] -> []; x : rest -> x : genericTake (n - 1) rest }
genericDrop n xs = if n <= 0 then xs else case xs of { [] -> []; _ : rest -> genericDrop (n - 1) rest }

genericReplicate :: Integral n => n -> a -> [a]
genericReplicate n x = if n <= 0 then [] else x : genericReplicate (n - 1) x

genericSplitAt :: Integral n => n -> [a] -> ([a], [a])
genericSplitAt n xs = if n <= 0 then ([], xs) else xs `seq` (genericTake n xs, genericDrop n xs)

genericIndex :: Integral n => [a] -> n -> a
genericIndex [] _ = error "List.genericIndex: index too large"
genericIndex (x : xs) n
  | n == 0 = x
  | n > 0 = genericIndex xs (n - 1)
  | otherwise = error "List.genericIndex: negative argument"

iterate' :: (a -> a) -> a -> [a]
iterate' f x = let next = f x in next `seq` x : iterate' f next

scanl' :: (b -> a -> b) -> b -> [a] -> [b]
scanl' f !z xs = z : case xs of { [] -> []; x : rest -> scanl' f (f z x) rest }

zip4 :: [a] -> [b] -> [c] -> [d] -> [(a, b, c, d)]
zip4 = zipWith4 (,,,)

zip5 :: [a] -> [b] -> [c] -> [d] -> [e] -> [(a, b, c, d, e)]
zip5 = zipWith5 (,,,,)

zipWith4 :: (a -> b -> c -> d -> r) -> [a] -> [b] -> [c] -> [d] -> [r]
zipWith4 f as bs cs = zipWith id (zipWith3 f as bs cs)

zipWith5 :: (a -> b -> c -> d -> e -> r) -> [a] -> [b] -> [c] -> [d] -> [e] -> [r]
zipWith5 f as bs cs ds = zipWith id (zipWith4 f as bs cs ds)

unzip4 :: [(a, b, c, d)] -> ([a], [b], [c], [d])
unzip4 = foldr (\(a, b, c, d) ~(as, bs, cs, ds) -> (a : as, b : bs, c : cs, d : ds)) ([], [], [], [])
