-- What a property is, for a test and for a proof.

primDiscard :: () -> Bool
primEither :: Bool -> Bool -> Bool
primForAll :: Site a => Gen a -> Int -> (a -> Bool) -> Bool

-- Its dictionary is the place and type of a quantifier.
class Site a

-- What is asked of a property. A test asks everything. A proof asks apart whether the conclusions
-- hold, and whether the labels and the generators can throw.
data Trial = Trial
  { trialSize :: Int
  , asksConclusions :: Bool
  , asksLabels :: Bool
  , -- Whether it is inside a conjunction or a disjunction.
    isJoined :: Bool
  }

testing, proving, labelling, generating :: Int -> Trial
testing size = Trial size True True False
proving size = Trial size True False False
labelling size = Trial size False True False
generating size = Trial size False False False

isTest :: Trial -> Bool
isTest trial = asksConclusions trial && asksLabels trial

-- Whether it holds. A failed precondition counts as holding.
newtype Property = Property (Trial -> Bool)

class Testable p where
  property :: p -> Property

verdict :: Testable p => p -> Trial -> Bool
verdict p trial = case property p of Property holds -> holds trial

instance Testable Property where property p = p
instance Testable Bool where property b = Property (\trial -> not (asksConclusions trial) || b)
instance Testable () where property unit = property (unit `seq` True)
instance Testable p => Testable (Maybe p) where property = maybe (provided False True) property
instance Testable p => Testable (Gen p) where property g = forAll g (\result -> result)
instance (Arbitrary a, Testable p) => Testable (a -> p) where property = forAll arbitrary

provided :: Testable p => Bool -> p -> Property
provided test p = Property (\trial -> if test then verdict p trial else primDiscard ())

forAll :: (Site a, Testable p) => Gen a -> (a -> p) -> Property
forAll g f = Property (\trial -> primForAll g (trialSize trial) (\x -> verdict (f x) trial))

-- Whether one of the alternatives holds. One that throws does not.
someOf :: (a -> Bool) -> [a] -> Bool
someOf holds = four (four (foldr (primEither . holds) False))
  where
    four rest = one (one (one (one rest)))
    one rest xs = case xs of { [] -> False; x : more -> primEither (holds x) (rest more) }

-- The property, after a label has been evaluated to True.
labelled :: Testable p => Bool -> p -> Property
labelled evaluated p = Property (\trial -> (not (asksLabels trial) || evaluated) && verdict p trial)

-- The property, with a note in its verdict.
noting :: Testable p => String -> p -> Property
noting note p = Property (\trial -> primAssume note True && verdict p trial)


-- The ways in which a proof may read a quantifier. Each implies that the predicate is true of all
-- that the generator makes, provided that it never throws. overAnything is for a generator that
-- cannot be understood, and overThoroughly needs no proviso.
overAll, overAnything, overGenerated, overThoroughly :: Gen a -> (a -> Bool) -> Bool
overAll g k = primEvery (\x -> not (mayMake g x) || k x)
overAnything _ = primEvery
overGenerated g = every g False
overThoroughly g = every g True

-- This one has the further proviso that the generator keeps the invariant.
overInvariant :: (a -> Bool) -> (Gen a -> (a -> Bool) -> Bool) -> Gen a -> (a -> Bool) -> Bool
overInvariant invariant reading g k = reading g (\x -> not (invariant x) || k x)

-- These add a proviso to a reading, as something to be proved.
alsoNeverThrows :: (Gen a -> (a -> Bool) -> Bool) -> Gen a -> (a -> Bool) -> Bool
alsoNeverThrows reading g k = neverThrows g && reading g k

alsoKeeps :: (a -> Bool) -> (Gen a -> (a -> Bool) -> Bool) -> Gen a -> (a -> Bool) -> Bool
alsoKeeps invariant reading g k = every g True invariant && reading g k

-- These are no readings of the property. The second says that it implies the invariant.
overNothing :: Gen a -> (a -> Bool) -> Bool
overNothing _ _ = True

overConverse :: (a -> Bool) -> Gen a -> (a -> Bool) -> Bool
overConverse invariant g k = overAll g (\x -> not (k x) || invariant x)

-- Classes that only say how to print, and that every type is taken to have.
class Typeable a
class Function a
instance Typeable a
instance Function a
