module Data.Monoid
  ( module Data.Monoid, Monoid(..), (<>), Endo(..)
  ) where

import Weir.Base

newtype Sum a = Sum { getSum :: a } deriving (Eq, Ord, Show, Bounded, Functor, Traversable, Num)
newtype Product a = Product { getProduct :: a } deriving (Eq, Ord, Show, Bounded, Functor, Traversable, Num)
newtype Dual a = Dual { getDual :: a } deriving (Eq, Ord, Show, Bounded, Functor, Traversable)
newtype All = All { getAll :: Bool } deriving (Eq, Ord, Show, Bounded)
newtype Any = Any { getAny :: Bool } deriving (Eq, Ord, Show, Bounded)
newtype First a = First { getFirst :: Maybe a } deriving (Eq, Ord, Show, Functor, Foldable, Traversable, Applicative, Monad)
newtype Last a = Last { getLast :: Maybe a } deriving (Eq, Ord, Show, Functor, Foldable, Traversable, Applicative, Monad)
newtype Alt f a = Alt { getAlt :: f a } deriving (Eq, Ord, Show)
newtype Ap f a = Ap { getAp :: f a } deriving (Eq, Ord, Show)

instance Num a => Semigroup (Sum a) where { Sum x <> Sum y = Sum (x + y); stimes n (Sum x) = Sum (fromIntegral n * x) }
instance Num a => Monoid (Sum a) where { mempty = Sum 0; keepsLaws = isRing . map getSum }
instance Applicative Sum where { pure = Sum; Sum f <*> Sum x = Sum (f x) }
instance Monad Sum where Sum x >>= f = f x

instance Num a => Semigroup (Product a) where { Product x <> Product y = Product (x * y); stimes n (Product x) = Product (x ^ n) }
instance Num a => Monoid (Product a) where { mempty = Product 1; keepsLaws = isRing . map getProduct }
instance Applicative Product where { pure = Product; Product f <*> Product x = Product (f x) }
instance Monad Product where Product x >>= f = f x

instance Semigroup a => Semigroup (Dual a) where { Dual x <> Dual y = Dual (y <> x); stimes n (Dual x) = Dual (stimes n x) }
instance Monoid a => Monoid (Dual a) where { mempty = Dual mempty; keepsLaws = keepsLaws . map getDual }
instance Applicative Dual where { pure = Dual; Dual f <*> Dual x = Dual (f x) }
instance Monad Dual where Dual x >>= f = f x

instance Foldable Sum where
  { foldsAsList _ = True; foldr f z (Sum x) = f x z; foldMap f (Sum x) = f x; sum = getSum; product = getSum }
instance Foldable Product where
  { foldsAsList _ = True; foldr f z (Product x) = f x z; foldMap f (Product x) = f x; sum = getProduct; product = getProduct }
instance Foldable Dual where
  { foldsAsList _ = True; foldr f z (Dual x) = f x z; foldMap f (Dual x) = f x; sum = getDual; product = getDual }

instance Semigroup All where { All x <> All y = All (x && y); stimes = stimesIdempotentMonoid }
instance Monoid All where { mempty = All True; keepsLaws = const True }
instance Semigroup Any where { Any x <> Any y = Any (x || y); stimes = stimesIdempotentMonoid }
instance Monoid Any where { mempty = Any False; keepsLaws = const True }
instance Semigroup (First a) where { First x <> First y = First (x <|> y); stimes = stimesIdempotentMonoid }
instance Monoid (First a) where { mempty = First Nothing; keepsLaws = const True }
instance Semigroup (Last a) where { Last x <> Last y = Last (y <|> x); stimes = stimesIdempotentMonoid }
instance Monoid (Last a) where { mempty = Last Nothing; keepsLaws = const True }
instance Alternative f => Semigroup (Alt f a) where { Alt x <> Alt y = Alt (x <|> y); stimes = stimesMonoid }
instance Alternative f => Monoid (Alt f a) where mempty = Alt empty
instance (Applicative f, Semigroup a) => Semigroup (Ap f a) where Ap x <> Ap y = Ap (liftA2 (<>) x y)
instance (Applicative f, Monoid a) => Monoid (Ap f a) where mempty = Ap (pure mempty)
