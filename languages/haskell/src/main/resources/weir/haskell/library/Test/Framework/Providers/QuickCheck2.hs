module Test.Framework.Providers.QuickCheck2 where

import Test.Framework
import Weir.Base

testProperty :: Testable p => TestName -> p -> Test
testProperty name p = namedTests "/" name (registered p)

testProperties :: TestName -> [(TestName, Property)] -> Test
testProperties name all = testGroup name (map (\(each, p) -> testProperty each p) all)
