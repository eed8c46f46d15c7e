-- Characters, strings and Show.

primOrd :: Char -> Int
primChr :: Int -> Char
primShowInteger :: Integer -> String

-- The characters between the given quotation marks.
primShowText :: Char -> String -> String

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

isDigit :: Char -> Bool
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

-- What primShowInteger is in a proof.
decimalText, decimalDigits :: Integer -> String
decimalText n = if n < 0 then '-' : decimalDigits (negate n) else decimalDigits n
decimalDigits n = if n < 10 then [digit n] else decimalDigits (n `div` 10) ++ [digit (n `mod` 10)]
  where digit d = primChr (primCoerce (48 + d :: Integer))

instance Show (Fixed w) where showsPrec d n = showsPrec d (primCoerce n :: Integer)
instance Show a => Show [a] where showsPrec _ = showList
instance Show (a -> b) where show _ = "<function>"

instance Show Char where
  show c = primShowText '\'' [c]
  showList text rest = '"' : foldr'list quoted ('"' : rest) text

-- A character of a string, before the text that follows it, which must not read as a part of it.
quoted :: Char -> ShowS
quoted c later = init (tail (primShowText '"' [c])) ++ case later of
  _ | c <= '\DEL' && c /= '\SO' -> later
  next : _ | if c == '\SO' then next == 'H' else '0' <= next && next <= '9' -> "\\&" ++ later
  _ -> later

type ReadS a = String -> [(a, String)]

class Read a where
  readsPrec :: Int -> ReadS a
  readList :: ReadS [a]
  readList text = afterAll text (parenthesised (\_ -> symbol '[' (\inside -> symbol ']' (\rest -> [([], rest)]) inside ++ items inside)) 0 text)
    where items s = reads s >>= \(x, t) -> symbol ']' (\rest -> [([x], rest)]) t ++ symbol ',' (\u -> [(x : xs, rest) | (xs, rest) <- items u]) t

instance Read Integer where readsPrec d text = afterAll text (parenthesised signedNumber d text)
instance Width w => Read (Fixed w) where readsPrec d text = [(fromInteger n, rest) | (n, rest) <- readsPrec d text]
instance Read (Floating' p)
instance Read Char where readList = readingAString
instance Read a => Read [a] where readsPrec _ = readList

readingAString :: a

reads :: Read a => ReadS a
reads = readsPrec 0

read :: Read a => String -> a
read text = case readings text of { [x] -> x; [] -> error "Prelude.read: no parse"; _ -> error "Prelude.read: ambiguous parse" }

-- The values that the whole text can mean.
readings :: Read a => String -> [a]
readings text = [x | (x, rest) <- reads text, all isSpace rest]

-- What follows the character, which may stand after spaces.
symbol :: Char -> ReadS a -> ReadS a
symbol c next text = case dropWhile isSpace text of { d : rest | d == c -> next rest; _ -> [] }

-- Something that does not start with a parenthesis, inside any number of them.
parenthesised :: (Int -> ReadS a) -> Int -> ReadS a
parenthesised _ _ [] = []
parenthesised bare d (c : cs)
  | isSpace c = parenthesised bare d cs
  | c == '(' = closedBy ')' (parenthesised bare 0 cs)
  | otherwise = bare d (c : cs)

-- The readings that the character follows.
closedBy :: Char -> [(a, String)] -> [(a, String)]
closedBy _ [] = []
closedBy c ((x, text) : others) = symbol c (\rest -> [(x, rest)]) text ++ closedBy c others

signedNumber :: Int -> ReadS Integer
signedNumber d ('-' : text) = if d > 6 then [] else numeral negate (dropWhile isSpace text)
signedNumber _ text = numeral id text

-- A literal of Haskell's. One with a fraction or an exponent is no integer.
numeral :: (Integer -> Integer) -> ReadS Integer
numeral sign text = case text of
  '0' : mark : digits@(c : _)
    | (mark == 'x' || mark == 'X') && digitValue c < 16 -> inBase 16 digits
    | (mark == 'o' || mark == 'O') && digitValue c < 8 -> inBase 8 digits
  c : _ | isDigit c && not (goesOn (snd (digitsAfter 10 0 text))) -> inBase 10 text
  _ -> []
  where
    inBase base digits = case digitsAfter base 0 digits of (n, rest) -> [(sign n, rest)]
    goesOn ('.' : c : _) = isDigit c
    goesOn (e : c : more) = (e == 'e' || e == 'E') && (isDigit c || ((c == '-' || c == '+') && startsWithDigit more))
    goesOn _ = False
    startsWithDigit more = case more of { c : _ -> isDigit c; [] -> False }

-- The number that goes on with the text's leading digits, and the text after them.
digitsAfter :: Integer -> Integer -> String -> (Integer, String)
digitsAfter base n (c : cs) | digitValue c < base = digitsAfter base (base * n + digitValue c) cs
digitsAfter _ n text = (n, text)

-- That of a hexadecimal digit, or else 16.
digitValue :: Char -> Integer
digitValue c
  | isDigit c = toInteger (primOrd c) - 48
  | 'a' <= c && c <= 'f' = toInteger (primOrd c) - 87
  | 'A' <= c && c <= 'F' = toInteger (primOrd c) - 55
  | otherwise = 16
