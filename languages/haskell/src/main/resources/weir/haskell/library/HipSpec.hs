module HipSpec
  ( Prop, Names(..), (=:=), (==>), given, givenBool, proveBool, oops, A, B, C, Typeable, module
    Test.QuickCheck
  ) where

import Weir.Base
import Test.QuickCheck hiding ((==>))
import Test.QuickCheck.Poly (A, B, C)

infix 1 =:=
infixr 0 ==>

newtype Prop a = Prop Bool

instance Testable (Prop a) where property (Prop b) = property b

class Names a where
  names :: a -> [String]

(=:=) :: a -> a -> Prop a
x =:= y = Prop (primEqual x y)

(==>), given :: Prop b -> Prop a -> Prop a
Prop p ==> q = givenBool p q
given = (==>)

givenBool :: Bool -> Prop a -> Prop a
givenBool p (Prop q) = Prop (not p || q)

proveBool :: Bool -> Prop Bool
proveBool = Prop

-- Marks a property that its author expects to be false.
oops :: Prop a -> Prop a
oops = id
