-- QuickCheck's generators. Each makes only values that QuickCheck's could, so a counterexample is
-- a real one; and each says what is true of all that QuickCheck's makes, so a proof may assume it.

-- A random number from the first bound to the second, in either direction. It is not pure: each
-- evaluation draws again. Shrinking moves it towards the first.
primDraw :: Integer -> Integer -> Integer

-- A random function, given what it can see of an argument, and how to make a result of a size.
primFunction :: (a -> [Integer], Int -> b) -> Int -> a -> b
primGiveUp :: () -> a
primEvery :: (a -> Bool) -> Bool

data Gen a = Gen
  { -- A value, given the size.
    generated :: Int -> a
  , -- Something that is true of all its defined values.
    condition :: Maybe (a -> Bool)
  , -- A formula that implies that no part of any of its values throws.
    neverThrows :: Bool
  , -- A formula that implies that the predicate is true of all its values. One that is not
    -- thorough takes neverThrows for granted, and does not look into a choice of generators.
    every :: Bool -> (a -> Bool) -> Bool
  , -- What coarbitrary has told it.
    variants :: [Integer]
  }

smallest :: Gen a -> a
smallest g = generated g 0

unconditional :: Gen a -> Bool
unconditional g = case condition g of { Nothing -> True; _ -> False }

mayMake :: Gen a -> a -> Bool
mayMake g x = maybe True ($ x) (condition g)

-- In a proof, that no part of the value throws.
settled :: a -> Bool
settled x = primEqual x x

-- Marks a formula that says much less than the generator does, so that it may be false by mistake.
roughly :: Bool -> Bool
roughly = primAssume "roughly"

-- A generator of which a proof knows only whether it throws, and a condition.
described :: Maybe (a -> Bool) -> Bool -> (Int -> a) -> Gen a
described p safe make = Gen make p safe formula []
  where formula thorough k = (not thorough || safe) && primEvery (\x -> not (maybe True ($ x) p) || k x)

opaque :: (Int -> a) -> Gen a
opaque = described Nothing True

-- One that is made of others, of which a proof sees only the conditions.
compound :: Maybe (a -> Bool) -> Bool -> (Int -> a) -> Gen a
compound p safe make = g { every = \thorough k -> (not thorough || roughly True) && every g thorough k }
  where g = described p safe make

-- One whose formula is given.
followed :: (Int -> a) -> Bool -> (Bool -> (a -> Bool) -> Bool) -> Gen a
followed make safe formula = Gen make Nothing safe formula []

-- The generator, of which a proof knows that condition and no more, unless it is trivial.
restricted :: Bool -> (a -> Bool) -> Gen a -> Gen a
restricted trivial p g = compound (if trivial then Nothing else Just p) (neverThrows g) (generated g)

-- A call of a recursive generator, and what must be shown of its body: see GeneratorInduction.
inductionHypothesis :: (a -> Bool) -> Bool -> Gen a
inductionHypothesis kept licence = Gen (primGiveUp ()) Nothing (roughly licence) formula (primGiveUp ())
  where
    formula thorough k
      | thorough = roughly licence && primEvery (\x -> not (kept x) || k x)
      | otherwise = primEvery k

inductionStep :: (a -> Bool) -> Gen a -> Bool
inductionStep kept g = every g True (\x -> settled x && kept x)

instance Functor Gen where
  fmap f g = followed (\size -> f (generated g size)) (every g True (settled . f))
                      (\thorough k -> every g thorough (k . f))

instance Applicative Gen where
  pure x = followed (const x) (settled x) (\_ k -> k x)
  (<*>) = ap
  regroups _ = True

instance Monad Gen where
  g >>= f = followed (\size -> generated (f (generated g size)) size) (every g True (neverThrows . f))
                     (\thorough k -> every g thorough (\x -> every (f x) thorough k))

instance MonadFail Gen where fail = error

draw :: Int -> Int -> Int
draw from to = primCoerce (primDraw (toInteger from) (toInteger to))

