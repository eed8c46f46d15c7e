-- The class that QuickCheck's choose asks for.
module System.Random (Random) where

import Weir.Base
