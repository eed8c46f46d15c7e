module Prelude
  ( Bool(..), Ordering(..), Maybe(..), Either(..), Char, String, Int, Word, Integer, Float,
    Double, Rational, IO, FilePath, ShowS, ReadS, Eq((==), (/=)), Ord(compare, (<), (<=), (>),
    (>=), max, min), Bounded(..), Enum(..), Num((+), (-), (*), negate, abs, signum, fromInteger),
    Real(..), Integral(..), Fractional(..), Floating(..), RealFrac(..), Semigroup(..),
    Monoid(..), Functor(..), Applicative(pure, (<*>), (*>), (<*)), Monad(..), MonadFail(..),
    Foldable(foldr, foldMap, foldl, foldr1, foldl1, null, length, elem, sum, product, maximum,
    minimum), Traversable(..), Show(..), Read(..), (&&), (||), not, otherwise, id, const,
    asTypeOf, (.), flip, ($), ($!), seq, until, error, errorWithoutStackTrace, undefined, fst,
    snd, curry, uncurry, maybe, either, subtract, even, odd, gcd, lcm, (^), (^^), fromIntegral,
    realToFrac, isNaN, isInfinite, (<$>), (=<<), mapM_, sequence_, map, (++), filter, head, last,
    tail, init, (!!), reverse, and, or, any, all, concat, concatMap, notElem, scanl, scanl1,
    scanr, scanr1, iterate, repeat, replicate, cycle, take, drop, splitAt, takeWhile, dropWhile,
    span, break, lookup, zip, zip3, zipWith, zipWith3, unzip, unzip3, lines, words, unlines,
    unwords, shows, showChar, showString, showParen, read, reads, putChar, putStr, putStrLn,
    print, getLine, getContents, readFile, writeFile, appendFile, interact
  ) where

import Weir.Base
