module Tip
  ( Equality, (:=>:), And, Or, Neg, (===), (=/=), bool, neg, (==>), (.&&.), (.||.)
  ) where

import Weir.Base

-- Tip's equality is that of structure, and needs no Eq. Its formulas are read as truth values.

infix 3 ===, =/=
infixr 2 .&&.
infixr 1 .||.
infixr 0 ==>

type Equality a = Bool
type a :=>: b = Bool
type And a b = Bool
type Or a b = Bool
type Neg a = Bool

(===), (=/=) :: a -> a -> Bool
(===) = primEqual
x =/= y = not (x === y)

bool, neg :: Bool -> Bool
bool = id
neg = not

(==>), (.&&.), (.||.) :: Bool -> Bool -> Bool
p ==> q = if p then q else primDiscard ()
(.&&.) = (&&)
(.||.) = (||)
