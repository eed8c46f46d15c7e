module Data.Typeable
  ( Typeable
  ) where

import Weir.Base
