module Test.QuickCheck.Function
  ( module Test.QuickCheck.Function, Function
  ) where

import Weir.Base

-- The first field is QuickCheck's table of the function, which Weir does not make.
data Fun a b = Fun () (a -> b)

pattern Fn :: (a -> b) -> Fun a b
pattern Fn f <- (applyFun -> f)

applyFun, apply :: Fun a b -> a -> b
applyFun (Fun _ f) = f
apply = applyFun

applyFun2 :: Fun (a, b) c -> a -> b -> c
applyFun2 = curry . applyFun
