module Data.Traversable
  ( Traversable(..)
  ) where

import Weir.Base
