module Test.Framework.Providers.HUnit where

import Test.Framework
import Weir.Base

testCase :: TestName -> IO () -> Test
testCase name assertion = namedTests "/" name assertion
