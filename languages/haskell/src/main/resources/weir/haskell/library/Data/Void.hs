module Data.Void where

import Weir.Base

data Void deriving (Eq, Ord, Show)

instance Semigroup Void where { x <> _ = x; stimes = stimesIdempotent }

absurd :: Void -> a
absurd x = x `seq` error "absurd"

vacuous :: Functor f => f Void -> f a
vacuous = fmap absurd
