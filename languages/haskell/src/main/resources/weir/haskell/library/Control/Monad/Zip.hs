module Control.Monad.Zip where

import Weir.Base
import Control.Monad (liftM, liftM2)
import qualified Data.List.NonEmpty as NonEmpty

class Monad m => MonadZip m where
  mzip :: m a -> m b -> m (a, b)
  mzipWith :: (a -> b -> c) -> m a -> m b -> m c
  munzip :: m (a, b) -> (m a, m b)
  mzip = mzipWith (,)
  mzipWith f a b = liftM (uncurry f) (mzip a b)
  munzip pairs = (liftM fst pairs, liftM snd pairs)

instance MonadZip [] where { mzip = zip; mzipWith = zipWith; munzip = unzip }
instance MonadZip Maybe where mzipWith = liftM2
instance MonadZip NonEmpty where { mzipWith = NonEmpty.zipWith; munzip = NonEmpty.unzip }
