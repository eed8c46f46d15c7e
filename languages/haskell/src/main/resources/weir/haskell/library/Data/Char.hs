module Data.Char
  ( module Data.Char, Char, isSpace, isDigit, isPrint
  ) where

import Weir.Base

ord :: Char -> Int
ord = fromEnum

chr :: Int -> Char
chr = toEnum

isAscii, isLatin1, isAsciiUpper, isAsciiLower, isOctDigit, isHexDigit :: Char -> Bool
isAscii c = c < '\x80'
isLatin1 c = c <= '\xFF'
isAsciiUpper c = 'A' <= c && c <= 'Z'
isAsciiLower c = 'a' <= c && c <= 'z'
isOctDigit c = '0' <= c && c <= '7'
isHexDigit c = isDigit c || ('a' <= c && c <= 'f') || ('A' <= c && c <= 'F')

isUpper, isLower, isAlpha, isLetter, isAlphaNum, isNumber, isControl :: Char -> Bool
isUpper c = if isAscii c then isAsciiUpper c else inCategories 0 0 c || inCategories 2 2 c
isLower c = if isAscii c then isAsciiLower c else inCategories 1 1 c
isAlpha c = if isAscii c then isAsciiUpper c || isAsciiLower c else inCategories 0 4 c
isLetter = isAlpha
isNumber c = if isAscii c then isDigit c else inCategories 8 10 c
isAlphaNum c = isAlpha c || isNumber c
isControl c = c < ' ' || ('\DEL' <= c && c < '\xA0')

data GeneralCategory
  = UppercaseLetter | LowercaseLetter | TitlecaseLetter | ModifierLetter | OtherLetter | NonSpacingMark
  | SpacingCombiningMark | EnclosingMark | DecimalNumber | LetterNumber | OtherNumber | ConnectorPunctuation
  | DashPunctuation | OpenPunctuation | ClosePunctuation | InitialQuote | FinalQuote | OtherPunctuation
  | MathSymbol | CurrencySymbol | ModifierSymbol | OtherSymbol | Space | LineSeparator | ParagraphSeparator
  | Control | Format | Surrogate | PrivateUse | NotAssigned
  deriving (Eq, Ord, Show, Enum, Bounded)

generalCategory :: Char -> GeneralCategory
generalCategory c = toEnum (primUnicode 2 (ord c))

isMark, isPunctuation, isSymbol, isSeparator :: Char -> Bool
isMark c = not (isAscii c) && inCategories 5 7 c
isPunctuation c = if isAscii c then c `elem` "!\"#%&'()*,-./:;?@[\\]_{}" else inCategories 11 17 c
isSymbol c = if isAscii c then c `elem` "$+<=>^`|~" else inCategories 18 21 c
isSeparator c = if isAscii c then c == ' ' else inCategories 22 24 c

toUpper, toLower :: Char -> Char
toUpper c
  | isAsciiLower c = primChr (primSubtract (ord c) 32)
  | isAscii c = c
  | c == '\x131' = 'I'
  | c == '\x17F' = 'S'
  | otherwise = inCase 0 c
toLower c
  | isAsciiUpper c = primChr (primAdd (ord c) 32)
  | isAscii c = c
  | c == '\x130' = 'i'
  | c == '\x212A' = 'k'
  | otherwise = inCase 1 c

-- What a table of cases gives for a character whose other case is not in ASCII. The real tables always
-- pass the test. It is here so that a proof, which does not have them, knows that much of them.
inCase :: Integer -> Char -> Char
inCase table c = if settles && not (isSpace c || isSpace d) then d else c
  where
    d = primChr (primUnicode table (ord c))
    settles = not (isAscii d) && d <= maxBound && not (becomesAscii d) && primUnicode table (ord d) == ord d
    becomesAscii e = if table == 0 then e == '\x131' || e == '\x17F' else e == '\x130' || e == '\x212A'

digitToInt :: Char -> Int
digitToInt c
  | isDigit c = primSubtract (ord c) (ord '0')
  | isHexDigit c = primSubtract (ord c) (if c < 'a' then ord 'A' - 10 else ord 'a' - 10)
  | otherwise = error "Char.digitToInt: not a digit"

intToDigit :: Int -> Char
intToDigit n
  | n < 0 || n > 15 = error "Char.intToDigit: not a digit"
  | otherwise = primChr (primAdd n (if n < 10 then ord '0' else ord 'a' - 10))
