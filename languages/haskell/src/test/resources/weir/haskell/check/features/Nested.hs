{-# LANGUAGE ExistentialQuantification, RankNTypes, DeriveFunctor, ScopedTypeVariables #-}
module Nested where

import Test.QuickCheck

data Perfect a = Leaf a | Fork (Perfect (a, a)) deriving Show

perfect :: Gen a -> Int -> Gen (Perfect a)
perfect part n = if n <= 0 then Leaf <$> part else Fork <$> perfect ((,) <$> part <*> part) (n - 1)

depth, size :: Perfect a -> Integer
depth (Leaf _) = 0
depth (Fork t) = 1 + depth t
size (Leaf _) = 1
size (Fork t) = 2 * size t

first :: Perfect a -> a
first (Leaf x) = x
first (Fork t) = fst (first t)

full :: Integer -> a -> Perfect a
full n x = if n <= 0 then Leaf x else Fork (full (n - 1) (x, x))

trees :: Gen (Perfect Bool)
trees = choose (0, 3) >>= perfect arbitrary

prop_ok_size = forAll trees (\t -> size t > depth t)
prop_no_size = forAll trees (\t -> size t == depth t + 1)
prop_ok_full (n :: Integer) (x :: Int) = depth (full n x) == max 0 n
prop_no_first = forAll trees first
-- Only pairs are looked at, and yet there are many values.
prop_no_leaves (x :: Int) y z = let same a b = first (full 1 a) == b in same x y || same y z || same x z

newtype Rose = Rose [Rose] deriving Show
instance Arbitrary Rose where
  arbitrary = sized (\n -> choose (0, min 2 n) >>= \k -> Rose <$> vectorOf k (resize (n `div` 4) arbitrary))

spine :: Rose -> Integer
spine (Rose []) = 0
spine (Rose (t : _)) = 1 + spine t
prop_ok_rose t = spine t >= 0
prop_no_rose t = spine t < 2

data Free f a = Done a | Step (f (Free f a))
data Tick k = Tick Integer k deriving Functor

bind :: Functor f => Free f a -> (a -> Free f b) -> Free f b
bind (Done x) next = next x
bind (Step s) next = Step (fmap (`bind` next) s)

ticks :: [Integer] -> Free Tick ()
ticks = foldr (\n rest -> Step (Tick n rest)) (Done ())

worth :: Free Tick a -> Integer
worth (Done _) = 0
worth (Step (Tick n rest)) = n + worth rest
prop_ok_free ns = worth (ticks ns) == sum ns
prop_ok_bind ns = worth (ticks ns `bind` Done) == worth (ticks ns)
prop_no_free ns = worth (ticks ns `bind` const (ticks [1])) == sum ns

data Counter = forall s. Counter s (s -> s) (s -> Integer)
after :: Integer -> Counter -> Integer
after n (Counter s step see) = if n <= 0 then see s else after (n - 1) (Counter (step s) step see)
prop_ok_existential = after 2 (Counter 0 succ id) == after 2 (Counter [] (() :) (toInteger . length))
prop_no_existential = after 2 (Counter 0 succ id) == after 2 (Counter False not (toInteger . fromEnum))

data Shown = forall a. Show a => Shown a
shown :: [Shown] -> String
shown [] = ""
shown (Shown x : rest) = show x ++ shown rest
prop_tested_dictionaries = shown [Shown True, Shown ()] == "True()"
