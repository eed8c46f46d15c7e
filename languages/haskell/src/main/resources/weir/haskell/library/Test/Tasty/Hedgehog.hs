module Test.Tasty.Hedgehog where

import Test.Tasty
import Weir.Base
import Weir.Hedgehog (Group(..))

testProperty :: TestName -> Property -> TestTree
testProperty name p = namedTests "." name (registered p)

testPropertyNamed :: TestName -> String -> Property -> TestTree
testPropertyNamed name _ p = testProperty name p

fromGroup :: Group -> TestTree
fromGroup (Group name all) = testGroup name (map (\(each, p) -> testProperty each p) all)
