-- The batches of checkers 0.5. The argument of each only says at which types the laws are meant.
module Test.QuickCheck.Classes where

import Data.Traversable (fmapDefault, foldMapDefault)
import Test.QuickCheck.Checkers
import Weir.Base

monoid :: forall a. (Monoid a, Arbitrary a, EqProp a) => a -> TestBatch
monoid _ =
  ( "monoid"
  , [ ("left  identity", leftId mappend (mempty :: a))
    , ("right identity", rightId mappend (mempty :: a))
    , ("associativity", isAssoc (mappend :: a -> a -> a))
    , ("mappend = (<>)", property (\(x :: a) y -> mappend x y =-= x <> y))
    , ("mconcat", property (\(xs :: [a]) -> mconcat xs =-= foldr mappend mempty xs))
    ] )

functor :: forall m a b c.
  (Functor m, Arbitrary b, Arbitrary c, CoArbitrary a, CoArbitrary b, Arbitrary (m a), EqProp (m a), EqProp (m c))
  => m (a, b, c) -> TestBatch
functor _ =
  ( "functor"
  , [ ("identity", property (\(x :: m a) -> fmap id x =-= x))
    , ("compose", property (\(g :: b -> c) (f :: a -> b) (x :: m a) -> fmap g (fmap f x) =-= fmap (g . f) x))
    ] )

applicative :: forall m a b c.
  ( Applicative m, Arbitrary a, CoArbitrary a, Arbitrary b, Arbitrary (m a), Arbitrary (m (a -> b))
  , Arbitrary (m (b -> c)), EqProp (m a), EqProp (m b), EqProp (m c) )
  => m (a, b, c) -> TestBatch
applicative _ =
  ( "applicative"
  , [ ("identity", property (\(v :: m a) -> (pure id <*> v) =-= v))
    , ("composition", property (\(u :: m (b -> c)) (v :: m (a -> b)) w -> (pure (.) <*> u <*> v <*> w) =-= (u <*> (v <*> w))))
    , ("homomorphism", property (\(f :: a -> b) x -> (pure f <*> pure x) =-= (pure (f x) :: m b)))
    , ("interchange", property (\(u :: m (a -> b)) y -> (u <*> pure y) =-= (pure (\f -> f y) <*> u)))
    , ("functor", property (\(f :: a -> b) (x :: m a) -> fmap f x =-= (pure f <*> x)))
    ] )

monad :: forall m a b c.
  ( Monad m, Arbitrary a, CoArbitrary a, CoArbitrary b, Arbitrary (m a), Arbitrary (m b), Arbitrary (m c)
  , Arbitrary (m (a -> b)), EqProp (m a), EqProp (m b), EqProp (m c) )
  => m (a, b, c) -> TestBatch
monad _ =
  ( "monad laws"
  , [ ("left  identity", property (\(f :: a -> m b) x -> (return x >>= f) =-= f x))
    , ("right identity", property (\(m :: m a) -> (m >>= return) =-= m))
    , ("associativity", property (\(m :: m a) (f :: a -> m b) (g :: b -> m c) -> ((m >>= f) >>= g) =-= (m >>= \x -> f x >>= g)))
    , ("pure", property (\x -> (pure x :: m a) =-= return x))
    , ("ap", property (\(f :: m (a -> b)) x -> (f <*> x) =-= ap f x))
    ] )

traversable :: forall t a b m.
  (Traversable t, Monoid m, CoArbitrary a, Arbitrary b, Arbitrary m, Arbitrary (t a), EqProp (t b), EqProp m)
  => t (a, b, m) -> TestBatch
traversable _ =
  ( "traversable"
  , [ ("fmap", property (\(f :: a -> b) (x :: t a) -> fmap f x =-= fmapDefault f x))
    , ("foldMap", property (\(f :: a -> m) (x :: t a) -> foldMap f x =-= foldMapDefault f x))
    ] )
