-- Sets, maps and sequences are lists here, and balanced trees in GHC. They answer alike unless the
-- shape of a tree can show, which it can through an instance that keeps no law, a precondition that
-- is broken, or a part that throws. This module is where those cases are refused.
module Weir.Keys where

import Weir.Base

infixr 0 `after`

keysWithYourOwnOrdInstance :: Ordering

compareKeys :: Ord k => k -> k -> Ordering
compareKeys a b = if standardOrd [a] then primUndecided (compare a b) else keysWithYourOwnOrdInstance

below :: Ord k => k -> k -> Bool
below a b = case compareKeys a b of { LT -> True; _ -> False }

-- The value, if the precondition holds. If not, there is no proof, and a test decides nothing.
requiring :: Bool -> a -> a
requiring holds x = primUndecided (if holds then () else error "a precondition is broken") `seq` x

-- The second argument, after the first, which GHC may or may not evaluate.
after :: a -> b -> b
after x y = primUndecided (x `seq` ()) `seq` y

-- A pair whose parts are evaluated with it.
strictPair :: a -> b -> (a, b)
strictPair !x !y = (x, y)

-- Whether no key is below the one before it.
inOrder :: Ord k => [k] -> Bool
inOrder (j : rest@(k : _)) = not (below k j) && inOrder rest
inOrder ks = all (`seq` True) ks

-- Whether the test holds of some first keys and of no others.
antitone :: (k -> Bool) -> [k] -> Bool
antitone p ks = not (any p (dropWhile p ks))

-- The trees fold in the order of their shape. So these are run only where that cannot matter.
foldMapWithYourOwnMonoid, extremeWithYourOwnOrdInstance, traverseWithYourOwnApplicative :: a

treeFoldMap :: (Foldable t, Monoid m) => (a -> m) -> t a -> m
treeFoldMap f t = let ms = map f (toList t) in if keepsLaws ms then foldr mappend mempty ms else foldMapWithYourOwnMonoid

treeFoldl, treeFoldl' :: Foldable t => (b -> a -> b) -> b -> t a -> b
treeFoldl f z t = foldl f z (toList t)
treeFoldl' f z t = primUndecided (foldl' f z (toList t))

treeFoldr' :: Foldable t => (a -> b -> b) -> b -> t a -> b
treeFoldr' f z t = primUndecided (primInProof (foldr f z (toList t)) (foldl' (flip f) z (reverse (toList t))))

treeElem :: (Foldable t, Eq a) => a -> t a -> Bool
treeElem x t = x `after` primInProof (lawful (x `elem` toList t)) everyTest
  where
    lawful simple = if standardEq [x] then simple else everyTest
    everyTest = primUndecided (foldl' (\found y -> x == y || found) False (toList t))

treeExtreme :: (Foldable t, Ord a) => ([a] -> a) -> t a -> a
treeExtreme extreme t
  | null xs = error "empty map"
  | standardOrd xs = and (map (\x -> x == x) xs) `after` extreme xs
  | otherwise = extremeWithYourOwnOrdInstance
  where xs = toList t

regrouped :: Applicative f => f a -> f a
regrouped effects = if regroups [effects] then effects else traverseWithYourOwnApplicative
