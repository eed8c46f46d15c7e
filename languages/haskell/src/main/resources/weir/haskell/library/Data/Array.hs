-- An array is its bounds, and a list with a cell for each index.
module Data.Array (module Data.Array, Ix(..)) where

import Weir.Base
import Control.DeepSeq
import Data.Ix

infixl 9 !, //

data Array i e = Array !i !i [e]

instance (Ix i, Eq e) => Eq (Array i e) where
  a == b = if null a then null b else bounds a == bounds b && elems a == elems b

instance (Ix i, Ord e) => Ord (Array i e) where compare a b = compare (assocs a) (assocs b)

instance (Ix i, Show i, Show e) => Show (Array i e) where
  showsPrec d a = showParen (d > 9) (showString "array " . showsPrec 11 (bounds a) . showChar ' ' . showsPrec 11 (assocs a))

instance Functor (Array i) where fmap f (Array low high xs) = Array low high (map f xs)
instance Ix i => Traversable (Array i) where traverse f a = fmap (listArray (bounds a)) (traverse f (elems a))
instance (NFData i, NFData e) => NFData (Array i e) where rnf a = rnf (bounds a, elems a)

instance Foldable (Array i) where
  foldsAsList _ = True
  toList = elems
  foldr f z a = foldr f z (elems a)
  foldl f z a = foldl f z (elems a)
  foldl' f z a = primUndecided (foldl' f z (elems a))

-- QuickCheck has no instance, and one that Weir made up would not keep to the bounds.
instance Arbitrary (Array i e) where arbitrary = generatingAnArray

generatingAnArray :: a

bounds :: Array i e -> (i, i)
bounds (Array low high _) = (low, high)

elems :: Array i e -> [e]
elems (Array _ _ xs) = xs

indices :: Ix i => Array i e -> [i]
indices a = range (bounds a)

assocs :: Ix i => Array i e -> [(i, e)]
assocs a = a `seq` [(i, a ! i) | i <- indices a]

(!) :: Ix i => Array i e -> i -> e
a ! i = elems a !! index (bounds a) i

listArray :: Ix i => (i, i) -> [e] -> Array i e
listArray limits@(low, high) xs = if n < 0 then error "Negative range size" else length cells `seq` Array low high cells
  where
    n = rangeSize limits
    cells = padded n xs
    padded k rest
      | k <= 0 = []
      | otherwise = case rest of
          [] -> replicate k (error "(Array.!): undefined array element")
          x : more -> x : padded (oneLess k) more

-- Each cell is looked up apart, so that a proof asks only for those that have a value.
array :: Ix i => (i, i) -> [(i, e)] -> Array i e
array limits given = checked `seq` listArray limits (map valueAt [0 .. rangeSize limits - 1])
  where
    placed = [(offset limits i, x) | (i, x) <- given]
    checked = foldr (seq . fst) () placed
    valueAt k = maybe (error "(Array.!): undefined array element") id (lookup k (reverse placed))

offset :: Ix i => (i, i) -> i -> Int
offset limits i = let k = index limits i in if 0 <= k && k < rangeSize limits then k else error "Error in array index"

-- The array with one cell changed. The change is given the way to store a value.
changed :: Ix i => (e -> (e -> [e]) -> [e]) -> i -> Array i e -> Array i e
changed change i a@(Array low high xs) = let ys = at (offset (bounds a) i) xs in length ys `seq` Array low high ys
  where
    at k cells = case cells of
      x : rest | k > 0 -> x : at (oneLess k) rest
               | otherwise -> change x (: rest)
      [] -> k `seq` []

(//) :: Ix i => Array i e -> [(i, e)] -> Array i e
a // given = foldl' (\b (i, x) -> changed (\_ store -> store x) i b) a given

accum :: Ix i => (e -> a -> e) -> Array i e -> [(i, a)] -> Array i e
accum f = foldl' (\b (i, x) -> changed (\old store -> store $! f old x) i b)

accumArray :: Ix i => (e -> a -> e) -> e -> (i, i) -> [(i, a)] -> Array i e
accumArray f z limits = accum f (listArray limits (replicate (rangeSize limits) z))

ixmap :: (Ix i, Ix j) => (i, i) -> (i -> j) -> Array j e -> Array i e
ixmap limits f a = array limits [(i, a ! f i) | i <- range limits]
