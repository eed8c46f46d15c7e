module CycleQ
  ( Equation, (===)
  ) where

import Weir.Base

infix 4 ===

type Equation = Bool

(===) :: a -> a -> Equation
(===) = primEqual
