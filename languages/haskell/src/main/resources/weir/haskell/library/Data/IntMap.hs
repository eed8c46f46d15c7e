-- Each function is its namesake for a Map from Int, whose type it takes. GHC's trees of bits look at
-- their arguments in another order, so those that a Map may leave alone are evaluated first.
module Data.IntMap (module Data.IntMap, Key) where

import Weir.Base hiding (empty, null, insert, lookup, filter, map, foldr, foldr', foldl, foldl', toList)
import qualified Weir.Base as B
import Control.DeepSeq
import Data.IntSet (IntSet(..), Key)
import qualified Weir.IsList as Exts
import Weir.Keys
import qualified Weir.Map as M

infixl 9 !, !?, \\

newtype IntMap a = IntMap (M.Map Key a)
  deriving (Eq, Ord, Semigroup, Monoid, NFData, Functor, Traversable)
  deriving newtype Foldable

instance Exts.IsList (IntMap a) where { type Item (IntMap a) = (Key, a); fromList = fromList; toList = toList }
instance Show a => Show (IntMap a) where showsPrec d (IntMap m) = showsPrec d m
instance Arbitrary a => Arbitrary (IntMap a) where arbitrary = modified IntMap plain arbitrary

plain :: IntMap a -> M.Map Key a
plain (IntMap m) = m

over :: (M.Map Key a -> M.Map Key b) -> IntMap a -> IntMap b
over f (IntMap m) = IntMap (f m)

both :: (M.Map Key a -> M.Map Key b -> c) -> IntMap a -> IntMap b -> c
both f (IntMap m) (IntMap n) = m `after` n `after` f m n

pair :: (M.Map Key a, M.Map Key b) -> (IntMap a, IntMap b)
pair (m, n) = (IntMap m, IntMap n)

-- Whether these throw on an empty map depends on the version.
inhabited :: (M.Map Key a -> M.Map Key a) -> IntMap a -> IntMap a
inhabited f m = requiring (not (null m)) (over f m)

