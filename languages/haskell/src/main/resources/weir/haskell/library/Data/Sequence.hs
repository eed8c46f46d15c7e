-- A sequence is a list whose cells have all been evaluated, so what is known of lists holds of it.
module Data.Sequence (module Data.Sequence, Seq(Empty, (:<|), (:|>))) where

import Weir.Base
import qualified Weir.Base as B
import Control.DeepSeq
import qualified Data.List as L
import qualified Weir.IsList as Exts
import Weir.Keys

infixr 5 <|, ><, :<, :<|
infixl 5 |>, :>, :|>

newtype Seq a = Seq [a]

pattern Empty :: Seq a
pattern Empty = Seq []

pattern (:<|) :: a -> Seq a -> Seq a
pattern x :<| rest <- (viewl -> x :< rest) where x :<| rest = x <| rest

pattern (:|>) :: Seq a -> a -> Seq a
pattern rest :|> x <- (viewr -> rest :> x) where rest :|> x = rest |> x

data ViewL a = EmptyL | a :< Seq a deriving (Eq, Ord, Show)
data ViewR a = EmptyR | Seq a :> a deriving (Eq, Ord, Show)

instance Exts.IsList (Seq a) where { type Item (Seq a) = a; fromList = fromList; toList = B.toList }
instance Eq a => Eq (Seq a) where s == t = length s == length t && toList s == toList t
instance Ord a => Ord (Seq a) where compare s t = compare (toList s) (toList t)
instance Show a => Show (Seq a) where showsPrec d s = showsApplied "fromList" d (toList s)
instance Semigroup (Seq a) where { (<>) = (><); stimes n s = s `after` fromList (stimes n (toList s)) }
instance Monoid (Seq a) where { mempty = empty; keepsLaws _ = True }
instance Functor Seq where fmap f = over (map f)
instance Applicative Seq where { pure = singleton; fs <*> s = s `after` (fs >>= (`fmap` s)); regroups _ = True }
instance Monad Seq where s >>= f = over (concatMap (toList . f)) s
instance MonadFail Seq where fail _ = empty
instance Alternative Seq where { empty = empty; (<|>) = (><) }
instance MonadPlus Seq
instance Traversable Seq where traverse f = traverseWithIndex (const f)
instance NFData a => NFData (Seq a) where rnf (Seq xs) = rnf xs
instance Arbitrary a => Arbitrary (Seq a) where arbitrary = modified fromList toList arbitrary

instance Foldable Seq where
  { foldsAsList _ = True; toList (Seq xs) = xs; length = length; foldr f z s = foldr f z (toList s)
  ; foldl = treeFoldl; foldl' = treeFoldl'; foldr' = treeFoldr'; foldMap = treeFoldMap }

fromList :: [a] -> Seq a
fromList xs = afterCells xs (Seq xs)

-- The function of its elements, for which it is evaluated in any case.
using :: ([a] -> b) -> Seq a -> b
using f (Seq xs) = xs `after` f xs

over :: ([a] -> [b]) -> Seq a -> Seq b
over f = using (fromList . f)

pair :: ([a], [b]) -> (Seq a, Seq b)
pair lists = primUndecided (strictPair (fromList (fst lists)) (fromList (snd lists)))

empty :: Seq a
empty = Seq []

singleton :: a -> Seq a
singleton x = Seq [x]

null :: Seq a -> Bool
null (Seq xs) = B.null xs

length :: Seq a -> Int
length (Seq xs) = B.length xs

(<|) :: a -> Seq a -> Seq a
x <| Seq xs = xs `seq` Seq (x : xs)

(|>) :: Seq a -> a -> Seq a
s |> x = over (++ [x]) s

(><) :: Seq a -> Seq a -> Seq a
s >< t = over (++ toList t) s

viewl :: Seq a -> ViewL a
viewl (Seq xs) = case xs of { [] -> EmptyL; x : rest -> x :< Seq rest }

viewr :: Seq a -> ViewR a
viewr (Seq xs) = if B.null xs then EmptyR else fromList (init xs) :> last xs

counted :: Int -> [a] -> Seq a
counted n xs = if n < 0 then error "Data.Sequence: negative length" else fromList xs

replicate :: Int -> a -> Seq a
replicate n x = counted n (B.replicate n x)

fromFunction :: Int -> (Int -> a) -> Seq a
fromFunction n f = counted n (map f [0 .. n - 1])

iterateN :: Int -> (a -> a) -> a -> Seq a
iterateN n f x = counted n (iterated n x)
  where iterated k y = if k <= 0 then [] else y : iterated (oneLess k) (f y)

replicateA, replicateM :: Applicative f => Int -> f a -> f (Seq a)
replicateA n action = sequenceA (replicate n action)
replicateM = replicateA

unfoldr :: (s -> Maybe (a, s)) -> s -> Seq a
unfoldr step s = fromList (L.unfoldr step s)

holds :: Seq a -> Int -> Bool
holds s i = s `after` 0 <= i && i < length s

lookup :: Int -> Seq a -> Maybe a
lookup i s = if holds s i then Just (toList s !! i) else Nothing

(!?) :: Seq a -> Int -> Maybe a
s !? i = lookup i s

index :: Seq a -> Int -> a
index s i = toList s !! i

