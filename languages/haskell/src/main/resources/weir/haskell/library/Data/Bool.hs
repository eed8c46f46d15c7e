module Data.Bool
  ( bool, Bool(..), (&&), (||), not, otherwise
  ) where

import Weir.Base

bool :: a -> a -> Bool -> a
bool no yes test = if test then yes else no
