module GHC.Stack where

import Weir.Base

type HasCallStack = ()

withFrozenCallStack :: a -> a
withFrozenCallStack = id
