module Weir.Lemmas.Map where

import Weir.Base hiding (null, insert, lookup, toList)
import qualified Weir.Base as B
import Weir.Lemmas
import Weir.Map
import qualified Weir.Set as Set

prop_lengthToList, prop_lengthKeys, prop_lengthElems :: Map k a -> Bool
prop_validFromList :: Ord k => [(k, a)] -> Bool
prop_lookupFromList :: Ord k => k -> [(k, a)] -> Bool
prop_keysSort, prop_validKeysSet, prop_fromListToList, prop_unionEmpty :: Ord k => Map k a -> Bool
prop_lookupFirst, prop_validDelete, prop_sizeDelete, prop_deleteAbsent, prop_elemKeys, prop_lookupToList, prop_memberKeysSet
  :: Ord k => k -> Map k a -> Bool
prop_insertFirst, prop_validInsert, prop_sizeInsert, prop_keysSetInsert, prop_deleteInsert :: Ord k => k -> a -> Map k a -> Bool
prop_lookupInsert :: Ord k => k -> k -> a -> Map k a -> Bool
prop_insertAgain :: Ord k => k -> a -> a -> Map k a -> Bool
prop_insertInsert :: Ord k => k -> a -> k -> a -> Map k a -> Bool
prop_lookupDelete, prop_precedesDelete :: Ord k => k -> k -> Map k a -> Bool
prop_validUnion :: Ord k => Map k a -> Map k a -> Bool
prop_lookupUnion :: Ord k => k -> Map k a -> Map k a -> Bool

prop_lengthToList m = length'list (toList m) === size m
prop_lengthKeys m = length'list (keys m) === size m
prop_lengthElems m = length'list (elems m) === size m
prop_keysSort m = valid m ==> ascending (keys m)
prop_validKeysSet m = valid m ==> Set.valid (keysSet m)

prop_lookupFirst k m = precedes k m ==> lookup k m === Nothing
prop_elemKeys k m = valid m ==> elem'list k (keys m) === member k m
prop_lookupToList k m = valid m ==> B.lookup k (toList m) === lookup k m
prop_memberKeysSet k m = Set.member k (keysSet m) === member k m

prop_insertFirst k x m = precedes k m ==> insert k x m === Entry k x m
prop_validInsert k x m = valid m ==> valid (insert k x m)
prop_lookupInsert j k x m = lookup j (insert k x m) === if j === k then Just x else lookup j m
prop_sizeInsert k x m = size (insert k x m) === if member k m then size m else 1 + size m
prop_keysSetInsert k x m = keysSet (insert k x m) === Set.insert k (keysSet m)
prop_insertAgain k x y m = insert k x (insert k y m) === insert k x m
prop_insertInsert j x k y m = not (j === k) ==> insert j x (insert k y m) === insert k y (insert j x m)

prop_validFromList entries = valid (fromList entries)
prop_fromListToList m = valid m ==> fromList (toList m) === m
prop_lookupFromList k entries = lookup k (fromList entries) === B.lookup k (reverse entries)

prop_precedesDelete j k m = valid m && precedes j m ==> precedes j (delete k m)
prop_validDelete k m = valid m ==> valid (delete k m)
prop_lookupDelete j k m = valid m ==> lookup j (delete k m) === if j === k then Nothing else lookup j m
prop_sizeDelete k m = size (delete k m) === if member k m then size m - 1 else size m
prop_deleteAbsent k m = not (member k m) ==> delete k m === m
prop_deleteInsert k x m = delete k (insert k x m) === delete k m

prop_validUnion m n = valid n ==> valid (union m n)
prop_lookupUnion k m n = valid m ==> lookup k (union m n) === (lookup k m <|> lookup k n)
prop_unionEmpty m = valid m ==> union m NoEntry === m
