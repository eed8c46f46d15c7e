-- QuickCheck's generators. Each makes only values that QuickCheck's could, so a counterexample is
-- a real one; and each says what is true of all that QuickCheck's makes, so a proof may assume it.

-- A random number from the first bound to the second, in either direction. It is not pure: each
-- evaluation draws again. Shrinking moves it towards the first.
primDraw :: Integer -> Integer -> Integer
primFunction :: (Int -> b) -> Int -> a -> b
primGiveUp :: () -> a
primEvery :: (a -> Bool) -> Bool

data Gen a = Gen
  { -- A value, given the size.
    generated :: Int -> a
  , -- Something that is true of all its values.
    condition :: Maybe (a -> Bool)
  , -- A formula that implies that the predicate is true of all its values.
    every :: (a -> Bool) -> Bool
  }

unconditional :: Gen a -> Bool
unconditional g = case condition g of { Nothing -> True; _ -> False }

mayMake :: Gen a -> a -> Bool
mayMake g x = maybe True ($ x) (condition g)

-- A generator of which a proof knows nothing.
opaque :: (Int -> a) -> Gen a
opaque make = Gen make Nothing primEvery

-- The generator, of which a proof knows that condition and no more, unless it is trivial.
restricted :: Bool -> (a -> Bool) -> Gen a -> Gen a
restricted trivial p g
  | trivial = opaque (generated g)
  | otherwise = Gen (generated g) (Just p) (\k -> primEvery (\x -> not (p x) || k x))

instance Functor Gen where
  fmap f g = Gen (\size -> f (generated g size)) Nothing (\k -> every g (k . f))

instance Applicative Gen where
  pure x = Gen (const x) Nothing ($ x)
  (<*>) = ap

instance Monad Gen where
  g >>= f = Gen (\size -> generated (f (generated g size)) size) Nothing
                (\k -> every g (\x -> every (f x) k))

instance MonadFail Gen where fail = error

draw :: Int -> Int -> Int
draw from to = primCoerce (primDraw (toInteger from) (toInteger to))

sized :: (Int -> Gen a) -> Gen a
sized f = opaque (\size -> generated (f size) size)

getSize :: Gen Int
getSize = restricted False (>= 0) (opaque id)

scale :: (Int -> Int) -> Gen a -> Gen a
scale f g = Gen (\size -> if f size < 0 then error "a negative size" else generated g (f size))
                (condition g) (\k -> every g k)

resize :: Int -> Gen a -> Gen a
resize size = scale (const size)

-- An integer of the range, which shrinks towards zero.
between :: Integer -> Integer -> Integer
between low high
  | low >= 0 = primDraw low high
  | high <= 0 = primDraw high low
  | otherwise = let n = primDraw 0 (max high (negate low))
                    negative = primDraw 0 1 == 1
                in n `seq` if (negative && negate n >= low) || n > high then negate n else n

class Ord a => Random a where
  randomBetween :: a -> a -> a

instance Random Integer where randomBetween = between
instance Random (Fixed w) where randomBetween a b = primCoerce (between (primCoerce a) (primCoerce b))
instance Random Char where randomBetween a b = primChr (draw (primOrd a) (primOrd b))
instance Random Bool where randomBetween a b = toEnum (draw (fromEnum a) (fromEnum b))

