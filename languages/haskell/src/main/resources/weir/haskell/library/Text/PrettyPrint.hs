-- Documents that have one layout. The combinators that choose among several, such as sep, are absent.
-- A document here is evaluated whole, and pretty's may not be, so a test in which one throws decides nothing.
module Text.PrettyPrint where

import Weir.Base hiding ((<>), empty, parens)
import qualified Weir.Base as B

infixl 6 <>, <+>
infixl 5 $$, $+$

-- Its lines, each with its indentation.
data Doc = NoLine | Line !Int !String !Doc

instance Show Doc where show = render
instance Eq Doc where a == b = render a == render b
instance Semigroup Doc where (<>) = (Text.PrettyPrint.<>)
instance Monoid Doc where mempty = NoLine
instance IsString Doc where fromString = text

empty, semi, comma, colon, space, equals, lparen, rparen, lbrack, rbrack, lbrace, rbrace :: Doc
empty = NoLine
semi = char ';'
comma = char ','
colon = char ':'
space = char ' '
equals = char '='
lparen = char '('
rparen = char ')'
lbrack = char '['
rbrack = char ']'
lbrace = char '{'
rbrace = char '}'

text :: String -> Doc
text s = afterAll s (Line 0 s NoLine)

char :: Char -> Doc
char c = text [c]

int :: Int -> Doc
int = text . show

integer :: Integer -> Doc
integer = text . show

isEmpty :: Doc -> Bool
isEmpty d = case primUndecided d of { NoLine -> True; _ -> False }

nest :: Int -> Doc -> Doc
nest k d = primUndecided (k `seq` shifted k d)

shifted :: Int -> Doc -> Doc
shifted _ NoLine = NoLine
shifted k (Line i s rest) = Line (i + k) s (shifted k rest)

-- The first document, with what the function makes of its last line and of the second's first.
joined :: (Int -> String -> Int -> String -> Doc -> Doc) -> Doc -> Doc -> Doc
joined meet a b = primUndecided (case b of { NoLine -> a; Line j t later -> after a j t later })
  where
    after NoLine j t later = Line j t later
    after (Line i s NoLine) j t later = meet i s j t later
    after (Line i s rest) j t later = Line i s (after rest j t later)

(<>), (<+>), ($$), ($+$) :: Doc -> Doc -> Doc
(<>) = joined (\i s j t later -> Line i (s ++ t) (shifted (i + length s - j) later))
(<+>) = joined (\i s j t later -> Line i (s ++ ' ' : t) (shifted (i + length s + 1 - j) later))
($+$) = joined (\i s j t later -> Line i s (Line j t later))
($$) = joined (\i s j t later -> let gap = j - i - length s
                                 in if gap > 0 then Line i (s ++ replicate gap ' ' ++ t) later else Line i s (Line j t later))

hcat, hsep, vcat :: [Doc] -> Doc
hcat ds = primUndecided (foldr (<>) NoLine ds)
hsep ds = primUndecided (foldr (<+>) NoLine ds)
vcat ds = primUndecided (foldr ($$) NoLine ds)

parens, brackets, braces, quotes, doubleQuotes :: Doc -> Doc
parens d = lparen <> d <> rparen
brackets d = lbrack <> d <> rbrack
braces d = lbrace <> d <> rbrace
quotes d = char '\'' <> d <> char '\''
doubleQuotes d = char '"' <> d <> char '"'

punctuate :: Doc -> [Doc] -> [Doc]
punctuate p ds = afterCells ds (case ds of { d : rest@(_ : _) -> (d <> p) : punctuate p rest; _ -> ds })

render :: Doc -> String
render d = written (primUndecided d)
  where
    written NoLine = ""
    written (Line i s NoLine) = replicate i ' ' ++ s
    written (Line i s rest) = replicate i ' ' ++ s ++ '\n' : written rest
