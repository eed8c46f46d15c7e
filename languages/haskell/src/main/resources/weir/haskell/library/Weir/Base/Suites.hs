-- The markers by which the test frameworks are defined. SuiteWalk looks for the first four, and
-- Slice and Registration write the rest. Nothing here runs a test: in a slice, a test of any type
-- is the one property that the slice is for.

registered :: Testable p => p -> r
registered p = standingFor (property p)

-- One of hspec's examples, which counts only if it is a property.
registeredExample :: Example e => e -> r
registeredExample e = standingFor (exampleProperty e)

-- Takes what the framework writes between the parts of a name, a part, and the tests under it.
namedTests :: String -> String -> tests -> r

-- No property is registered here. A test that comes to it decides nothing, and no proof can.
unregistered :: r
unregistered = primGiveUp ()

class Example e where exampleProperty :: e -> Property

instance Example Property where exampleProperty p = p
instance Example Bool where exampleProperty = property

standingFor :: a -> b
standingFor x = primCoerce x

typedLike :: a -> a -> a
typedLike x _ = x

-- Its dictionary tells the type of what is registered.
subjectOf :: Site p => p -> p
subjectOf p = p

registeredForEach :: Foldable t => t a -> (a -> test) -> r
registeredForEach xs test =
  standingFor (Property (\trial -> all (\x -> verdict (standingFor (test x) :: Property) trial) xs))

firstTest :: [a] -> a
firstTest xs = case xs of { x : _ -> x; [] -> unregistered }

laterTests :: [a] -> [a]
laterTests xs = case xs of { _ : rest -> rest; [] -> unregistered }
