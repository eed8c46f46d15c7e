-- Monoids, functors, monads and containers.

infixr 6 <>
infix 4 `elem`, `notElem`
infixl 4 <$>, <$, <*>, <*, *>
infixl 3 <|>
infixl 1 >>=, >>
infixr 1 =<<

class Semigroup a where
  (<>) :: a -> a -> a

class Semigroup a => Monoid a where
  mempty :: a
  mappend :: a -> a -> a
  mconcat :: [a] -> a
  mappend = (<>)
  mconcat = foldr'list mappend mempty

instance Semigroup [a] where (<>) = (++)
instance Monoid [a] where { mempty = []; mconcat = concat'list }
instance Semigroup Ordering where (<>) = thenCompare
instance Monoid Ordering where mempty = EQ
instance Semigroup () where _ <> _ = ()
instance Monoid () where mempty = ()
instance Semigroup b => Semigroup (a -> b) where (f <> g) x = f x <> g x
instance Monoid b => Monoid (a -> b) where mempty _ = mempty
instance (Semigroup a, Semigroup b) => Semigroup (a, b) where (a, b) <> (c, d) = (a <> c, b <> d)
instance (Monoid a, Monoid b) => Monoid (a, b) where mempty = (mempty, mempty)
instance Semigroup a => Monoid (Maybe a) where mempty = Nothing

instance Semigroup a => Semigroup (Maybe a) where
  Nothing <> y = y
  x <> Nothing = x
  Just x <> Just y = Just (x <> y)

class Functor f where
  fmap :: (a -> b) -> f a -> f b
  (<$) :: a -> f b -> f a
  x <$ m = fmap (const x) m

class Functor f => Applicative f where
  pure :: a -> f a
  (<*>) :: f (a -> b) -> f a -> f b
  liftA2 :: (a -> b -> c) -> f a -> f b -> f c
  (*>) :: f a -> f b -> f b
  (<*) :: f a -> f b -> f a
  (<*>) = liftA2 id
  liftA2 f a b = fmap f a <*> b
  a *> b = (id <$ a) <*> b
  (<*) = liftA2 const

class Applicative m => Monad m where
  (>>=) :: m a -> (a -> m b) -> m b
  (>>) :: m a -> m b -> m b
  return :: a -> m a
  m >> n = m >>= \_ -> n
  return = pure

class Monad m => MonadFail m where
  fail :: String -> m a

class Applicative f => Alternative f where
  empty :: f a
  (<|>) :: f a -> f a -> f a
  some, many :: f a -> f [a]
  some p = liftA2 (:) p (many p)
  many p = some p <|> pure []

class (Alternative m, Monad m) => MonadPlus m where
  mzero :: m a
  mplus :: m a -> m a -> m a
  mzero = empty
  mplus = (<|>)

(<$>) :: Functor f => (a -> b) -> f a -> f b
(<$>) = fmap

(=<<) :: Monad m => (a -> m b) -> m a -> m b
f =<< m = m >>= f

ap :: Monad m => m (a -> b) -> m a -> m b
ap mf mx = mf >>= \f -> mx >>= \x -> return (f x)

instance Functor [] where fmap = map
instance Applicative [] where { pure x = [x]; (<*>) = ap }
instance Monad [] where xs >>= f = concatMap'list f xs
instance MonadFail [] where fail _ = []
instance Alternative [] where { empty = []; (<|>) = (++) }
instance MonadPlus []

instance Applicative Maybe where { pure = Just; (<*>) = ap }
instance Monad Maybe where m >>= f = maybe Nothing f m
instance MonadFail Maybe where fail _ = Nothing
instance Alternative Maybe where { empty = Nothing; m <|> n = case m of { Nothing -> n; _ -> m } }
instance MonadPlus Maybe

instance Applicative (Either e) where { pure = Right; (<*>) = ap }
instance Monad (Either e) where m >>= f = either Left f m

instance Functor ((->) r) where fmap = (.)
instance Applicative ((->) r) where { pure = const; (f <*> g) r = f r (g r) }
instance Monad ((->) r) where (m >>= f) r = f (m r) r

instance Functor ((,) a) where fmap f (a, b) = (a, f b)

newtype Endo a = Endo { appEndo :: a -> a }
instance Semigroup (Endo a) where Endo f <> Endo g = Endo (f . g)
instance Monoid (Endo a) where mempty = Endo id

class Foldable t where
  foldr :: (a -> b -> b) -> b -> t a -> b
  foldMap :: Monoid m => (a -> m) -> t a -> m
  toList :: t a -> [a]
  foldl, foldl' :: (b -> a -> b) -> b -> t a -> b
  foldr1, foldl1 :: (a -> a -> a) -> t a -> a
  null :: t a -> Bool
  length :: t a -> Int
  elem :: Eq a => a -> t a -> Bool
  sum, product :: Num a => t a -> a
  maximum, minimum :: Ord a => t a -> a
  foldr f z t = appEndo (foldMap (Endo . f) t) z
  foldMap f = foldr (mappend . f) mempty
  toList = foldr (:) []
  foldl f z t = foldl'list f z (toList t)
  foldl' f z t = foldl'strict f z (toList t)
  foldr1 f t = foldr1'list f (toList t)
  foldl1 f t = case toList t of
    [] -> error "Prelude.foldl1: empty list"
    x : xs -> foldl'list f x xs
  null t = case toList t of { [] -> True; _ -> False }
  length t = length'list (toList t)
  elem x t = elem'list x (toList t)
  sum t = let xs = toList t in if isRing xs then sum'list xs else foldl'list (+) 0 xs
  product t = let xs = toList t in if isRing xs then product'list xs else foldl'list (*) 1 xs
  maximum t = let xs = toList t in if standardOrd xs then maximum'list xs else foldl1 max xs
  minimum t = let xs = toList t in if standardOrd xs then minimum'list xs else foldl1 min xs

foldl'strict :: (b -> a -> b) -> b -> [a] -> b
foldl'strict _ z [] = z
foldl'strict f z (x : xs) = z `seq` foldl'strict f (f z x) xs

instance Foldable [] where { foldr = foldr'list; toList xs = xs }
instance Foldable ((,) a) where foldr f z (_, x) = f x z

and, or :: Foldable t => t Bool -> Bool
and t = and'list (toList t)
or t = or'list (toList t)

all, any :: Foldable t => (a -> Bool) -> t a -> Bool
all p t = all'list p (toList t)
any p t = any'list p (toList t)

notElem :: (Foldable t, Eq a) => a -> t a -> Bool
notElem x t = not (elem x t)

concat :: Foldable t => t [a] -> [a]
concat t = concat'list (toList t)

concatMap :: Foldable t => (a -> [b]) -> t a -> [b]
concatMap f t = concatMap'list f (toList t)

mapM_ :: (Foldable t, Monad m) => (a -> m b) -> t a -> m ()
mapM_ f = foldr ((>>) . f) (return ())

sequence_ :: (Foldable t, Monad m) => t (m a) -> m ()
sequence_ = mapM_ id

class (Functor t, Foldable t) => Traversable t where
  traverse :: Applicative f => (a -> f b) -> t a -> f (t b)
  sequenceA :: Applicative f => t (f a) -> f (t a)
  mapM :: Monad m => (a -> m b) -> t a -> m (t b)
  sequence :: Monad m => t (m a) -> m (t a)
  traverse f t = sequenceA (fmap f t)
  sequenceA = traverse id
  mapM = traverse
  sequence = sequenceA

instance Traversable [] where
  traverse _ [] = pure []
  traverse f (x : xs) = liftA2 (:) (f x) (traverse f xs)

instance Traversable Maybe where
  traverse f = maybe (pure Nothing) (fmap Just . f)
