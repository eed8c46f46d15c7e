module Weir.Lemmas.Set where

import Weir.Base hiding (null, insert, toList)
import Weir.Keys
import Weir.Lemmas
import Weir.Set

prop_lengthToList :: Set a -> Bool
prop_validFromList :: Ord a => [a] -> Bool
prop_memberFromList :: Ord a => a -> [a] -> Bool
prop_toListSorts, prop_fromListToList, prop_unionEmpty, prop_unionSelf :: Ord a => Set a -> Bool
prop_memberFirst, prop_insertFirst, prop_validInsert, prop_validDelete, prop_elemToList, prop_sizeInsert,
  prop_sizeDelete, prop_insertMember, prop_insertAgain, prop_deleteAbsent :: Ord a => a -> Set a -> Bool
prop_memberInsert, prop_memberDelete, prop_insertInsert, prop_precedesDelete :: Ord a => a -> a -> Set a -> Bool
prop_validUnion, prop_unionCommutes, prop_subsetUnion
  :: Ord a => Set a -> Set a -> Bool
prop_memberUnion, prop_unionInsertRight, prop_unionInsertLeft :: Ord a => a -> Set a -> Set a -> Bool
prop_unionUnion :: Ord a => Set a -> Set a -> Set a -> Bool

prop_lengthToList s = length'list (toList s) === size s
prop_toListSorts s = valid s ==> ascending (toList s)
prop_memberFirst x s = precedes x s ==> not (member x s)
prop_elemToList x s = valid s ==> elem'list x (toList s) === member x s

prop_insertFirst x s = precedes x s ==> insert x s === Element x s
prop_validInsert x s = valid s ==> valid (insert x s)
prop_memberInsert x y s = member x (insert y s) === (x === y || member x s)
prop_sizeInsert x s = size (insert x s) === if member x s then size s else 1 + size s
prop_insertMember x s = member x s ==> insert x s === s
prop_insertAgain x s = insert x (insert x s) === insert x s
prop_insertInsert x y s = insert x (insert y s) === insert y (insert x s)

prop_validFromList xs = valid (fromList xs)
prop_memberFromList x xs = member x (fromList xs) === elem'list x xs
prop_fromListToList s = valid s ==> fromList (toList s) === s

prop_precedesDelete x y s = valid s && precedes x s ==> precedes x (delete y s)
prop_validDelete x s = valid s ==> valid (delete x s)
prop_memberDelete x y s = valid s ==> member x (delete y s) === (not (x === y) && member x s)
prop_sizeDelete x s = size (delete x s) === if member x s then size s - 1 else size s
prop_deleteAbsent x s = not (member x s) ==> delete x s === s

prop_validUnion s t = valid t ==> valid (union s t)
prop_memberUnion x s t = valid s ==> member x (union s t) === (member x s || member x t)
prop_unionEmpty s = valid s ==> union s NoElement === s
prop_unionInsertRight x s t = union s (insert x t) === insert x (union s t)
prop_unionInsertLeft x s t = union (insert x s) t === insert x (union s t)
prop_unionUnion s t u = union (union s t) u === union s (union t u)
prop_unionCommutes s t = valid s && valid t ==> union s t === union t s
prop_unionSelf s = valid s ==> union s s === s
prop_subsetUnion s t = isSubsetOf s t ==> union s t === t

prop_sizeFromList :: Ord a => [a] -> Bool

prop_sizeFromList xs = size (fromList xs) <= length'list xs
