module Control.Monad.State.Strict (module Exported) where

import Control.Monad.State.Class as Exported
import Control.Monad.Trans.State.Strict as Exported hiding (get, gets, modify, modify', put, state)
import Control.Monad as Exported
import Control.Monad.Fix as Exported
import Control.Monad.Trans as Exported
