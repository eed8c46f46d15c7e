-- The numeric classes, Integer, and the integers of fixed width.

infixr 8 ^
infixl 7 *, `quot`, `rem`, `div`, `mod`
infixl 6 +, -

primAdd, primSubtract, primMultiply, primDivide, primModulo :: a -> a -> a
primWrap :: Integer -> Integer -> a -> b

class Num a where
  (+), (-), (*) :: a -> a -> a
  negate, abs, signum :: a -> a
  fromInteger :: Integer -> a
  x - y = x + negate y
  negate x = 0 - x

  -- Whether addition and multiplication are associative and commutative, so that sum, product and
  -- (^) may take the order that suits a proof.
  isRing :: [a] -> Bool
  isRing _ = False

class (Num a, Ord a) => Real a where
  toRational :: a -> Rational

class Enum a where
  succ, pred :: a -> a
  toEnum :: Int -> a
  fromEnum :: a -> Int
  enumFrom :: a -> [a]
  enumFromThen, enumFromTo :: a -> a -> [a]
  enumFromThenTo :: a -> a -> a -> [a]
  succ x = toEnum (fromEnum x + 1)
  pred x = toEnum (fromEnum x - 1)
  enumFrom x = map toEnum [fromEnum x ..]
  enumFromThen x y = map toEnum [fromEnum x, fromEnum y ..]
  enumFromTo x y = map toEnum [fromEnum x .. fromEnum y]
  enumFromThenTo x y z = map toEnum [fromEnum x, fromEnum y .. fromEnum z]

class (Real a, Enum a) => Integral a where
  quot, rem, div, mod :: a -> a -> a
  quotRem, divMod :: a -> a -> (a, a)
  toInteger :: a -> Integer
  quot x y = fst (quotRem x y)
  rem x y = snd (quotRem x y)
  div x y = fst (divMod x y)
  mod x y = snd (divMod x y)
  divMod x y = if signum r == negate (signum y) then (q - 1, r + y) else both
    where both@(q, r) = quotRem x y
  -- Whether it is one of the library's instances, whose methods keep the laws of the integers.
  isWhole :: [a] -> Bool
  isWhole _ = False

data Integer

instance Eq Integer where (==) = primEqual

instance Ord Integer where
  compare = comparePrimitive
  x < y = primLess x y
  x > y = primLess y x
  x <= y = not (primLess y x)
  x >= y = not (primLess x y)

instance Num Integer where
  (+) = primAdd
  (-) = primSubtract
  (*) = primMultiply
  abs x = if x < 0 then negate x else x
  signum x = if x < 0 then -1 else if x > 0 then 1 else 0
  fromInteger x = x
  isRing _ = True

instance Real Integer where toRational x = x :% 1

instance Enum Integer where
  succ x = x + 1
  pred x = x - 1
  toEnum = primCoerce
  fromEnum = fromInteger
  enumFrom x = x `seq` x : enumFrom (x + 1)
  enumFromThen x y = x `seq` x : enumFromThen y (y + y - x)
  enumFromTo x y = if x > y then [] else x : enumFromTo (x + 1) y
  enumFromThenTo x y limit
    | y > x = upBy (y - x) x limit
    | y < x = downBy (x - y) x limit
    | otherwise = if x > limit then [] else repeat x

-- The test of the step, which always passes, shows that these end.
upBy, downBy :: Integer -> Integer -> Integer -> [Integer]
upBy step x limit = if step < 1 || x > limit then [] else x : upBy step (x + step) limit
downBy step x limit = if step < 1 || x < limit then [] else x : downBy step (x - step) limit

instance Integral Integer where
  div x y
    | y > 0 = primDivide x y
    | y < 0 = primDivide (negate x) (negate y)
    | otherwise = error "divide by zero"
  mod x y
    | y > 0 = primModulo x y
    | y < 0 = negate (primModulo (negate x) (negate y))
    | otherwise = error "divide by zero"
  quot x y
    | y == 0 = error "divide by zero"
    | x < 0 = negate (primDivide (negate x) y)
    | otherwise = primDivide x y
  rem x y
    | y == 0 = error "divide by zero"
    | x < 0 = negate (primModulo (negate x) y)
    | otherwise = primModulo x y
  quotRem = paired quot rem
  divMod = paired div mod
  isWhole _ = True
  toInteger x = x

-- Both operands are evaluated before there is a pair.
paired :: Integral a => (a -> a -> a) -> (a -> a -> a) -> a -> a -> (a, a)
paired f g x y = if y == 0 then error "divide by zero" else x `seq` (f x y, g x y)

-- An integer of the width that w names. It is held as the Integer of the same value.
data Fixed w

class Width w where
  -- The least value, and how many values there are.
  least, count :: Fixed w -> Integer

data Int'
data Int8'
data Int16'
data Int32'
data Int64'
data Word'
data Word8'
data Word16'
data Word32'
data Word64'

type Int = Fixed Int'
type Int8 = Fixed Int8'
type Int16 = Fixed Int16'
type Int32 = Fixed Int32'
type Int64 = Fixed Int64'
type Word = Fixed Word'
type Word8 = Fixed Word8'
type Word16 = Fixed Word16'
type Word32 = Fixed Word32'
type Word64 = Fixed Word64'

