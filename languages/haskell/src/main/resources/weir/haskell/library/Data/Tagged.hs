module Data.Tagged where

import Weir.Base

newtype Tagged s b = Tagged { unTagged :: b } deriving (Eq, Ord, Functor)

untag :: Tagged s b -> b
untag (Tagged x) = x

retag :: Tagged s b -> Tagged t b
retag (Tagged x) = Tagged x

tagWith :: proxy s -> a -> Tagged s a
tagWith _ = Tagged

proxy :: Tagged s a -> proxy s -> a
proxy (Tagged x) _ = x
