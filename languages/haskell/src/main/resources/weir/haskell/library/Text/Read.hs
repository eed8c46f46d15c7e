module Text.Read
  ( module Text.Read, Read(..), ReadS, ReadPrec, Lexeme(..), read, reads, readParen, lex, lexP, parens, prec, step, reset,
    readListPrecDefault, readPrec_to_S
  ) where

import Weir.Base

type Prec = Int

readEither :: Read a => String -> Either String a
readEither text = case readings text of
  [x] -> Right x
  [] -> Left "Prelude.read: no parse"
  _ -> Left "Prelude.read: ambiguous parse"

readMaybe :: Read a => String -> Maybe a
readMaybe text = either (const Nothing) Just (readEither text)

readListDefault :: Read a => ReadS [a]
readListDefault = readPrec_to_S readListPrec minPrec

minPrec :: Prec
minPrec = 0

pfail :: ReadPrec a
pfail = empty

(+++), (<++) :: ReadPrec a -> ReadPrec a -> ReadPrec a
(+++) = (<|>)
p <++ q = ReadPrec (\d text -> case parse p d text of { [] -> parse q d text; found -> found })

choice :: [ReadPrec a] -> ReadPrec a
choice = foldr (+++) pfail