everySize :: (Int -> Bool) -> Bool
everySize p = primEvery (\size -> size < 0 || p size)

sized :: (Int -> Gen a) -> Gen a
sized f = followed (\size -> generated (f size) size) (everySize (neverThrows . f))
                   (\thorough k -> if thorough then everySize (\size -> every (f size) True k) else primEvery k)

getSize :: Gen Int
getSize = described (Just (>= 0)) True id

scale :: (Int -> Int) -> Gen a -> Gen a
scale f g = Gen make (condition g) (valid && neverThrows g)
                (\thorough k -> (not thorough || valid) && every g thorough k) (variants g)
  where
    make size = if f size < 0 then error "Test.QuickCheck.resize: negative size" else generated g (f size)
    valid = everySize (\size -> f size >= 0)

resize :: Int -> Gen a -> Gen a
resize size = scale (const size)

-- An integer of the range, which shrinks towards zero.
between :: Integer -> Integer -> Integer
between low high
  | low >= 0 = low + upToBound (high - low)
  | high <= 0 = high - upToBound (high - low)
  | otherwise = let n = upToBound (max high (negate low))
                    negative = primDraw 0 1 == 1
                in n `seq` if (negative && negate n >= low) || n > high then negate n else n

-- One draw has at most 63 bits.
upToBound :: Integer -> Integer
upToBound most
  | most <= 0x7FFFFFFFFFFFFFFF = primDraw 0 most
  | otherwise = min most (upToBound (most `div` 0x100000000) * 0x100000000 + primDraw 0 0xFFFFFFFF)

class Ord a => Random a where
  randomBetween :: a -> a -> a

instance Random Integer where randomBetween = between
instance Random (Fixed w) where randomBetween a b = primCoerce (between (primCoerce a) (primCoerce b))
instance Random Char where randomBetween a b = primChr (draw (primOrd a) (primOrd b))
instance Random Bool where randomBetween a b = toEnum (draw (fromEnum a) (fromEnum b))

