module Etna.Lib
  ( Task, (-->)
  ) where

import Weir.Base

infixr 0 -->

type Task a = a -> Property

(-->) :: Bool -> Bool -> Property
(-->) = provided
