{-# LANGUAGE RebindableSyntax, ScopedTypeVariables #-}
module Rebound where

import Prelude hiding ((>>), (>>=), enumFromTo)

ifThenElse :: Maybe a -> b -> b -> b
ifThenElse test yes no = maybe no (const yes) test
x >>= f = f (not x)
x >> y = x && y
enumFromTo _ _ = ""

prop_ok_if (m :: Maybe Int) = (if m then True else False) == (m /= Nothing)
prop_ok_do a b = (do { x <- a; b; x }) == (b && not a)
prop_no_do a = (do { x <- a; x }) == a
prop_ok_range = ['a' .. 'b'] == "ab"
prop_ok_literal = let fromInteger n = n > toInteger (length "ab") in 3 && not 2
prop_ok_negate (n :: Integer) = let negate = abs in -n >= 0
prop_no_negate (n :: Integer) = let negate = id in n + (-n) == 0
prop_ok_pattern (n :: Integer) = let a == b = a < b in case n of { -1 -> n < negate 1; _ -> n >= negate 1 }
