-- The same maps. Each new value is evaluated as it is stored. A definition here hides its lazy namesake.
module Data.Map.Strict (module Weir.Map, module Data.Map.Strict) where

import Weir.Base hiding (empty, null, insert, lookup, filter, map, foldr, foldr', foldl, foldl', toList, take, drop, splitAt)
import qualified Weir.Base as B
import Weir.Keys
import Weir.Map
import qualified Weir.Map as Lazy
import Weir.Set (Set)

-- The map, once all its values have been evaluated. In a proof, to count them is to evaluate them.
evaluated :: Map k a -> Map k a
evaluated m = primInProof (size m) (foldr seq 0 m) `seq` m

-- The same, where the shapes of GHC's trees decide which values it evaluates.
perhapsEvaluated :: Map k a -> Map k a
perhapsEvaluated m = m `seq` primUndecided (evaluated m)

strictly :: Maybe a -> Maybe a
strictly = (>>= (Just $!))

singleton :: k -> a -> Map k a
singleton k !x = Lazy.singleton k x

insert :: Ord k => k -> a -> Map k a -> Map k a
insert k !x m = Lazy.insert k x m

insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith f k x m = insert k (merged f k x m) m

insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey f k = insertWith (f k) k

insertLookupWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertLookupWithKey f k x m = strictPair (lookup k m) (insertWithKey f k x m)

alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter f = Lazy.alter (strictly . f)

alterF :: (Functor f, Ord k) => (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)
alterF f k m = k `after` m `after` fmap (\new -> alter (const new) k m) (f (lookup k m))

adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjust f = alter (fmap f)

adjustWithKey :: Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
adjustWithKey f k = adjust (f k) k

update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
update f = Lazy.update (strictly . f)

updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
updateWithKey f k = update (f k) k

updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
updateLookupWithKey f = Lazy.updateLookupWithKey (\k -> strictly . f k)

updateAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
updateAt f = Lazy.updateAt (\k -> strictly . f k)

updateMin, updateMax :: (a -> Maybe a) -> Map k a -> Map k a
updateMin f = updateMinWithKey (const f)
updateMax f = updateMaxWithKey (const f)

updateMinWithKey, updateMaxWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateMinWithKey f = Lazy.updateMinWithKey (\k -> strictly . f k)
updateMaxWithKey f = Lazy.updateMaxWithKey (\k -> strictly . f k)

unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWith f m n = evaluated (Lazy.unionWith f (perhapsEvaluated m) (perhapsEvaluated n))

unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey f m n = evaluated (Lazy.unionWithKey f (perhapsEvaluated m) (perhapsEvaluated n))

unionsWith :: (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
unionsWith f = B.foldl' (unionWith f) empty

intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWith f = intersectionWithKey (const f)

intersectionWithKey :: Ord k => (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWithKey f m n = evaluated (Lazy.intersectionWithKey f m n)

differenceWith :: Ord k => (a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWith f = differenceWithKey (const f)

differenceWithKey :: Ord k => (k -> a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWithKey f = Lazy.differenceWithKey (\k x -> strictly . f k x)

map :: (a -> b) -> Map k a -> Map k b
map f = mapWithKey (const f)

mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey f m = evaluated (Lazy.mapWithKey f m)

mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybe f = mapMaybeWithKey (const f)

mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey f m = evaluated (Lazy.mapMaybeWithKey f m)

mapEither :: (a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEither f = mapEitherWithKey (const f)

mapEitherWithKey :: (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEitherWithKey f m = case Lazy.mapEitherWithKey f m of (lefts, rights) -> strictPair (evaluated lefts) (evaluated rights)

mapAccum :: (s -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccum f = mapAccumWithKey (\s _ -> f s)

mapAccumWithKey, mapAccumRWithKey :: (s -> k -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccumWithKey f s m = let result = Lazy.mapAccumWithKey f s m in perhapsEvaluated (snd result) `seq` result
mapAccumRWithKey f s m = let result = Lazy.mapAccumRWithKey f s m in perhapsEvaluated (snd result) `seq` result

traverseWithKey :: Applicative f => (k -> a -> f b) -> Map k a -> f (Map k b)
traverseWithKey f m = m `seq` fmap evaluated (Lazy.traverseWithKey f m)

traverseMaybeWithKey :: Applicative f => (k -> a -> f (Maybe b)) -> Map k a -> f (Map k b)
traverseMaybeWithKey f m = m `seq` fmap evaluated (Lazy.traverseMaybeWithKey f m)

mapKeysWith :: Ord j => (a -> a -> a) -> (k -> j) -> Map k a -> Map j a
mapKeysWith combine f m = fromListWith combine [(f k, x) | (k, x) <- toList m]

fromSet :: (k -> a) -> Set k -> Map k a
fromSet f s = evaluated (Lazy.fromSet f s)

fromList, fromAscList, fromDescList, fromDistinctAscList, fromDistinctDescList :: Ord k => [(k, a)] -> Map k a
fromList entries = primInProof () (B.foldr (seq . snd) () entries) `seq` Lazy.fromList entries
fromAscList entries = afterAll (B.map snd entries) (Lazy.fromAscList entries)
fromDescList entries = afterAll (B.map snd entries) (Lazy.fromDescList entries)
fromDistinctAscList entries = evaluated (Lazy.fromDistinctAscList entries)
fromDistinctDescList entries = evaluated (Lazy.fromDistinctDescList entries)

fromListWith, fromAscListWith, fromDescListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWith f = fromListWithKey (const f)
fromAscListWith f = fromAscListWithKey (const f)
fromDescListWith f = fromDescListWithKey (const f)

fromListWithKey, fromAscListWithKey, fromDescListWithKey :: Ord k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromListWithKey f = B.foldl (\m (k, x) -> m `seq` insertWithKey f k x m) empty
fromAscListWithKey f entries = ascendingBy id entries (primUndecided (fromListWithKey f entries))
fromDescListWithKey f entries = ascendingBy reverse entries (primUndecided (fromListWithKey f entries))
