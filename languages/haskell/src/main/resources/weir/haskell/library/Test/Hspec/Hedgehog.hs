module Test.Hspec.Hedgehog (hedgehog, module Hedgehog, module Test.Hspec.Core.QuickCheck) where

import Hedgehog
import Test.Hspec.Core.QuickCheck
import Weir.Base (Example(..), IO)
import Weir.Hedgehog (asProperty)

hedgehog :: PropertyT IO () -> PropertyT IO ()
hedgehog test = test

instance Example (PropertyT m a) where exampleProperty = asProperty
