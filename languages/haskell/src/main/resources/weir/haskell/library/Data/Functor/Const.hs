module Data.Functor.Const where

import Weir.Base

newtype Const a b = Const { getConst :: a } deriving (Eq, Ord, Bounded, Enum, Num, Semigroup, Monoid)

instance Show a => Show (Const a b) where showsPrec d (Const x) = showsApplied "Const" d x
instance Functor (Const a) where fmap _ (Const x) = Const x
instance Foldable (Const a) where { foldsAsList _ = True; foldMap _ _ = mempty; foldr _ z _ = z }
instance Traversable (Const a) where traverse _ (Const x) = pure (Const x)

instance Monoid a => Applicative (Const a) where
  pure _ = Const mempty
  liftA2 _ (Const x) (Const y) = Const (mappend x y)
  regroups = keepsLaws . map getConst