instance Precision p => Random (Floating' p) where
  randomBetween a b = min b (a + (b - a) * fromInteger (primDraw 0 999) / 1000)

choose :: Random a => (a, a) -> Gen a
choose ~(a, b) = described (Just (\x -> low <= x && x <= high)) (settled a && settled b) (\_ -> randomBetween low high)
  where { low = min a b; high = max a b }

elements :: [a] -> Gen a
elements xs = described (Just (\x -> any (primEqual x) xs)) (settled xs && not (null xs)) make
  where make _ = if null xs then error "QuickCheck.elements used with empty list" else xs !! draw 0 (length xs - 1)

oneof :: [Gen a] -> Gen a
oneof gs = choice (nonEmpty gs) (\p -> eachOf p gs) make
  where
    make size
      | null gs = error "QuickCheck.oneof used with empty list"
      | otherwise = generated (gs !! draw 0 (length gs - 1)) size
    nonEmpty xs = case xs of { [] -> False; _ -> True }

frequency :: [(Int, Gen a)] -> Gen a
frequency choices = choice valid (\p -> eachOf (\(weight, g) -> weight == 0 || p g) choices) make
  where
    valid = eachOf ((>= 0) . fst) choices && not (eachOf ((== 0) . fst) choices)
    make size
      | null choices = error "QuickCheck.frequency used with empty list"
      | any ((< 0) . fst) choices = error "QuickCheck.frequency: negative weight"
      | all ((== 0) . fst) choices = error "QuickCheck.frequency: all weights were zero"
      | otherwise = generated (weighted (draw 1 (sum (map fst choices))) choices) size

weighted :: Int -> [(Int, a)] -> a
weighted n ((weight, x) : rest) = if n <= weight then x else weighted (n - weight) rest
weighted _ [] = primGiveUp ()

-- A choice among generators, given that it can be made, and how to say something of them all.
choice :: Bool -> ((Gen a -> Bool) -> Bool) -> (Int -> a) -> Gen a
choice valid each make = followed make (valid && each neverThrows) formula
  where formula thorough k = if thorough then valid && each (\g -> every g True k) else primEvery k

-- As all. It does not recurse over a short list that is written out, so that a proof can follow
-- each generator or property in it.
eachOf :: (a -> Bool) -> [a] -> Bool
eachOf p = four (four (four (four (all p))))
  where
    four rest = one (one (one (one rest)))
    one rest xs = case xs of { [] -> True; x : more -> p x && rest more }

suchThatMaybe :: Gen a -> (a -> Bool) -> Gen (Maybe a)
suchThatMaybe g p = compound (Just (maybe True (\x -> mayMake g x && p x))) (neverThrows (suchThat g p))
                             (\size -> try size (2 * size))
  where
    try size most
      | size > most = Nothing
      | otherwise = let x = generated g size in if p x then Just x else try (size + 1) most

suchThat :: Gen a -> (a -> Bool) -> Gen a
suchThat g p = Gen (\size -> try size (size + 100)) (Just (\x -> mayMake g x && p x))
                   (every g True (\x -> not (p x) || settled x))
                   (\thorough k -> every g thorough (\x -> not (p x) || k x)) []
  where
    try size most
      | size > most = primGiveUp ()
      | otherwise = let x = generated g size in if p x then x else try (size + 1) most

-- A draw before each element says whether to stop, so that shrinking can cut an element out.
listOf, listOf1 :: Gen a -> Gen [a]
listOf g = compound (if unconditional g then Nothing else Just (all (mayMake g))) (neverThrows g)
                    (\size -> upTo size size g)
listOf1 g = compound (Just (\xs -> not (null xs) && (unconditional g || all (mayMake g) xs))) (neverThrows g)
                     (\size -> generated g size : upTo (size - 1) size g)

-- Each element is drawn in its turn. If it throws, the list is still there.
upTo :: Int -> Int -> Gen a -> [a]
upTo most size g
  | most <= 0 || draw 0 most == 0 = []
  | otherwise = let x = generated g size in primEither (x `seq` True) True `seq` x : upTo (most - 1) size g

vectorOf :: Int -> Gen a -> Gen [a]
vectorOf n g = compound (Just (\xs -> length xs == max 0 n && (unconditional g || all (mayMake g) xs)))
                        (n <= 0 || neverThrows g) (\size -> map (\_ -> generated g size) [1 .. n])

shuffle, sublistOf :: [a] -> Gen [a]
shuffle xs = compound (Just (\ys -> length ys == length xs)) (settled xs) (\_ -> mix xs)
  where
    mix [] = []
    mix ys = let i = draw 0 (length ys - 1) in ys !! i : mix (take i ys ++ drop (i + 1) ys)
sublistOf xs = compound Nothing (settled xs) (\_ -> filter (\_ -> draw 0 1 == 1) xs)

-- The generators of a type that has no instance: each constructor, after its count of recursive
-- fields, with the least first.
alternatives :: [(Int, Gen a)] -> Gen a
alternatives choices = compound Nothing (eachOf (neverThrows . snd) choices) make
  where
    make size = let weights = [(weight size n, g) | (n, g) <- choices]
                in generated (weighted (draw 1 (sum (map fst weights))) weights) size
    weight size n = if n == fst (head choices) then 1 else min 3 size

branch :: Arbitrary a => Int -> Gen a
branch ways = smaller arbitrary
  where smaller g = compound Nothing (neverThrows g) (\size -> generated g (max 0 (size - 1) `div` ways))

leaf :: Arbitrary a => Gen a
leaf = larger arbitrary
  where larger g = g { generated = \size -> generated g (size + 2) }

-- LeanCheck's tiers is another name for arbitrary. Weir shrinks by itself, and never calls shrink.
class Arbitrary a where
  arbitrary, tiers :: Gen a
  shrink :: a -> [a]
  arbitrary = tiers
  tiers = arbitrary

  -- Whether one of the library's generators makes the value, at some size, if its parts' do.
  canMake :: a -> Bool
  canMake = mayMake arbitrary

  -- Its absolute values, among which any negative ones do not count.
  magnitudes :: Num a => Gen a
  magnitudes = fmap abs arbitrary

instance Arbitrary Integer where
  arbitrary = opaque (\size -> between (negate (toInteger size)) (toInteger size))
  magnitudes = arbitrary

-- An Int or a Word stays within the size, and the other widths grow to fill their range.
instance Arbitrary (Fixed Int') where { arbitrary = opaque withinSize; magnitudes = arbitrary; canMake = fitsWidth }
instance Arbitrary (Fixed Int8') where { arbitrary = ranged acrossRange; magnitudes = arbitrary; canMake = fitsWidth }
instance Arbitrary (Fixed Int16') where { arbitrary = ranged acrossRange; magnitudes = arbitrary; canMake = fitsWidth }
instance Arbitrary (Fixed Int32') where { arbitrary = ranged acrossRange; magnitudes = arbitrary; canMake = fitsWidth }
instance Arbitrary (Fixed Int64') where { arbitrary = opaque acrossRange; magnitudes = arbitrary; canMake = fitsWidth }
instance Arbitrary (Fixed Word') where { arbitrary = ranged withinSize; magnitudes = arbitrary; canMake = fitsWidth }
instance Arbitrary (Fixed Word8') where { arbitrary = ranged acrossRange; magnitudes = arbitrary; canMake = fitsWidth }
instance Arbitrary (Fixed Word16') where { arbitrary = ranged acrossRange; magnitudes = arbitrary; canMake = fitsWidth }
instance Arbitrary (Fixed Word32') where { arbitrary = ranged acrossRange; magnitudes = arbitrary; canMake = fitsWidth }
instance Arbitrary (Fixed Word64') where { arbitrary = ranged acrossRange; magnitudes = arbitrary; canMake = fitsWidth }

fitsWidth :: Width w => Fixed w -> Bool
fitsWidth x = minBound <= x && x <= maxBound

ranged :: Width w => (Int -> Fixed w) -> Gen (Fixed w)
ranged = described (Just fitsWidth) True

withinSize :: (Bounded a, Integral a) => Int -> a
withinSize size = withinReach (toInteger size)

-- QuickCheck's reach is 2 to the power of half the size, or a little more for 64 bits. Lesser
-- powers are tried too.
acrossRange :: forall a. (Bounded a, Integral a) => Int -> a
acrossRange size = withinReach (2 ^ min power (draw 0 (2 * power)))
  where
    wide = toInteger (maxBound :: a) > 0xFFFFFFFF
    power = min 64 (if wide then 4 * size `div` 5 else size `div` 2)

withinReach :: forall a. (Bounded a, Integral a) => Integer -> a
withinReach reach = fromInteger (between (max (toInteger (minBound :: a)) (negate reach))
                                         (min (toInteger (maxBound :: a)) reach))

-- Most are from a few letters, so that they collide.
instance Arbitrary Char where
  arbitrary = opaque (\size -> case draw 0 (min 13 (3 * size)) of
    n | n < 6 -> randomBetween 'a' 'c'
      | n < 8 -> " \n0A" !! draw 0 3
      | n < 10 -> randomBetween ' ' '~'
      | n < 11 -> randomBetween '\0' '\DEL'
      | otherwise -> assignedChar ([0x17F, 0xFFFF, 0x10FFFF] !! (n - 11)))
  canMake c = '\0' <= c && c <= maxBound && isAssigned c

-- QuickCheck makes every code point but the surrogates (27) and those with no meaning yet (29).
isAssigned :: Char -> Bool
isAssigned c = primUnicode 2 (primOrd c) `notElem` [27, 29]

assignedChar :: Int -> Char
assignedChar most = let c = primChr (draw 0 most) in if isAssigned c then c else assignedChar most

instance Precision p => Arbitrary (Floating' p) where
  arbitrary = opaque (\size -> let parts = primDraw 1 10
                               in fromInteger (generated arbitrary (size * fromInteger parts)) / fromInteger parts)

instance Integral a => Arbitrary (Ratio a) where
  arbitrary = opaque (\size -> let parts = primDraw 1 10
                               in fromInteger (generated arbitrary (size * fromInteger parts)) / fromInteger parts)
  canMake (n :% d) = d > 0 && gcd n d == 1

instance Arbitrary a => Arbitrary [a] where arbitrary = listOf arbitrary

instance Arbitrary a => Arbitrary (Maybe a) where arbitrary = maybeOf arbitrary

maybeOf :: Gen a -> Gen (Maybe a)
maybeOf g = compound (if unconditional g then Nothing else Just (maybe True (mayMake g))) (neverThrows g)
                     (\size -> if draw 0 3 == 0 then Nothing else Just (generated g size))

instance (Arbitrary a, Arbitrary b) => Arbitrary (Either a b) where arbitrary = eitherOf arbitrary arbitrary

eitherOf :: Gen a -> Gen b -> Gen (Either a b)
eitherOf g h = compound (if unconditional g && unconditional h then Nothing else Just (either (mayMake g) (mayMake h)))
                        (neverThrows g && neverThrows h)
                        (\size -> if draw 0 1 == 0 then Left (generated g size) else Right (generated h size))

-- A random function gives one result for all the arguments that coarbitrary does not tell apart.
instance (CoArbitrary a, Arbitrary b) => Arbitrary (a -> b) where
  arbitrary = functionOf (\x -> variants (coarbitrary x (pure ()))) arbitrary

functionOf :: (a -> [Integer]) -> Gen b -> Gen (a -> b)
functionOf key g = followed (primFunction (key, generated g)) (neverThrows g) formula
  where formula thorough k = (not thorough || roughly (neverThrows g)) && primEvery (\f -> k (f . key))

variant :: Integral n => n -> Gen a -> Gen a
variant n g = g { variants = toInteger n : variants g }

-- The default tells the whole value, which serves as well as a number: keys are only compared.
class CoArbitrary a where
  coarbitrary :: a -> Gen b -> Gen b
  coarbitrary x g = g { variants = primCoerce x : variants g }

instance CoArbitrary a

instance CoArbitrary a => CoArbitrary [a] where
  coarbitrary [] = variant (0 :: Integer)
  coarbitrary (x : xs) = variant (1 :: Integer) . coarbitrary x . coarbitrary xs

instance CoArbitrary a => CoArbitrary (Maybe a) where
  coarbitrary = maybe (variant (0 :: Integer)) (\x -> variant (1 :: Integer) . coarbitrary x)

instance (CoArbitrary a, CoArbitrary b) => CoArbitrary (Either a b) where
  coarbitrary = either (\x -> variant (0 :: Integer) . coarbitrary x) (\y -> variant (1 :: Integer) . coarbitrary y)

instance (CoArbitrary a, CoArbitrary b) => CoArbitrary (a, b) where
  coarbitrary (x, y) = coarbitrary x . coarbitrary y

instance (CoArbitrary a, CoArbitrary b, CoArbitrary c) => CoArbitrary (a, b, c) where
  coarbitrary (x, y, z) = coarbitrary x . coarbitrary y . coarbitrary z

-- The integers that the type has as they are. The others are dropped, and do not wrap around.
unwrapped :: Integral a => Gen Integer -> Gen a
unwrapped g = fmap snd (fmap (\n -> (n, fromInteger n)) g `suchThat` (\(n, x) -> toInteger x == n))

-- A generator under a newtype, given its constructor and selector.
modified :: (a -> b) -> (b -> a) -> Gen a -> Gen b
modified wrap unwrap g = (fmap wrap g) { condition = Just (mayMake g . unwrap) }

sortedLists :: (Ord a, Arbitrary a) => Gen [a]
sortedLists = restricted False isSorted (fmap sort arbitrary)
  where isSorted xs = mayMake arbitrary xs && (if standardOrd xs then id else primAssume "total-order") (ascending xs)
