-- The Prelude's functions on lists. A name that ends in 'list is the list instance of a function
-- that the Prelude has for every Foldable; verdicts show it without the ending.

infixl 9 !!
infixr 5 ++

map :: (a -> b) -> [a] -> [b]
map _ [] = []
map f (x : xs) = f x : map f xs

(++) :: [a] -> [a] -> [a]
[] ++ ys = ys
(x : xs) ++ ys = x : (xs ++ ys)

filter :: (a -> Bool) -> [a] -> [a]
filter _ [] = []
filter p (x : xs) = if p x then x : filter p xs else filter p xs

head, last :: [a] -> a
head (x : _) = x
head [] = error "Prelude.head: empty list"
last [] = error "Prelude.last: empty list"
last (x : xs) = if null xs then x else last xs

tail, init, reverse, cycle :: [a] -> [a]
tail (_ : xs) = xs
tail [] = error "Prelude.tail: empty list"
init [] = error "Prelude.init: empty list"
init (x : xs) = if null xs then [] else x : init xs
reverse [] = []
reverse (x : xs) = reverse xs ++ [x]
cycle [] = error "Prelude.cycle: empty list"
cycle xs = let endless = xs ++ endless in endless

-- Counting down from an index, or up along a list that fits in memory, cannot overflow.
oneLess, oneMore :: Int -> Int
oneLess n = primSubtract n 1
oneMore n = primAdd 1 n

(!!) :: [a] -> Int -> a
xs !! n
  | n < 0 = error "Prelude.!!: negative index"
  | otherwise = case xs of
      [] -> error "Prelude.!!: index too large"
      x : rest -> if n == 0 then x else rest !! oneLess n

length'list :: [a] -> Int
length'list [] = 0
length'list (_ : xs) = oneMore (length'list xs)

foldr'list :: (a -> b -> b) -> b -> [a] -> b
foldr'list _ z [] = z
foldr'list f z (x : xs) = f x (foldr'list f z xs)

foldl'list :: (b -> a -> b) -> b -> [a] -> b
foldl'list _ z [] = z
foldl'list f z (x : xs) = foldl'list f (f z x) xs

foldl'strict :: (b -> a -> b) -> b -> [a] -> b
foldl'strict _ z [] = z
foldl'strict f z (x : xs) = z `seq` foldl'strict f (f z x) xs

foldl1'list :: (a -> a -> a) -> [a] -> a
foldl1'list _ [] = error "Prelude.foldl1: empty list"
foldl1'list f (x : xs) = foldl'list f x xs

mapAccumL'list, mapAccumR'list :: (s -> a -> (s, b)) -> s -> [a] -> (s, [b])
mapAccumL'list _ s [] = (s, [])
mapAccumL'list f s (x : xs) = let { (t, y) = f s x; (u, ys) = mapAccumL'list f t xs } in (u, y : ys)
mapAccumR'list _ s [] = (s, [])
mapAccumR'list f s (x : xs) = let { (t, ys) = mapAccumR'list f s xs; (u, y) = f t x } in (u, y : ys)

foldr1'list :: (a -> a -> a) -> [a] -> a
foldr1'list _ [] = error "Prelude.foldr1: empty list"
foldr1'list f (x : xs) = if null xs then x else f x (foldr1'list f xs)

elem'list :: Eq a => a -> [a] -> Bool
elem'list _ [] = False
elem'list x (y : ys) = x == y || elem'list x ys

sum'list, product'list :: Num a => [a] -> a
sum'list [] = 0
sum'list (x : xs) = x + sum'list xs
product'list [] = 1
product'list (x : xs) = x * product'list xs

maximum'list, minimum'list :: Ord a => [a] -> a
maximum'list [] = error "Prelude.maximum: empty list"
maximum'list (x : xs) = if null xs then x else max x (maximum'list xs)
minimum'list [] = error "Prelude.minimum: empty list"
minimum'list (x : xs) = if null xs then x else min x (minimum'list xs)

all'list, any'list :: (a -> Bool) -> [a] -> Bool
all'list _ [] = True
all'list p (x : xs) = p x && all'list p xs
any'list _ [] = False
any'list p (x : xs) = p x || any'list p xs

and'list, or'list :: [Bool] -> Bool
and'list [] = True
and'list (x : xs) = x && and'list xs
or'list [] = False
or'list (x : xs) = x || or'list xs

concat'list :: [[a]] -> [a]
concat'list [] = []
concat'list (xs : xss) = xs ++ concat'list xss

asIs'list :: [a] -> [a]
asIs'list xs = xs

-- As map, but each element is evaluated before its result is put in the list.
mapMatched'list :: (a -> b) -> [a] -> [b]
mapMatched'list f xs = map f (primInProof xs (filter (`seq` True) xs))

concatMap'list :: (a -> [b]) -> [a] -> [b]
concatMap'list _ [] = []
concatMap'list f (x : xs) = f x ++ concatMap'list f xs

scanl :: (b -> a -> b) -> b -> [a] -> [b]
scanl f z xs = z : case xs of { [] -> []; x : rest -> scanl f (f z x) rest }

scanr :: (a -> b -> b) -> b -> [a] -> [b]
scanr _ z [] = [z]
scanr f z (x : xs) = let later = scanr f z xs in f x (head later) : later

scanl1, scanr1 :: (a -> a -> a) -> [a] -> [a]
scanl1 _ [] = []
scanl1 f (x : xs) = scanl f x xs
scanr1 _ [] = []
scanr1 f (x : xs) = if null xs then [x] else let later = scanr1 f xs in f x (head later) : later