instance Width Int' where { least _ = -0x8000000000000000; count _ = 0x10000000000000000 }
instance Width Int8' where { least _ = -0x80; count _ = 0x100 }
instance Width Int16' where { least _ = -0x8000; count _ = 0x10000 }
instance Width Int32' where { least _ = -0x80000000; count _ = 0x100000000 }
instance Width Int64' where { least _ = -0x8000000000000000; count _ = 0x10000000000000000 }
instance Width Word' where { least _ = 0; count _ = 0x10000000000000000 }
instance Width Word8' where { least _ = 0; count _ = 0x100 }
instance Width Word16' where { least _ = 0; count _ = 0x10000 }
instance Width Word32' where { least _ = 0; count _ = 0x100000000 }
instance Width Word64' where { least _ = 0; count _ = 0x10000000000000000 }

instance Eq (Fixed w) where (==) = primEqual

instance Ord (Fixed w) where
  compare = comparePrimitive
  x < y = primLess x y
  x > y = primLess y x
  x <= y = not (primLess y x)
  x >= y = not (primLess x y)

instance Width w => Bounded (Fixed w) where
  minBound = primCoerce (least (undefined :: Fixed w))
  maxBound = primCoerce (least (undefined :: Fixed w) + count (undefined :: Fixed w) - 1)

instance Width w => Num (Fixed w) where
  fromInteger = primWrap (least (undefined :: Fixed w)) (count (undefined :: Fixed w))
  x + y = fromInteger (primAdd (primCoerce x) (primCoerce y))
  x - y = fromInteger (primSubtract (primCoerce x) (primCoerce y))
  x * y = fromInteger (primMultiply (primCoerce x) (primCoerce y))
  abs x = if x < 0 then negate x else x
  signum x = primCoerce (signum (toInteger x))
  isRing _ = True

instance Width w => Real (Fixed w) where toRational x = toInteger x :% 1

-- The integer, which must be in range.
exactly :: Width w => Integer -> Fixed w
exactly n = if toInteger narrowed == n then narrowed else error "arithmetic overflow"
  where narrowed = fromInteger n

instance Width w => Enum (Fixed w) where
  succ x = exactly (toInteger x + 1)
  pred x = exactly (toInteger x - 1)
  toEnum n = exactly (toInteger n)
  fromEnum x = exactly (toInteger x)
  enumFrom x = primModelled (if least x < 0 && count x > 0x10000 then upFrom x else toTheEnd) toTheEnd
    where
      toTheEnd = enumFromTo x maxBound
      -- A proof that reads the type as unbounded finds no end to it.
      upFrom n = n `seq` n : upFrom (n + 1)
  enumFromThen x y = enumFromThenTo x y (if y < x then minBound else maxBound)
  enumFromTo x y = primCoerce [toInteger x .. toInteger y]
  enumFromThenTo x y z = primCoerce [toInteger x, toInteger y .. toInteger z]

-- Only a negative divisor can make a quotient overflow.
instance Width w => Integral (Fixed w) where
  div x y = quotient y (div (toInteger x) (toInteger y))
  quot x y = quotient y (quot (toInteger x) (toInteger y))
  mod x y = primCoerce (mod (toInteger x) (toInteger y))
  rem x y = primCoerce (rem (toInteger x) (toInteger y))
  quotRem = paired quot rem
  divMod = paired div mod
  isWhole _ = True
  toInteger = primCoerce

quotient :: Width w => Fixed w -> Integer -> Fixed w
quotient divisor q = if divisor < 0 then exactly q else primCoerce q

subtract :: Num a => a -> a -> a
subtract x y = y - x

isExact :: Integral a => [a] -> Bool
isExact ns = isWhole ns && isRing ns && standardEq ns && standardOrd ns

even, odd :: Integral a => a -> Bool
even n = if isExact [n] then n `mod` 2 == 0 else n `rem` 2 == 0
odd n = not (even n)

fromIntegral :: (Integral a, Num b) => a -> b
fromIntegral n = fromInteger (toInteger n)

gcd, lcm :: Integral a => a -> a -> a
gcd x y = euclid (abs x) (abs y)
  where euclid a b = if b == 0 then a else euclid b (a `rem` b)
lcm x y = if y == 0 || x == 0 then 0 else abs (x `quot` gcd x y * y)

(^) :: (Num a, Integral b) => a -> b -> a
x ^ n
  | n < 0 = error "Negative exponent"
  | isRing [x] && isExact [n] = primInProof (power x (toInteger n)) value
  | otherwise = value
  where
    value = if n == 0 then 1 else bySquaring x n id
    bySquaring base e finish
      | even e = bySquaring (base * base) (e `quot` 2) finish
      | e == 1 = finish base
      | otherwise = bySquaring (base * base) (e `quot` 2) (* finish base)

power :: Num a => a -> Integer -> a
power x n = if n <= 0 then 1 else x * power x (n - 1)
