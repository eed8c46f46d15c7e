module Hip.Prelude (module HipSpec) where

import HipSpec
