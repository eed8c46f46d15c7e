module Test.QuickCheck
  ( module Test.QuickCheck, module Test.QuickCheck.Modifiers, module Test.QuickCheck.Function,
    Gen, Property, Testable(..), Arbitrary(arbitrary, shrink), CoArbitrary(..), variant,
    forAll, sized,
    getSize, scale, resize, choose, elements, oneof, frequency, suchThat, suchThatMaybe, listOf,
    listOf1, vectorOf, shuffle, sublistOf
  ) where

import Weir.Base
import Test.QuickCheck.Function
import Test.QuickCheck.Modifiers

infix 4 ===, =/=
infixr 1 .&&., .||., .&.
infixr 0 ==>

(==>) :: Testable p => Bool -> p -> Property
(==>) = provided

(===), (=/=) :: (Eq a, Show a) => a -> a -> Property
x === y = property (x == y)
x =/= y = property (x /= y)

(.&&.), (.&.), (.||.) :: (Testable p, Testable q) => p -> q -> Property
p .&&. q = Property (\trial -> verdict p trial { isJoined = True } && verdict q trial { isJoined = True })

-- A test takes one side at random.
p .&. q = Property (\trial -> if not (isTest trial) then verdict p trial && verdict q trial
                              else if draw 0 1 == 0 then verdict p trial else verdict q trial)

-- Where the conclusions are not asked, either side may be the one that is run.
p .||. q = Property (\trial -> (if asksConclusions trial then primEither else (&&))
                                 (verdict p trial { isJoined = True }) (verdict q trial { isJoined = True }))

conjoin, disjoin :: Testable p => [p] -> Property
conjoin ps = Property (\trial -> eachOf (\p -> verdict p trial { isJoined = True }) ps)
disjoin ps = Property (\trial -> let holds p = verdict p trial { isJoined = True }
                                 in if asksConclusions trial then someOf holds ps else eachOf holds ps)

data Discard = Discard

instance Testable Discard where property _ = False ==> True

discard :: a
discard = primGiveUp ()

-- QuickCheck evaluates a label in every test, so one that throws is a failure.
label :: Testable p => String -> p -> Property
label text = labelled (settled text)

collect :: (Show a, Testable p) => a -> p -> Property
collect x = label (show x)

classify :: Testable p => Bool -> String -> p -> Property
classify test text = labelled (not test || settled text)

-- A proof cannot follow the share, which is a Double, so only a test evaluates it.
cover :: Testable p => Double -> Bool -> String -> p -> Property
cover share test text p = Property (\trial -> (not (isTest trial) || settled share) && verdict (classify test text p) trial)

tabulate :: Testable p => String -> [String] -> p -> Property
tabulate key values = labelled (settled (key : values))

coverTable :: Testable p => String -> [(String, Double)] -> p -> Property
coverTable key shares = labelled (settled (key, shares))

-- These are evaluated only to report a failure.
counterexample, printTestCase :: Testable p => String -> p -> Property
counterexample _ = property
printTestCase _ = property

whenFail, whenFail' :: Testable p => IO () -> p -> Property
whenFail _ = property
whenFail' _ = property

-- How many tests are run, and what is shown of them, is no part of what a property says.
once, again, verbose, verboseShrinking, noShrinking :: Testable p => p -> Property
once = property
again = property
verbose = property
verboseShrinking = property
noShrinking = property

withMaxSuccess, within :: Testable p => Int -> p -> Property
withMaxSuccess tests = labelled (settled tests)
within microseconds p
  | microseconds == 0 = property False
  | otherwise = noting "no-timeout" p

-- The verdict on these depends on all the tests together, so it is reached from their notes.
expectFailure, checkCoverage :: Testable p => p -> Property
expectFailure p = Property (\trial -> if isJoined trial then False else verdict (noting "expectFailure" p) trial)
checkCoverage = noting "checkCoverage"

mapSize :: Testable p => (Int -> Int) -> p -> Property
mapSize f p = Property (\trial -> let size = f (max 0 (trialSize trial))
                                  in verdict (labelled (size >= 0 || error "Test.QuickCheck.resize: negative size") p) trial { trialSize = size })

shrinking :: Testable p => (a -> [a]) -> a -> (a -> p) -> Property
shrinking _ x f = property (f x)

forAllShrink :: (Site a, Testable p) => Gen a -> (a -> [a]) -> (a -> p) -> Property
forAllShrink g _ = forAll g

forAllShow :: (Site a, Testable p) => Gen a -> (a -> String) -> (a -> p) -> Property
forAllShow g _ = forAll g

forAllBlind :: (Site a, Testable p) => Gen a -> (a -> p) -> Property
forAllBlind = forAll

vector :: Arbitrary a => Int -> Gen [a]
vector n = vectorOf n arbitrary

orderedList :: (Ord a, Arbitrary a) => Gen [a]
orderedList = fmap getOrdered arbitrary

chooseInt :: (Int, Int) -> Gen Int
chooseInt = choose

chooseInteger :: (Integer, Integer) -> Gen Integer
chooseInteger = choose

chooseEnum :: Enum a => (a, a) -> Gen a
chooseEnum (a, b) = fmap toEnum (choose (fromEnum a, fromEnum b))

