module Data.Semigroup
  ( Semigroup(..), Sum(..), Product(..), All(..), Any(..), Dual(..), Endo(..)
  ) where

import Weir.Base
import Data.Monoid