instance Precision p => Random (Floating' p) where
  randomBetween a b = min b (a + (b - a) * fromInteger (primDraw 0 999) / 1000)

choose :: Random a => (a, a) -> Gen a
choose ~(a, b) = restricted False (\x -> low <= x && x <= high) (opaque (\_ -> randomBetween low high))
  where { low = min a b; high = max a b }

elements :: [a] -> Gen a
elements xs = restricted False (\x -> any (primEqual x) xs) (opaque (\_ -> xs !! draw 0 (length xs - 1)))

oneof :: [Gen a] -> Gen a
oneof gs = opaque (\size -> generated (gs !! draw 0 (length gs - 1)) size)

frequency :: [(Int, Gen a)] -> Gen a
frequency choices = opaque (\size -> generated (pick (draw 1 (max 1 (sum (map fst choices)))) choices) size)
  where
    pick n ((weight, g) : rest) = if n <= weight then g else pick (n - weight) rest
    pick _ [] = primGiveUp ()

suchThatMaybe :: Gen a -> (a -> Bool) -> Gen (Maybe a)
suchThatMaybe g p = restricted False (maybe True (\x -> mayMake g x && p x)) (opaque (\size -> try size (2 * size)))
  where
    try size most
      | size > most = Nothing
      | otherwise = let x = generated g size in if p x then Just x else try (size + 1) most

suchThat :: Gen a -> (a -> Bool) -> Gen a
suchThat g p = Gen (\size -> try size (size + 100)) (Just (\x -> mayMake g x && p x))
                   (\k -> every g (\x -> not (p x) || k x))
  where
    try size most
      | size > most = primGiveUp ()
      | otherwise = let x = generated g size in if p x then x else try (size + 1) most

-- A draw before each element says whether to stop, so that shrinking can cut an element out.
listOf, listOf1 :: Gen a -> Gen [a]
listOf g = restricted (unconditional g) (all (mayMake g)) (opaque (\size -> upTo size size g))
listOf1 g = restricted False (\xs -> not (null xs) && (unconditional g || all (mayMake g) xs))
                       (opaque (\size -> generated g size : upTo (size - 1) size g))

upTo :: Int -> Int -> Gen a -> [a]
upTo most size g
  | most <= 0 || draw 0 most == 0 = []
  | otherwise = let x = generated g size in x `seq` x : upTo (most - 1) size g

vectorOf :: Int -> Gen a -> Gen [a]
vectorOf n g = restricted False (\xs -> length xs == max 0 n && (unconditional g || all (mayMake g) xs))
                          (opaque (\size -> map (\_ -> generated g size) [1 .. n]))

shuffle, sublistOf :: [a] -> Gen [a]
shuffle xs = restricted False (\ys -> length ys == length xs) (opaque (\_ -> mix xs))
  where
    mix [] = []
    mix ys = let i = draw 0 (length ys - 1) in ys !! i : mix (take i ys ++ drop (i + 1) ys)
sublistOf xs = opaque (\_ -> filter (\_ -> draw 0 1 == 1) xs)

-- The generators of a type that has no instance: each constructor, after its count of recursive
-- fields, with the least first.
alternatives :: [(Int, Gen a)] -> Gen a
alternatives choices = sized (\size -> frequency [(weight size n, g) | (n, g) <- choices])
  where weight size n = if n == fst (head choices) then 1 else min 3 size

branch :: Arbitrary a => Int -> Gen a
branch ways = opaque (\size -> generated arbitrary (max 0 (size - 1) `div` ways))

leaf :: Arbitrary a => Gen a
leaf = scale (+ 2) arbitrary

-- LeanCheck's tiers is another name for arbitrary. Weir shrinks by itself, and never calls shrink.
class Arbitrary a where
  arbitrary, tiers :: Gen a
  shrink :: a -> [a]
  arbitrary = tiers
  tiers = arbitrary

instance Arbitrary Integer where
  arbitrary = opaque (\size -> between (negate (toInteger size)) (toInteger size))

-- As in QuickCheck, an Int stays within the size, and the other widths grow to fill their range.
instance Width w => Arbitrary (Fixed w) where
  arbitrary
    | low < 0 && high > 0xFFFFFFFF = opaque (\size -> within (toInteger size))
    | otherwise = restricted False (\x -> minBound <= x && x <= maxBound)
                             (opaque (\size -> within (2 ^ draw 0 (min 64 size))))
    where
      low = toInteger (minBound :: Fixed w)
      high = toInteger (maxBound :: Fixed w)
      within reach = primCoerce (between (max low (negate reach)) (min high reach))

instance Arbitrary Char where
  arbitrary = opaque (\size -> case draw 0 (min 9 size) of
    n | n < 5 -> randomBetween 'a' 'c'
      | n < 7 -> " \n0A" !! draw 0 3
      | n < 9 -> randomBetween ' ' '~'
      | otherwise -> randomBetween '\0' '\x17F')

instance Precision p => Arbitrary (Floating' p) where
  arbitrary = opaque (\size -> let parts = primDraw 1 10
                               in fromInteger (generated arbitrary (size * fromInteger parts)) / fromInteger parts)

instance Integral a => Arbitrary (Ratio a) where
  arbitrary = opaque (\size -> fromInteger (generated arbitrary size) % fromInteger (primDraw 1 10))

instance Arbitrary a => Arbitrary [a] where arbitrary = listOf arbitrary

instance Arbitrary a => Arbitrary (Maybe a) where
  arbitrary = restricted (unconditional g) (maybe True (mayMake g)) (frequency [(1, pure Nothing), (3, fmap Just g)])
    where g = arbitrary :: Gen a

instance Arbitrary b => Arbitrary (a -> b) where
  arbitrary = opaque (primFunction (generated arbitrary))

-- A generator under a newtype, given its constructor and selector.
modified :: (a -> b) -> (b -> a) -> Gen a -> Gen b
modified wrap unwrap g = restricted False (mayMake g . unwrap) (fmap wrap g)

sortedLists :: (Ord a, Arbitrary a) => Gen [a]
sortedLists = restricted False isSorted (fmap sort arbitrary)
  where isSorted xs = mayMake arbitrary xs && (if standardOrd xs then id else primAssume "total-order") (ascending xs)
