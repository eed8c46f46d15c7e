{-# LANGUAGE FunctionalDependencies, FlexibleInstances, FlexibleContexts, UndecidableInstances,
             DefaultSignatures, ConstraintKinds, ScopedTypeVariables, TypeApplications #-}
module Classes where

class Monoid v => Measured v a | a -> v where measure :: a -> v
newtype Count = Count Integer deriving Eq
instance Semigroup Count where Count a <> Count b = Count (a + b)
instance Monoid Count where mempty = Count 0
instance Measured Count Bool where measure _ = Count 1
instance Measured [Char] Char where measure c = [c]
instance Measured v a => Measured v [a] where measure = foldr ((<>) . measure) mempty

twice x = measure x <> measure x
newtype Tagged a = Tagged a
instance (Measured v a, Eq v) => Eq (Tagged a) where Tagged x == Tagged y = measure x == measure y

prop_ok_measure (xs :: [Bool]) ys = measure (xs ++ ys) == measure xs <> measure ys
prop_no_measure (xs :: String) ys = measure (xs ++ ys) == measure (ys ++ xs)
prop_ok_inferred (b :: Bool) = twice b == Count 2
prop_ok_context (a :: Bool) b = Tagged a == Tagged b
prop_no_context (a :: Char) b = Tagged a == Tagged b

class Convert a b where convert :: a -> b
instance Convert Bool Integer where convert b = if b then 1 else 0
instance Convert Bool Bool where convert = not
prop_ok_convert b = convert (b :: Bool) < (2 :: Integer)
prop_no_convert b = convert b == (b :: Bool)

class Zero a where
  zero :: a
  default zero :: Num a => a
  zero = 0
instance Zero Integer
instance Zero Bool where zero = True
prop_ok_default (n :: Integer) = n + zero == n && zero

type Key a = (Ord a, Show a)
type Ordered = Ord
least :: (Key a, Ordered b) => a -> a -> b -> a
least x y _ = min x y
prop_ok_synonym (x :: Int) y = least x y () <= x

both :: (Bounded b, Bounded a) => (a, b)
both = (minBound, maxBound)
prop_ok_order = both @Bool @Ordering == (LT, True)
prop_ok_wildcard = snd (both @_ @()) && maxBound @Bool
prop_no_order = fromEnum (fst (both @Ordering @Bool)) == 1
