module Data.Bifunctor (Bifunctor(..)) where

import Weir.Base
import Data.Functor.Const

class Bifunctor p where
  bimap :: (a -> b) -> (c -> d) -> p a c -> p b d
  first :: (a -> b) -> p a c -> p b c
  second :: (b -> c) -> p a b -> p a c
  bimap f g = first f . second g
  first f = bimap f id
  second = bimap id

instance Bifunctor (,) where bimap f g ~(x, y) = (f x, g y)
instance Bifunctor Either where bimap f g = either (Left . f) (Right . g)
instance Bifunctor ((,,) a) where bimap f g ~(a, x, y) = (a, f x, g y)
instance Bifunctor Const where bimap f _ (Const x) = Const (f x)
