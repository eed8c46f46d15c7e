module Control.Monad.Identity (module Exported) where

import Data.Functor.Identity as Exported
import Control.Monad as Exported
import Control.Monad.Fix as Exported
