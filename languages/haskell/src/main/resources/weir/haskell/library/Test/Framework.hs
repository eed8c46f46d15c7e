module Test.Framework where

import Weir.Base

data Test
type TestName = String

testGroup :: TestName -> [Test] -> Test
testGroup name tests = namedTests "/" name tests

defaultMain :: [Test] -> IO ()
defaultMainWithArgs :: [Test] -> [String] -> IO ()
