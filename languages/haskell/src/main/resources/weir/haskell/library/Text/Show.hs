module Text.Show (Show(..), ShowS, shows, showChar, showString, showParen, showListWith) where

import Weir.Base
