module Test.Hspec (module Test.Hspec, module Test.Hspec.Expectations, Example) where

import Test.Hspec.Expectations
import Weir.Base

data SpecM a r
type SpecWith a = SpecM a ()
type Spec = SpecWith ()

instance Functor (SpecM a)
instance Applicative (SpecM a)
instance Monad (SpecM a)

-- An expectation holds if it returns.
instance Testable (IO ()) where
  property action = Property (\trial -> not (asksConclusions trial) || afterAction action (\_ -> True))

instance Example (IO ()) where exampleProperty = property

-- The argument of such an example comes from a hook, and not from a generator.
instance Example (a -> e) where exampleProperty = exampleWithArgument

exampleWithArgument :: (a -> e) -> Property

describe, context, fdescribe, fcontext, xdescribe, xcontext :: String -> SpecWith a -> SpecWith a
describe name spec = namedTests "/" name spec
context = describe
fdescribe = describe
fcontext = describe
xdescribe _ _ = unregistered
xcontext = xdescribe

it, specify, fit, fspecify, xit, xspecify :: Example e => String -> e -> SpecWith a
it name e = namedTests "/" name (registeredExample e)
specify = it
fit = it
fspecify = it
xit _ _ = unregistered
xspecify = xit

example :: Expectation -> Expectation
example = id

hspec :: Spec -> IO ()
parallel, focus :: SpecWith a -> SpecWith a
runIO :: IO r -> SpecM a r
pending :: Expectation
pendingWith :: String -> Expectation
before, beforeAll :: IO a -> SpecWith a -> Spec
before_, beforeAll_, after_, afterAll_ :: IO () -> SpecWith a -> SpecWith a
