-- Hedgehog's types. Its generators are QuickCheck's, and a test is what it makes of the rest of the test.
module Weir.Hedgehog where

import Weir.Base

newtype Size = Size { unSize :: Int } deriving (Eq, Ord, Show, Num, Enum, Real, Integral)

data Range a = Range
  { rangeOrigin :: a
  , -- Bounds that hold at every size.
    widest :: (a, a)
  , boundsAt :: Int -> (a, a)
  , -- The same, or narrower ones where those need floating point.
    testedAt :: Int -> (a, a)
  }

class Monad m => MonadGen m where
  fromGen :: Gen a -> m a
  toGen :: m a -> Gen a

instance MonadGen Gen where { fromGen g = g; toGen g = g }

-- Besides the rest of the test, it is given the function after its bind, whose variable names a
-- counterexample's value. The second field only says that m is a monad.
data PropertyT m a = PropertyT ((a -> ()) -> (a -> Property) -> Property) (Maybe (m ()))

taking :: ((a -> Property) -> Property) -> PropertyT m a
taking test = PropertyT (\_ -> test) Nothing

continued :: PropertyT m a -> (a -> Property) -> Property
continued (PropertyT test _) = test (\_ -> ())

-- The evaluator looks for the name in the argument that follows the generator.
drawn :: Site a => Gen a -> (a -> ()) -> (a -> Property) -> Property
drawn g _ rest = Property (\trial -> primForAll g (trialSize trial) (\x -> verdict (rest x) trial))

-- Only the last size reaches the ends of a linear range, so one test in four is run at that.
asProperty :: PropertyT m a -> Property
asProperty test = Property (\trial -> verdict whole (primModelled trial (if draw 0 3 == 3 then trial { trialSize = 99 } else trial)))
  where whole = continued test (\_ -> property True)

instance Functor (PropertyT m) where fmap f test = taking (\rest -> continued test (rest . f))
instance Applicative (PropertyT m) where { pure x = taking (\rest -> rest x); (<*>) = ap }
instance Monad (PropertyT m) where
  PropertyT test _ >>= f = taking (\rest -> test (primCoerce f) (\x -> continued (f x) rest))
instance MonadFail (PropertyT m) where fail _ = taking (\_ -> property False)

class Monad m => MonadTest m where
  -- A test that is given the rest of the test.
  around :: ((a -> Property) -> Property) -> m a

instance MonadTest (PropertyT m) where around = taking

data Group = Group { groupName :: String, groupProperties :: [(String, Property)] }
