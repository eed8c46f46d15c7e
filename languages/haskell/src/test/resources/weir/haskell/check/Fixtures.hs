{-# LANGUAGE BangPatterns, BinaryLiterals, BlockArguments, DeriveTraversable, DerivingStrategies, EmptyCase,
    FlexibleContexts, FlexibleInstances, GADTSyntax, GeneralizedNewtypeDeriving, InstanceSigs, LambdaCase,
    MultiWayIf, NamedFieldPuns, NumericUnderscores, RecordWildCards, ScopedTypeVariables, StandaloneDeriving,
    TupleSections, TypeOperators, ViewPatterns, RankNTypes, TypeApplications #-}
-- The start of each generated module: observers, instances that keep no law, and laid-out code.
module Cases where

IMPORTS
import Control.Applicative (Alternative(..), Const(..), ZipList(..), liftA2)
import Control.Arrow (Kleisli(..))
import Control.Exception (ArithException, AssertionFailed, ErrorCall(..), SomeException)
import Control.Monad (MonadPlus, ap)
import Control.Monad.State (StateT(..))
import Control.Monad.Trans.Cont (ContT(..))
import Control.Monad.Trans.Except (ExceptT(..))
import Control.Monad.Trans.Maybe (MaybeT(..))
import Control.Monad.Trans.Reader (ReaderT(..))
import Control.Monad.Trans.Writer (WriterT(..))
import Data.Array (Array)
import Data.Char (GeneralCategory)
import Data.Foldable
import Data.Functor.Compose (Compose(..))
import Data.Functor.Contravariant (Predicate(..))
import Data.Functor.Identity (Identity(..))
import Data.Int
import Data.IntMap (IntMap)
import Data.IntSet (IntSet)
import Data.Ix (Ix)
import Data.List.NonEmpty (NonEmpty(..))
import Data.Map (Map)
import Data.Monoid (All(..), Alt(..), Any(..), Ap(..), Dual(..), Endo(..), First(..), Last(..), Product(..), Sum(..))
import Data.Ord (Down(..))
import Data.Proxy (Proxy(..))
import Data.Ratio
import Data.Semigroup (Arg(..), Max(..), Min(..), Semigroup(..), WrappedMonoid(..))
import Data.Sequence (Seq, ViewL, ViewR)
import Data.Set (Set)
import Data.Text (Text)
import Text.PrettyPrint (Doc)
import Data.Tree (Tree(..))
import Data.Void (Void)
import Data.Word
import Numeric.Natural
import Text.Read (Lexeme, ReadPrec)

type Earliest = Data.Semigroup.First
type Latest = Data.Semigroup.Last
type EagerStateT = Control.Monad.Trans.State.Strict.StateT
type EagerWriterT = Control.Monad.Trans.Writer.Strict.WriterT

-- An observer turns a value into numbers, lazily, so that they show how much of it is defined.
type See a = a -> [Integer]

seeNothing, seeTop :: See a
seeNothing _ = [0]
seeTop x = x `seq` [1]

seeWhole :: Integral a => See a
seeWhole n = let m = toInteger n in m `seq` [m]

seeEnum :: Enum a => See a
seeEnum = seeWhole . fromEnum

seeShown :: Show a => See a
seeShown = concatMap seeEnum . show

seeList :: Int -> See a -> See [a]
seeList 0 _ _ = []
seeList _ _ [] = [0]
seeList n see (x : xs) = 1 : see x ++ seeList (n - 1) see xs

seeMaybe :: See a -> See (Maybe a)
seeMaybe _ Nothing = [0]
seeMaybe see (Just x) = 1 : see x

seeEither :: See a -> See b -> See (Either a b)
seeEither see _ (Left x) = 0 : see x
seeEither _ see (Right y) = 1 : see y

seePair, seeRiap :: See a -> See b -> See (a, b)
seePair first second (x, y) = 2 : first x ++ second y
seeRiap first second (x, y) = 2 : second y ++ first x

pick :: [Integer] -> a -> a -> a -> a
pick seen x y w = case sum (take 4 seen) `mod` 3 of { 0 -> x; 1 -> y; _ -> w }

-- Equal by its first field; and each of its other methods can be told from the default.
data Keyed = Keyed Int Int deriving Show
instance Eq Keyed where { Keyed a _ == Keyed b _ = a == b }
instance Ord Keyed where { compare (Keyed a _) (Keyed b _) = compare a b }

data Odd = Odd Int
instance Eq Odd where { Odd a == Odd b = a == b || a == b + 1; Odd a /= Odd b = a < b }
instance Ord Odd where
  compare (Odd a) (Odd b) = compare (a `mod` 3) ((b + 1) `mod` 3)
  Odd a < Odd b = a + 1 == b
  Odd a <= Odd b = even (a + b)
  Odd a > Odd b = a > 2 * b
  Odd a >= Odd b = a /= b
  max (Odd a) (Odd b) = Odd (2 * a + b)
  min (Odd a) (Odd b) = Odd (a - b)
instance Show Odd where { show (Odd a) = '#' : show a; showList _ = showString "odds" }
instance Enum Odd where { fromEnum (Odd a) = a; toEnum = Odd . (+ 1) }
instance Bounded Odd where { minBound = Odd 4; maxBound = Odd 1 }
instance Semigroup Odd where Odd a <> Odd b = Odd (3 * a - b)
instance Monoid Odd where mempty = Odd 1

-- Only the least that each class asks for.
data Least = Least Integer deriving Show
instance Eq Least where Least a /= Least b = a /= b
instance Ord Least where Least a <= Least b = a <= b
instance Enum Least where { fromEnum (Least a) = fromInteger a; toEnum = Least . toInteger }
instance Num Least where
  Least a + Least b = Least (2 * a + b)
  Least a * Least b = Least (a * b + a)
  negate (Least a) = Least (1 - a)
  abs (Least a) = Least (abs a)
  signum (Least a) = Least (signum a)
  fromInteger = Least
instance Real Least where toRational (Least a) = a % 2
instance Integral Least where
  toInteger (Least a) = a
  quotRem (Least a) (Least b) = (Least (quot a b), Least (rem a b))
instance Fractional Least where { fromRational = Least . numerator; recip (Least a) = Least (a + 2) }
instance Floating Least where
  { pi = 3; exp = (+ 1); log = (+ 2); sin = (+ 3); cos = (+ 4); asin = (+ 5); acos = (+ 6); atan = (+ 7)
  ; sinh = (* 2); cosh = (* 3); asinh = (* 4); acosh = (* 5); atanh = (* 6) }
instance RealFrac Least where properFraction (Least a) = (fromInteger (quot a 2), Least (rem a 2))
instance Semigroup Least where (<>) = (+)
instance Monoid Least where { mempty = 2; mappend = (*) }

newtype Wrapped = Wrapped Odd deriving (Eq, Ord, Show, Enum, Bounded, Semigroup, Monoid)
newtype Counted = Counted Least
  deriving newtype (Eq, Ord, Show, Enum, Num, Real, Integral, Fractional, RealFrac)

data ByFoldr a = ByFoldr [a] deriving Functor
instance Foldable ByFoldr where foldr f z (ByFoldr xs) = foldr f z xs
instance Traversable ByFoldr where sequenceA (ByFoldr xs) = fmap ByFoldr (sequenceA xs)

data ByMap a = ByMap a a a deriving Functor
instance Foldable ByMap where foldMap f (ByMap x y w) = (f x <> f y) <> (mempty <> f w)
instance Traversable ByMap where traverse f (ByMap x y w) = ByMap <$> f x <*> f y <*> f w

-- Each method sees other elements.
data Askew a = Askew a a a
instance Functor Askew where { fmap f (Askew x y w) = Askew (f y) (f x) (f w); c <$ _ = Askew c c c }
instance Foldable Askew where
  foldMap f (Askew x y _) = f x <> f y
  foldr f z (Askew _ y w) = f y (f w z)
  foldl f z (Askew x _ w) = f (f z w) x
  foldl' f z (Askew x y w) = f (f (f z w) y) x
  toList (Askew x _ _) = [x]
  null _ = True
instance Traversable Askew where traverse f (Askew x y w) = liftA2 (\a b -> Askew a b a) (f w) (f x)

-- Records the shape of the expression that made it.
data Traced a = Traced Int a
instance Functor Traced where fmap f (Traced n x) = Traced (n + 1) (f x)
instance Applicative Traced where { pure = Traced 1; Traced m f <*> Traced n x = Traced (2 * m - n) (f x) }
instance Monad Traced where Traced m x >>= f = case f x of Traced n y -> Traced (m + 3 * n) y
instance MonadFail Traced where fail _ = Traced 7 undefined

data Counting a b = Counting Int (a -> b)
instance Control.Category.Category Counting where
  id = Counting 1 id
  Counting m f . Counting n g = Counting (2 * m - n) (f . g)
instance Control.Arrow.Arrow Counting where
  arr = Counting 3
  first (Counting n f) = Counting (n + 1) (\(x, y) -> (f x, y))
instance Control.Arrow.ArrowChoice Counting where left (Counting n f) = Counting (3 * n) (either (Left . f) Right)

newtype Supply a = Supply (Int -> Maybe (a, Int)) deriving Functor
instance Applicative Supply where { pure x = Supply (\n -> Just (x, n)); (<*>) = ap }
instance Monad Supply where Supply m >>= f = Supply (\n -> m n >>= \(x, k) -> case f x of Supply g -> g k)
instance Alternative Supply where { empty = Supply (const Nothing); Supply a <|> Supply b = Supply (\n -> a n <|> b n) }
instance MonadPlus Supply

newtype Listed a = Listed [a] deriving (Functor, Foldable, Traversable, Applicative, Monad, Alternative)

data Point = Point { px :: Int, py :: Bool } | Origin { px :: Int } | Far { pz :: !Int } deriving (Eq, Ord, Show, Read)
data Side = West | Middle | East deriving (Eq, Ord, Show, Read, Enum, Ix)
data Spelt = Int `Beside` Side | (:%%) Int Side | Fields { (%%) :: Int } deriving (Show, Read)
newtype Box a = Box { unbox :: a }
data Strict a = Strict !a a
data Empty

infixr 4 :+:
infixl 5 :*:
type a :+: b = Either a b
data a :*: b = a :*: b

infixr 5 :&
data Chain where { End :: Chain; (:&) :: Int -> Chain -> Chain }
deriving instance Eq Chain
deriving instance Ord Chain
deriving instance Show Chain
deriving instance Read Chain

infixr 6 +++, `minus`
infixl 7 ***
(+++), (***), minus :: Int -> Int -> Int
a +++ b = 2 * a - b
a *** b = a - 3 * b
a `minus` b = a - b

class Sized a where
  size, double :: a -> Int
  size _ = 7
  double x = 2 * size x
instance {-# OVERLAPPABLE #-} Sized a
instance Sized Int where { size :: Int -> Int; size = id }
instance Sized (a `Either` b) where double = either (const 1) (const 2)
instance {-# OVERLAPPING #-} Sized (Either Int Bool) where size = either id fromEnum

laidOut :: Int -> Int -> Bool -> Int
laidOut x y b = case x of
  n | n > 0 -> if | y > 0 -> 1
                  | b -> if | y < -1 -> 2
                            | y < 0 -> 3
                  | y == 0 -> 4
    | b, m <- n + y, m > 0 -> m
    where unused = ()
  0 -> let p = q + 1
           q | b = 5
             | otherwise = 6
       in p
  _ -> head $ do
    k <- [x, y]
    let j = k + 1
    if b
    then [j]
    else do
      [(), ()]
      pure k

shadowed :: Point -> Point -> Int
shadowed Point{..} q = px + let Point{..} = q in 10 * px + inner where inner = fromEnum py
shadowed Origin{px} _ = let py = px > 0 in case Point{..} of Point a b -> if b then a else negate a

staged :: Int -> Int -> Int
staged 1 = undefined
staged n = \y -> if y <= 0 then n else staged (n + 2) (y - 1)

restricted = 200
instance Sized Word8 where size n = fromIntegral (n + restricted)
