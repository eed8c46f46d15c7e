module Hedgehog.Internal.Gen (module Hedgehog.Gen, Gen, MonadGen) where

import Hedgehog
import Hedgehog.Gen
