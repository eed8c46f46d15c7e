-- Foldable and Traversable. An instance may define any of the methods, and need keep no law. So each
-- default calls the same method as that of base 4.15, with the same order and the same strictness.

infix 4 `elem`, `notElem`

class Foldable t where
  foldr, foldr' :: (a -> b -> b) -> b -> t a -> b
  foldMap, foldMap' :: Monoid m => (a -> m) -> t a -> m
  fold :: Monoid m => t m -> m
  toList :: t a -> [a]
  foldl, foldl' :: (b -> a -> b) -> b -> t a -> b
  foldr1, foldl1 :: (a -> a -> a) -> t a -> a
  null :: t a -> Bool
  length :: t a -> Int
  elem :: Eq a => a -> t a -> Bool
  sum, product :: Num a => t a -> a
  maximum, minimum :: Ord a => t a -> a
  -- Whether no user's method has a part in the instance, so that all its folds agree with toList.
  foldsAsList :: t a -> Bool
  foldsAsList _ = False
  foldr f z t = appEndo (foldMap (Endo . f) t) z
  foldr' f z t = foldl (\finish x later -> finish $! f x later) id t z
  foldMap f = foldr (mappend . f) mempty
  foldMap' f = foldl' (\sofar x -> sofar <> f x) mempty
  fold = foldMap id
  toList = foldr (:) []
  foldl f z t = asList t (foldl'list f z) (case foldMap (\x -> Onward (`f` x)) t of Onward run -> run z)
  foldl' f z t = asList t (foldl'strict f z) $ case elementsOf t of
    [] -> z
    x : xs -> foldl'strict f (f z x) xs
  foldr1 f t = foldr1'list f (elementsOf t)
  foldl1 f t = asList t (foldl1'list f) (present (foldl (\sofar y -> Just (maybe y (`f` y) sofar)) Nothing t))
  null t = case elementsOf t of { [] -> True; _ -> False }
  length t = asList t length'list (foldl' (\n _ -> oneMore n) 0 t)
  elem x t = if foldsAsList t then elem'list x (toList t) else any (x ==) t
  sum t = asList t sum (case foldMap' Total t of Total n -> n)
  product t = asList t product (case foldMap' Multiple t of Multiple n -> n)
  maximum = extreme maximum'list (>=)
  minimum = extreme minimum'list (<=)

-- The value. A proof takes the function of the list of elements, if that is sure to agree.
asList :: Foldable t => t a -> ([a] -> b) -> b -> b
asList t simple value = if foldsAsList t then primInProof (simple (toList t)) value else value

-- The elements as foldr meets them, whatever toList may say.
elementsOf :: Foldable t => t a -> [a]
elementsOf t = if foldsAsList t then toList t else foldr (:) [] t

present :: Maybe a -> a
present = maybe (error "empty structure") id

-- The first element that holds its own against those after it.
extreme :: (Foldable t, Ord a) => ([a] -> a) -> (a -> a -> Bool) -> t a -> a
extreme simple holds t = if standardOrd (toList t) then asList t simple value else value
  where value = case foldMap' (Contender holds) t of { Nobody -> present Nothing; Contender _ x -> x }

-- The monoids with which the defaults call foldMap.
newtype Onward a = Onward (a -> a)
newtype Total a = Total a
newtype Multiple a = Multiple a
newtype Found a = Found (Maybe a)
data Contest a = Nobody | Contender (a -> a -> Bool) a

instance Semigroup (Onward a) where Onward f <> Onward g = Onward (g . f)
instance Monoid (Onward a) where mempty = Onward id
instance Num a => Semigroup (Total a) where Total x <> Total y = Total (x + y)
instance Num a => Monoid (Total a) where mempty = Total 0
instance Num a => Semigroup (Multiple a) where Multiple x <> Multiple y = Multiple (x * y)
instance Num a => Monoid (Multiple a) where mempty = Multiple 1
instance Semigroup (Found a) where Found x <> Found y = Found (x <|> y)
instance Monoid (Found a) where mempty = Found Nothing
instance Monoid (Contest a) where mempty = Nobody

instance Semigroup (Contest a) where
  earlier <> later = case later of
    Nobody -> earlier
    Contender holds y -> case earlier of { Contender _ x | holds x y -> earlier; _ -> later }

instance Foldable [] where
  foldsAsList _ = True
  toList xs = xs
  foldr = foldr'list
  foldl = foldl'list
  foldl' = foldl'strict
  foldl1 = foldl1'list
  length = length'list
  sum xs = if isRing xs then sum'list xs else foldl'list (+) 0 xs
  product xs = if isRing xs then product'list xs else foldl'list (*) 1 xs
  maximum xs = underOrder xs (maximum'list xs) (foldl1'list max xs)
  minimum xs = underOrder xs (minimum'list xs) (foldl1'list min xs)

instance Foldable ((,) a) where
  foldsAsList _ = True
  foldr f z (_, x) = f x z
  foldMap f (_, x) = f x
  length _ = 1
  null _ = False

instance Foldable NonEmpty where
  foldsAsList _ = True
  toList ~(x :| xs) = x : xs
  foldr f z xs = foldr'list f z (toList xs)
  foldl f z (x :| xs) = foldl'list f (f z x) xs
  foldl1 f (x :| xs) = foldl'list f x xs
  foldr1 f (x :| xs) = foldr1'list f (x : xs)

find :: Foldable t => (a -> Bool) -> t a -> Maybe a
find p t
  | foldsAsList t = case dropWhile (not . p) (toList t) of { [] -> Nothing; x : _ -> Just x }
  | otherwise = case foldMap (\x -> Found (if p x then Just x else Nothing)) t of Found m -> m

and, or :: Foldable t => t Bool -> Bool
and t = if foldsAsList t then and'list (toList t) else all id t
or t = if foldsAsList t then or'list (toList t) else any id t

all, any :: Foldable t => (a -> Bool) -> t a -> Bool
all p t = if foldsAsList t then all'list p (toList t) else not (any (not . p) t)
any p t = if foldsAsList t then any'list p (toList t) else maybe False (const True) (find p t)

notElem :: (Foldable t, Eq a) => a -> t a -> Bool
notElem x t = not (elem x t)

concat :: Foldable t => t [a] -> [a]
concat t = concat'list (elementsOf t)

concatMap :: Foldable t => (a -> [b]) -> t a -> [b]
concatMap f t = concatMap'list f (elementsOf t)

mapM_ :: (Foldable t, Monad m) => (a -> m b) -> t a -> m ()
mapM_ f = foldr ((>>) . f) (return ())

sequence_ :: (Foldable t, Monad m) => t (m a) -> m ()
sequence_ = mapM_ id

class (Functor t, Foldable t) => Traversable t where
  traverse :: Applicative f => (a -> f b) -> t a -> f (t b)
  sequenceA :: Applicative f => t (f a) -> f (t a)
  mapM :: Monad m => (a -> m b) -> t a -> m (t b)
  sequence :: Monad m => t (m a) -> m (t a)
  -- mapAccumL and mapAccumR, which are methods here so that those of lists can be plain recursions.
  accumulateLeft, accumulateRight :: (s -> a -> (s, b)) -> s -> t a -> (s, t b)
  traverse f t = sequenceA (fmap f t)
  sequenceA = traverse id
  mapM = traverse
  sequence = sequenceA
  accumulateLeft f s t = case traverse (\x -> Rightward (`f` x)) t of Rightward run -> run s
  accumulateRight f s t = case traverse (\x -> Leftward (`f` x)) t of Leftward run -> run s

newtype Rightward s a = Rightward (s -> (s, a))
newtype Leftward s a = Leftward (s -> (s, a))

inTurn :: (a -> b -> c) -> (s -> (s, a)) -> (s -> (s, b)) -> s -> (s, c)
inTurn f first second s = let { (t, x) = first s; (u, y) = second t } in (u, f x y)

instance Functor (Rightward s) where fmap f m = pure f <*> m
instance Functor (Leftward s) where fmap f m = pure f <*> m

instance Applicative (Rightward s) where
  pure x = Rightward (\s -> (s, x))
  liftA2 f (Rightward a) (Rightward b) = Rightward (inTurn f a b)
  regroups _ = True

instance Applicative (Leftward s) where
  pure x = Leftward (\s -> (s, x))
  liftA2 f (Leftward a) (Leftward b) = Leftward (inTurn (flip f) b a)
  regroups _ = True

instance Traversable [] where
  traverse _ [] = pure []
  traverse f (x : xs) = liftA2 (:) (f x) (traverse f xs)
  accumulateLeft = mapAccumL'list
  accumulateRight = mapAccumR'list

instance Traversable ((,) a) where traverse f (a, x) = fmap ((,) a) (f x)
instance Traversable NonEmpty where traverse f ~(x :| xs) = liftA2 (:|) (f x) (traverse f xs)
