module Test.HUnit (module Weir.Assertions) where

import Weir.Assertions
