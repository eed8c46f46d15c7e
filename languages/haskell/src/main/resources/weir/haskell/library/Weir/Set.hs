-- Sets, as lists that rise. Data.Set exports from here.
module Weir.Set where

import Weir.Base hiding (empty, null, insert, filter, map, foldr, foldr', foldl, foldl', fold, toList, take, drop, splitAt)
import qualified Weir.Base as B
import Control.DeepSeq
import qualified Weir.IsList as Exts
import Weir.Keys

infixl 9 \\

data Set a = NoElement | Element !a !(Set a)

instance Ord a => Exts.IsList (Set a) where { type Item (Set a) = a; fromList = fromList; toList = toList }
instance Eq a => Eq (Set a) where s == t = size s == size t && toList s == toList t
instance Ord a => Ord (Set a) where compare s t = compare (toList s) (toList t)
instance Show a => Show (Set a) where showsPrec d s = showsApplied "fromList" d (toList s)
instance Ord a => Semigroup (Set a) where { (<>) = union; stimes = stimesIdempotentMonoid }
instance Ord a => Monoid (Set a) where { mempty = NoElement; mconcat = unions; keepsLaws _ = True }
instance NFData a => NFData (Set a) where rnf s = rnf (toList s)

instance Foldable Set where
  { foldsAsList _ = True; toList = toList; length = size; foldr = foldr; minimum = findMin; maximum = findMax
  ; foldl = foldl; foldl' = foldl'; foldr' = foldr'; foldMap = treeFoldMap; elem = treeElem }

instance (Ord a, Arbitrary a) => Arbitrary (Set a) where
  arbitrary = restricted False (\s -> valid s && mayMake lists (toList s)) (fmap fromList lists)
    where lists = arbitrary

valid :: Ord a => Set a -> Bool
valid NoElement = True
valid (Element x s) = precedes x s && valid s

-- Whether the element could stand first.
precedes :: Ord a => a -> Set a -> Bool
precedes x s = case s of { NoElement -> True; Element y _ -> below x y }

empty :: Set a
empty = NoElement

singleton :: a -> Set a
singleton x = Element x NoElement

null :: Set a -> Bool
null s = case s of { NoElement -> True; _ -> False }

size :: Set a -> Int
size NoElement = 0
size (Element _ s) = oneMore (size s)

member, notMember :: Ord a => a -> Set a -> Bool
member !_ NoElement = False
member x (Element y s) = case compareKeys x y of { LT -> False; EQ -> True; GT -> member x s }
notMember x s = not (member x s)

insert, delete :: Ord a => a -> Set a -> Set a
insert !x NoElement = Element x NoElement
insert x t@(Element y s) = case compareKeys x y of
  LT -> Element x t
  EQ -> t
  GT -> Element y (insert x s)
delete !_ NoElement = NoElement
delete x t@(Element y s) = case compareKeys x y of { LT -> t; EQ -> s; GT -> Element y (delete x s) }

alterF :: (Ord a, Functor f) => (Bool -> f Bool) -> a -> Set a -> f (Set a)
alterF f x s = fmap (\wanted -> x `after` s `after` if wanted then insert x s else delete x s) (f (member x s))

union, intersection, difference, (\\) :: Ord a => Set a -> Set a -> Set a
union NoElement !t = t
union (Element x s) t = insert x (union s t)
intersection NoElement _ = NoElement
intersection (Element x s) t = if member x t then Element x (intersection s t) else intersection s t
difference NoElement _ = NoElement
difference (Element x s) t = if member x t then difference s t else Element x (difference s t)
(\\) = difference

