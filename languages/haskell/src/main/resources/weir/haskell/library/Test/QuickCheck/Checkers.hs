module Test.QuickCheck.Checkers
  (Test, TestBatch, unbatch, quickBatch, verboseBatch, checkBatch, EqProp(..), eq, leftId, rightId, isAssoc, isCommut)
  where

import Data.Functor.Identity
import Data.Monoid
import Test.QuickCheck (Args, (.&&.))
import Weir.Base

infix 4 =-=

type Test = (String, Property)
type TestBatch = (String, [Test])

unbatch :: TestBatch -> [Test]
unbatch (name, laws) = map (\(law, p) -> (name ++ ": " ++ law, p)) laws

quickBatch, verboseBatch :: TestBatch -> IO ()
quickBatch (name, laws) = namedTests ": " name (map (\(law, p) -> namedTests ": " law (registered p)) laws)
verboseBatch = quickBatch

checkBatch :: Args -> TestBatch -> IO ()
checkBatch _ = quickBatch

class EqProp a where
  (=-=) :: a -> a -> Property
  (=-=) = genericEqProp

genericEqProp :: a -> a -> Property

eq :: Eq a => a -> a -> Property
eq x y = property (x == y)

instance EqProp () where _ =-= _ = property True
instance EqProp Bool where (=-=) = eq
instance EqProp Char where (=-=) = eq
instance EqProp Ordering where (=-=) = eq
instance EqProp Integer where (=-=) = eq
instance EqProp Int where (=-=) = eq
instance EqProp Double where (=-=) = eq
instance EqProp Float where (=-=) = eq
instance EqProp Any where (=-=) = eq
instance EqProp All where (=-=) = eq
instance EqProp a => EqProp (Sum a) where Sum x =-= Sum y = x =-= y
instance EqProp a => EqProp (Product a) where Product x =-= Product y = x =-= y
instance EqProp a => EqProp (Identity a) where Identity x =-= Identity y = x =-= y
instance (EqProp a, EqProp b) => EqProp (a, b) where (a, b) =-= (c, d) = a =-= c .&&. b =-= d
instance (EqProp a, EqProp b, EqProp c) => EqProp (a, b, c) where
  (a, b, c) =-= (x, y, z) = a =-= x .&&. b =-= y .&&. c =-= z
instance (Arbitrary a, EqProp b) => EqProp (a -> b) where f =-= g = property (\x -> f x =-= g x)

instance EqProp a => EqProp [a] where
  xs =-= ys = Property (\trial -> agree trial xs ys)
    where
      agree trial (x : xs) (y : ys) = verdict (x =-= y) trial && agree trial xs ys
      agree trial xs ys = verdict (null xs && null ys) trial

instance EqProp a => EqProp (Maybe a) where
  x =-= y = Property $ \trial -> case (x, y) of
    (Just a, Just b) -> verdict (a =-= b) trial
    _ -> verdict (null x && null y) trial

instance (EqProp a, EqProp b) => EqProp (Either a b) where
  x =-= y = Property $ \trial -> case (x, y) of
    (Left a, Left b) -> verdict (a =-= b) trial
    (Right a, Right b) -> verdict (a =-= b) trial
    _ -> verdict False trial

leftId :: (Arbitrary a, EqProp a) => (i -> a -> a) -> i -> Property
leftId op unit = property (\x -> op unit x =-= x)

rightId :: (Arbitrary a, EqProp a) => (a -> i -> a) -> i -> Property
rightId op unit = property (\x -> op x unit =-= x)

isAssoc, isCommut :: (Arbitrary a, EqProp a) => (a -> a -> a) -> Property
isAssoc op = property (\x y z -> op (op x y) z =-= op x (op y z))
isCommut op = property (\x y -> op x y =-= op y x)
