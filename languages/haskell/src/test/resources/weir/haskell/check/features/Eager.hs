{-# LANGUAGE Strict, ScopedTypeVariables #-}
module Eager where

ignore :: a -> Bool
ignore _ = True

lazily :: a -> Bool
lazily ~_ = True

prop_no_argument = ignore (undefined :: ())
prop_ok_tilde = lazily (undefined :: ())
prop_no_let (xs :: [Bool]) = let x = head xs in True
prop_ok_let (xs :: [Bool]) = let ~x = head xs in True
prop_no_where (xs :: [Bool]) = True where (_ : _) = xs
prop_no_lambda = (\_ -> True) (undefined :: ())
prop_no_case = case (undefined :: ()) of _ -> True
prop_ok_inner = case Just (undefined :: ()) of Just _ -> True
prop_no_bind = (do { _ <- Just (undefined :: ()); Just () }) == Just ()
prop_no_guard | _ <- (undefined :: ()) = True
prop_no_generator = length [() | _ <- [undefined :: ()]] == 1
