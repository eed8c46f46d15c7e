module Control.Monad.Writer.Strict (module Exported) where

import Control.Monad.Writer.Class as Exported
import Control.Monad.Trans.Writer.Strict as Exported hiding (censor, listen, listens, pass, tell, writer)
import Control.Monad as Exported
import Control.Monad.Fix as Exported
import Control.Monad.Trans as Exported
import Data.Monoid as Exported
