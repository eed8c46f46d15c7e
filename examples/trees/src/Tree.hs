module Tree where

data Tree = Leaf | Node Tree Int Tree

insert :: Int -> Tree -> Tree
insert x Leaf = Node Leaf x Leaf
insert x (Node l y r)
  | x <= y = Node (insert x l) y r
  | otherwise = Node l y (insert x r)

fromList :: [Int] -> Tree
fromList = foldr insert Leaf

member :: Int -> Tree -> Bool
member _ Leaf = False
member x (Node l y r) = x == y || member x (if x < y then l else r)

toList :: Tree -> [Int]
toList Leaf = []
toList (Node l x r) = toList l ++ x : toList r
