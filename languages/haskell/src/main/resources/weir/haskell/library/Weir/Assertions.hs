-- HUnit's assertions, which the other frameworks share. One that fails throws.
module Weir.Assertions where

import Weir.Base

infix 1 @?=, @=?

type Assertion = IO ()

assertFailure :: String -> IO a
assertFailure _ = fail "an assertion failed"

assertBool :: String -> Bool -> Assertion
assertBool message holds = if holds then pure () else assertFailure message

assertEqual :: (Eq a, Show a) => String -> a -> a -> Assertion
assertEqual message expected actual = assertBool message (actual == expected)

(@?=), (@=?) :: (Eq a, Show a) => a -> a -> Assertion
actual @?= expected = assertEqual "" expected actual
expected @=? actual = assertEqual "" expected actual
