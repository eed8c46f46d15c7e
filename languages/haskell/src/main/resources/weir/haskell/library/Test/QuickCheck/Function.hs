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

applyFun3 :: Fun (a, b, c) d -> a -> b -> c -> d
applyFun3 f x y z = applyFun f (x, y, z)

pattern Fn2 :: (a -> b -> c) -> Fun (a, b) c
pattern Fn2 f <- (applyFun2 -> f)

pattern Fn3 :: (a -> b -> c -> d) -> Fun (a, b, c) d
pattern Fn3 f <- (applyFun3 -> f)

instance Functor (Fun a) where fmap f (Fun table g) = Fun table (f . g)
instance Show (Fun a b) where show = showingAFun

showingAFun :: a
