module Test.Hspec.Core.QuickCheck (modifyMaxSuccess, modifyMaxDiscardRatio, modifyMaxSize, modifyMaxShrinks) where

import Test.Hspec.QuickCheck
