module Test.Hspec.QuickCheck where

import Test.Hspec
import Weir.Base

prop, fprop, xprop :: Testable p => String -> p -> Spec
prop name p = namedTests "/" name (registered p)
fprop = prop
xprop _ _ = unregistered

modifyMaxSuccess, modifyMaxDiscardRatio, modifyMaxSize, modifyMaxShrinks :: (Int -> Int) -> SpecWith a -> SpecWith a
