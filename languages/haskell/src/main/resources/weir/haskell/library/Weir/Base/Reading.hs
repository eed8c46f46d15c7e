-- Read. GHC's parsers run side by side, and these one after another. They find the same readings
-- in another order, so a test decides nothing where that order could show.

type ReadS a = String -> [(a, String)]

newtype ReadPrec a = ReadPrec (Int -> ReadS a)

instance Functor ReadPrec where fmap f p = p >>= pure . f
instance Applicative ReadPrec where { pure x = ReadPrec (\_ text -> [(x, text)]); (<*>) = ap }
instance Monad ReadPrec where p >>= f = ReadPrec (\d text -> parse p d text >>= \(x, rest) -> parse (f x) d rest)
instance MonadFail ReadPrec where fail _ = empty
instance MonadPlus ReadPrec

instance Alternative ReadPrec where
  empty = ReadPrec (\_ _ -> [])
  p <|> q = ReadPrec (\d text -> parse p d text ++ parse q d text)

parse, readPrec_to_S :: ReadPrec a -> Int -> ReadS a
parse (ReadPrec run) = run
readPrec_to_S p d text = afterAll text $ primUndecided $ case parse p d text of
  _ : _ : _ -> error "a text has several readings"
  found -> found

class Read a where
  readsPrec :: Int -> ReadS a
  readList :: ReadS [a]
  readPrec :: ReadPrec a
  readListPrec :: ReadPrec [a]
  readsPrec = readPrec_to_S readPrec
  readList = readPrec_to_S readListPrecDefault 0
  readPrec = ReadPrec readsPrec
  readListPrec = ReadPrec (\_ -> readList)

readListPrecDefault :: Read a => ReadPrec [a]
readListPrecDefault = parens (mark '[' >> ((mark ']' >> pure []) <|> ReadPrec (\_ -> items)))
  where items text = parse readPrec 0 text >>= \(x, t) ->
          symbol ']' (\rest -> [([x], rest)]) t ++ symbol ',' (\u -> [(x : xs, rest) | (xs, rest) <- items u]) t

