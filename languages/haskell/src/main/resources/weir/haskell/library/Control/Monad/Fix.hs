module Control.Monad.Fix (MonadFix(..), fix) where

import Weir.Base
import Data.Function (fix)

class Monad m => MonadFix m where
  mfix :: (a -> m a) -> m a

instance MonadFix Maybe where mfix f = fix (f . present)
instance MonadFix (Either e) where mfix f = fix (f . either (const (error "mfix Either: Left")) id)
instance MonadFix ((->) r) where mfix f r = fix (`f` r)
instance MonadFix [] where mfix f = case fix (f . head) of { [] -> []; x : _ -> x : mfix (tail . f) }
