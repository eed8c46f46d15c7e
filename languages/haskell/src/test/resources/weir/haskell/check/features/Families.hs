{-# LANGUAGE TypeFamilies, MultiParamTypeClasses, FlexibleContexts, FlexibleInstances, DataKinds,
             ScopedTypeVariables, TypeApplications, AllowAmbiguousTypes #-}
module Families where

class Container f where
  type Element f
  type Size f
  type Size f = Int
  empty :: f
  insert :: Element f -> f -> f
  elements :: f -> [Element f]

instance Container [a] where
  type Element [a] = a
  empty = []
  insert = (:)
  elements = id

newtype Flags = Flags [Bool]
instance Container Flags where
  type Element Flags = Bool
  type Size Flags = Bool
  empty = Flags []
  insert b (Flags bs) = Flags (not b : bs)
  elements (Flags bs) = bs

fill :: Container f => [Element f] -> f
fill = foldr insert empty

total :: (Container f, Element f ~ Integer) => f -> Integer
total = sum . elements

prop_ok_fill xs = elements (fill xs :: [Int]) == xs
prop_no_fill xs = elements (fill xs :: Flags) == xs
prop_ok_total x xs = total (insert x xs :: [Integer]) == x + total xs
prop_ok_default = (maxBound :: Size [()]) > 5 && (maxBound :: Size Flags)

class Ord (Priority p a) => Policy p a where
  data Priority p a
  rank :: a -> Priority p a
data Least
data Greatest
instance Ord a => Policy Least a where
  newtype Priority Least a = Least a deriving (Eq, Ord)
  rank = Least
instance Ord a => Policy Greatest a where
  data Priority Greatest a = Greatest { unGreatest :: a } deriving Eq
  rank = Greatest
instance Ord a => Ord (Priority Greatest a) where compare (Greatest x) (Greatest y) = compare y x

before :: forall p a. Policy p a => a -> a -> Bool
before x y = rank @p x <= rank y

class Sized a where sized :: a -> Int
instance Sized Bool where sized _ = 1
instance Sized a => Sized (Priority p a) where sized _ = 2
prop_ok_instance (b :: Bool) = sized (rank @Least b) == 2
prop_ok_least (x :: Int) y = before @Least x y == (x <= y)
prop_no_greatest (x :: Int) y = before @Greatest x y == (x <= y)
prop_ok_greatest (x :: Int) = unGreatest (rank x) == x

type family Same a b where
  Same a a = 'True
  Same a b = 'False
class Known (b :: Bool) where known :: Bool
instance Known 'True where known = True
instance Known False where known = False

prop_ok_closed = known @(Same Int Int) && not (known @(Same Int Bool))
prop_no_closed = known @(Same [Int] [Bool])

data Keyed f = Keyed (Element f) f
prop_ok_field (x :: Int) xs = case Keyed x xs of Keyed y ys -> insert y ys == x : xs
