module Data.Maybe
  ( module Data.Maybe, Maybe(..), maybe
  ) where

import Weir.Base

isJust, isNothing :: Maybe a -> Bool
isJust = maybe False (const True)
isNothing = maybe True (const False)

fromJust :: Maybe a -> a
fromJust = fromMaybe (error "Maybe.fromJust: Nothing")

fromMaybe :: a -> Maybe a -> a
fromMaybe absent = maybe absent id

listToMaybe :: [a] -> Maybe a
listToMaybe [] = Nothing
listToMaybe (x : _) = Just x

maybeToList :: Maybe a -> [a]
maybeToList = maybe [] (: [])

catMaybes :: [Maybe a] -> [a]
catMaybes [] = []
catMaybes (m : ms) = maybe id (:) m (catMaybes ms)

mapMaybe :: (a -> Maybe b) -> [a] -> [b]
mapMaybe _ [] = []
mapMaybe f (x : xs) = maybe id (:) (f x) (mapMaybe f xs)
