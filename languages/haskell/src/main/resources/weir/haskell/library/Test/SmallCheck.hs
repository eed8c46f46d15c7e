module Test.SmallCheck
  ( module Test.SmallCheck
  ) where

import Weir.Base

infixr 0 ==>

(==>) :: Testable p => Bool -> p -> Property
(==>) = provided
