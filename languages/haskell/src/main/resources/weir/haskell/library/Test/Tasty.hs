module Test.Tasty where

import Weir.Base

data TestTree
type TestName = String

testGroup :: TestName -> [TestTree] -> TestTree
testGroup name tests = namedTests "." name tests

defaultMain :: TestTree -> IO ()
localOption :: option -> TestTree -> TestTree
adjustOption :: (option -> option) -> TestTree -> TestTree
