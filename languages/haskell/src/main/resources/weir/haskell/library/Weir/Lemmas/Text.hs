-- That an integer which has been shown reads as itself.
module Weir.Lemmas.Text where

import Weir.Base
import Weir.Lemmas

-- Whether it is one or more digits.
isNumeral :: String -> Bool
isNumeral [] = False
isNumeral (c : cs) = isDigit c && (null cs || isNumeral cs)

-- The number that goes on with the digits.
valueAfter :: Integer -> String -> Integer
valueAfter n [] = n
valueAfter n (c : cs) = valueAfter (10 * n + toInteger (primOrd c) - 48) cs

prop_numeralSnoc :: String -> Char -> Bool
prop_valueSnoc :: Integer -> String -> Char -> Bool
prop_digitsAreNumeral, prop_valueOfDigits :: Integer -> Bool
prop_digitsAfterNumeral :: Integer -> String -> Bool

prop_numeralSnoc cs c = isNumeral cs && isDigit c ==> isNumeral (cs ++ [c])
prop_valueSnoc n cs c = valueAfter n (cs ++ [c]) === 10 * valueAfter n cs + toInteger (primOrd c) - 48
prop_digitsAreNumeral n = n >= 0 ==> isNumeral (decimalDigits n)
prop_valueOfDigits n = n >= 0 ==> valueAfter 0 (decimalDigits n) === n
prop_digitsAfterNumeral n cs = isNumeral cs ==> digitsAfter 10 n cs === (valueAfter n cs, [])
