module Data.Proxy where

import Weir.Base

data Proxy a = Proxy

instance Eq (Proxy a) where _ == _ = True
instance Ord (Proxy a) where compare _ _ = EQ
instance Show (Proxy a) where show _ = "Proxy"
instance Semigroup (Proxy a) where { _ <> _ = Proxy; sconcat _ = Proxy; stimes _ _ = Proxy }
instance Monoid (Proxy a) where { mempty = Proxy; mconcat _ = Proxy }
instance Functor Proxy where fmap _ _ = Proxy
instance Applicative Proxy where { pure _ = Proxy; _ <*> _ = Proxy }
instance Monad Proxy where _ >>= _ = Proxy

asProxyTypeOf :: a -> proxy a -> a
asProxyTypeOf = const
