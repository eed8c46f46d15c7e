module Text.Read (module Text.Read, Read(..), ReadS, read, reads) where

import Weir.Base

readEither :: Read a => String -> Either String a
readEither text = case readings text of
  [x] -> Right x
  [] -> Left "Prelude.read: no parse"
  _ -> Left "Prelude.read: ambiguous parse"

readMaybe :: Read a => String -> Maybe a
readMaybe text = either (const Nothing) Just (readEither text)
