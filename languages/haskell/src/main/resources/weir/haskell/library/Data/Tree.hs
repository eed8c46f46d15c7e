module Data.Tree where

import Weir.Base
import Control.DeepSeq

data Tree a = Node { rootLabel :: a, subForest :: [Tree a] } deriving (Eq, Show)
type Forest a = [Tree a]

instance Functor Tree where fmap f (Node x ts) = Node (f x) (map (fmap f) ts)
instance Traversable Tree where traverse f (Node x ts) = liftA2 Node (f x) (traverse (traverse f) ts)
instance NFData a => NFData (Tree a) where rnf (Node x ts) = rnf (x, ts)

instance Foldable Tree where
  foldsAsList _ = True
  toList = flatten
  null _ = False
  foldMap f (Node x ts) = f x `mappend` foldMap (foldMap f) ts

instance Applicative Tree where
  pure x = Node x []
  Node f fs <*> t@(Node x ts) = Node (f x) (map (fmap f) ts ++ map (<*> t) fs)

instance Monad Tree where Node x ts >>= f = case f x of Node y us -> Node y (us ++ map (>>= f) ts)

flatten :: Tree a -> [a]
flatten t = flattenAll [t]

flattenAll :: [Tree a] -> [a]
flattenAll [] = []
flattenAll (Node x ts : rest) = x : (flattenAll ts ++ flattenAll rest)

levels :: Tree a -> [[a]]
levels t = from [t]
  where from ts = if null ts then [] else map rootLabel ts : from (concatMap subForest ts)

foldTree :: (a -> [b] -> b) -> Tree a -> b
foldTree f (Node x ts) = f x (map (foldTree f) ts)

unfoldTree :: (b -> (a, [b])) -> b -> Tree a
unfoldTree step seed = let (x, seeds) = step seed in Node x (unfoldForest step seeds)

unfoldForest :: (b -> (a, [b])) -> [b] -> [Tree a]
unfoldForest step = map (unfoldTree step)

unfoldTreeM :: Monad m => (b -> m (a, [b])) -> b -> m (Tree a)
unfoldTreeM step seed = step seed >>= \(x, seeds) -> unfoldForestM step seeds >>= \ts -> return (Node x ts)

unfoldForestM :: Monad m => (b -> m (a, [b])) -> [b] -> m [Tree a]
unfoldForestM step = mapM (unfoldTreeM step)

drawTree :: Tree String -> String
drawTree t = unlines (drawing t)
  where
    drawing (Node text ts) = lines text ++ branches ts
    branches [] = []
    branches (u : us) = if null us then branch "`- " "   " u else branch "+- " "|  " u ++ branches us
    branch first others u = "|" : zipWith (++) (first : repeat others) (drawing u)

drawForest :: [Tree String] -> String
drawForest = unlines . map drawTree
