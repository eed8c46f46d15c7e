module Data.Bifoldable where

import Weir.Base
import Data.Functor.Const

class Bifoldable p where
  bifold :: Monoid m => p m m -> m
  bifoldMap :: Monoid m => (a -> m) -> (b -> m) -> p a b -> m
  bifoldr :: (a -> c -> c) -> (b -> c -> c) -> c -> p a b -> c
  bifoldl :: (c -> a -> c) -> (c -> b -> c) -> c -> p a b -> c
  bifold = bifoldMap id id
  bifoldMap f g = bifoldr (mappend . f) (mappend . g) mempty
  bifoldr f g z t = appEndo (bifoldMap (Endo . f) (Endo . g) t) z
  bifoldl f g z t = case bifoldMap (Onward . flip f) (Onward . flip g) t of Onward run -> run z

instance Bifoldable (,) where bifoldMap f g ~(x, y) = mappend (f x) (g y)
instance Bifoldable Either where bifoldMap = either
instance Bifoldable Const where bifoldMap f _ (Const x) = f x

biList :: Bifoldable p => p a a -> [a]
biList = bifoldr (:) (:) []

binull :: Bifoldable p => p a b -> Bool
binull = bifoldr (\_ _ -> False) (\_ _ -> False) True

bitraverse_ :: (Bifoldable p, Applicative f) => (a -> f c) -> (b -> f d) -> p a b -> f ()
bitraverse_ f g = bifoldr ((*>) . f) ((*>) . g) (pure ())
