module HaskellWorks.Hspec.Hedgehog where

import Weir.Base
import Weir.Hedgehog (PropertyT, asProperty)

require :: Property -> IO ()
require p = registered p

requireProperty, requireTest :: PropertyT IO () -> IO ()
requireProperty test = registered (asProperty test)
requireTest = requireProperty
