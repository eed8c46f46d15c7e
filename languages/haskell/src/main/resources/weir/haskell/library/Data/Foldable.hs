module Data.Foldable
  ( module Data.Foldable, Foldable(..), and, or, any, all, concat, concatMap, notElem, mapM_,
    sequence_, find
  ) where

import Weir.Base

maximumBy, minimumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
maximumBy order = winner (\x y -> case order x y of { GT -> x; _ -> y })
minimumBy order = winner (\x y -> case order x y of { GT -> y; _ -> x })

-- Each winner so far is evaluated.
winner :: Foldable t => (a -> a -> a) -> t a -> a
winner pick t = asList t (foldl1'list pick) (present (foldl' (\sofar y -> Just $! maybe y (`pick` y) sofar) Nothing t))

asum :: (Foldable t, Alternative f) => t (f a) -> f a
asum = foldr (<|>) empty

msum :: (Foldable t, MonadPlus m) => t (m a) -> m a
msum = asum

forM_ :: (Foldable t, Monad m) => t a -> (a -> m b) -> m ()
forM_ = flip mapM_

traverse_ :: (Foldable t, Applicative f) => (a -> f b) -> t a -> f ()
traverse_ f = foldr ((*>) . f) (pure ())

for_ :: (Foldable t, Applicative f) => t a -> (a -> f b) -> f ()
for_ = flip traverse_

sequenceA_ :: (Foldable t, Applicative f) => t (f a) -> f ()
sequenceA_ = traverse_ id

foldlM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldlM f start t = go start (elementsOf t)
  where
    go z [] = return z
    go z (x : xs) = f z x >>= \next -> go next xs

foldrM :: (Foldable t, Monad m) => (a -> b -> m b) -> b -> t a -> m b
foldrM f start t = foldl (\finish x z -> f x z >>= finish) return t start
