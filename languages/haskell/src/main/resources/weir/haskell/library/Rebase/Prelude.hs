-- The part of rebase's Prelude that is base's. The package rerebase offers it as Prelude.
module Rebase.Prelude (module Exports) where

import Control.Applicative as Exports
import Control.Arrow as Exports ((&&&), (***))
import Control.Category as Exports
import Control.Monad as Exports
import Data.Bifunctor as Exports
import Data.Bits as Exports
import Data.Bool as Exports
import Data.Char as Exports
import Data.Either as Exports
import Data.Foldable as Exports
import Data.Function as Exports (fix, on, (&))
import Data.Functor as Exports (void, ($>), (<&>))
import Data.Functor.Identity as Exports
import Data.Int as Exports
import Data.List as Exports
import Data.List.NonEmpty as Exports (NonEmpty(..))
import Data.Maybe as Exports
import Data.Ord as Exports
import Data.Ratio as Exports
import Data.Traversable as Exports
import Data.Tuple as Exports
import Data.Word as Exports
import Prelude as Exports hiding (id, (.))
