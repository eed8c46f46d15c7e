-- Equality, order and text for containers, given those of their elements.
module Data.Functor.Classes where

import Weir.Base
import Data.Functor.Const
import Data.Functor.Identity

class Eq1 f where
  liftEq :: (a -> b -> Bool) -> f a -> f b -> Bool

class Eq1 f => Ord1 f where
  liftCompare :: (a -> b -> Ordering) -> f a -> f b -> Ordering

class Show1 f where
  liftShowsPrec :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> Int -> f a -> ShowS
  liftShowList :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> [f a] -> ShowS
  liftShowList one many = showListWith (liftShowsPrec one many 0)

eq1 :: (Eq1 f, Eq a) => f a -> f a -> Bool
eq1 = liftEq (==)

compare1 :: (Ord1 f, Ord a) => f a -> f a -> Ordering
compare1 = liftCompare compare

showsPrec1 :: (Show1 f, Show a) => Int -> f a -> ShowS
showsPrec1 = liftShowsPrec showsPrec showList

showsUnaryWith :: (Int -> a -> ShowS) -> String -> Int -> a -> ShowS
showsUnaryWith one name d x = showParen (d > 10) (showString name . showChar ' ' . one 11 x)

showsBinaryWith :: (Int -> a -> ShowS) -> (Int -> b -> ShowS) -> String -> Int -> a -> b -> ShowS
showsBinaryWith one other name d x = showsUnaryWith (\p y -> one p x . showChar ' ' . other p y) name d

instance Eq1 [] where
  liftEq same (x : xs) (y : ys) = same x y && liftEq same xs ys
  liftEq _ xs ys = null xs == null ys

instance Ord1 [] where
  liftCompare order (x : xs) (y : ys) = order x y `thenCompare` liftCompare order xs ys
  liftCompare _ xs ys = compare (null ys) (null xs)

instance Eq1 Maybe where liftEq same m n = liftEq same (toList m) (toList n)
instance Ord1 Maybe where liftCompare order m n = liftCompare order (toList m) (toList n)
instance Eq1 NonEmpty where liftEq same (x :| xs) (y :| ys) = liftEq same (x : xs) (y : ys)
instance Ord1 NonEmpty where liftCompare order (x :| xs) (y :| ys) = liftCompare order (x : xs) (y : ys)
instance Eq1 Identity where liftEq same (Identity x) (Identity y) = same x y
instance Ord1 Identity where liftCompare order (Identity x) (Identity y) = order x y
instance Eq a => Eq1 (Const a) where liftEq _ (Const x) (Const y) = x == y
instance Ord a => Ord1 (Const a) where liftCompare _ (Const x) (Const y) = compare x y
instance Eq a => Eq1 ((,) a) where liftEq same (a, x) (b, y) = a == b && same x y
instance Ord a => Ord1 ((,) a) where liftCompare order (a, x) (b, y) = compare a b `thenCompare` order x y

instance Eq a => Eq1 (Either a) where
  liftEq same x y = either (\a -> either (a ==) (const False) y) (\b -> either (const False) (same b) y) x

instance Ord a => Ord1 (Either a) where
  liftCompare order x y = either (\a -> either (compare a) (const LT) y) (\b -> either (const GT) (order b) y) x

instance Show1 [] where liftShowsPrec _ many _ = many
instance Show1 Maybe where liftShowsPrec one _ d = maybe (showString "Nothing") (showsUnaryWith one "Just" d)
instance Show1 Identity where liftShowsPrec one _ d (Identity x) = showsUnaryWith one "Identity" d x
instance Show a => Show1 (Const a) where liftShowsPrec _ _ = showsPrec
instance Show a => Show1 (Either a) where liftShowsPrec one _ d = either (showsApplied "Left" d) (showsUnaryWith one "Right" d)
instance Show a => Show1 ((,) a) where liftShowsPrec one _ _ (a, x) = showParen True (shows a . showChar ',' . one 0 x)
instance Show1 NonEmpty where liftShowsPrec one many d (x :| xs) = showParen (d > 5) (one 6 x . showString " :| " . many xs)
