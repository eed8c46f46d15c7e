import Test.QuickCheck

insert :: Ord a => a -> [a] -> [a]
insert x [] = [x]
insert x (y : ys) = if x <= y then x : y : ys else y : insert x ys

sort :: Ord a => [a] -> [a]
sort = foldr insert []

ordered xs = and (zipWith (<=) xs (drop 1 xs))

prop_sorts xs = ordered (sort xs)
prop_least xs = head (sort xs) == minimum xs
