module Weir.Lemmas.Integers where

import Weir.Base
import Weir.Lemmas

prop_emptyRange, prop_lengthRange, prop_longerRange :: Integer -> Integer -> Bool
prop_elemRange :: Integer -> Integer -> Integer -> Bool

prop_emptyRange x y = y < x ==> enumFromTo x y === []
prop_lengthRange x y = toInteger (length'list (enumFromTo x y)) === max 0 (y - x + 1)
prop_elemRange n x y = elem'list n (enumFromTo x y) === (x <= n && n <= y)
prop_longerRange x y = x <= y + 1 ==> enumFromTo x (y + 1) === enumFromTo x y ++ [y + 1]
