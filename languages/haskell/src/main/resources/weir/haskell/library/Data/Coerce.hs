module Data.Coerce (Coercible, coerce) where

import Weir.Base
