module Data.List.NonEmpty (module Data.List.NonEmpty, NonEmpty(..)) where

import Weir.Base
import qualified Weir.Base as B
import qualified Data.List as L

infixl 9 !!
infixr 5 <|

-- As in GHC, most of these give their first cell before they look at their argument.
toList :: NonEmpty a -> [a]
toList ~(x :| xs) = x : xs

nonEmpty :: [a] -> Maybe (NonEmpty a)
nonEmpty [] = Nothing
nonEmpty (x : xs) = Just (x :| xs)

fromList :: [a] -> NonEmpty a
fromList [] = error "NonEmpty.fromList: empty list"
fromList (x : xs) = x :| xs

head, last :: NonEmpty a -> a
head (x :| _) = x
last xs = B.last (toList xs)

tail, init :: NonEmpty a -> [a]
tail (_ :| xs) = xs
init xs = B.init (toList xs)

length :: NonEmpty a -> Int
length (_ :| xs) = 1 + B.length xs

(<|), cons :: a -> NonEmpty a -> NonEmpty a
x <| xs = x :| toList xs
cons = (<|)

map :: (a -> b) -> NonEmpty a -> NonEmpty b
map f ~(x :| xs) = f x :| B.map f xs

singleton, repeat :: a -> NonEmpty a
singleton x = x :| []
repeat x = x :| B.repeat x

uncons :: NonEmpty a -> (a, Maybe (NonEmpty a))
uncons ~(x :| xs) = (x, nonEmpty xs)

(!!) :: NonEmpty a -> Int -> a
xs !! n = toList xs B.!! n

reverse, cycle :: NonEmpty a -> NonEmpty a
reverse xs = fromList (B.reverse (toList xs))
cycle xs = fromList (B.cycle (toList xs))

iterate :: (a -> a) -> a -> NonEmpty a
iterate f x = x :| B.iterate f (f x)

unfoldr :: (a -> (b, Maybe a)) -> a -> NonEmpty b
unfoldr step s = case step s of (x, next) -> x :| maybe [] (toList . unfoldr step) next

intersperse :: a -> NonEmpty a -> NonEmpty a
intersperse between ~(x :| xs) = x :| if null xs then [] else between : L.intersperse between xs

sort :: Ord a => NonEmpty a -> NonEmpty a
sort xs = fromList (B.sort (toList xs))

sortBy :: (a -> a -> Ordering) -> NonEmpty a -> NonEmpty a
sortBy order xs = fromList (B.sortBy order (toList xs))

sortWith :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty a
sortWith = sortBy . comparing

insert :: (Foldable f, Ord a) => a -> f a -> NonEmpty a
insert x t = fromList (B.insert x (B.toList t))

inits, tails :: Foldable f => f a -> NonEmpty [a]
inits t = fromList (L.inits (B.toList t))
tails t = fromList (L.tails (B.toList t))

scanl :: Foldable f => (b -> a -> b) -> b -> f a -> NonEmpty b
scanl f z t = fromList (B.scanl f z (B.toList t))

scanr :: Foldable f => (a -> b -> b) -> b -> f a -> NonEmpty b
scanr f z t = fromList (B.scanr f z (B.toList t))

scanl1, scanr1 :: (a -> a -> a) -> NonEmpty a -> NonEmpty a
scanl1 f xs = fromList (B.scanl1 f (toList xs))
scanr1 f xs = fromList (B.scanr1 f (toList xs))

take, drop :: Int -> NonEmpty a -> [a]
take n = B.take n . toList
drop n = B.drop n . toList

splitAt :: Int -> NonEmpty a -> ([a], [a])
splitAt n = B.splitAt n . toList

takeWhile, dropWhile, filter :: (a -> Bool) -> NonEmpty a -> [a]
takeWhile p = B.takeWhile p . toList
dropWhile p = B.dropWhile p . toList
filter p = B.filter p . toList

span, break, partition :: (a -> Bool) -> NonEmpty a -> ([a], [a])
span p = B.span p . toList
break p = B.break p . toList
partition p = L.partition p . toList

groupBy :: Foldable f => (a -> a -> Bool) -> f a -> [NonEmpty a]
groupBy same t = runs (B.toList t)
  where
    runs [] = []
    runs (x : xs) = (x :| B.takeWhile (same x) xs) : runs (B.dropWhile (same x) xs)

group :: (Foldable f, Eq a) => f a -> [NonEmpty a]
group = groupBy (==)

groupWith :: (Foldable f, Eq b) => (a -> b) -> f a -> [NonEmpty a]
groupWith key = groupBy (\x y -> key x == key y)

groupAllWith :: Ord b => (a -> b) -> [a] -> [NonEmpty a]
groupAllWith key = groupWith key . B.sortBy (comparing key)

groupBy1 :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupBy1 same (x :| xs) = fromList (groupBy same (x : xs))

group1 :: Eq a => NonEmpty a -> NonEmpty (NonEmpty a)
group1 = groupBy1 (==)

groupWith1 :: Eq b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupWith1 key = groupBy1 (\x y -> key x == key y)

isPrefixOf :: Eq a => [a] -> NonEmpty a -> Bool
isPrefixOf [] _ = True
isPrefixOf ys (x :| xs) = L.isPrefixOf ys (x : xs)

nub :: Eq a => NonEmpty a -> NonEmpty a
nub = nubBy (==)

nubBy :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty a
nubBy same (x :| xs) = x :| L.nubBy same (B.filter (not . same x) xs)

zip :: NonEmpty a -> NonEmpty b -> NonEmpty (a, b)
zip = zipWith (,)

zipWith :: (a -> b -> c) -> NonEmpty a -> NonEmpty b -> NonEmpty c
zipWith f ~(x :| xs) ~(y :| ys) = f x y :| B.zipWith f xs ys

unzip :: Functor f => f (a, b) -> (f a, f b)
unzip pairs = (fmap fst pairs, fmap snd pairs)

transpose :: NonEmpty (NonEmpty a) -> NonEmpty (NonEmpty a)
transpose rows = map fromList (fromList (L.transpose (B.map toList (toList rows))))

xor :: NonEmpty Bool -> Bool
xor (x :| xs) = foldr (/=) x xs

some1 :: Alternative f => f a -> f (NonEmpty a)
some1 p = liftA2 (:|) p (many p)
