-- Maps, as lists whose keys rise. They are lazy in their values. Data.Map exports from here.
module Weir.Map where

import Weir.Base hiding (empty, null, insert, lookup, filter, map, foldr, foldr', foldl, foldl', toList, take, drop, splitAt)
import qualified Weir.Base as B
import Control.DeepSeq
import qualified Weir.IsList as Exts
import Weir.Keys
import Weir.Set (Set(..))
import qualified Weir.Set as Set

infixl 9 !, !?, \\

data Map k a = NoEntry | Entry !k a !(Map k a)

instance Ord k => Exts.IsList (Map k a) where { type Item (Map k a) = (k, a); fromList = fromList; toList = toList }
instance (Eq k, Eq a) => Eq (Map k a) where m == n = size m == size n && toList m == toList n
instance (Ord k, Ord a) => Ord (Map k a) where compare m n = compare (toList m) (toList n)
instance (Show k, Show a) => Show (Map k a) where showsPrec d m = showsApplied "fromList" d (toList m)
instance Functor (Map k) where fmap = map
instance Traversable (Map k) where traverse f = traverseWithKey (const f)
instance Ord k => Semigroup (Map k a) where { (<>) = union; stimes = stimesIdempotentMonoid }
instance Ord k => Monoid (Map k a) where { mempty = NoEntry; mconcat = unions; keepsLaws _ = True }
instance (NFData k, NFData a) => NFData (Map k a) where rnf m = rnf (toList m)

instance Foldable (Map k) where
  { foldsAsList _ = True; toList = elems; length = size; minimum = treeExtreme minimum; maximum = treeExtreme maximum
  ; foldr = foldr; foldl = foldl; foldl' = foldl'; foldr' = foldr'; foldMap = treeFoldMap; elem = treeElem }

instance (Ord k, Arbitrary k, Arbitrary a) => Arbitrary (Map k a) where
  arbitrary = restricted False (\m -> valid m && mayMake lists (toList m)) (fmap fromList lists)
    where lists = arbitrary

valid :: Ord k => Map k a -> Bool
valid NoEntry = True
valid (Entry k _ m) = precedes k m && valid m

-- Whether the key could stand first.
precedes :: Ord k => k -> Map k a -> Bool
precedes k m = case m of { NoEntry -> True; Entry j _ _ -> below k j }

empty :: Map k a
empty = NoEntry

singleton :: k -> a -> Map k a
singleton k x = Entry k x NoEntry

null :: Map k a -> Bool
null m = case m of { NoEntry -> True; _ -> False }

size :: Map k a -> Int
size NoEntry = 0
size (Entry _ _ m) = oneMore (size m)

-- One key.

lookup :: Ord k => k -> Map k a -> Maybe a
lookup !_ NoEntry = Nothing
lookup k (Entry j x m) = case compareKeys k j of { LT -> Nothing; EQ -> Just x; GT -> lookup k m }

member, notMember :: Ord k => k -> Map k a -> Bool
member k m = case lookup k m of { Nothing -> False; _ -> True }
notMember k m = not (member k m)

findWithDefault :: Ord k => a -> k -> Map k a -> a
findWithDefault x k m = case lookup k m of { Nothing -> x; Just y -> y }

(!) :: Ord k => Map k a -> k -> a
m ! k = findWithDefault (error "Map.!: the key is not in the map") k m

(!?) :: Ord k => Map k a -> k -> Maybe a
m !? k = lookup k m

lookupLT, lookupGT, lookupLE, lookupGE :: Ord k => k -> Map k a -> Maybe (k, a)
lookupLT !k m = lookupMax (keysThat (`below` k) m)
lookupGT !k m = lookupMin (keysThat (k `below`) m)
lookupLE !k m = lookupMax (keysThat (not . below k) m)
lookupGE !k m = lookupMin (keysThat (not . (`below` k)) m)

insert :: Ord k => k -> a -> Map k a -> Map k a
insert !k x NoEntry = Entry k x NoEntry
insert k x t@(Entry j y m) = case compareKeys k j of
  LT -> Entry k x t
  EQ -> Entry k x m
  GT -> Entry j y (insert k x m)

delete :: Ord k => k -> Map k a -> Map k a
delete !_ NoEntry = NoEntry
delete k t@(Entry j y m) = case compareKeys k j of { LT -> t; EQ -> m; GT -> Entry j y (delete k m) }

-- What to store at the key, given what is there.
merged :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> a
merged f k x m = maybe x (f x) (lookup k m)

insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith f k x m = insert k (merged f k x m) m

insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey f k = insertWith (f k) k

insertLookupWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertLookupWithKey f k x m = strictPair (lookup k m) (insertWithKey f k x m)

alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter f k m = case f (lookup k m) of { Nothing -> delete k m; Just x -> insert k x m }

alterF :: (Functor f, Ord k) => (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)
alterF f k m = k `after` m `after` fmap (\new -> alter (const new) k m) (f (lookup k m))

adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjust f = alter (fmap f)

adjustWithKey :: Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
adjustWithKey f k = adjust (f k) k

update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
update f = alter (>>= f)

updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
updateWithKey f k = update (f k) k

updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
updateLookupWithKey f k m = let n = updateWithKey f k m in strictPair (lookup k n <|> lookup k m) n

-- Two maps.

union :: Ord k => Map k a -> Map k a -> Map k a
union NoEntry !n = n
union (Entry k x m) n = insert k x (union m n)

unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWith _ NoEntry !n = n
unionWith f (Entry k x m) n = insert k (merged f k x n) (unionWith f m n)

unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey f m n = union (mapWithKey (\k x -> merged (f k) k x n) m) n

unions :: (Foldable f, Ord k) => f (Map k a) -> Map k a
unions t = asList t (B.foldr union NoEntry) (B.foldl' union NoEntry t)

unionsWith :: (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
unionsWith f = B.foldl' (unionWith f) NoEntry

intersection, difference, (\\) :: Ord k => Map k a -> Map k b -> Map k a
intersection m n = keysThat (`member` n) m
difference m n = keysThat (`notMember` n) m
(\\) = difference

intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWith f = intersectionWithKey (const f)

intersectionWithKey :: Ord k => (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWithKey f m n = mapMaybeWithKey (\k x -> fmap (f k x) (lookup k n)) m

differenceWith :: Ord k => (a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWith f = differenceWithKey (const f)

differenceWithKey :: Ord k => (k -> a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWithKey f m n = n `after` mapMaybeWithKey (\k x -> maybe (Just x) (f k x) (lookup k n)) m

restrictKeys, withoutKeys :: Ord k => Map k a -> Set k -> Map k a
restrictKeys m s = keysThat (`Set.member` s) m
withoutKeys m s = keysThat (`Set.notMember` s) m

disjoint :: Ord k => Map k a -> Map k b -> Bool
disjoint m n = null (intersection m n)

compose :: Ord b => Map b c -> Map a b -> Map a c
compose later !first = if null later then NoEntry else mapMaybe (later !?) first

isSubmapOf, isProperSubmapOf :: (Ord k, Eq a) => Map k a -> Map k a -> Bool
isSubmapOf = isSubmapOfBy (==)
isProperSubmapOf = isProperSubmapOfBy (==)

isSubmapOfBy, isProperSubmapOfBy :: Ord k => (a -> b -> Bool) -> Map k a -> Map k b -> Bool
isSubmapOfBy fits m n = n `after` primUndecided (null (filterWithKey (\k x -> not (any (fits x) (lookup k n))) m))
isProperSubmapOfBy fits m n = isSubmapOfBy fits m n && size m < size n

-- Each entry.

filter :: (a -> Bool) -> Map k a -> Map k a
filter p = filterWithKey (const p)

keysThat :: (k -> Bool) -> Map k a -> Map k a
keysThat p = filterWithKey (\k _ -> p k)

filterWithKey :: (k -> a -> Bool) -> Map k a -> Map k a
filterWithKey _ NoEntry = NoEntry
filterWithKey p (Entry k x m) = if p k x then Entry k x (filterWithKey p m) else filterWithKey p m

partition :: (a -> Bool) -> Map k a -> (Map k a, Map k a)
partition p = partitionWithKey (const p)

partitionWithKey :: (k -> a -> Bool) -> Map k a -> (Map k a, Map k a)
partitionWithKey p m = strictPair (filterWithKey p m) (filterWithKey (\k x -> not (p k x)) m)

spanAntitone :: (k -> Bool) -> Map k a -> (Map k a, Map k a)
spanAntitone p m = requiring (antitone p (keys m)) (partitionWithKey (\k _ -> p k) m)

takeWhileAntitone, dropWhileAntitone :: (k -> Bool) -> Map k a -> Map k a
takeWhileAntitone p m = fst (spanAntitone p m)
dropWhileAntitone p m = snd (spanAntitone p m)

split :: Ord k => k -> Map k a -> (Map k a, Map k a)
split k m = k `after` strictPair (keysThat (`below` k) m) (keysThat (k `below`) m)

splitLookup :: Ord k => k -> Map k a -> (Map k a, Maybe a, Map k a)
splitLookup k m = case split k m of (less, more) -> (less, lookup k m, more)

map :: (a -> b) -> Map k a -> Map k b
map f = mapWithKey (const f)

mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey _ NoEntry = NoEntry
mapWithKey f (Entry k x m) = Entry k (f k x) (mapWithKey f m)

mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybe f = mapMaybeWithKey (const f)

mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey _ NoEntry = NoEntry
mapMaybeWithKey f (Entry k x m) = maybe id (Entry k) (f k x) (mapMaybeWithKey f m)

mapEither :: (a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEither f = mapEitherWithKey (const f)

mapEitherWithKey :: (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEitherWithKey f m = strictPair (mapMaybe (either Just (const Nothing)) n) (mapMaybe (either (const Nothing) Just) n)
  where n = mapWithKey f m

mapAccum :: (s -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccum f = mapAccumWithKey (\s _ -> f s)

mapAccumWithKey, mapAccumRWithKey :: (s -> k -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccumWithKey f s m = fmap (listed . zip (keys m)) (accumulateLeft (uncurry . f) s (toList m))
mapAccumRWithKey f s m = fmap (listed . zip (keys m)) (accumulateRight (uncurry . f) s (toList m))

traverseWithKey :: Applicative f => (k -> a -> f b) -> Map k a -> f (Map k b)
traverseWithKey _ NoEntry = regrouped (pure NoEntry)
traverseWithKey f (Entry k x m) = regrouped (liftA2 (Entry k) (f k x) (traverseWithKey f m))

traverseMaybeWithKey :: Applicative f => (k -> a -> f (Maybe b)) -> Map k a -> f (Map k b)
traverseMaybeWithKey f m = m `seq` fmap (mapMaybe id) (traverseWithKey f m)

mapKeys :: Ord j => (k -> j) -> Map k a -> Map j a
mapKeysMonotonic :: forall k j a. Ord j => (k -> j) -> Map k a -> Map j a
mapKeys f m = fromList [(f k, x) | (k, x) <- toList m]
mapKeysMonotonic f m = fromDistinctAscList [(f k, x) | (k, x) <- toList m]

mapKeysWith :: Ord j => (a -> a -> a) -> (k -> j) -> Map k a -> Map j a
mapKeysWith combine f m = fromListWith combine [(f k, x) | (k, x) <- toList m]

foldr, foldr' :: (a -> b -> b) -> b -> Map k a -> b
foldr f = foldrWithKey (const f)
foldr' = treeFoldr'

foldl, foldl' :: (b -> a -> b) -> b -> Map k a -> b
foldl = treeFoldl
foldl' = treeFoldl'

foldrWithKey, foldrWithKey' :: (k -> a -> b -> b) -> b -> Map k a -> b
foldrWithKey _ z NoEntry = z
foldrWithKey f z (Entry k x m) = f k x (foldrWithKey f z m)
foldrWithKey' f z m = treeFoldr' (uncurry f) z (toList m)

foldlWithKey, foldlWithKey' :: (b -> k -> a -> b) -> b -> Map k a -> b
foldlWithKey f z m = treeFoldl (uncurry . f) z (toList m)
foldlWithKey' f z m = treeFoldl' (uncurry . f) z (toList m)

foldMapWithKey :: Monoid m => (k -> a -> m) -> Map k a -> m
foldMapWithKey f m = treeFoldMap (uncurry f) (toList m)

-- Lists and sets.

toList, toAscList, toDescList, assocs :: Map k a -> [(k, a)]
toList NoEntry = []
toList (Entry k x m) = (k, x) : toList m
toAscList = toList
toDescList m = reverse (toList m)
assocs = toList

keys :: Map k a -> [k]
keys NoEntry = []
keys (Entry k _ m) = k : keys m

elems :: Map k a -> [a]
elems NoEntry = []
elems (Entry _ x m) = x : elems m

keysSet :: Map k a -> Set k
keysSet NoEntry = NoElement
keysSet (Entry k _ m) = Element k (keysSet m)

fromSet :: (k -> a) -> Set k -> Map k a
fromSet _ NoElement = NoEntry
fromSet f (Element k s) = Entry k (f k) (fromSet f s)

-- Those for sorted lists have a precondition, and ask for Ord so as to check it.
fromList, fromAscList, fromDescList, fromDistinctAscList, fromDistinctDescList :: Ord k => [(k, a)] -> Map k a
fromList [] = NoEntry
fromList ((k, x) : rest) = let m = fromList rest in if member k m then m else insert k x m
fromAscList entries = ascendingBy id entries (fromList entries)
fromDescList entries = ascendingBy reverse entries (fromList entries)
fromDistinctAscList entries = let m = listed entries in requiring (valid m) m
fromDistinctDescList entries = fromDistinctAscList (reverse entries)

-- The value, if the keys are in order once they have been arranged.
ascendingBy :: Ord k => ([k] -> [k]) -> [(k, a)] -> b -> b
ascendingBy arranged entries = requiring (inOrder (arranged (B.map fst entries)))

fromListWith, fromAscListWith, fromDescListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWith f = fromListWithKey (const f)
fromAscListWith f = fromAscListWithKey (const f)
fromDescListWith f = fromDescListWithKey (const f)

fromListWithKey, fromAscListWithKey, fromDescListWithKey :: Ord k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromListWithKey f = B.foldl (\m (k, x) -> insertWithKey f k x m) NoEntry
fromAscListWithKey f entries = ascendingBy id entries (fromListWithKey f entries)
fromDescListWithKey f entries = ascendingBy reverse entries (fromListWithKey f entries)

-- The map of a list whose keys are known to rise.
listed :: [(k, a)] -> Map k a
listed [] = NoEntry
listed ((k, x) : rest) = Entry k x (listed rest)

-- The least and the greatest key.

lookupMin, lookupMax :: Map k a -> Maybe (k, a)
lookupMin m = case m of { NoEntry -> Nothing; Entry k x _ -> Just (k, x) }
lookupMax m = if null m then Nothing else Just (last (toList m))

findMin, findMax :: Map k a -> (k, a)
findMin m = maybe (error "Map.findMin: empty map") id (lookupMin m)
findMax m = maybe (error "Map.findMax: empty map") id (lookupMax m)

deleteMin, deleteMax :: Map k a -> Map k a
deleteMin m = case m of { NoEntry -> m; Entry _ _ rest -> rest }
deleteMax = updateMax (const Nothing)

deleteFindMin, deleteFindMax :: Map k a -> ((k, a), Map k a)
deleteFindMin !m = (findMin m, deleteMin m)
deleteFindMax !m = (findMax m, deleteMax m)

minViewWithKey, maxViewWithKey :: Map k a -> Maybe ((k, a), Map k a)
minViewWithKey m = if null m then Nothing else Just (deleteFindMin m)
maxViewWithKey m = if null m then Nothing else Just (deleteFindMax m)

minView, maxView :: Map k a -> Maybe (a, Map k a)
minView m = if null m then Nothing else Just (snd (findMin m), deleteMin m)
maxView m = if null m then Nothing else Just (snd (findMax m), deleteMax m)

updateMin, updateMax :: (a -> Maybe a) -> Map k a -> Map k a
updateMin f = updateMinWithKey (const f)
updateMax f = updateMaxWithKey (const f)

updateMinWithKey, updateMaxWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateMinWithKey _ NoEntry = NoEntry
updateMinWithKey f (Entry k x m) = maybe m (\y -> Entry k y m) (f k x)
updateMaxWithKey _ NoEntry = NoEntry
updateMaxWithKey f t@(Entry k x m) = if null m then updateMinWithKey f t else Entry k x (updateMaxWithKey f m)

-- Positions.

lookupIndex :: Ord k => k -> Map k a -> Maybe Int
lookupIndex k m = Set.lookupIndex k (keysSet m)

findIndex :: Ord k => k -> Map k a -> Int
findIndex k m = Set.findIndex k (keysSet m)

elemAt :: Int -> Map k a -> (k, a)
elemAt i m = toList m !! i

updateAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
updateAt _ _ NoEntry = error "Map.updateAt: index out of range"
updateAt f i t@(Entry k x m) = if i == 0 then updateMinWithKey f t else Entry k x (updateAt f (oneLess i) m)

take, drop, deleteAt :: Int -> Map k a -> Map k a
take n !m = listed (B.take n (toList m))
drop n !m = listed (B.drop n (toList m))
deleteAt = updateAt (\_ _ -> Nothing)

splitAt :: Int -> Map k a -> (Map k a, Map k a)
splitAt n m = strictPair (take n m) (drop n m)
