module Control.Monad.Except (module Exported) where

import Control.Monad.Error.Class as Exported
import Control.Monad.Trans.Except as Exported
import Control.Monad as Exported
import Control.Monad.Fix as Exported
import Control.Monad.Trans as Exported