iterate :: (a -> a) -> a -> [a]
iterate f x = x : iterate f (f x)

repeat :: a -> [a]
repeat x = x : repeat x

replicate :: Int -> a -> [a]
replicate n x = if n <= 0 then [] else x : replicate (oneLess n) x

take, drop :: Int -> [a] -> [a]
take n xs = if n <= 0 then [] else case xs of { [] -> []; x : rest -> x : take (oneLess n) rest }
drop n xs = if n <= 0 then xs else case xs of { [] -> []; _ : rest -> drop (oneLess n) rest }

splitAt :: Int -> [a] -> ([a], [a])
splitAt n xs = primInProof halves (if n <= 0 then ([], xs) else halves)
  where halves = n `seq` xs `seq` (take n xs, drop n xs)

takeWhile, dropWhile :: (a -> Bool) -> [a] -> [a]
takeWhile _ [] = []
takeWhile p (x : xs) = if p x then x : takeWhile p xs else []
dropWhile _ [] = []
dropWhile p (x : xs) = if p x then dropWhile p xs else x : xs

span, break :: (a -> Bool) -> [a] -> ([a], [a])
span p xs = let front = takeWhile p xs in front `seq` (front, dropWhile p xs)
break p = span (not . p)

-- Evaluates the function at the first element, if there is one.
firstOf :: (a -> b) -> [a] -> ()
firstOf f xs = case xs of { [] -> (); x : _ -> f x `seq` () }

-- The second argument, once the list's cells, or also its elements, have been evaluated. These serve
-- where GHC may evaluate less, so a test in which they throw decides nothing.
afterCells, afterAll :: [a] -> b -> b
afterCells xs result = primUndecided (length'list xs) `seq` result
afterAll xs result = primUndecided (primInProof (length'list xs) (foldr'list seq 0 xs)) `seq` result

lookup :: Eq a => a -> [(a, b)] -> Maybe b
lookup _ [] = Nothing
lookup key ((k, v) : rest) = if key == k then Just v else lookup key rest

zip :: [a] -> [b] -> [(a, b)]
zip (x : xs) (y : ys) = (x, y) : zip xs ys
zip _ _ = []

zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWith f (x : xs) (y : ys) = f x y : zipWith f xs ys
zipWith _ _ _ = []

zip3 :: [a] -> [b] -> [c] -> [(a, b, c)]
zip3 = zipWith3 (,,)

zipWith3 :: (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
zipWith3 f (x : xs) (y : ys) (z : zs) = f x y z : zipWith3 f xs ys zs
zipWith3 _ _ _ _ = []

unzip :: [(a, b)] -> ([a], [b])
unzip [] = ([], [])
unzip ((x, y) : rest) = let later = unzip rest in (x : fst later, y : snd later)

unzip3 :: [(a, b, c)] -> ([a], [b], [c])
unzip3 [] = ([], [], [])
unzip3 ((x, y, z) : rest) = let (xs, ys, zs) = unzip3 rest in (x : xs, y : ys, z : zs)

-- The value. A proof takes the simpler form if the elements' order is standard, and so lawful.
underOrder :: Ord a => [a] -> b -> b -> b
underOrder xs simple value = if standardOrd xs then primInProof simple value else value

-- A proof sorts by insertion. Stable sorts agree if the order is total, but not otherwise, so a
-- proof that sorts by an order of the user's says that it assumes that order total.
sort :: Ord a => [a] -> [a]
sort xs = underOrder xs (sort'list xs) (sortBy compare xs)

sort'list :: Ord a => [a] -> [a]
sort'list [] = []
sort'list (x : xs) = insert x (sort'list xs)

sortBy, sortBy'list :: (a -> a -> Ordering) -> [a] -> [a]
sortBy order xs = primInProof (primAssume "total-order" (sortBy'list order xs)) (byMerging order xs)
sortBy'list _ [] = []
sortBy'list order (x : xs) = insertBy order x (sortBy'list order xs)

-- A merge sort of the input's own runs, which makes just the comparisons that GHC's sort does.
byMerging :: (a -> a -> Ordering) -> [a] -> [a]
byMerging order = head . until (null . tail) pairwise . runs
  where
    after x y = isGreater (order x y)
    runs (x : y : rest) = let falls = after x y in falls `seq` extend falls y [x] rest
    runs short = [short]
    extend falls x seen rest = case rest of
      y : more | after x y == falls -> extend falls y (x : seen) more
      _ -> (if falls then x : seen else foldl'list (flip (:)) [x] seen) : runs rest
    pairwise (xs : ys : rest) = merge xs ys : pairwise rest
    pairwise short = short
    merge xs@(x : moreXs) ys@(y : moreYs) = if after x y then y : merge xs moreYs else x : merge moreXs ys
    merge xs ys = xs ++ ys

insert :: Ord a => a -> [a] -> [a]
insert x [] = [x]
insert x (y : ys) = case compare x y of { GT -> y : insert x ys; _ -> x : y : ys }

insertBy :: (a -> a -> Ordering) -> a -> [a] -> [a]
insertBy _ x [] = [x]
insertBy order x (y : ys) = case order x y of { GT -> y : insertBy order x ys; _ -> x : y : ys }

ascending :: Ord a => [a] -> Bool
ascending (x : rest@(y : _)) = x <= y && ascending rest
ascending _ = True

-- This is nub only where equality is transitive.
nub'list :: Eq a => [a] -> [a]
nub'list [] = []
nub'list (x : xs) = x : filter (/= x) (nub'list xs)
