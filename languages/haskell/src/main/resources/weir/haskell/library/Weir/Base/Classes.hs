-- Monoids, functors and monads.

infixr 6 <>
infixl 4 <$>, <$, <*>, <*, *>
infixl 3 <|>
infixl 1 >>=, >>
infixr 1 =<<

class Semigroup a where
  (<>) :: a -> a -> a
  sconcat :: NonEmpty a -> a
  stimes :: Integral n => n -> a -> a
  sconcat (x :| xs) = foldr1'list (<>) (x : xs)
  stimes n x = if n <= 0 then error "stimes: positive multiplier expected" else byDoubling x n id

-- The product of that many copies, which must be at least one, given what to do with it.
byDoubling :: (Semigroup a, Integral n) => a -> n -> (a -> a) -> a
byDoubling x n finish
  | even n = byDoubling (x <> x) (n `quot` 2) finish
  | n == 1 = finish x
  | otherwise = byDoubling (x <> x) (n `quot` 2) (<> finish x)

stimesIdempotent :: Integral n => n -> a -> a
stimesIdempotent n x = if n <= 0 then error "stimesIdempotent: positive multiplier expected" else x

stimesIdempotentMonoid :: (Integral n, Monoid a) => n -> a -> a
stimesIdempotentMonoid n x = unlessNone n mempty x

-- The first value for no copies, and the second for some.
unlessNone :: Integral n => n -> a -> a -> a
unlessNone n none some = case compare n 0 of { LT -> error "stimes: negative multiplier"; EQ -> none; GT -> some }

stimesMonoid :: (Integral n, Monoid a) => n -> a -> a
stimesMonoid n x = unlessNone n mempty (case byDoubling (Appended x) n id of Appended all -> all)

newtype Appended a = Appended a
instance Monoid a => Semigroup (Appended a) where Appended x <> Appended y = Appended (mappend x y)

class Semigroup a => Monoid a where
  mempty :: a
  mappend :: a -> a -> a
  mconcat :: [a] -> a
  mappend = (<>)
  mconcat = foldr'list mappend mempty
  -- Whether mappend is known to be associative, with mempty as its unit.
  keepsLaws :: [a] -> Bool
  keepsLaws _ = False

instance Semigroup [a] where
  (<>) = (++)
  stimes n xs = if n < 0 then error "stimes: [], negative multiplier" else copies n
    where copies k = if k == 0 then [] else xs ++ copies (k - 1)

instance Monoid [a] where { mempty = []; mconcat = concat'list; keepsLaws _ = True }
instance Semigroup Ordering where { (<>) = thenCompare; stimes = stimesIdempotentMonoid }
instance Monoid Ordering where { mempty = EQ; keepsLaws _ = True }
instance Semigroup () where { _ <> _ = (); sconcat _ = (); stimes _ _ = () }
instance Monoid () where { mempty = (); mconcat _ = () }
instance Semigroup b => Semigroup (a -> b) where { (f <> g) x = f x <> g x; stimes n f x = stimes n (f x) }
instance Monoid b => Monoid (a -> b) where mempty _ = mempty
instance Semigroup (NonEmpty a) where (x :| xs) <> ~(y :| ys) = x :| (xs ++ y : ys)
instance Semigroup (Either a b) where { x <> y = either (const y) (const x) x; stimes = stimesIdempotent }

instance (Semigroup a, Semigroup b) => Semigroup (a, b) where
  (a, b) <> (c, d) = (a <> c, b <> d)
  stimes n (a, b) = (stimes n a, stimes n b)

instance (Semigroup a, Semigroup b, Semigroup c) => Semigroup (a, b, c) where
  (a, b, c) <> (x, y, z) = (a <> x, b <> y, c <> z)
  stimes n (a, b, c) = (stimes n a, stimes n b, stimes n c)

instance (Monoid a, Monoid b, Monoid c) => Monoid (a, b, c) where mempty = (mempty, mempty, mempty)

instance (Monoid a, Monoid b) => Monoid (a, b) where
  mempty = (mempty, mempty)
  keepsLaws pairs = keepsLaws (map fst pairs) && keepsLaws (map snd pairs)

instance Semigroup a => Monoid (Maybe a) where mempty = Nothing

instance Semigroup a => Semigroup (Maybe a) where
  Nothing <> y = y
  x <> Nothing = x
  Just x <> Just y = Just (x <> y)
  stimes n m = m >>= \x -> unlessNone n Nothing (Just (stimes n x))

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
  -- Whether the instance is known to keep its laws, so that effects may be grouped in any way.
  regroups :: [f a] -> Bool
  regroups _ = False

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
instance Applicative [] where { pure x = [x]; (<*>) = ap; regroups _ = True }
instance Monad [] where xs >>= f = concatMap'list f xs
instance MonadFail [] where fail _ = []
instance Alternative [] where { empty = []; (<|>) = (++) }
instance MonadPlus []

instance Applicative Maybe where { pure = Just; (<*>) = ap; regroups _ = True }
instance Monad Maybe where m >>= f = maybe Nothing f m
instance MonadFail Maybe where fail _ = Nothing
instance Alternative Maybe where { empty = Nothing; m <|> n = case m of { Nothing -> n; _ -> m } }
instance MonadPlus Maybe

instance Applicative (Either e) where { pure = Right; (<*>) = ap; regroups _ = True }
instance Monad (Either e) where m >>= f = either Left f m

instance Functor ((->) r) where fmap = (.)
instance Applicative ((->) r) where { pure = const; (f <*> g) r = f r (g r); regroups _ = True }
instance Monad ((->) r) where (m >>= f) r = f (m r) r

instance Functor ((,) a) where fmap f (a, b) = (a, f b)
instance Functor ((,,) a b) where fmap f (a, b, c) = (a, b, f c)
instance Monoid a => Monad ((,) a) where (a, x) >>= f = case f x of (b, y) -> (a <> b, y)

instance Monoid a => Applicative ((,) a) where
  pure x = (mempty, x)
  (a, f) <*> (b, x) = (a <> b, f x)
  regroups pairs = keepsLaws (map fst pairs)

instance Functor NonEmpty where fmap f ~(x :| xs) = f x :| map f xs
instance Applicative NonEmpty where { pure x = x :| []; (<*>) = ap; liftA2 f a b = a >>= \x -> b >>= \y -> pure (f x y) }

instance Monad NonEmpty where
  ~(x :| xs) >>= f = let y :| ys = f x in y :| (ys ++ concatMap'list (toList . f) xs)

instance Semigroup a => Semigroup (IO a) where (<>) = liftA2 (<>)
instance Monoid a => Monoid (IO a) where mempty = pure mempty

newtype Endo a = Endo { appEndo :: a -> a }
instance Semigroup (Endo a) where { Endo f <> Endo g = Endo (f . g); stimes = stimesMonoid }
instance Monoid (Endo a) where { mempty = Endo id; keepsLaws _ = True }
