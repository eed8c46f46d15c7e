-- What overloaded strings and coercions call.

class IsString a where
  fromString :: String -> a

instance a ~ Char => IsString [a] where
  fromString text = text

-- The front end makes the instances. A proof sees no newtypes, so it has nothing to convert.
class Coercible a b where
  coerceForwards :: a -> b
  coerceBackwards :: b -> a

coerce :: Coercible a b => a -> b
coerce x = primInProof (primCoerce x) (coerceForwards x)