instance Read Integer where readsPrec d text = afterAll text (readInteger d [] text)
instance Width w => Read (Fixed w) where readsPrec d text = case readsPrec d text of { (n, rest) : _ -> [(fromInteger n, rest)]; [] -> [] }
instance Read (Floating' p) where readsPrec = readingAFraction
instance Read a => Read [a] where readPrec = readListPrec

instance (Integral a, Read a) => Read (Ratio a) where
  readPrec = parens (prec 7 (do { x <- step readPrec; expect "%"; y <- step readPrec; pure (x % y) }))
  readListPrec = readListPrecDefault

instance Read Char where
  readPrec = parens (lexP >>= \case { Char c -> pure c; _ -> empty })
  readList = readPrec_to_S (parens (lexP >>= \case { String s -> pure s; _ -> empty }) <|> readListPrecDefault) 0

-- Parsers that are made of functions are beyond the prover, so they are only tested.
readingAFraction, readOfAnythingButAnInteger :: a

reads :: Read a => ReadS a
reads = readsPrec 0

read :: Read a => String -> a
read text = case readings text of { [x] -> x; [] -> error "Prelude.read: no parse"; _ -> error "Prelude.read: ambiguous parse" }

-- The values that the whole text can mean.
readings :: Read a => String -> [a]
readings text = afterAll text (complete (parse readPrec 0 text))

complete :: [(a, String)] -> [a]
complete [] = []
complete ((x, rest) : others) = if null (skipSpaces rest) then x : complete others else complete others

parens, step, reset :: ReadPrec a -> ReadPrec a
parens p = primInProof readOfAnythingButAnInteger (ReadPrec inside)
  where
    inside d (c : cs)
      | isSpace c = inside d cs
      | c == '(' = parse p d (c : cs) ++ closedBy ')' (inside 0 cs)
    inside d text = parse p d text
step p = ReadPrec (\d -> parse p (oneMore d))
reset p = ReadPrec (\_ -> parse p 0)

prec :: Int -> ReadPrec a -> ReadPrec a
prec level p = ReadPrec (\d text -> if d <= level then parse p level text else [])

data Lexeme = Char Char | String String | Punc String | Ident String | Symbol String | Number Number | EOF deriving Eq
data Number = SomeNumber deriving Eq

mark :: Char -> ReadPrec ()
mark c = ReadPrec (\_ -> symbol c (\rest -> [((), rest)]))

-- A word or an operator of a derived instance.
expect :: String -> ReadPrec ()
expect word = lexP >>= \token -> if token == Ident word || token == Symbol word || token == Punc word then pure () else empty

-- The rarer forms of Haskell's tokens are not told apart, and decide nothing.
lexP :: ReadPrec Lexeme
lexP = primInProof readOfAnythingButAnInteger $ ReadPrec $ \_ text -> case skipSpaces text of
  [] -> [(EOF, [])]
  whole@(c : cs)
    | c `elem` ",;()[]{}`" -> [(Punc [c], cs)]
    | c == '"' -> [(String s, rest) | (s, rest) <- literal '"' cs]
    | c == '\'' -> [(Char x, rest) | ([x], rest) <- literal '\'' cs]
    | isDigit c -> [(Number unknown, unknown)]
    | isLetter c -> token Ident (\x -> isLetter x || isDigit x || x == '\'') whole
    | isOperator c -> token (\s -> if s `elem` reserved then Punc s else Symbol s) isOperator whole
    | otherwise -> []
  where
    token make test s = [(make (takeWhile test s), dropWhile test s)]
    isLetter c = if c > '\DEL' then unknown else ('a' <= c && c <= 'z') || ('A' <= c && c <= 'Z') || c == '_'
    isOperator c = if c > '\DEL' then unknown else c `elem` "!@#$%&*+./<=>?\\^|:-~"
    reserved = ["..", "::", "=", "\\", "|", "<-", "->", "@", "~", "=>"]

-- The text of a word, an operator or a mark. A literal decides nothing.
lex :: ReadS String
lex text = afterAll text (parse lexP 0 text >>= \(token, rest) -> let s = spelling token in s `seq` [(s, rest)])
  where spelling token = case token of { Ident s -> s; Symbol s -> s; Punc s -> s; EOF -> ""; _ -> unknown }

readParen :: Bool -> ReadS a -> ReadS a
readParen needed inner text = afterAll text (primUndecided (if needed then enclosed text else anyway text))
  where
    anyway s = inner s ++ enclosed s
    enclosed (c : cs)
      | isSpace c = enclosed cs
      | c == '(' = closedBy ')' (anyway cs)
    enclosed _ = []

unknown :: a
unknown = primUndecided (error "a token that Weir does not read")

-- The characters up to the closing quotation mark, with the escapes that show writes.
literal :: Char -> ReadS String
literal _ [] = []
literal close (c : cs)
  | c == close = [([], cs)]
  | c /= '\\' = more c cs
  | otherwise = case cs of
      '&' : rest | close == '"' -> literal close rest
      d : _ | isDigit d -> case digitsAfter 10 0 cs of (n, rest) -> if n > 0x10FFFF then [] else more (primChr (primCoerce n)) rest
      _ -> case [(x, drop (length name) cs) | (name, x) <- escapes, name == take (length name) cs] of
        (x, rest) : _ -> more x rest
        [] -> unknown
  where
    more x text = [(x : s, rest) | (s, rest) <- literal close text]
    escapes = zip (map (: []) "abtnvfr\\\"'") "\a\b\t\n\v\f\r\\\"'" ++ zip (words names) ("\DEL" ++ ['\0' .. ' '])
    names = "DEL NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP"

-- What follows the character, which may stand after spaces.
symbol :: Char -> ReadS a -> ReadS a
symbol c next text = case skipSpaces text of { d : rest | d == c -> next rest; _ -> [] }

skipSpaces :: String -> String
skipSpaces (c : cs) | isSpace c = skipSpaces cs
skipSpaces text = text

-- An integer, given the parentheses that are still to be closed. It passes no functions, so that
-- lemmas can speak of it.
readInteger :: Int -> String -> ReadS Integer
readInteger _ _ [] = []
readInteger d closers text@(c : cs)
  | isDigit c = closedByAll closers (numeral text)
  | c == '-' = if d > 6 then [] else case numeral cs of
      (n, rest) : _ -> closedByAll closers [(negate n, rest)]
      [] -> []
  | c == '(' = readInteger 0 (')' : closers) cs
  | otherwise = if isSpace c then readInteger d closers cs else []

closedByAll :: String -> [(a, String)] -> [(a, String)]
closedByAll [] found = found
closedByAll (c : cs) found = closedByAll cs (closedBy c found)

-- The readings that the character follows.
closedBy :: Char -> [(a, String)] -> [(a, String)]
closedBy _ [] = []
closedBy c ((x, text) : others) = symbol c (\rest -> [(x, rest)]) text ++ closedBy c others

-- A literal of Haskell's, after spaces.
numeral :: ReadS Integer
numeral [] = []
numeral text@(c : cs)
  | isDigit c = case decimalAfter 0 text of
      (_, letter : digits) : _ | text == '0' : letter : digits && baseOf letter > 0 -> case digitsAfter (baseOf letter) 0 digits of
        (n, rest) -> [if rest == digits then (0, cs) else (n, rest)]
      decimal -> decimal
  | otherwise = if isSpace c then numeral cs else []
  where baseOf letter = case letter of { 'x' -> 16; 'X' -> 16; 'o' -> 8; 'O' -> 8; _ -> 0 }

-- The rest of a literal that starts with the number. One with a fraction or an exponent is no integer.
decimalAfter :: Integer -> ReadS Integer
decimalAfter n [] = [(n, [])]
decimalAfter n (c : cs)
  | isDigit c = decimalAfter (10 * n + toInteger (primOrd c) - 48) cs
  | otherwise = if goesOn then [] else [(n, c : cs)]
  where
    goesOn = case cs of
      sign : more | c /= '.' && (sign == '-' || sign == '+') -> isExponent && startsWithDigit more
      _ -> (c == '.' || isExponent) && startsWithDigit cs
    isExponent = c == 'e' || c == 'E'
    startsWithDigit text = case text of { d : _ -> isDigit d; [] -> False }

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

-- What primShowInteger is in a proof. It is here for the lemmas that read it back.
decimalText, decimalDigits :: Integer -> String
decimalText n = if n < 0 then '-' : decimalDigits (negate n) else decimalDigits n
decimalDigits n = if n < 10 then [digit n] else decimalDigits (n `div` 10) ++ [digit (n `mod` 10)]
  where digit d = primChr (primCoerce (48 + d :: Integer))
