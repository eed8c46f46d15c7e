-- Sets and maps are sorted lists here, and balanced trees in GHC. Both are strict in their spine and
-- keys, and they answer alike if the keys' order is lawful. A user's own instance may not be.
module Weir.Keys where

import Weir.Base

keysWithYourOwnOrdInstance :: Ordering

compareKeys :: Ord k => k -> k -> Ordering
compareKeys a b = if standardOrd [a] then compare a b else keysWithYourOwnOrdInstance

below :: Ord k => k -> k -> Bool
below a b = case compareKeys a b of { LT -> True; _ -> False }
