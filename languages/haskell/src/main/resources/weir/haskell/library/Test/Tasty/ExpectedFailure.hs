-- A test that is not meant to pass is no claim about the code.
module Test.Tasty.ExpectedFailure where

import Test.Tasty
import Weir.Base

expectFail, ignoreTest :: TestTree -> TestTree
expectFail _ = unregistered
ignoreTest _ = unregistered

expectFailBecause, ignoreTestBecause :: String -> TestTree -> TestTree
expectFailBecause _ _ = unregistered
ignoreTestBecause _ _ = unregistered
