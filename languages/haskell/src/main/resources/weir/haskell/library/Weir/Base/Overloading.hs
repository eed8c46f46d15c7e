-- What overloaded strings, coercions and unboxed syntax call.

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

-- What unboxed literals and tuples are. The front end evaluates a value of such a type at once.
newtype UnboxedInt = UnboxedInt Int
newtype UnboxedWord = UnboxedWord Word
data Unboxed0 = Unboxed0
data Unboxed1 a = Unboxed1 a
data Unboxed2 a b = Unboxed2 a b
data Unboxed3 a b c = Unboxed3 a b c
data Unboxed4 a b c d = Unboxed4 a b c d
data Unboxed5 a b c d e = Unboxed5 a b c d e
