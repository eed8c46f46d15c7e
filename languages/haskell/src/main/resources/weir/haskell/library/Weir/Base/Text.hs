-- Characters, strings and Show.

primOrd :: Char -> Int
primChr :: Int -> Char
primShowInteger :: Integer -> String

-- What Unicode says of a character beyond ASCII: 0 asks for its upper case, 1 for its lower case,
-- and 2 for its general category. A proof knows nothing of the answers.
primUnicode :: Integer -> Int -> Int

data Char
type String = [Char]

instance Eq Char where (==) = primEqual

instance Ord Char where
  compare = comparePrimitive
  x < y = primLess x y
  x > y = primLess y x
  x <= y = not (primLess y x)
  x >= y = not (primLess x y)

instance Bounded Char where { minBound = '\0'; maxBound = '\x10FFFF' }

instance Enum Char where
  fromEnum = primOrd
  toEnum n = if n < 0 || n > 0x10FFFF then error "Prelude.chr: bad argument" else primChr n
  enumFrom c = enumFromTo c maxBound
  enumFromThen c d = enumFromThenTo c d (if d < c then minBound else maxBound)
  enumFromTo c d = map primChr [primOrd c .. primOrd d]

-- Whether its general category is in the range, in the order of Data.Char's GeneralCategory.
inCategories :: Int -> Int -> Char -> Bool
inCategories first final c = first <= category && category <= final
  where category = primUnicode 2 (primOrd c)

isSpace :: Char -> Bool
isSpace c = if c < '\x80' then c == ' ' || ('\t' <= c && c <= '\r') else inCategories 22 22 c

isDigit, isPrint :: Char -> Bool
isPrint c = if c < '\x80' then ' ' <= c && c < '\DEL' else inCategories 0 22 c
isDigit c = '0' <= c && c <= '9'

lines, words :: String -> [String]
lines [] = []
lines text = takeWhile (/= '\n') text : lines (drop 1 (dropWhile (/= '\n') text))
words [] = []
words (c : cs)
  | isSpace c = words cs
  | otherwise = (c : takeWhile (not . isSpace) cs) : words (dropWhile (not . isSpace) cs)

unlines, unwords :: [String] -> String
unlines [] = []
unlines (line : rest) = line ++ '\n' : unlines rest
unwords [] = []
unwords (word : rest) = word ++ if null rest then [] else ' ' : unwords rest

type ShowS = String -> String

class Show a where
  showsPrec :: Int -> a -> ShowS
  show :: a -> String
  showList :: [a] -> ShowS
  showsPrec _ x rest = show x ++ rest
  show x = showsPrec 0 x ""
  showList = showListWith shows

showListWith :: (a -> ShowS) -> [a] -> ShowS
showListWith _ [] rest = "[]" ++ rest
showListWith one (x : xs) rest = '[' : one x (foldr'list (\y later -> ',' : one y later) (']' : rest) xs)

shows :: Show a => a -> ShowS
shows = showsPrec 0

showString :: String -> ShowS
showString = (++)

showChar :: Char -> ShowS
showChar = (:)

showParen :: Bool -> ShowS -> ShowS
showParen needed inner = if needed then showChar '(' . inner . showChar ')' else inner

-- A function of that name, applied to the value.
showsApplied :: Show a => String -> Int -> a -> ShowS
showsApplied name d x = showParen (d > 10) (showString name . showChar ' ' . showsPrec 11 x)

instance Show Integer where
  showsPrec d n = showParen (d > 6 && n < 0) (showString (primShowInteger n))

instance Show (Fixed w) where showsPrec d n = showsPrec d (primCoerce n :: Integer)
instance Show a => Show [a] where showsPrec _ = showList
instance Show (a -> b) where show _ = "<function>"

instance Show Char where
  show c = '\'' : escaped'whole '\'' c ++ "'"
  showList text rest = '"' : foldr'list quoted ('"' : rest) text

-- A character of a string, before the text that follows it, which must not read as a part of it.
quoted :: Char -> ShowS
quoted c later = escaped'whole '"' c ++ case later of
  _ | c <= '\DEL' && c /= '\SO' -> later
  next : _ | if c == '\SO' then next == 'H' else '0' <= next && next <= '9' -> "\\&" ++ later
  _ -> later

-- A character as it is written between such quotation marks.
escaped'whole :: Char -> Char -> String
escaped'whole mark c
  | c > '\DEL' = '\\' : primShowInteger (toInteger (primOrd c))
  | c == '\DEL' = "\\DEL"
  | c < ' ' = '\\' : nameAmong (primOrd c) controlNames'whole
  | otherwise = if c == mark || c == '\\' then ['\\', c] else [c]
  where
    nameAmong _ [] = []
    nameAmong n (x : rest)
      | x == ' ' = if n <= 0 then [] else nameAmong (oneLess n) rest
      | otherwise = if n <= 0 then x : nameAmong n rest else nameAmong n rest

controlNames'whole :: String
controlNames'whole = "NUL SOH STX ETX EOT ENQ ACK a b t n v f r SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US"
