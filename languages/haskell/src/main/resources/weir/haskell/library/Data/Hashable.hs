-- Hashes differ from one version of hashable to the next, so here they are any numbers at all.
module Data.Hashable where

import Weir.Base

infixl 0 `hashWithSalt`

-- Takes a number for the kind of value, a salt, and the value.
primUnspecified :: Integer -> Int -> Integer -> Int

class Eq a => Hashable a where
  hashWithSalt :: Int -> a -> Int
  hash :: a -> Int
  hashWithSalt = hashByGenerics
  hash = hashWithSalt (primUnspecified 0 0 0)

hashByGenerics :: a

hashUsing :: Hashable b => (a -> b) -> Int -> a -> Int
hashUsing part salt x = hashWithSalt salt (part x)

-- The library's own instances define hash apart from hashWithSalt, so each has two kinds.
salted :: Integer -> Int -> Integer -> Int
salted kind = primUnspecified (2 * kind)

plain :: Integer -> Integer -> Int
plain kind = primUnspecified (2 * kind + 1) 0

instance Hashable Integer where { hashWithSalt = salted 1; hash = plain 1 }
instance Hashable Bool where { hashWithSalt salt = salted 2 salt . code; hash = plain 2 . code }
instance Hashable Char where { hashWithSalt salt = salted 3 salt . code; hash = plain 3 . code }
instance Hashable Ordering where { hashWithSalt salt = salted 4 salt . code; hash = plain 4 . code }
instance Hashable () where { hashWithSalt salt = salted 5 salt . code; hash = plain 5 . code }

code :: Enum a => a -> Integer
code = toInteger . fromEnum

instance Width w => Hashable (Fixed w) where
  hashWithSalt salt x = salted (count x + least x) salt (toInteger x)
  hash x = plain (count x + least x) (toInteger x)

instance Hashable a => Hashable [a] where
  hashWithSalt salt xs = salted 6 (foldl' hashWithSalt salt xs) (toInteger (length xs))

-- Some versions start from the first part's own hash, and some from a salt.
instance (Hashable a, Hashable b) => Hashable (a, b) where
  hashWithSalt salt (x, y) = salt `hashWithSalt` x `hashWithSalt` y
  hash (x, y) = (if primUnspecified 1 0 0 == 0 then hash x else primUnspecified 0 0 0 `hashWithSalt` x) `hashWithSalt` y
