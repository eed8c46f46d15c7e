module Data.Functor.Contravariant where

import Weir.Base
import Data.Functor.Const

infixl 4 >$, $<, >$<, >$$<

class Contravariant f where
  contramap :: (a -> b) -> f b -> f a
  (>$) :: b -> f b -> f a
  (>$) = contramap . const

(>$<) :: Contravariant f => (a -> b) -> f b -> f a
(>$<) = contramap

(>$$<) :: Contravariant f => f b -> (a -> b) -> f a
(>$$<) = flip contramap

($<) :: Contravariant f => f b -> b -> f a
($<) = flip (>$)

newtype Predicate a = Predicate { getPredicate :: a -> Bool }

instance Contravariant Predicate where contramap f (Predicate p) = Predicate (p . f)
instance Semigroup (Predicate a) where
  Predicate p <> Predicate q = Predicate (\x -> p x && q x)
  stimes n (Predicate p) = Predicate (\x -> unlessNone n True (p x))
instance Monoid (Predicate a) where mempty = Predicate (const True)
instance Contravariant (Const a) where contramap _ (Const x) = Const x
