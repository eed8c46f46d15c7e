-- Bits, as arithmetic: a number's bits are those of its two's complement.
module Data.Bits where

import Weir.Base

infixl 8 `shift`, `rotate`, `shiftL`, `shiftR`, `rotateL`, `rotateR`
infixl 7 .&.
infixl 6 `xor`
infixl 5 .|.

class Eq a => Bits a where
  (.&.), (.|.), xor :: a -> a -> a
  complement :: a -> a
  shift, shiftL, shiftR, unsafeShiftL, unsafeShiftR, rotate, rotateL, rotateR :: a -> Int -> a
  setBit, clearBit, complementBit :: a -> Int -> a
  zeroBits :: a
  bit :: Int -> a
  testBit :: a -> Int -> Bool
  bitSizeMaybe :: a -> Maybe Int
  bitSize, popCount :: a -> Int
  isSigned :: a -> Bool
  shift x n = if n < 0 then shiftR x (negate n) else if n > 0 then shiftL x n else x
  shiftL = shift
  shiftR x n = shift x (negate n)
  unsafeShiftL = shiftL
  unsafeShiftR = shiftR
  rotate x n = if n < 0 then rotateR x (negate n) else if n > 0 then rotateL x n else x
  rotateL = rotate
  rotateR x n = rotate x (negate n)
  setBit x n = x .|. bit n
  clearBit x n = x .&. complement (bit n)
  complementBit x n = x `xor` bit n
  zeroBits = clearBit (bit 0) 0
  bitSize x = maybe (error "bitSize is undefined") id (bitSizeMaybe x)

class Bits a => FiniteBits a where
  finiteBitSize, countLeadingZeros, countTrailingZeros :: a -> Int
  countLeadingZeros x = length (takeWhile (not . testBit x) [finiteBitSize x - 1, finiteBitSize x - 2 .. 0])
  countTrailingZeros x = length (takeWhile (not . testBit x) [0 .. finiteBitSize x - 1])

bitDefault :: (Bits a, Num a) => Int -> a
bitDefault = shiftL 1

testBitDefault :: (Bits a, Num a) => a -> Int -> Bool
testBitDefault x n = x .&. bit n /= 0

popCountDefault :: (Bits a, Num a) => a -> Int
popCountDefault x = if x == 0 then 0 else 1 + popCountDefault (x .&. (x - 1))

-- The bits that two natural numbers share, and how many a natural number has.
commonBits :: Integer -> Integer -> Integer
commonBits x y
  | x <= 0 || y <= 0 = 0
  | otherwise = 2 * commonBits (x `div` 2) (y `div` 2) + if odd x && odd y then 1 else 0

onesOf :: Integer -> Int
onesOf x = if x <= 0 then 0 else (if odd x then oneMore else id) (onesOf (x `div` 2))

-- The power of two. For a negative exponent GHC throws, runs out of memory or gives anything.
twoTo :: Int -> Integer
twoTo n = if n < 0 || n > farthest then primUndecided (error "a shift is out of range") else primInProof (power 2 (toInteger n)) (2 ^ n)
  where farthest = 0x1000000

both'whole, either'whole, differing'whole :: Integer -> Integer -> Integer
both'whole x y
  | x >= 0 = if y >= 0 then commonBits x y else x - commonBits x (complement y)
  | y >= 0 = y - commonBits (complement x) y
  | otherwise = x + y + 1 + commonBits (complement x) (complement y)
either'whole x y = x + y - both'whole x y
differing'whole x y = x + y - 2 * both'whole x y

instance Bits Integer where
  (.&.) = both'whole
  (.|.) = either'whole
  xor = differing'whole
  complement x = negate x - 1
  shift x n = if n >= 0 then shiftL x n else shiftR x (negate n)
  shiftL x n = x * twoTo n
  shiftR x n = x `div` twoTo n
  rotate = shift
  zeroBits = 0
  bit = twoTo
  testBit x n = odd (shiftR x n)
  popCount x = if x < 0 then negate (onesOf (negate x)) else onesOf x
  bitSizeMaybe _ = Nothing
  isSigned _ = True

-- The low bits of the integer. Even a proof wraps it around, since bits are meant to be lost here.
lowBits :: forall w. Width w => Integer -> Fixed w
lowBits n = primCoerce (low + (n - low) `mod` count (undefined :: Fixed w))
  where low = least (undefined :: Fixed w)

unsigned :: Width w => Fixed w -> Integer
unsigned x = toInteger x `mod` count x

-- A distance, which is cut off at the width.
distance :: Width w => Fixed w -> Int -> Int
distance x n = if n < 0 then error "arithmetic overflow" else min n (finiteBitSize x)

-- One for which the machine's own shift is defined.
safeDistance :: Width w => Fixed w -> Int -> Int
safeDistance x n = if n < 0 || n >= finiteBitSize x then primUndecided (error "a shift is out of range") else n

instance Width w => Bits (Fixed w) where
  x .&. y = primCoerce (toInteger x .&. toInteger y)
  x .|. y = primCoerce (toInteger x .|. toInteger y)
  xor x y = primCoerce (toInteger x `xor` toInteger y)
  complement x = primCoerce (2 * least x + count x - 1 - toInteger x)
  shift x n = if n >= 0 then shiftL x n else shiftR x (primUndecided (exactly (negate (toInteger n))))
  shiftL x n = lowBits (shiftL (toInteger x) (distance x n))
  shiftR x n = primCoerce (shiftR (toInteger x) (distance x n))
  unsafeShiftL x n = shiftL x (safeDistance x n)
  unsafeShiftR x n = shiftR x (safeDistance x n)
  rotate x n = let moved = shiftL (unsigned x) (n `mod` finiteBitSize x) in lowBits (moved + moved `div` count x)
  zeroBits = 0
  bit = bitDefault
  testBit x n = let k = distance x n in testBit (toInteger x) k && k < finiteBitSize x
  popCount x = onesOf (unsigned x)
  bitSizeMaybe x = Just (finiteBitSize x)
  isSigned x = least x < 0

instance Width w => FiniteBits (Fixed w) where
  finiteBitSize x = case count x of { 0x100 -> 8; 0x10000 -> 16; 0x100000000 -> 32; _ -> 64 }

instance Bits Bool where
  (.&.) = (&&)
  (.|.) = (||)
  xor = (/=)
  complement = not
  shift x n = n == 0 && x
  rotate x _ = x
  bit n = n == 0
  testBit = shift
  popCount = fromEnum
  bitSizeMaybe _ = Just 1
  isSigned _ = False

instance FiniteBits Bool where finiteBitSize _ = 1
