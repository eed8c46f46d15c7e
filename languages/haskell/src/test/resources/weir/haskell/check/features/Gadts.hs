{-# LANGUAGE GADTs, DataKinds, KindSignatures, RankNTypes, RecordWildCards, ConstraintKinds,
             StandaloneDeriving, ScopedTypeVariables #-}
module Gadts where

import Data.Kind (Type)
import Test.QuickCheck

data Expr :: Type -> Type where
  Number :: Integer -> Expr Integer
  Plus :: Expr Integer -> Expr Integer -> Expr Integer
  IsZero :: Expr Integer -> Expr Bool
  If :: Expr Bool -> Expr a -> Expr a -> Expr a
deriving instance Show (Expr a)

eval :: Expr a -> a
eval e = case e of
  Number n -> n
  Plus a b -> eval a + eval b
  IsZero a -> eval a == 0
  If c a b -> if eval c then eval a else eval b

size :: Expr a -> Integer
size (Number _) = 1
size (Plus a b) = 1 + size a + size b
size (IsZero a) = 1 + size a
size (If c a b) = 1 + size c + size a + size b

mirror :: Expr a -> Expr a
mirror (Plus a b) = Plus (mirror b) (mirror a)
mirror (If c a b) = If c (mirror a) (mirror b)
mirror e = e

numbers :: Gen (Expr Integer)
numbers = sized go where
  go n | n <= 1 = Number <$> arbitrary
       | otherwise = oneof [go 0, Plus <$> half <*> half, If . IsZero <$> half <*> half <*> half]
    where half = go (n `div` 3)

prop_ok_size = forAll numbers (\e -> size (mirror e) == size e)
prop_ok_eval = forAll numbers (\e -> eval (mirror e) == eval e)
prop_no_eval = forAll numbers (\e -> eval (Plus e e) == eval e)

data Nat = Z | S Nat
data Vec (n :: Nat) a where
  Nil :: Vec 'Z a
  Cons :: a -> Vec n a -> Vec ('S n) a

sumVec :: Vec n Integer -> Integer
sumVec Nil = 0
sumVec (Cons x xs) = x + sumVec xs
prop_ok_vec x y = sumVec (Cons x (Cons y Nil)) == x + y

data Some = forall a. Eq a => Some a a
same :: Some -> Bool
same (Some x y) = x == y
prop_ok_some (n :: Int) = same (Some n n) && not (same (Some 'a' 'b'))
prop_no_some (n :: Int) = same (Some n 0)

-- Were the type of x read off the first branch, three values could not differ.
data Is a where { IsBool :: Is Bool; Any :: Is a }
instance Show (Is a) where show _ = "is"
twoAlike :: Eq a => Is a -> a -> a -> a -> Bool
twoAlike IsBool x y z = x || y || z || True
twoAlike Any x y z = x == y || y == z || x == z
prop_no_cast x y z = forAll (elements [Any, Any]) (\is -> twoAlike is x y (z :: Int))

onBoth :: (forall a. [a] -> [a]) -> ([b], [c]) -> ([b], [c])
onBoth f (xs, ys) = (f xs, f ys)
prop_ok_rank (p :: ([Int], [Bool])) = (onBoth (drop 0) $ p) == p
prop_no_rank (p :: ([Int], [Bool])) = onBoth reverse p == p

type Lens s a = forall f. Functor f => (a -> f a) -> s -> f s
newtype Get a b = Get { got :: a }
instance Functor (Get a) where fmap _ (Get a) = Get a
first :: Lens (a, b) a
first f (a, b) = fmap (\x -> (x, b)) (f a)
view :: Lens s a -> s -> a
view lens = got . lens Get
prop_ok_lens (p :: ((Int, Bool), Bool)) = view (first . first) p == fst (fst p)

data Api f c where
  Api :: Eq (f Int) => { none :: forall a. c a => f a, add :: forall a. c a => a -> f a -> f a } -> Api f c
sets :: Api [] Eq
sets = Api { none = [], add = \x xs -> if x `elem` xs then xs else x : xs }
atInt :: Api f Eq -> Api f ((~) Int)
atInt Api{..} = Api{..}
idempotent :: Api f ((~) Int) -> Int -> Bool
idempotent Api{..} x = add x (add x none) == add x none
prop_ok_api = idempotent (atInt sets)
prop_no_api = idempotent (atInt sets { add = (:) })

data Two f a = Two (f a) (f a)
swap :: Two f a -> Two f a
swap (Two a b) = Two b a
times :: Integer -> Two f a -> Two f a
times n t = if n <= 0 then t else times (n - 1) (swap (swap t))
prop_ok_higher n (xs :: [Int]) ys = case times n (Two xs ys) of Two a _ -> a == xs
