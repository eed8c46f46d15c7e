module Test.LazySmallCheck ((==>)) where

import Test.LeanCheck
