module GHC.Base
  ( module Weir.Unboxed, Bool(..), Char, Int(I#), Word(W#), Double, Float, String, Maybe(..), NonEmpty(..), Ordering(..), Eq(..), Ord(..),
    Semigroup(..), Monoid(..), Functor(..), Applicative(..), Alternative(..), Monad(..), MonadPlus(..), Coercible,
    Constraint, Type, (&&), (||), not, otherwise, id, const, flip, (.), ($), ($!), (++), (=<<), map, seq, coerce,
    error, errorWithoutStackTrace, undefined, until, asTypeOf, ap, assert, augment, build, inline, lazy, oneShot, ord
  ) where

import Weir.Base
import Control.Exception (assert)
import Data.Char (ord)
import Data.Kind
import GHC.Exts (augment, build, inline, lazy, oneShot)
import Weir.Unboxed
