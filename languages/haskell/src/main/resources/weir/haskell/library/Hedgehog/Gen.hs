-- Each generator makes only values that Hedgehog's could at that size, and says what holds of all that Hedgehog's makes.
module Hedgehog.Gen
  ( integral, integral_, int, int8, int16, int32, int64, word, word8, word16, word32, word64, enum, enumBounded
  , bool, bool_, binit, octit, digit, hexit, lower, upper, alpha, alphaNum, ascii, latin1, unicode, unicodeAll
  , string, constant, element, choice, frequency, recursive, filter, just, mapMaybe, maybe, either, either_, list
  , nonEmpty, subterm, subterm2, subterm3, subsequence, shuffle, sized, resize, scale, small, shrink, prune
  ) where

import Data.List.NonEmpty (NonEmpty(..))
import Weir.Base hiding (either, filter, frequency, maybe, resize, scale, shrink, shuffle, sized)
import qualified Weir.Base as Base
import Weir.Hedgehog

integral, integral_ :: (MonadGen m, Integral a) => Range a -> m a
integral range = fromGen (within range)
integral_ = integral

-- Half of the values are near the origin, so that they collide even in a wide range.
within :: Integral a => Range a -> Gen a
within range = described (Just (\x -> low <= x && x <= high)) (settled low && settled high) make
  where
    low = uncurry min (widest range)
    high = uncurry max (widest range)
    make size =
      let (a, b) = testedAt range size
          least = toInteger (min a b)
          most = toInteger (max a b)
          centre = max least (min most (toInteger (rangeOrigin range)))
          reach = if draw 0 1 == 0 then toInteger (1 + size `mod` 12) else most - least
      in fromInteger (centre + between (max (least - centre) (negate reach)) (min (most - centre) reach))

int :: MonadGen m => Range Int -> m Int
int = integral
int8 :: MonadGen m => Range Int8 -> m Int8
int8 = integral
int16 :: MonadGen m => Range Int16 -> m Int16
int16 = integral
int32 :: MonadGen m => Range Int32 -> m Int32
int32 = integral
int64 :: MonadGen m => Range Int64 -> m Int64
int64 = integral
word :: MonadGen m => Range Word -> m Word
word = integral
word8 :: MonadGen m => Range Word8 -> m Word8
word8 = integral
word16 :: MonadGen m => Range Word16 -> m Word16
word16 = integral
word32 :: MonadGen m => Range Word32 -> m Word32
word32 = integral
word64 :: MonadGen m => Range Word64 -> m Word64
word64 = integral

enum :: (MonadGen m, Enum a) => a -> a -> m a
enum a b = fromGen (fmap toEnum (choose (fromEnum a, fromEnum b)))

enumBounded :: (MonadGen m, Enum a, Bounded a) => m a
enumBounded = enum minBound maxBound

bool, bool_ :: MonadGen m => m Bool
bool = fromGen arbitrary
bool_ = bool

-- The characters of the ranges.
characters :: MonadGen m => [(Char, Char)] -> m Char
characters ranges = fromGen (described (Just among) True (generated (oneof (map choose ranges))))
  where among c = not (eachOf (\(a, b) -> c < a || b < c) ranges)

binit, octit, digit, hexit, lower, upper, alpha, alphaNum, ascii, latin1, unicode, unicodeAll :: MonadGen m => m Char
binit = characters [('0', '1')]
octit = characters [('0', '7')]
digit = characters [('0', '9')]
hexit = characters [('0', '9'), ('a', 'f'), ('A', 'F')]
lower = characters [('a', 'z')]
upper = characters [('A', 'Z')]
alpha = characters [('a', 'z'), ('A', 'Z')]
alphaNum = characters [('a', 'z'), ('A', 'Z'), ('0', '9')]
ascii = characters [('\0', '\127')]
latin1 = characters [('\0', '\255')]
unicode = characters [('\0', '\127'), ('\128', '\55295'), ('\57344', '\65533'), ('\65536', '\1114111')]
unicodeAll = characters [('\0', '\127'), ('\128', '\1114111')]

string :: MonadGen m => Range Int -> m Char -> m String
string = list

