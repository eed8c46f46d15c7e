-- The unboxed integers of GHC.Exts. An operation that GHC leaves undefined throws here.
module Weir.Unboxed where

import Data.Bits
import Weir.Base

infixl 7 *#
infixl 6 +#, -#
infix 4 ==#, /=#, <#, <=#, >#, >=#

type Int# = UnboxedInt
type Word# = UnboxedWord

pattern I# :: Int# -> Int
pattern I# n <- (unboxInt -> Unboxed1 n) where I# (UnboxedInt n) = n

pattern W# :: Word# -> Word
pattern W# n <- (unboxWord -> Unboxed1 n) where W# (UnboxedWord n) = n

unboxInt :: Int -> Unboxed1 Int#
unboxInt !n = Unboxed1 (UnboxedInt n)

unboxWord :: Word -> Unboxed1 Word#
unboxWord !n = Unboxed1 (UnboxedWord n)

(+#), (-#), (*#), (==#), (/=#), (<#), (<=#), (>#), (>=#), quotInt#, remInt# :: Int# -> Int# -> Int#
(+#) = coerce ((+) @Int)
(-#) = coerce ((-) @Int)
(*#) = coerce ((*) @Int)
quotInt# = coerce (quot @Int)
remInt# = coerce (rem @Int)
(==#) = tested (==)
(/=#) = tested (/=)
(<#) = tested (<)
(<=#) = tested (<=)
(>#) = tested (>)
(>=#) = tested (>=)

tested :: (Int -> Int -> Bool) -> Int# -> Int# -> Int#
tested test (UnboxedInt a) (UnboxedInt b) = UnboxedInt (if test a b then 1 else 0)

isTrue# :: Int# -> Bool
isTrue# (UnboxedInt n) = n == 1 || (n /= 0 && primUndecided (error "isTrue# of neither 0 nor 1"))

negateInt# :: Int# -> Int#
negateInt# = coerce (negate @Int)

int2Word# :: Int# -> Word#
int2Word# (UnboxedInt n) = UnboxedWord (fromIntegral n)

word2Int# :: Word# -> Int#
word2Int# (UnboxedWord n) = UnboxedInt (fromIntegral n)

and#, or#, xor# :: Word# -> Word# -> Word#
and# = coerce ((.&.) @Word)
or# = coerce ((.|.) @Word)
xor# = coerce (xor @Word)

uncheckedShiftL#, uncheckedShiftRL# :: Word# -> Int# -> Word#
uncheckedShiftL# (UnboxedWord w) n = UnboxedWord (shiftL w (distance n))
uncheckedShiftRL# (UnboxedWord w) n = UnboxedWord (shiftR w (distance n))

distance :: Int# -> Int
distance (UnboxedInt n) = if 0 <= n && n < 64 then n else primUndecided (error "an unchecked shift")
