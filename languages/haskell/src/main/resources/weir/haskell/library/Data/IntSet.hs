-- Each function is its namesake for a Set of Int, whose type it takes. GHC's trees of bits look at
-- their arguments in another order, so those that a Set may leave alone are evaluated first.
module Data.IntSet where

import Weir.Base hiding (empty, null, insert, filter, map, foldr, foldr', foldl, foldl', fold, toList)
import qualified Weir.Base as B
import Control.DeepSeq
import qualified Weir.IsList as Exts
import Weir.Keys
import qualified Weir.Set as S

infixl 9 \\

type Key = Int

newtype IntSet = IntSet (S.Set Key) deriving (Eq, Ord, Semigroup, Monoid, NFData)

instance Exts.IsList IntSet where { type Item IntSet = Key; fromList = fromList; toList = toList }
instance Show IntSet where showsPrec d (IntSet s) = showsPrec d s
instance Arbitrary IntSet where arbitrary = modified IntSet plain arbitrary

plain :: IntSet -> S.Set Key
plain (IntSet s) = s

both :: (S.Set Key -> S.Set Key -> a) -> IntSet -> IntSet -> a
both f (IntSet s) (IntSet t) = s `after` t `after` f s t

pair :: (S.Set Key, S.Set Key) -> (IntSet, IntSet)
pair (s, t) = (IntSet s, IntSet t)

empty = IntSet S.empty
singleton x = IntSet (S.singleton x)
null s = S.null (plain s)
size s = S.size (plain s)
member x s = S.member x (plain s)
notMember x s = S.notMember x (plain s)
lookupLT x s = S.lookupLT x (plain s)
lookupGT x s = S.lookupGT x (plain s)
lookupLE x s = S.lookupLE x (plain s)
lookupGE x s = S.lookupGE x (plain s)
insert x s = IntSet (S.insert x (plain s))
delete x s = IntSet (S.delete x (plain s))
union s t = IntSet (both S.union s t)
intersection s t = IntSet (both S.intersection s t)
difference s t = IntSet (both S.difference s t)
s \\ t = difference s t
unions t = asList t (B.foldr union empty) (B.foldl' union empty t)
isSubsetOf s t = both S.isSubsetOf s t
isProperSubsetOf s t = both S.isProperSubsetOf s t
disjoint s t = both S.disjoint s t
filter p s = IntSet (S.filter p (plain s))
partition p s = pair (S.partition p (plain s))
split x s = x `after` pair (S.split x (plain s))
splitMember x s = case split x s of (less, more) -> (less, member x s, more)
map f s = IntSet (S.map f (plain s))
mapMonotonic f s = IntSet (S.mapMonotonic f (plain s))
fold f z s = S.foldr f z (plain s)
foldr f z s = S.foldr f z (plain s)
foldl f z s = S.foldl f z (plain s)
foldr' f z s = S.foldr' f z (plain s)
foldl' f z s = S.foldl' f z (plain s)
elems s = S.toList (plain s)
toList s = S.toList (plain s)
toAscList s = S.toList (plain s)
toDescList s = S.toDescList (plain s)
fromList xs = IntSet (S.fromList xs)
fromAscList xs = IntSet (S.fromAscList xs)
fromDistinctAscList xs = IntSet (S.fromDistinctAscList xs)
findMin s = S.findMin (plain s)
findMax s = S.findMax (plain s)
deleteMin s = IntSet (S.deleteMin (plain s))
deleteMax s = IntSet (S.deleteMax (plain s))
minView s = fmap (fmap IntSet) (S.minView (plain s))
maxView s = fmap (fmap IntSet) (S.maxView (plain s))
deleteFindMin s = maybe (error "IntSet.deleteFindMin: empty set") id (minView s)
deleteFindMax s = maybe (error "IntSet.deleteFindMax: empty set") id (maxView s)
