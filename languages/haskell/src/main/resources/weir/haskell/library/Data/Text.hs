-- A text is a string that has been evaluated, so what is known of lists holds of it. GHC fuses these
-- functions when it optimises, and may then evaluate less. So where a character throws, a test
-- decides nothing.
module Data.Text where

import Weir.Base
import qualified Weir.Base as B
import Control.DeepSeq
import qualified Data.Char as C
import qualified Data.List as L
import qualified Weir.IsList as Exts
import Weir.Keys (after, requiring, strictPair)

infixr 5 `cons`

newtype Text = Text String deriving (Eq, Ord)

instance Exts.IsList Text where { type Item Text = Char; fromList = pack; toList = unpack }
instance Show Text where showsPrec d t = showsPrec d (unpack t)
instance Semigroup Text where { (<>) = append; stimes n t = t `after` made (stimes n (unpack t)) }
instance Monoid Text where { mempty = empty; keepsLaws _ = True }
instance IsString Text where fromString = pack
instance NFData Text where rnf = rwhnf
instance Arbitrary Text where arbitrary = restricted False (B.all isScalar . unpack) (fmap pack arbitrary)

isScalar :: Char -> Bool
isScalar c = c < '\xD800' || c > '\xDFFF'

-- A surrogate is stored as the replacement character.
stored :: Char -> Char
stored c = if isScalar c then c else '\xFFFD'

-- The first is for characters that have come from a text.
made, pack :: String -> Text
made s = afterAll s (Text s)
pack s = made (B.map stored s)

unpack :: Text -> String
unpack (Text s) = s

-- The function of its characters, for which it is evaluated in any case.
using :: (String -> a) -> Text -> a
using f (Text s) = s `after` f s

both :: (String -> String -> a) -> Text -> Text -> a
both f t = using (\s -> using (`f` s) t)

over :: (String -> String) -> Text -> Text
over f = using (made . f)

pair :: (String, String) -> (Text, Text)
pair halves = primUndecided (strictPair (made (fst halves)) (made (snd halves)))

pieces :: (String -> [String]) -> Text -> [Text]
pieces f = using (\s -> let ts = B.map made (f s) in afterAll ts ts)

empty :: Text
empty = Text []

singleton :: Char -> Text
singleton c = pack [c]

cons :: Char -> Text -> Text
cons c = over (stored c :)

snoc :: Text -> Char -> Text
snoc t c = over (++ [stored c]) t

append :: Text -> Text -> Text
append t u = made (both (++) t u)

uncons :: Text -> Maybe (Char, Text)
uncons (Text s) = fmap (fmap Text) (L.uncons s)

unsnoc :: Text -> Maybe (Text, Char)
unsnoc t = if null t then Nothing else Just (init t, last t)

head, last, maximum, minimum :: Text -> Char
head = using B.head
last = using B.last
maximum = using B.maximum
minimum = using B.minimum

tail, init, reverse, copy, strip, stripStart, stripEnd, toLower, toUpper, toCaseFold :: Text -> Text
tail (Text s) = Text (B.tail s)
init t = head t `seq` over B.init t
reverse = over B.reverse
copy t = t
strip = dropAround isSpace
stripStart = dropWhile isSpace
stripEnd = dropWhileEnd isSpace
-- Beyond ASCII, one character may become several.
toLower t = requiring (all C.isAscii t) (over (B.map C.toLower) t)
toUpper t = requiring (all C.isAscii t) (over (B.map C.toUpper) t)
toCaseFold = toLower

null :: Text -> Bool
null (Text s) = B.null s

length :: Text -> Int
length (Text s) = B.length s

compareLength :: Text -> Int -> Ordering
compareLength t n = compare (length t) n

index :: Text -> Int -> Char
index t i = using (!! i) t

map :: (Char -> Char) -> Text -> Text
map f = using (pack . B.map f)

concatMap :: (Char -> Text) -> Text -> Text
concatMap f = over (B.concatMap (unpack . f))

concat, unwords, unlines :: [Text] -> Text
concat ts = made (B.concat (B.map unpack ts))
unwords ts = made (B.unwords (B.map unpack ts))
unlines ts = made (B.unlines (B.map unpack ts))

intercalate :: Text -> [Text] -> Text
intercalate t ts = over (`L.intercalate` B.map unpack ts) t

intersperse :: Char -> Text -> Text
intersperse c t = c `after` over (L.intersperse (stored c)) t

transpose :: [Text] -> [Text]
transpose ts = afterAll ts (B.map made (L.transpose (B.map unpack ts)))

replicate, take, drop, takeEnd, dropEnd :: Int -> Text -> Text
replicate n = over (B.concat . B.replicate n)
take n = over (B.take n)
drop n = over (B.drop n)
takeEnd n = reverse . take n . reverse
dropEnd n = reverse . drop n . reverse

