module Control.DeepSeq where

import Weir.Base

infixr 0 $!!
infixl 4 <$!!>

class NFData a where
  rnf :: a -> ()
  rnf = rnfByGenericInstance

rnfByGenericInstance :: a

rwhnf :: a -> ()
rwhnf x = x `seq` ()

deepseq :: NFData a => a -> b -> b
deepseq x y = rnf x `seq` y

force :: NFData a => a -> a
force x = x `deepseq` x

($!!) :: NFData a => (a -> b) -> a -> b
f $!! x = x `deepseq` f x

(<$!!>) :: (Monad m, NFData b) => (a -> b) -> m a -> m b
f <$!!> m = m >>= \x -> return $!! f x

instance NFData () where rnf = rwhnf
instance NFData Bool where rnf = rwhnf
instance NFData Ordering where rnf = rwhnf
instance NFData Char where rnf = rwhnf
instance NFData Integer where rnf = rwhnf
instance NFData (Fixed w) where rnf = rwhnf
instance NFData (Floating' p) where rnf = rwhnf
instance NFData (a -> b) where rnf = rwhnf
instance NFData a => NFData (Ratio a) where rnf (n :% d) = rnf (n, d)
instance NFData a => NFData (Maybe a) where rnf = maybe () rnf
instance NFData a => NFData (NonEmpty a) where rnf (x :| xs) = rnf (x, xs)
instance (NFData a, NFData b) => NFData (Either a b) where rnf = either rnf rnf
instance (NFData a, NFData b) => NFData (a, b) where rnf (a, b) = deepseq a (rnf b)
instance (NFData a, NFData b, NFData c) => NFData (a, b, c) where rnf (a, b, c) = a `deepseq` rnf (b, c)
instance (NFData a, NFData b, NFData c, NFData d) => NFData (a, b, c, d) where rnf (a, b, c, d) = a `deepseq` rnf (b, c, d)

instance NFData a => NFData [a] where
  rnf [] = ()
  rnf (x : xs) = x `deepseq` rnf xs