arbitraryBoundedEnum :: (Bounded a, Enum a) => Gen a
arbitraryBoundedEnum = chooseEnum (minBound, maxBound)

chooseBoundedIntegral :: (Bounded a, Integral a) => (a, a) -> Gen a
chooseBoundedIntegral (a, b) = fmap fromInteger (choose (toInteger a, toInteger b))

arbitraryBoundedIntegral, arbitrarySizedBoundedIntegral :: (Bounded a, Integral a) => Gen a
arbitraryBoundedIntegral = chooseBoundedIntegral (minBound, maxBound)
arbitrarySizedBoundedIntegral = fmap getLarge arbitrary

arbitrarySizedIntegral, arbitrarySizedNatural :: Integral a => Gen a
arbitrarySizedIntegral = unwrapped arbitrary
arbitrarySizedNatural = unwrapped (fmap getNonNegative arbitrary)

arbitraryASCIIChar, arbitraryUnicodeChar :: Gen Char
arbitraryASCIIChar = choose ('\0', '\DEL')
arbitraryUnicodeChar = opaque (\_ -> assignedChar 0x10FFFF)

suchThatMap :: Gen a -> (a -> Maybe b) -> Gen b
suchThatMap g f = fmap (maybe undefined id) (fmap f g `suchThat` maybe False (const True))

forAllShrinkShow :: (Site a, Testable p) => Gen a -> (a -> [a]) -> (a -> String) -> (a -> p) -> Property
forAllShrinkShow g _ _ = forAll g

forAllShrinkBlind :: (Site a, Testable p) => Gen a -> (a -> [a]) -> (a -> p) -> Property
forAllShrinkBlind g _ = forAll g

coarbitraryIntegral :: Integral a => a -> Gen b -> Gen b
coarbitraryIntegral = variant

coarbitraryEnum :: Enum a => a -> Gen b -> Gen b
coarbitraryEnum = variant . fromEnum

coarbitraryShow :: Show a => a -> Gen b -> Gen b
coarbitraryShow = coarbitrary . show

ioProperty, idempotentIOProperty :: Testable p => IO p -> Property
ioProperty action = Property (\trial -> afterAction action (\p -> verdict p trial))
idempotentIOProperty = ioProperty

-- How a run is set up is no part of what a property says, so nothing has a value of these types.
data Args = Args
  { replay :: Maybe (QCGen, Int), maxSuccess, maxDiscardRatio, maxSize :: Int, chatty :: Bool, maxShrinks :: Int }
data Result
data QCGen

stdArgs :: Args
isSuccess :: Result -> Bool
output :: Result -> String

quickCheck, verboseCheck :: Testable p => p -> IO ()
quickCheck p = registered p
verboseCheck p = registered p

quickCheckWith, verboseCheckWith :: Testable p => Args -> p -> IO ()
quickCheckWith _ p = registered p
verboseCheckWith _ p = registered p

quickCheckResult, verboseCheckResult :: Testable p => p -> IO Result
quickCheckResult p = registered p
verboseCheckResult p = registered p

quickCheckWithResult, verboseCheckWithResult :: Testable p => Args -> p -> IO Result
quickCheckWithResult _ p = registered p
verboseCheckWithResult _ p = registered p

genericShrink, shrinkNothing :: a -> [a]

class Arbitrary1 f where
  liftArbitrary :: Gen a -> Gen (f a)
  liftShrink :: (a -> [a]) -> f a -> [f a]

instance Arbitrary1 [] where liftArbitrary = listOf
instance Arbitrary1 Maybe where liftArbitrary = maybeOf
instance Arbitrary a => Arbitrary1 (Either a) where liftArbitrary = eitherOf arbitrary
instance Arbitrary a => Arbitrary1 ((,) a) where liftArbitrary = liftA2 (,) arbitrary

arbitrary1 :: (Arbitrary1 f, Arbitrary a) => Gen (f a)
arbitrary1 = liftArbitrary arbitrary

applyArbitrary2 :: (Arbitrary a, Arbitrary b) => (a -> b -> r) -> Gen r
applyArbitrary2 f = fmap (uncurry f) arbitrary

applyArbitrary3 :: (Arbitrary a, Arbitrary b, Arbitrary c) => (a -> b -> c -> r) -> Gen r
applyArbitrary3 f = fmap (\(x, y, z) -> f x y z) arbitrary

growingElements :: [a] -> Gen a
growingElements = elements

arbitraryBoundedRandom :: (Bounded a, Random a) => Gen a
arbitraryBoundedRandom = choose (minBound, maxBound)

arbitrarySizedFractional :: Fractional a => Gen a
arbitrarySizedFractional = fmap fromRational arbitrary

arbitraryPrintableChar :: Gen Char
arbitraryPrintableChar = printableChars

shrinkList :: (a -> [a]) -> [a] -> [[a]]
shrinkMap :: Arbitrary a => (a -> b) -> (b -> a) -> b -> [b]
shrinkIntegral :: Integral a => a -> [a]
shrink1 :: (Arbitrary1 f, Arbitrary a) => f a -> [f a]
