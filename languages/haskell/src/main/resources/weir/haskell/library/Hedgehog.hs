module Hedgehog
  ( module Hedgehog, Gen, Property, PropertyT, MonadGen, MonadTest, Range, Size(..), Group(..) ) where

import Weir.Base hiding (forAll, property)
import qualified Weir.Base as Base
import Weir.Hedgehog

infix 4 ===, /==

type TestT = PropertyT
type PropertyName = String
type GroupName = String
type LabelName = String
type TestLimit = Int
type DiscardLimit = Int
type ShrinkLimit = Int
type ShrinkRetries = Int

property :: PropertyT IO () -> Property
property = asProperty

test :: PropertyT m a -> PropertyT m a
test t = t

forAll :: Site a => Gen a -> PropertyT m a
forAll g = PropertyT (drawn g) Nothing

forAllWith :: Site a => (a -> String) -> Gen a -> PropertyT m a
forAllWith _ = forAll

discard :: PropertyT m a
discard = taking (\_ -> provided False True)

failure :: MonadTest m => m a
failure = around (\_ -> Base.property False)

success :: MonadTest m => m ()
success = pure ()

assert :: MonadTest m => Bool -> m ()
assert holds = around (\rest -> Property (\trial -> verdict holds trial && verdict (rest ()) trial))

diff :: MonadTest m => a -> (a -> b -> Bool) -> b -> m ()
diff x related y = assert (related x y)

(===), (/==) :: (MonadTest m, Eq a, Show a) => a -> a -> m ()
x === y = assert (x == y)
x /== y = assert (x /= y)

tripping :: (MonadTest m, Applicative f, Eq (f a)) => a -> (a -> b) -> (b -> f a) -> m ()
tripping x encode decode = assert (pure x == decode (encode x))

eval :: MonadTest m => a -> m a
eval x = assert (x `seq` True) >> pure x

evalMaybe :: MonadTest m => Maybe a -> m a
evalMaybe x = around (\rest -> Property (\trial -> maybe (verdict False trial) (\a -> verdict (rest a) trial) x))

evalEither :: MonadTest m => Either e a -> m a
evalEither = evalMaybe . either (const Nothing) Just

-- These are evaluated only to report a failure.
annotate, footnote :: MonadTest m => String -> m ()
annotate _ = success
footnote _ = success

annotateShow, footnoteShow :: (MonadTest m, Show a) => a -> m ()
annotateShow _ = success
footnoteShow _ = success

-- Whether a label's text is evaluated depends on the other labels, so one that throws decides nothing.
classify :: MonadTest m => LabelName -> Bool -> m ()
classify name holds = around (\rest -> labelled (settled holds && primUndecided (settled name)) (rest ()))

label :: MonadTest m => LabelName -> m ()
label name = classify name True

collect :: (MonadTest m, Show a) => a -> m ()
collect x = label (show x)

cover :: MonadTest m => Double -> LabelName -> Bool -> m ()
cover _ name holds = around (\rest -> noting "checkCoverage" (rest ())) >> classify name holds

withTests, withDiscards, withShrinks, withRetries :: Int -> Property -> Property
withTests _ p = p
withDiscards _ p = p
withShrinks _ p = p
withRetries _ p = p

check :: Property -> IO Bool
check p = registered p

checkSequential, checkParallel :: Group -> IO Bool
checkSequential (Group name all) = namedTests "/" name (map (\(each, p) -> namedTests "/" each (registered p)) all)
checkParallel = checkSequential
