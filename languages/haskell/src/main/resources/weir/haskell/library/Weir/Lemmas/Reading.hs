-- That an integer which has been shown reads as itself.
module Weir.Lemmas.Reading where

import Weir.Base
import Weir.Lemmas

-- The number that goes on with the digits; -1 if one of them is none.
valueAfter :: Integer -> String -> Integer
valueAfter n [] = n
valueAfter n (c : cs) = if isDigit c then valueAfter (10 * n + toInteger (primOrd c) - 48) cs else -1

prop_valueSnoc :: Integer -> String -> Char -> Bool
prop_someDigits, prop_valueOfDigits, prop_valueOfNegated :: Integer -> Bool
prop_decimalAfter :: Integer -> String -> Bool
prop_readNumeral, prop_readNegated :: Int -> String -> Bool

prop_valueSnoc n cs c =
  valueAfter n cs >= 0 && isDigit c ==> valueAfter n (cs ++ [c]) === 10 * valueAfter n cs + toInteger (primOrd c) - 48
prop_someDigits n = not (decimalDigits n === [])
prop_valueOfDigits n = n >= 0 ==> valueAfter 0 (decimalDigits n) === n
prop_decimalAfter n cs = valueAfter n cs /= -1 ==> decimalAfter n cs === [(valueAfter n cs, [])]
prop_readNumeral d cs = not (cs === []) && valueAfter 0 cs /= -1 ==> readInteger d [] cs === [(valueAfter 0 cs, [])]
prop_readNegated d cs =
  d <= 6 && not (cs === []) && valueAfter 0 cs /= -1 ==> readInteger d [] ('-' : cs) === [(negate (valueAfter 0 cs), [])]
prop_valueOfNegated n = n < 0 ==> valueAfter 0 (decimalDigits (negate n)) === negate n
