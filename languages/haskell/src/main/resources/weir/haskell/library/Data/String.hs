module Data.String (IsString(..), String, lines, words, unlines, unwords) where

import Weir.Base