adjust, adjust' :: (a -> a) -> Int -> Seq a -> Seq a
adjust f i s = i `after` over (adjusted i) s
  where
    adjusted _ [] = []
    adjusted k (x : xs) = if k == 0 then f x : xs else x : adjusted (oneLess k) xs
adjust' f i s = if holds s i then f (index s i) `seq` adjust f i s else s

update, insertAt :: Int -> a -> Seq a -> Seq a
update i x = adjust (const x) i
insertAt i x = over (\xs -> B.take i xs ++ x : B.drop i xs)

take, drop, deleteAt :: Int -> Seq a -> Seq a
take n = over (B.take n)
drop n = over (B.drop n)
deleteAt i s = if holds s i then take i s >< drop (oneMore i) s else s

splitAt :: Int -> Seq a -> (Seq a, Seq a)
splitAt n = using (pair . B.splitAt n)

reverse :: Seq a -> Seq a
reverse = over B.reverse

intersperse :: a -> Seq a -> Seq a
intersperse x = over (L.intersperse x)

tails, inits :: Seq a -> Seq (Seq a)
tails = over (map fromList . L.tails)
inits = over (map fromList . L.inits)

filter, takeWhileL, dropWhileL, takeWhileR, dropWhileR :: (a -> Bool) -> Seq a -> Seq a
filter p = over (B.filter p)
takeWhileL p = over (takeWhile p)
dropWhileL p = over (dropWhile p)
takeWhileR p = reverse . takeWhileL p . reverse
dropWhileR p = reverse . dropWhileL p . reverse

partition, spanl, breakl, spanr, breakr :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
partition p = using (pair . L.partition p)
spanl p = using (pair . span p)
breakl p = spanl (not . p)
spanr p s = strictPair (takeWhileR p s) (dropWhileR p s)
breakr p = spanr (not . p)

-- GHC sorts these with a heap, which makes other comparisons than a list's sort.
sort, unstableSort :: Ord a => Seq a -> Seq a
sort s = if standardOrd (toList s) then over (\xs -> afterAll xs (B.sort xs)) s else sortWithYourOwnOrdInstance
unstableSort = sort

sortOn :: Ord b => (a -> b) -> Seq a -> Seq a
-- GHC's evaluates every key, even where there is only one.
sortOn key s =
  if standardOrd keys then L.foldr seq (over (L.sortOn key) s) keys else sortWithYourOwnOrdInstance
  where keys = map key (toList s)

sortWithYourOwnOrdInstance :: a

findIndicesL, findIndicesR :: (a -> Bool) -> Seq a -> [Int]
findIndicesL p s = L.findIndices p (toList s)
findIndicesR p s = map (\i -> length s - 1 - i) (findIndicesL p (reverse s))

findIndexL, findIndexR :: (a -> Bool) -> Seq a -> Maybe Int
findIndexL p s = L.findIndex p (toList s)
findIndexR p s = fmap (\i -> length s - 1 - i) (findIndexL p (reverse s))

elemIndicesL, elemIndicesR :: Eq a => a -> Seq a -> [Int]
elemIndicesL x = findIndicesL (x ==)
elemIndicesR x = findIndicesR (x ==)

elemIndexL, elemIndexR :: Eq a => a -> Seq a -> Maybe Int
elemIndexL x = findIndexL (x ==)
elemIndexR x = findIndexR (x ==)

indexed :: Seq a -> [(Int, a)]
indexed s = from 0 (toList s)
  where
    from _ [] = []
    from i (x : xs) = (i, x) : from (oneMore i) xs

mapWithIndex :: (Int -> a -> b) -> Seq a -> Seq b
mapWithIndex f s = fromList (map (uncurry f) (indexed s))

traverseWithIndex :: Applicative f => (Int -> a -> f b) -> Seq a -> f (Seq b)
traverseWithIndex f s = s `after` regrouped (fmap fromList (traverse (uncurry f) (indexed s)))

foldrWithIndex :: (Int -> a -> b -> b) -> b -> Seq a -> b
foldrWithIndex f z s = foldr (uncurry f) z (indexed s)

foldlWithIndex :: (b -> Int -> a -> b) -> b -> Seq a -> b
foldlWithIndex f z s = foldl (uncurry . f) z (indexed s)

foldMapWithIndex :: Monoid m => (Int -> a -> m) -> Seq a -> m
foldMapWithIndex f s = treeFoldMap (uncurry f) (indexed s)

scanl :: (b -> a -> b) -> b -> Seq a -> Seq b
scanl f z = over (B.scanl f z)

scanr :: (a -> b -> b) -> b -> Seq a -> Seq b
scanr f z = over (B.scanr f z)

zip :: Seq a -> Seq b -> Seq (a, b)
zip = zipWith (,)

zipWith :: (a -> b -> c) -> Seq a -> Seq b -> Seq c
zipWith f s = using (\ys -> over (\xs -> B.zipWith f xs ys) s)

zip3 :: Seq a -> Seq b -> Seq c -> Seq (a, b, c)
zip3 = zipWith3 (,,)

zipWith3 :: (a -> b -> c -> d) -> Seq a -> Seq b -> Seq c -> Seq d
zipWith3 f s t = zipWith id (zipWith f s t)

unzip :: Seq (a, b) -> (Seq a, Seq b)
unzip s = s `after` (fmap fst s, fmap snd s)
