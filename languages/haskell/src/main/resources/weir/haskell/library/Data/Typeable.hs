module Data.Typeable (Typeable, Proxy(..)) where

import Weir.Base
import Data.Proxy
