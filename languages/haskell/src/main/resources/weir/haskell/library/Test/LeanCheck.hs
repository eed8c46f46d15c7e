module Test.LeanCheck
  ( module Test.LeanCheck, tiers, suchThat
  ) where

import Weir.Base

-- An enumeration is read as a generator of the same values.

infixr 7 \/
infixr 0 ==>

type Listable = Arbitrary

(==>) :: Bool -> Bool -> Bool
p ==> q = if p then q else primDiscard ()

(\/) :: Gen a -> Gen a -> Gen a
g \/ h = oneof [g, h]

cons0 :: r -> Gen r
cons0 = pure

cons1 :: Arbitrary a => (a -> r) -> Gen r
cons1 f = f <$> branch 1

cons2 :: (Arbitrary a, Arbitrary b) => (a -> b -> r) -> Gen r
cons2 f = f <$> branch 2 <*> branch 2

cons3 :: (Arbitrary a, Arbitrary b, Arbitrary c) => (a -> b -> c -> r) -> Gen r
cons3 f = cons2 f <*> branch 2

cons4 :: (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d) => (a -> b -> c -> d -> r) -> Gen r
cons4 f = cons3 f <*> branch 2

cons5 :: (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d, Arbitrary e)
      => (a -> b -> c -> d -> e -> r) -> Gen r
cons5 f = cons4 f <*> branch 2
