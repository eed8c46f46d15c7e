{-# LANGUAGE ViewPatterns, PatternSynonyms, ScopedTypeVariables #-}
module Views where

import Test.QuickCheck

sign :: Integer -> Ordering
sign (compare 0 -> LT) = GT
sign (negate -> n) = if n == 0 then EQ else LT
prop_ok_view n = sign n == compare n 0
prop_no_view n = sign n == compare 0 n

earlier f (f -> Just x) = x
earlier _ _ = False
prop_ok_earlier b = earlier Just b == b
prop_ok_scope (b :: Bool) = let { f = not; g (f -> f) = f } in g b /= b
prop_no_forced = (\(undefined -> True) -> True) ()
prop_ok_unforced = (\(undefined -> _) -> True) ()

pattern Zero :: (Eq a, Num a) => a
pattern Zero = 0
pattern Succ :: Integer -> Integer
pattern Succ n <- (\m -> if m > 0 then Just (m - 1) else Nothing -> Just n) where
  Succ n = n + 1
pattern x :& y = Just (x, y)
infixr 5 :&
pattern Head x <- x : _

double :: Integer -> Integer
double Zero = Zero
double (Succ n) = Succ (Succ (double n))
double n = n + n
prop_ok_synonym n = double n == 2 * n
prop_ok_infix (a :: Int) (b :: Bool) = case a :& b of { x :& y -> x == a && y == b; _ -> False }
prop_no_inverse n = case Succ n of { Succ m -> m == n; _ -> False }
prop_ok_fails (xs :: [Bool]) = (do { Head x <- Just xs; pure x } :: Maybe Bool) == foldr (const . Just) Nothing xs
prop_ok_function (Fn (f :: Bool -> Bool)) b = map f [b] == [f b]

doubled :: Integer -> Integer
doubled a = let twice x = x + x in iterate' (iterate' twice) a
  where iterate' f = f . f . f . f
prop_ok_shared n = n /= 0 || doubled n == 0
prop_no_shared n = doubled n == 0
