{-# LANGUAGE MagicHash, UnboxedTuples, BangPatterns, NumDecimals, ScopedTypeVariables #-}
module Unboxed where

import GHC.Exts

both :: Int -> (# Int, Bool #)
both n = if n == 0 then undefined else (# n, True #)

twice :: Int -> Int
twice (I# n) = I# (n +# n *# 1#)

endless :: Int# -> Int#
endless _ = error "no value"

prop_ok_twice n = twice n == 2 * n
prop_ok_tuple n = n == 0 || case both n of (# m, _ #) -> m == n
prop_no_case n = case both n of _ -> True
prop_no_let (I# n) = let m = endless n in True
prop_no_argument (I# n) = (\_ -> True) (endless n)
prop_no_box (n :: Int) = case undefined of I# _ -> True
prop_ok_literal = case 3# of { 2# -> False; n -> isTrue# (n ># 2#) }
prop_ok_decimal = 1e3 == (1000 :: Integer)