unions :: (Foldable f, Ord a) => f (Set a) -> Set a
unions t = asList t (B.foldr union NoElement) (B.foldl' union NoElement t)

isSubsetOf, isProperSubsetOf, disjoint :: Ord a => Set a -> Set a -> Bool
isSubsetOf NoElement !_ = True
isSubsetOf (Element x s) t = member x t && isSubsetOf s t
isProperSubsetOf s t = size s < size t && isSubsetOf s t
disjoint s t = null (intersection s t)

filter :: (a -> Bool) -> Set a -> Set a
filter _ NoElement = NoElement
filter p (Element x s) = if p x then Element x (filter p s) else filter p s

partition, spanAntitone :: (a -> Bool) -> Set a -> (Set a, Set a)
partition p s = strictPair (filter p s) (filter (not . p) s)
spanAntitone p s = requiring (antitone p (toList s)) (partition p s)

takeWhileAntitone, dropWhileAntitone :: (a -> Bool) -> Set a -> Set a
takeWhileAntitone p s = fst (spanAntitone p s)
dropWhileAntitone p s = snd (spanAntitone p s)

split :: Ord a => a -> Set a -> (Set a, Set a)
split x s = strictPair (filter (`below` x) s) (filter (x `below`) s)

splitMember :: Ord a => a -> Set a -> (Set a, Bool, Set a)
splitMember x s = case split x s of (less, more) -> (less, not (null s) && member x s, more)

lookupLT, lookupGT, lookupLE, lookupGE :: Ord a => a -> Set a -> Maybe a
lookupLT !x s = lookupMax (filter (`below` x) s)
lookupGT !x s = lookupMin (filter (x `below`) s)
lookupLE !x s = lookupMax (filter (not . below x) s)
lookupGE !x s = lookupMin (filter (not . (`below` x)) s)

map :: Ord b => (a -> b) -> Set a -> Set b
mapMonotonic :: forall a b. Ord b => (a -> b) -> Set a -> Set b
map f s = fromList (B.map f (toList s))
mapMonotonic f s = fromDistinctAscList (B.map f (toList s))

foldr, foldr', fold :: (a -> b -> b) -> b -> Set a -> b
foldr f z s = B.foldr f z (toList s)
foldr' = treeFoldr'
fold = foldr

foldl, foldl' :: (b -> a -> b) -> b -> Set a -> b
foldl = treeFoldl
foldl' = treeFoldl'

toList, toAscList, toDescList, elems :: Set a -> [a]
toList NoElement = []
toList (Element x s) = x : toList s
toAscList = toList
toDescList s = reverse (toList s)
elems = toList

-- All but the first have a precondition, and ask for Ord so as to check it.
fromList, fromAscList, fromDescList, fromDistinctAscList, fromDistinctDescList :: Ord a => [a] -> Set a
fromList [] = NoElement
fromList (x : xs) = insert x (fromList xs)
fromAscList xs = requiring (inOrder xs) (fromList xs)
fromDescList xs = fromAscList (reverse xs)
fromDistinctAscList xs = let s = listed xs in requiring (valid s) s
fromDistinctDescList xs = fromDistinctAscList (reverse xs)

-- The set of a list that is known to rise.
listed :: [a] -> Set a
listed [] = NoElement
listed (x : xs) = Element x (listed xs)

lookupMin, lookupMax :: Set a -> Maybe a
lookupMin s = case s of { NoElement -> Nothing; Element x _ -> Just x }
lookupMax s = if null s then Nothing else Just (findMax s)

findMin, findMax :: Set a -> a
findMin s = case s of { NoElement -> error "Set.findMin: empty set"; Element x _ -> x }
findMax s = if null s then error "Set.findMax: empty set" else last (toList s)

deleteMin, deleteMax :: Set a -> Set a
deleteMin s = case s of { NoElement -> s; Element _ rest -> rest }
deleteMax NoElement = NoElement
deleteMax (Element x s) = if null s then s else Element x (deleteMax s)

deleteFindMin, deleteFindMax :: Set a -> (a, Set a)
deleteFindMin !s = (findMin s, deleteMin s)
deleteFindMax !s = (findMax s, deleteMax s)

minView, maxView :: Set a -> Maybe (a, Set a)
minView s = if null s then Nothing else Just (deleteFindMin s)
maxView s = if null s then Nothing else Just (deleteFindMax s)

lookupIndex :: Ord a => a -> Set a -> Maybe Int
lookupIndex x s = if member x s then Just (size (filter (`below` x) s)) else Nothing

findIndex :: Ord a => a -> Set a -> Int
findIndex x s = maybe (error "Set.findIndex: element is not in the set") id (lookupIndex x s)

elemAt :: Int -> Set a -> a
elemAt i s = toList s !! i

take, drop, deleteAt :: Int -> Set a -> Set a
take n !s = listed (B.take n (toList s))
drop n !s = listed (B.drop n (toList s))
deleteAt i s = elemAt i s `seq` listed (B.take i (toList s) ++ tail (B.drop i (toList s)))

splitAt :: Int -> Set a -> (Set a, Set a)
splitAt n s = strictPair (take n s) (drop n s)

cartesianProduct :: Set a -> Set b -> Set (a, b)
cartesianProduct s t = t `after` listed [(x, y) | x <- toList s, y <- toList t]

disjointUnion :: Set a -> Set b -> Set (Either a b)
disjointUnion s t = listed (B.map Left (toList s) ++ B.map Right (toList t))

powerSet :: Set a -> Set (Set a)
powerSet s = listed (NoElement : inhabited s)
  where
    inhabited NoElement = []
    inhabited (Element x rest) = let later = inhabited rest in B.map (Element x) (NoElement : later) ++ later