empty = IntMap M.empty
singleton k x = IntMap (M.singleton k x)
null m = M.null (plain m)
size m = M.size (plain m)
lookup k m = M.lookup k (plain m)
member k m = M.member k (plain m)
notMember k m = M.notMember k (plain m)
findWithDefault x k m = M.findWithDefault x k (plain m)
m ! k = plain m M.! k
m !? k = lookup k m
lookupLT k m = M.lookupLT k (plain m)
lookupGT k m = M.lookupGT k (plain m)
lookupLE k m = M.lookupLE k (plain m)
lookupGE k m = M.lookupGE k (plain m)
insert k x = over (M.insert k x)
insertWith f k x = over (M.insertWith f k x)
insertWithKey f k x = over (M.insertWithKey f k x)
insertLookupWithKey f k x m = k `after` m `after` (lookup k m, insertWithKey f k x m)
delete k = over (M.delete k)
adjust f k = over (M.adjust f k)
adjustWithKey f k = over (M.adjustWithKey f k)
update f k = over (M.update f k)
updateWithKey f k = over (M.updateWithKey f k)
updateLookupWithKey f k m = let n = updateWithKey f k m in n `after` (lookup k m, n)
alter f k = over (M.alter f k)
alterF f k m = k `after` m `after` fmap (\new -> alter (const new) k m) (f (lookup k m))
union m n = IntMap (both M.union m n)
unionWith f m n = IntMap (both (M.unionWith f) m n)
unionWithKey f m n = IntMap (both (M.unionWithKey f) m n)
unions t = asList t (B.foldr union empty) (B.foldl' union empty t)
unionsWith f t = B.foldl' (unionWith f) empty t
intersection m n = IntMap (both M.intersection m n)
intersectionWith f m n = IntMap (both (M.intersectionWith f) m n)
intersectionWithKey f m n = IntMap (both (M.intersectionWithKey f) m n)
difference m n = IntMap (both M.difference m n)
m \\ n = difference m n
differenceWith f m n = IntMap (both (M.differenceWith f) m n)
differenceWithKey f m n = IntMap (both (M.differenceWithKey f) m n)
restrictKeys m (IntSet s) = s `after` over (`M.restrictKeys` s) m
withoutKeys m (IntSet s) = s `after` over (`M.withoutKeys` s) m
disjoint m n = both M.disjoint m n
compose m n = IntMap (both M.compose m n)
isSubmapOf m n = both M.isSubmapOf m n
isSubmapOfBy f m n = both (M.isSubmapOfBy f) m n
isProperSubmapOf m n = both M.isProperSubmapOf m n
isProperSubmapOfBy f m n = both (M.isProperSubmapOfBy f) m n
filter p = over (M.filter p)
filterWithKey p = over (M.filterWithKey p)
partition p m = pair (M.partition p (plain m))
partitionWithKey p m = pair (M.partitionWithKey p (plain m))
split k m = pair (M.split k (plain m))
splitLookup k m = case split k m of (less, more) -> (less, lookup k m, more)
map f = over (M.map f)
mapWithKey f = over (M.mapWithKey f)
mapMaybe f = over (M.mapMaybe f)
mapMaybeWithKey f = over (M.mapMaybeWithKey f)
mapEither f m = pair (M.mapEither f (plain m))
mapEitherWithKey f m = pair (M.mapEitherWithKey f (plain m))
mapAccum f = mapAccumWithKey (\s _ -> f s)
mapAccumWithKey f s m = fmap IntMap (M.mapAccumWithKey f s (plain m))
mapAccumRWithKey f s m = fmap IntMap (M.mapAccumRWithKey f s (plain m))
traverseWithKey f m = m `seq` fmap IntMap (M.traverseWithKey f (plain m))
traverseMaybeWithKey f m = m `seq` fmap IntMap (M.traverseMaybeWithKey f (plain m))
mapKeys f = over (M.mapKeys f)
mapKeysWith combine f = over (M.mapKeysWith combine f)
mapKeysMonotonic f = over (M.mapKeysMonotonic f)
foldr f z m = M.foldr f z (plain m)
foldl f z m = M.foldl f z (plain m)
foldr' f z m = M.foldr' f z (plain m)
foldl' f z m = M.foldl' f z (plain m)
foldrWithKey f z m = M.foldrWithKey f z (plain m)
foldlWithKey f z m = M.foldlWithKey f z (plain m)
foldrWithKey' f z m = M.foldrWithKey' f z (plain m)
foldlWithKey' f z m = M.foldlWithKey' f z (plain m)
foldMapWithKey f m = M.foldMapWithKey f (plain m)
keys m = M.keys (plain m)
elems m = M.elems (plain m)
assocs m = M.toList (plain m)
toList m = M.toList (plain m)
toAscList m = M.toList (plain m)
toDescList m = M.toDescList (plain m)
keysSet m = IntSet (M.keysSet (plain m))
fromSet f (IntSet s) = IntMap (M.fromSet f s)
fromList entries = IntMap (M.fromList entries)
fromListWith f entries = IntMap (M.fromListWith f entries)
fromListWithKey f entries = IntMap (M.fromListWithKey f entries)
fromAscList entries = IntMap (M.fromAscList entries)
fromAscListWith f entries = IntMap (M.fromAscListWith f entries)
fromAscListWithKey f entries = IntMap (M.fromAscListWithKey f entries)
fromDistinctAscList entries = IntMap (M.fromDistinctAscList entries)
lookupMin m = M.lookupMin (plain m)
lookupMax m = M.lookupMax (plain m)
findMin m = M.findMin (plain m)
findMax m = M.findMax (plain m)
deleteMin m = over M.deleteMin m
deleteMax m = over M.deleteMax m
deleteFindMin m = maybe (error "IntMap.deleteFindMin: empty map") id (minViewWithKey m)
deleteFindMax m = maybe (error "IntMap.deleteFindMax: empty map") id (maxViewWithKey m)
minView m = fmap (fmap IntMap) (M.minView (plain m))
maxView m = fmap (fmap IntMap) (M.maxView (plain m))
minViewWithKey m = fmap (fmap IntMap) (M.minViewWithKey (plain m))
maxViewWithKey m = fmap (fmap IntMap) (M.maxViewWithKey (plain m))
updateMin f = inhabited (M.updateMin f)
updateMax f = inhabited (M.updateMax f)
updateMinWithKey f = inhabited (M.updateMinWithKey f)
updateMaxWithKey f = inhabited (M.updateMaxWithKey f)
