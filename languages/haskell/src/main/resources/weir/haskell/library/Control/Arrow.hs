module Control.Arrow
  ( module Control.Arrow
  ) where

import Weir.Base

-- Only the arrow of functions.

infixr 3 ***, &&&
infixr 1 >>>, <<<

first :: (a -> b) -> (a, c) -> (b, c)
first f = f *** id

second :: (a -> b) -> (c, a) -> (c, b)
second f = id *** f

(***) :: (a -> b) -> (c -> d) -> (a, c) -> (b, d)
(f *** g) pair = (f (fst pair), g (snd pair))

(&&&) :: (a -> b) -> (a -> c) -> a -> (b, c)
(f &&& g) x = (f x, g x)

(>>>) :: (a -> b) -> (b -> c) -> a -> c
f >>> g = g . f

(<<<) :: (b -> c) -> (a -> b) -> a -> c
(<<<) = (.)
