{-# LANGUAGE DerivingVia, GeneralizedNewtypeDeriving, StandaloneDeriving, ScopedTypeVariables,
             TypeApplications, FlexibleContexts, RoleAnnotations, MultiParamTypeClasses #-}
module Coercing where

import Data.Coerce
import Data.Monoid
import Data.Ord
import qualified Data.Set as S

newtype Age = Age Integer deriving newtype (Eq, Ord, Num) deriving stock Show
data Tree a = Leaf | Node (Tree a) a (Tree a) deriving Eq
type role Tree representational

prop_ok_list ns = coerce (map Age ns) == (ns :: [Integer])
prop_no_list ns = coerce (map (Age . succ) ns) == (ns :: [Integer])
prop_ok_tree n = coerce (Node Leaf (Age n) Leaf) == Node Leaf n Leaf
prop_ok_function a b = coerce ((+) @Age) a b == (a + b :: Integer)

under :: Coercible a b => (b -> b) -> [a] -> [a]
under f = coerce (map f)
prop_ok_given n = under (negate @Integer) [Age n] == [Age (negate n)]
prop_no_seq = (coerce (undefined :: Age -> Age) :: Integer -> Integer) `seq` True

newtype Score = Score Integer
  deriving stock Eq
  deriving Ord via Down Integer
  deriving (Semigroup, Monoid) via (Sum Integer)
prop_ok_via a b = Score a <> Score b <> mempty == Score (a + b)
prop_no_via a b = (Score a < Score b) == (a < b)
prop_ok_down a b = (Score a < Score b) == (a > b)

newtype Loose = Loose Bool
instance Eq Loose where _ == _ = True
newtype Flag = Flag Bool
deriving via Loose instance Eq Flag
prop_no_structure a b = (Flag a == Flag b) == (a == b)

class Holds a b where held :: b -> a
instance Holds Bool Integer where held = (> 0)
newtype Level = Level Integer deriving (Holds Bool)
prop_ok_several n = held (Level n) == (n > 0)

newtype Bag a = Bag (S.Set a)
bag :: a -> Bag a
bag = coerce S.singleton
lifted :: Coercible f g => f a -> g a
lifted = coerce
newtype Row a = Row [a] deriving Eq
prop_ok_keys (b :: Bool) = case bag b of Bag s -> S.member b s
prop_ok_higher (xs :: [Bool]) = lifted xs == Row xs

prop_ok_ordered (n :: Int) =
  fromIntegral @Int @Integer n == coerce @Age @Integer (Age (toInteger n))
    && const @Bool @() True () && map @() @Bool (const True) [()] == fmap @[] @() @Bool (const True) [()]
prop_ok_rounded =
  and [f (realToFrac @Integer @Rational 2) == 2 | f <- roundings]
  where roundings = [round @Rational @Int, truncate @Rational @Int, floor @Rational @Int, ceiling @Rational @Int]
