module Data.Set (module Weir.Set) where

import Weir.Set