justifyLeft, justifyRight, center :: Int -> Char -> Text -> Text
justifyLeft n c t = append t (padding (n - length t) c)
justifyRight n c t = append (padding (n - length t) c) t
center n c t = justifyRight n c (append t (padding ((n - length t) `div` 2) c))

padding :: Int -> Char -> Text
padding n c = requiring (n > minBound `div` 4 && n < maxBound `div` 4) (replicate n (singleton c))

filter, takeWhile, dropWhile, takeWhileEnd, dropWhileEnd, dropAround :: (Char -> Bool) -> Text -> Text
filter p = over (B.filter p)
takeWhile p = over (B.takeWhile p)
dropWhile p = over (B.dropWhile p)
takeWhileEnd p = reverse . takeWhile p . reverse
dropWhileEnd p = over (L.dropWhileEnd p)
dropAround p = dropWhile p . dropWhileEnd p

splitAt :: Int -> Text -> (Text, Text)
splitAt n = using (pair . B.splitAt n)

span, break, partition :: (Char -> Bool) -> Text -> (Text, Text)
span p = using (pair . B.span p)
break p = span (not . p)
partition p = using (pair . L.partition p)

any, all :: (Char -> Bool) -> Text -> Bool
any p = using (B.any p)
all p = using (B.all p)

elem :: Char -> Text -> Bool
elem c = any (== c)

find :: (Char -> Bool) -> Text -> Maybe Char
find p = using (B.find p)

findIndex :: (Char -> Bool) -> Text -> Maybe Int
findIndex p = using (L.findIndex p)

foldr :: (Char -> a -> a) -> a -> Text -> a
foldr f z = using (B.foldr f z)

foldl, foldl' :: (a -> Char -> a) -> a -> Text -> a
foldl f z = using (B.foldl f z)
foldl' f z = using (B.foldl' f z)

foldr1, foldl1 :: (Char -> Char -> Char) -> Text -> Char
foldr1 f = using (B.foldr1 f)
foldl1 f = using (B.foldl1 f)

unfoldr :: (s -> Maybe (Char, s)) -> s -> Text
unfoldr step s = pack (L.unfoldr (\t -> t `seq` step t) s)

zip :: Text -> Text -> [(Char, Char)]
zip = both B.zip

zipWith :: (Char -> Char -> Char) -> Text -> Text -> Text
zipWith f t u = pack (both (B.zipWith f) t u)

words, lines, group, inits, tails :: Text -> [Text]
words = pieces B.words
lines = pieces B.lines
group = pieces L.group
inits = pieces L.inits
tails = pieces L.tails

groupBy :: (Char -> Char -> Bool) -> Text -> [Text]
groupBy same = pieces (L.groupBy same)

split :: (Char -> Bool) -> Text -> [Text]
split p = pieces cut
  where
    cut [] = [[]]
    cut (c : cs) = let later = cut cs in if p c then [] : later else (c : B.head later) : B.tail later

chunksOf :: Int -> Text -> [Text]
chunksOf n t = n `after` pieces chunks t
  where chunks s = if n <= 0 || B.null s then [] else B.take n s : chunks (B.drop n s)

isPrefixOf, isSuffixOf, isInfixOf :: Text -> Text -> Bool
isPrefixOf = both L.isPrefixOf
isSuffixOf = both L.isSuffixOf
isInfixOf = both L.isInfixOf

stripPrefix, stripSuffix :: Text -> Text -> Maybe Text
stripPrefix t u = fmap Text (both L.stripPrefix t u)
stripSuffix t u = fmap reverse (stripPrefix (reverse t) (reverse u))

breakOn, breakOnEnd :: Text -> Text -> (Text, Text)
breakOn wanted t = let front = B.head (splitOn wanted t) in front `seq` (front, drop (length front) t)
breakOnEnd wanted t = primUndecided (case breakOn (reverse wanted) (reverse t) of (back, front) -> (reverse front, reverse back))

splitOn :: Text -> Text -> [Text]
splitOn (Text wanted) t = if B.null wanted then error "Data.Text.splitOn: empty input" else pieces (cut 0) t
  where
    -- The count is of the separator's characters that are still to be passed.
    cut :: Int -> String -> [String]
    cut _ [] = [[]]
    cut skipped (c : cs)
      | skipped > 0 = cut (oneLess skipped) cs
      | wanted `L.isPrefixOf` (c : cs) = [] : cut (oneLess (B.length wanted)) cs
      | otherwise = let later = cut 0 cs in (c : B.head later) : B.tail later

replace :: Text -> Text -> Text -> Text
replace wanted other t = let parts = splitOn wanted t in parts `seq` intercalate other parts

count :: Text -> Text -> Int
count wanted t = oneLess (B.length (splitOn wanted t))
