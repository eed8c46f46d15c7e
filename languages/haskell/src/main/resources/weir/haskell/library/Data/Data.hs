module Data.Data (module Data.Typeable) where

import Data.Typeable
