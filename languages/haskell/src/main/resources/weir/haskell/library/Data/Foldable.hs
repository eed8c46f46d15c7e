module Data.Foldable
  ( module Data.Foldable, Foldable(..), and, or, any, all, concat, concatMap, notElem, mapM_,
    sequence_
  ) where

import Weir.Base

fold :: (Foldable t, Monoid m) => t m -> m
fold = foldMap id

find :: Foldable t => (a -> Bool) -> t a -> Maybe a
find p t = case dropWhile (not . p) (toList t) of { [] -> Nothing; x : _ -> Just x }

maximumBy, minimumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
maximumBy order = foldl1 (\x y -> case order x y of { GT -> x; _ -> y })
minimumBy order = foldl1 (\x y -> case order x y of { GT -> y; _ -> x })

asum :: (Foldable t, Alternative f) => t (f a) -> f a
asum = foldr (<|>) empty
