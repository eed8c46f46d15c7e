module Test.Hspec.Checkers where

import Test.Hspec
import Test.Hspec.QuickCheck
import Test.QuickCheck.Checkers (TestBatch)
import Weir.Base

testBatch :: TestBatch -> Spec
testBatch (name, laws) = describe ("laws for: " ++ name) (mapM_ (\(law, p) -> prop law p) laws)
