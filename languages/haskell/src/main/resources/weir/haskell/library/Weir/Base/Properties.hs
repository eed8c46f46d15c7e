-- What a property is, for a test and for a proof.

primDiscard :: () -> Bool
primEither :: Bool -> Bool -> Bool
primForAll :: Site a => Gen a -> Int -> (a -> Bool) -> Bool

-- Its dictionary is the place and type of a quantifier.
class Site a

-- Whether it holds, given the size of what it generates. A failed precondition counts as holding.
newtype Property = Property (Int -> Bool)

class Testable p where
  property :: p -> Property

verdict :: Testable p => p -> Int -> Bool
verdict p size = case property p of Property holds -> holds size

instance Testable Property where property p = p
instance Testable Bool where property b = Property (const b)
instance Testable () where property unit = property (unit `seq` True)
instance Testable p => Testable (Maybe p) where property = maybe (provided False True) property
instance Testable p => Testable (Gen p) where property g = forAll g id
instance (Arbitrary a, Testable p) => Testable (a -> p) where property = forAll arbitrary

provided :: Testable p => Bool -> p -> Property
provided test p = Property (\size -> if test then verdict p size else primDiscard ())

forAll :: (Site a, Testable p) => Gen a -> (a -> p) -> Property
forAll g f = Property (\size -> primForAll g size (\x -> verdict (f x) size))

-- The three ways in which a proof may read a quantifier. Each implies that the predicate is true
-- of all that the generator makes, the last provided that the invariant is.
overAll, overGenerated :: Gen a -> (a -> Bool) -> Bool
overAll g k = primEvery (\x -> not (mayMake g x) || k x)
overGenerated = every

overInvariant :: (a -> Bool) -> Gen a -> (a -> Bool) -> Bool
overInvariant invariant g k = overAll g (\x -> not (invariant x) || k x)

-- The reading for a generator that cannot be understood.
overAnything :: Gen a -> (a -> Bool) -> Bool
overAnything _ = primEvery


-- Classes that only say how to print or generate, and that every type is taken to have.
class Typeable a
class CoArbitrary a
class Function a
instance Typeable a
instance CoArbitrary a
instance Function a
