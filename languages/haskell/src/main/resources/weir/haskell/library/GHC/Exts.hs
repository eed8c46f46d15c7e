module GHC.Exts (IsList(..), IsString(..), coerce) where

import Weir.Base hiding (toList)
import Weir.IsList
