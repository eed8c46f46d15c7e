module Test.Tasty.QuickCheck (module Test.Tasty.QuickCheck, module Test.QuickCheck) where

import Test.QuickCheck
import Test.Tasty
import Weir.Base (String, Int, map, namedTests, registered)

testProperty :: Testable p => TestName -> p -> TestTree
testProperty name p = namedTests "." name (registered p)

testProperties :: TestName -> [(String, Property)] -> TestTree
testProperties name all = testGroup name (map (\(each, p) -> testProperty each p) all)

newtype QuickCheckTests = QuickCheckTests Int
newtype QuickCheckMaxSize = QuickCheckMaxSize Int
newtype QuickCheckMaxRatio = QuickCheckMaxRatio Int
