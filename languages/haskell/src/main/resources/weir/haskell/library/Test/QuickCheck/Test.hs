module Test.QuickCheck.Test
  ( Args(..), Result, output, stdArgs, isSuccess, quickCheck, quickCheckWith, quickCheckResult, quickCheckWithResult
  , verboseCheck, verboseCheckWith, verboseCheckResult, verboseCheckWithResult
  ) where

import Test.QuickCheck
