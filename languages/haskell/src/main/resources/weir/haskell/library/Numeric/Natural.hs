module Numeric.Natural (Natural) where

import Weir.Base

newtype Natural = Natural Integer deriving (Eq, Ord)

natural :: Integer -> Natural
natural n = if n < 0 then error "arithmetic underflow" else Natural n

instance Show Natural where showsPrec d (Natural n) = showsPrec d n
instance Num Natural where
  Natural a + Natural b = Natural (a + b)
  Natural a * Natural b = Natural (a * b)
  Natural a - Natural b = natural (a - b)
  negate (Natural a) = natural (negate a)
  abs a = a
  signum (Natural a) = Natural (signum a)
  fromInteger = natural
instance Real Natural where toRational (Natural a) = toRational a
instance Enum Natural where
  succ (Natural a) = Natural (a + 1)
  pred (Natural a) = natural (a - 1)
  toEnum n = natural (toInteger n)
  fromEnum (Natural a) = if a > 0x7fffffffffffffff then error "fromEnum: out of Int range" else fromInteger a
  enumFrom (Natural a) = map Natural (enumFrom a)
  enumFromTo (Natural a) (Natural b) = map Natural (enumFromTo a b)
  enumFromThen a b = if b < a then enumFromThenTo a b 0 else map Natural (enumFromThen (toInteger a) (toInteger b))
  enumFromThenTo (Natural a) (Natural b) (Natural c) = map Natural (enumFromThenTo a b c)
instance Integral Natural where
  quot (Natural a) (Natural b) = Natural (div a b)
  rem (Natural a) (Natural b) = Natural (mod a b)
  div = quot
  mod = rem
  quotRem a b = let { q = quot a b } in q `seq` (q, rem a b)
  divMod = quotRem
  toInteger (Natural a) = a
instance Arbitrary Natural where
  arbitrary = restricted False (\(Natural n) -> n >= 0) (fmap (Natural . abs) arbitrary)
