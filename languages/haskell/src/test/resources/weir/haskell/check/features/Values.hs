{-# LANGUAGE ScopedTypeVariables, RankNTypes #-}
module Values where

import Data.Bits
import Data.Coerce
import Data.Hashable
import qualified Data.Set as Set

-- A pattern whose signature is polymorphic.
both (f :: forall a. [a] -> [a]) (xs :: [Bool]) (ys :: [Integer]) = length (f xs) + length (f ys)
shown (f :: forall a. Show a => a -> String) = f () ++ f True

prop_ok_pattern xs ys = both id xs ys == length xs + length ys
prop_no_pattern xs ys = both (drop 1) xs ys == length xs + length ys
prop_ok_context = shown show == "()True"

-- GHC's fromAscList needs only Eq.
pairs :: Eq a => a -> Set.Set (a, a)
pairs x = Set.fromAscList [(x, x), (x, x)]

prop_ok_keys (n :: Integer) = Set.size (pairs n) == 1
prop_no_keys (n :: Integer) = Set.size (pairs n) == 2

prop_ok_letter c = c < 'a' || c > 'z' || show c == ['\'', c, '\'']
prop_no_letter (c :: Char) = length (show c) == 3
prop_ok_control (b :: Bool) = show (if b then '\n' else '\SOH') == if b then "'\\n'" else "'\\SOH'"

prop_ok_compared (x :: Double) y = max x y >= min x y
prop_no_compared (x :: Double) y = max x y > min x y
prop_tested_sum (x :: Double) y = x + y == y + x

prop_ok_bits (x :: Integer) = x .&. 0 == 0
prop_no_bits (x :: Integer) = x .|. 1 == x

prop_ok_hash (x :: Int) (c :: Char) = hash (x, [c]) == hash (id x, reverse [c])

-- The argument of a type variable is nominal, so it says at which type wrap is used.
data Wrapped f a = Wrapped (f a)
newtype Age = Age Integer
newtype Ages = Ages (Wrapped [] Age)

wrap :: a -> Wrapped [] a
wrap x = Wrapped [x]

ages :: Integer -> Ages
ages = coerce wrap

prop_ok_nominal n = case ages n of { Ages (Wrapped [Age m]) -> m == n; _ -> False }

-- Written out, this doubles at each step, and each step takes a value apart.
data Box = Box !Bool

turned :: Box -> Box
turned box = case box of Box b -> Box (not b)

twice :: Box -> Box
twice x = case (x, turned x) of (Box a, Box b) -> Box (a && not b)

chain :: Box -> Bool
chain x = case (twice . twice . twice . twice . twice . twice . twice . twice) x of Box b -> b

prop_ok_chain b = b || not (chain (Box b))
prop_no_chain b = not (chain (Box b))
