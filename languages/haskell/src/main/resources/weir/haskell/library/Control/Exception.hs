-- Pure code can throw. Only IO can tell one exception from another, and Weir does not run IO.
module Control.Exception where

import Weir.Base

class Show e => Exception e where
  toException :: e -> SomeException
  fromException :: SomeException -> Maybe e
  displayException :: e -> String
  toException = exceptionOfAnyType
  fromException = exceptionOfAnyType
  displayException = show

exceptionOfAnyType :: a

data SomeException
data IOException
newtype ErrorCall = ErrorCall String deriving (Eq, Ord)
newtype AssertionFailed = AssertionFailed String

data ArithException = Overflow | Underflow | LossOfPrecision | DivideByZero | Denormal | RatioZeroDenominator
  deriving (Eq, Ord)

instance Show SomeException where showsPrec = exceptionOfAnyType
instance Show IOException where showsPrec = exceptionOfAnyType
instance Show ErrorCall where show (ErrorCall message) = message
instance Show AssertionFailed where show (AssertionFailed message) = message

instance Show ArithException where
  show Overflow = "arithmetic overflow"
  show Underflow = "arithmetic underflow"
  show LossOfPrecision = "loss of precision"
  show DivideByZero = "divide by zero"
  show Denormal = "denormal"
  show RatioZeroDenominator = "Ratio has zero denominator"

instance Exception SomeException
instance Exception IOException
instance Exception ErrorCall
instance Exception AssertionFailed
instance Exception ArithException

throw :: forall a e. Exception e => e -> a
throw _ = error "an exception was thrown"

-- GHC drops assertions when it optimises. A proof shows that they hold, and so covers both builds;
-- a test in which one fails decides nothing.
assert :: Bool -> a -> a
assert holds x = primUndecided (if holds then () else error "Assertion failed") `seq` x

evaluate :: a -> IO a
throwIO :: Exception e => e -> IO a
try :: Exception e => IO a -> IO (Either e a)
catch :: Exception e => IO a -> (e -> IO a) -> IO a
handle :: Exception e => (e -> IO a) -> IO a -> IO a
finally, onException :: IO a -> IO b -> IO a
bracket :: IO a -> (a -> IO b) -> (a -> IO c) -> IO c
