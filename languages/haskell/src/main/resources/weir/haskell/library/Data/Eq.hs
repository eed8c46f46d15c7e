module Data.Eq (Eq(..)) where

import Weir.Base
