module Data.Function
  ( module Data.Function, id, const, (.), flip, ($)
  ) where

import Weir.Base

infixl 1 &
infixl 0 `on`

on :: (b -> b -> c) -> (a -> b) -> a -> a -> c
on combine key x y = combine (key x) (key y)

(&) :: a -> (a -> b) -> b
x & f = f x

fix :: (a -> a) -> a
fix f = let x = f x in x