constant :: MonadGen m => a -> m a
constant = pure

element :: (MonadGen m, Foldable t) => t a -> m a
element xs = fromGen (elements (foldr (:) [] xs))

choice :: MonadGen m => [m a] -> m a
choice gs = fromGen (oneof (eachTo toGen gs))

frequency :: MonadGen m => [(Int, m a)] -> m a
frequency gs = fromGen (Base.frequency (eachTo (\(weight, g) -> (weight, toGen g)) gs))

-- As map. Like eachOf, it does not recurse over a short list that is written out.
eachTo :: (a -> b) -> [a] -> [b]
eachTo f = four (four (four (four (map f))))
  where
    four rest = one (one (one (one rest)))
    one rest xs = case xs of { [] -> []; x : more -> f x : rest more }

recursive :: MonadGen m => ([m a] -> m a) -> [m a] -> [m a] -> m a
recursive pick leaves nodes = sized (\size -> pick (if size <= 1 then leaves else leaves ++ map small nodes))

-- Hedgehog tries again at a greater size. Only the first size is sure to be among those that it tries.
filter :: MonadGen m => (a -> Bool) -> m a -> m a
filter p g = fromGen ((toGen g `suchThat` p) { generated = try (100 :: Int) })
  where
    try left size
      | left == 0 = primGiveUp ()
      | otherwise = let x = generated (toGen g) size in if p x then x else try (left - 1) size

just :: MonadGen m => m (Maybe a) -> m a
just g = fmap (Base.maybe undefined id) (filter (not . null) g)

mapMaybe :: MonadGen m => (a -> Maybe b) -> m a -> m b
mapMaybe f g = just (fmap f g)

maybe :: MonadGen m => m a -> m (Maybe a)
maybe g = fromGen (maybeOf (toGen g))

either, either_ :: MonadGen m => m a -> m b -> m (Either a b)
either g h = fromGen (eitherOf (toGen g) (toGen h))
either_ = either

list :: MonadGen m => Range Int -> m a -> m [a]
list range element = fromGen (compound (Just fits) (neverThrows count && neverThrows g) make)
  where
    g = toGen element
    count = within range
    make size = generated (vectorOf (generated count size) g) size
    fits xs = uncurry min (widest range) <= length xs && length xs <= max 0 (uncurry max (widest range))
              && (unconditional g || all (mayMake g) xs)

nonEmpty :: MonadGen m => Range Int -> m a -> m (NonEmpty a)
nonEmpty range g = fmap (\(x : xs) -> x :| xs) (list positive g)
  where
    positive = Range (max 1 (rangeOrigin range)) (raised (widest range)) (raised . boundsAt range) (raised . testedAt range)
    raised (a, b) = (max 1 a, max 1 b)

subterm :: MonadGen m => m a -> (a -> a) -> m a
subterm g f = fmap f g

subterm2 :: MonadGen m => m a -> m a -> (a -> a -> a) -> m a
subterm2 g h f = f <$> g <*> h

subterm3 :: MonadGen m => m a -> m a -> m a -> (a -> a -> a -> a) -> m a
subterm3 g h k f = f <$> g <*> h <*> k

subsequence, shuffle :: MonadGen m => [a] -> m [a]
subsequence xs = fromGen (sublistOf xs)
shuffle xs = fromGen (Base.shuffle xs)

sized :: MonadGen m => (Size -> m a) -> m a
sized f = fromGen (Base.sized (\size -> toGen (f (Size size))))

scale :: MonadGen m => (Size -> Size) -> m a -> m a
scale f g = fromGen (Base.scale (unSize . f . Size) (toGen g))

resize :: MonadGen m => Size -> m a -> m a
resize size = scale (const size)

-- The size over the golden ratio, rounded.
small :: MonadGen m => m a -> m a
small = scale (\(Size size) -> Size ((size * 618034 + 500000) `div` 1000000))

-- Weir shrinks by itself.
shrink :: MonadGen m => (a -> [a]) -> m a -> m a
shrink _ g = g

prune :: MonadGen m => m a -> m a
prune g = g
