-- Truth, order and functions.
--
-- The files of this folder are one module, Weir.Base, from which Prelude and the others export.
-- Each definition gives the value that GHC's does, and throws where that does. Within that, it is
-- written for the prover. A signature that starts with "prim" is a Primitive; any other signature with no
-- definition stands for something that can be mentioned but not run.

infixr 9 .
infixr 5 :, :|
infixr 0 `thenLess`
infix 4 ==, /=, <, <=, >, >=
infixr 3 &&
infixr 2 ||
infixr 0 $, $!, `seq`

primEqual, primLess :: a -> a -> Bool
primSeq :: a -> b -> b
primError :: String -> a
primCoerce :: a -> b

-- The second argument. A proof takes the first, which must have the same value wherever it is
-- defined with the arguments of all its recursive calls evaluated throughout.
primInProof :: a -> a -> a

-- The second argument. A proof takes the first, however much of it is evaluated.
primModelled :: a -> a -> a

-- The argument. If it throws, the test is given up.
primUndecided :: a -> a

-- The value, and a note in the verdict that it rests on the named assumption.
primAssume :: String -> a -> a

data Bool = False | True deriving (Eq, Ord, Show, Read, Enum, Bounded)
data Ordering = LT | EQ | GT deriving (Eq, Ord, Show, Read, Enum, Bounded)
data Maybe a = Nothing | Just a deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)
data NonEmpty a = a :| [a] deriving (Eq, Ord, Show, Read)
data Either a b = Left a | Right b deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

-- standardEq and standardOrd are True of an instance in which no user's method has a part. The
-- back ends answer them. Such an instance is lawful, and its equality is that of structure.
class Eq a where
  (==), (/=) :: a -> a -> Bool
  x == y = not (x /= y)
  x /= y = not (x == y)
  standardEq :: [a] -> Bool

class Eq a => Ord a where
  compare :: a -> a -> Ordering
  (<), (<=), (>), (>=) :: a -> a -> Bool
  max, min :: a -> a -> a
  compare x y = if x == y then EQ else if x <= y then LT else GT
  x < y = isLess (compare x y)
  x <= y = case compare x y of { GT -> False; _ -> True }
  x > y = isGreater (compare x y)
  x >= y = case compare x y of { LT -> False; _ -> True }
  max x y = if x <= y then y else x
  min x y = if x <= y then x else y
  standardOrd :: [a] -> Bool

comparePrimitive :: a -> a -> Ordering
comparePrimitive x y = if primLess x y then LT else if primLess y x then GT else EQ

thenCompare :: Ordering -> Ordering -> Ordering
thenCompare LT _ = LT
thenCompare GT _ = GT
thenCompare EQ later = later

thenLess :: Ordering -> Bool -> Bool
thenLess LT _ = True
thenLess GT _ = False
thenLess EQ later = later

isLess, isGreater :: Ordering -> Bool
isLess order = case order of { LT -> True; _ -> False }
isGreater order = case order of { GT -> True; _ -> False }

comparing :: Ord b => (a -> b) -> a -> a -> Ordering
comparing key x y = compare (key x) (key y)

class Bounded a where
  minBound, maxBound :: a

(&&), (||) :: Bool -> Bool -> Bool
a && b = if a then b else False
a || b = if a then True else b

not :: Bool -> Bool
not a = if a then False else True

otherwise :: Bool
otherwise = True

id :: a -> a
id x = x

const :: a -> b -> a
const x _ = x

asTypeOf :: a -> a -> a
asTypeOf = const

(.) :: (b -> c) -> (a -> b) -> a -> c
(f . g) x = f (g x)

flip :: (a -> b -> c) -> b -> a -> c
flip f x y = f y x

($), ($!) :: (a -> b) -> a -> b
f $ x = f x
f $! x = primSeq x (f x)

seq :: a -> b -> b
seq = primSeq

until :: (a -> Bool) -> (a -> a) -> a -> a
until done step x = if done x then x else until done step (step x)

error, errorWithoutStackTrace :: String -> a
error = primError
errorWithoutStackTrace = primError

undefined :: a
undefined = primError "Prelude.undefined"

fst :: (a, b) -> a
fst (x, _) = x

snd :: (a, b) -> b
snd (_, y) = y

curry :: ((a, b) -> c) -> a -> b -> c
curry f x y = f (x, y)

uncurry :: (a -> b -> c) -> (a, b) -> c
uncurry f pair = f (fst pair) (snd pair)

maybe :: b -> (a -> b) -> Maybe a -> b
maybe absent _ Nothing = absent
maybe _ present (Just x) = present x

either :: (a -> c) -> (b -> c) -> Either a b -> c
either left _ (Left x) = left x
either _ right (Right y) = right y

-- An action returns a value or throws. Those that do more have only a signature, and nothing catches.
newtype IO a = Action (() -> Returned a)
data Returned a = Returned a
type FilePath = String

afterAction :: IO a -> (a -> b) -> b
afterAction (Action run) next = case run () of Returned x -> next x

instance Functor IO where fmap f action = Action (\_ -> afterAction action (\x -> Returned (f x)))
instance Applicative IO where { pure x = Action (\_ -> Returned x); (<*>) = ap }
instance Monad IO where action >>= f = Action (\_ -> afterAction action (\x -> afterAction (f x) Returned))
instance MonadFail IO where fail message = Action (\_ -> error message)

putStr, putStrLn :: String -> IO ()
putChar :: Char -> IO ()
getChar :: IO Char
print :: Show a => a -> IO ()
getLine, getContents :: IO String
readFile :: FilePath -> IO String
writeFile, appendFile :: FilePath -> String -> IO ()
interact :: (String -> String) -> IO ()
