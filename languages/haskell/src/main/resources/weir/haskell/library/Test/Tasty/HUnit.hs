module Test.Tasty.HUnit (module Test.Tasty.HUnit, module Weir.Assertions) where

import Test.Tasty
import Weir.Assertions
import Weir.Base

testCase :: TestName -> Assertion -> TestTree
testCase name assertion = namedTests "." name assertion
