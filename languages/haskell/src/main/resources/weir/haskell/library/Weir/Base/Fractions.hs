-- Ratios, and floating-point numbers. The latter can be tested, but nothing is proved of them.

infixr 8 **, ^^
infixl 7 /, %, :%

-- An operation of the host's arithmetic, by name. Those of one operand ignore the second.
primNative :: String -> a -> b -> c

class Num a => Fractional a where
  (/) :: a -> a -> a
  recip :: a -> a
  fromRational :: Rational -> a
  x / y = x * recip y
  recip x = 1 / x

class Fractional a => Floating a where
  pi :: a
  exp, log, sqrt, sin, cos, tan, asin, acos, atan :: a -> a
  (**), logBase :: a -> a -> a
  logBase base x = log x / log base

class (Real a, Fractional a) => RealFrac a where
  properFraction :: Integral b => a -> (b, a)
  truncate, round, ceiling, floor :: Integral b => a -> b
  truncate x = fst (properFraction x)
  floor x = case properFraction x of (n, part) -> if part < 0 then n - 1 else n
  ceiling x = case properFraction x of (n, part) -> if part > 0 then n + 1 else n
  round x = case properFraction x of
    (n, part)
      | abs part < 0.5 || (abs part == 0.5 && even n) -> n
      | part < 0 -> n - 1
      | otherwise -> n + 1

data Ratio a = a :% a deriving Eq
type Rational = Ratio Integer

(%) :: Integral a => a -> a -> Ratio a
x % y
  | y == 0 = error "Ratio has zero denominator"
  | otherwise = let d = gcd x y in ((x * signum y) `quot` d) :% (abs y `quot` d)

numerator, denominator :: Ratio a -> a
numerator (n :% _) = n
denominator (_ :% d) = d

instance Integral a => Ord (Ratio a) where
  compare (a :% b) (c :% d) = compare (a * d) (c * b)

instance Integral a => Num (Ratio a) where
  (a :% b) + (c :% d) = (a * d + c * b) % (b * d)
  (a :% b) * (c :% d) = (a * c) % (b * d)
  negate (a :% b) = negate a :% b
  abs (a :% b) = abs a :% b
  signum (a :% _) = signum a :% 1
  fromInteger n = fromInteger n :% 1

instance Integral a => Fractional (Ratio a) where
  recip (a :% b) = b % a
  fromRational (a :% b) = fromInteger a % fromInteger b

instance Integral a => Real (Ratio a) where
  toRational (a :% b) = toInteger a :% toInteger b

instance Integral a => RealFrac (Ratio a) where
  properFraction (a :% b) = (fromIntegral (quot a b), rem a b :% b)

instance Show a => Show (Ratio a) where
  showsPrec d (a :% b) = showParen (d > 7) (showsPrec 8 a . showString " % " . showsPrec 8 b)

-- What a literal with a point means.
fromDecimal :: Fractional a => Integer -> Integer -> a
fromDecimal digits unit = fromRational (digits % unit)

realToFrac :: (Real a, Fractional b) => a -> b
realToFrac x = fromRational (toRational x)

(^^) :: (Fractional a, Integral b) => a -> b -> a
x ^^ n = if n < 0 then recip (x ^ negate n) else x ^ n

-- A number of the precision that p names. Either kind is held as a double.
data Floating' p
data Double'
data Float'
type Double = Floating' Double'
type Float = Floating' Float'

class Precision p where
  native :: String -> a -> b -> Floating' p
  digitsOf :: Floating' p -> String

instance Precision Double' where
  native = primNative
  digitsOf x = primNative "showDouble" x x

instance Precision Float' where
  native name x y = let wide = primNative name x y :: Double in primNative "toFloat" wide wide
  digitsOf x = primNative "showFloat" x x

instance Eq (Floating' p) where (==) = primNative "=="

instance Ord (Floating' p) where
  compare x y = if x < y then LT else if x == y then EQ else GT
  (<) = primNative "<"
  x > y = y < x
  x <= y = x < y || x == y
  x >= y = y <= x

instance Precision p => Num (Floating' p) where
  (+) = native "+"
  (-) = native "-"
  (*) = native "*"
  negate x = native "negate" x x
  abs x = native "abs" x x
  signum x = native "signum" x x
  fromInteger n = native "ratio" n (1 :: Integer)

instance Precision p => Fractional (Floating' p) where
  (/) = native "/"
  fromRational (a :% b) = native "ratio" a b

instance Precision p => Floating (Floating' p) where
  pi = 3.141592653589793
  sqrt x = native "sqrt" x x
  exp x = native "exp" x x
  log x = native "log" x x
  sin x = native "sin" x x
  cos x = native "cos" x x
  tan x = native "tan" x x
  asin x = native "asin" x x
  acos x = native "acos" x x
  atan x = native "atan" x x
  (**) = native "**"

instance Precision p => Real (Floating' p) where
  toRational x = primNative "numerator" x x % primNative "denominator" x x

instance Precision p => RealFrac (Floating' p) where
  properFraction x = (fromInteger whole, x - fromInteger whole)
    where whole = primNative "truncate" x x :: Integer

instance Precision p => Enum (Floating' p) where
  succ x = x + 1
  pred x = x - 1
  toEnum = fromIntegral
  fromEnum = truncate
  enumFrom x = enumFromThen x (x + 1)
  enumFromThen x y = [x + fromInteger k * (y - x) | k <- [0 ..]]
  enumFromTo x limit = takeWhile (<= limit + 0.5) (enumFrom x)
  enumFromThenTo x y limit = takeWhile (if y >= x then (<= edge) else (>= edge)) (enumFromThen x y)
    where edge = limit + (y - x) / 2

instance Precision p => Show (Floating' p) where
  showsPrec d x = showParen (d > 6 && take 1 (digitsOf x) == "-") (showString (digitsOf x))

isNaN, isInfinite :: Precision p => Floating' p -> Bool
isNaN x = x /= x
isInfinite x = abs x == 1 / 0
