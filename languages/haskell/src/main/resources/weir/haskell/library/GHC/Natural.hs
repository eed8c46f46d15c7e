module GHC.Natural (Natural) where

import Numeric.Natural
