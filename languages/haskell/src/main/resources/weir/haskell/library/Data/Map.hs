module Data.Map (module Weir.Map) where

import Weir.Map
