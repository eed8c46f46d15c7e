module Data.Map
  ( Map, empty, singleton, null, size, lookup, member, notMember, findWithDefault, (!), (!?), insert,
    insertWith, delete, alter, adjust, update, union, unionWith, unions, intersection, difference,
    (\\), filter, filterWithKey, map, mapWithKey, foldr, foldrWithKey, toList, toAscList, assocs,
    keys, elems, keysSet, fromList, fromListWith, lookupMin, lookupMax
  ) where

import Weir.Map
