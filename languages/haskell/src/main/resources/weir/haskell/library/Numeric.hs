module Numeric (module Numeric, Floating(..)) where

import Weir.Base
import Data.Char

showIntAtBase :: (Integral a, Show a) => a -> (Int -> Char) -> a -> ShowS
showIntAtBase base digit number
  | base <= 1 = error "Numeric.showIntAtBase: unsupported base"
  | number < 0 = error "Numeric.showIntAtBase: negative number"
  | isExact [number] = primInProof (digitsBy (`div` base) (digit . fromIntegral . (`mod` base)) number ++) (digits number)
  | otherwise = digits number
  where
    digits n rest = case quotRem n base of
      (q, r) -> let c = digit (fromIntegral r) in c `seq` if q == 0 then c : rest else digits q (c : rest)

-- A numeral, given how to drop a number's last digit and how to write that. The second test always
-- fails, and shows that this ends.
digitsBy :: Integral a => (a -> a) -> (a -> Char) -> a -> String
digitsBy shorter final n = if shorter n <= 0 || shorter n >= n then [final n] else digitsBy shorter final (shorter n) ++ [final n]

showHex, showOct :: (Integral a, Show a) => a -> ShowS
showHex = showIntAtBase 16 intToDigit
showOct = showIntAtBase 8 intToDigit

showInt :: Integral a => a -> ShowS
showInt number rest = if number < 0 then error "Numeric.showInt: negative number" else digits number rest
  where
    digit d = primChr (48 + fromIntegral d)
    digits n later
      | n < 10 = let c = digit n in c `seq` c : later
      | otherwise = let { q = n `quot` 10; c = digit (n - q * 10) } in c `seq` digits q (c : later)

showSigned :: Real a => (a -> ShowS) -> Int -> a -> ShowS
showSigned unsigned d x = if x < 0 then showParen (d > 6) (showChar '-' . unsigned (negate x)) else unsigned x

readInt :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadS a
readInt base isValid value text = afterAll text $ case map value (takeWhile isValid text) of
  [] -> []
  digits -> [(afterAll digits (positional base (map fromIntegral digits)), dropWhile isValid text)]

-- GHC groups the sums of a long number in its own way, which only lawful arithmetic cannot tell.
positional :: Num a => a -> [a] -> a
positional base digits
  | isRing digits = primUndecided base `seq` foldl (\n d -> n * base + d) 0 digits
  | otherwise = readingWithYourOwnNumInstance

readingWithYourOwnNumInstance :: a

readDec, readOct, readHex :: (Eq a, Num a) => ReadS a
readDec = readInt 10 isDigit digitToInt
readOct = readInt 8 isOctDigit digitToInt
readHex = readInt 16 isHexDigit digitToInt
