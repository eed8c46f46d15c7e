module Test.QuickCheck
  ( module Test.QuickCheck, module Test.QuickCheck.Modifiers, module Test.QuickCheck.Function,
    Gen, Property, Testable(..), Arbitrary(arbitrary, shrink), CoArbitrary, forAll, sized,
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

(===), (=/=) :: Eq a => a -> a -> Property
x === y = property (x == y)
x =/= y = property (x /= y)

(.&&.), (.&.), (.||.) :: (Testable p, Testable q) => p -> q -> Property
p .&&. q = Property (\size -> verdict p size && verdict q size)
(.&.) = (.&&.)
p .||. q = Property (\size -> primEither (verdict p size) (verdict q size))

conjoin, disjoin :: Testable p => [p] -> Property
conjoin ps = Property (\size -> and'list (map (`verdict` size) ps))
disjoin ps = Property (\size -> foldr primEither False (map (`verdict` size) ps))

data Discard = Discard

instance Testable Discard where property _ = False ==> True

-- These only change how QuickCheck runs or reports. Weir judges the property inside.
label, counterexample, printTestCase :: Testable p => String -> p -> Property
label _ = property
counterexample _ = property
printTestCase _ = property

collect :: Testable p => a -> p -> Property
collect _ = property

classify :: Testable p => Bool -> String -> p -> Property
classify _ _ = property

cover :: Testable p => Double -> Bool -> String -> p -> Property
cover _ _ _ = property

tabulate :: Testable p => String -> [String] -> p -> Property
tabulate _ _ = property

whenFail :: Testable p => IO () -> p -> Property
whenFail _ = property

within, withMaxSuccess :: Testable p => Int -> p -> Property
within _ = property
withMaxSuccess _ = property

expectFailure, once, again, verbose, noShrinking, checkCoverage :: Testable p => p -> Property
expectFailure = property
once = property
again = property
verbose = property
noShrinking = property
checkCoverage = property

mapSize :: Testable p => (Int -> Int) -> p -> Property
mapSize f p = Property (verdict p . f)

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

arbitrarySizedIntegral, arbitrarySizedNatural :: Integral a => Gen a
arbitrarySizedIntegral = fmap fromInteger arbitrary
arbitrarySizedNatural = fmap (fromInteger . getNonNegative) arbitrary

arbitraryASCIIChar, arbitraryUnicodeChar :: Gen Char
arbitraryASCIIChar = choose ('\0', '\DEL')
arbitraryUnicodeChar = arbitrary

quickCheck, verboseCheck :: Testable p => p -> IO ()
genericShrink, shrinkNothing :: a -> [a]
