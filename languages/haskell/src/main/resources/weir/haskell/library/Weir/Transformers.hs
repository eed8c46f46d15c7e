-- The transformers through which the classes of mtl pass, under names that do not clash.
module Weir.Transformers
  ( module Weir.Transformers, MonadTrans(..), ReaderT(..), ExceptT(..), MaybeT(..), mapReaderT, mapExceptT, mapMaybeT
  ) where

import Control.Monad.Trans.Class
import Control.Monad.Trans.Except
import Control.Monad.Trans.Maybe
import Control.Monad.Trans.Reader
import qualified Control.Monad.Trans.State.Lazy as Lazy
import qualified Control.Monad.Trans.State.Strict as Strict
import qualified Control.Monad.Trans.Writer.Lazy as Lazy
import qualified Control.Monad.Trans.Writer.Strict as Strict

type LazyStateT = Lazy.StateT
type StrictStateT = Strict.StateT
type LazyWriterT = Lazy.WriterT
type StrictWriterT = Strict.WriterT
