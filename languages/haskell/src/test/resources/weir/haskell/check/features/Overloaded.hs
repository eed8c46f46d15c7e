{-# LANGUAGE OverloadedStrings, OverloadedLists, TypeFamilies, ScopedTypeVariables #-}
module Overloaded where

import Data.List.NonEmpty (NonEmpty (..))
import Data.String (IsString (..))
import GHC.Exts (IsList (..))

newtype Initial = Initial String deriving Eq
instance IsString Initial where fromString = Initial . take 1

isA :: Initial -> Bool
isA "apple" = True
isA _ = False
prop_ok_string = isA "ant" && not (isA "bee")
prop_no_string = ("ant" :: Initial) /= "apple"
prop_ok_default = "ant" /= "apple"

newtype Stack a = Stack [a] deriving Eq
instance IsList (Stack a) where
  type Item (Stack a) = a
  fromList = Stack . reverse
  toList (Stack xs) = take 2 xs

prop_ok_list (a :: Int) b = [a, b] == Stack [b, a]
prop_no_list (a :: Int) b = [a, b] == Stack [a, b]
prop_ok_pattern (a :: Int) = case Stack [a, a, a] of { [x, _] -> x == a; _ -> False }
prop_ok_range = [False ..] == Stack [True, False]
prop_ok_nonEmpty (a :: Int) = [a] == a :| []
prop_no_empty (a :: Int) = [] /= a :| []
