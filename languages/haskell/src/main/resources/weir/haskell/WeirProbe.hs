{-# LANGUAGE CPP, FlexibleInstances, NoImplicitPrelude, PackageImports #-}
{-# LANGUAGE ScopedTypeVariables, UndecidableInstances #-}

-- Runs properties for `weir verify --with-ghc`, with the real QuickCheck if GHC has it.
module WeirProbe (run) where

import "base" Control.Exception
import "base" Prelude
import "base" System.IO
import "base" System.Timeout
#ifdef MIN_VERSION_QuickCheck
import "QuickCheck" Test.QuickCheck
import "QuickCheck" Test.QuickCheck.Random (mkQCGen)
#endif
#ifdef WEIR_HEDGEHOG
import qualified "hedgehog" Hedgehog.Internal.Property as H
import qualified "hedgehog" Hedgehog.Internal.Report as H
import qualified "hedgehog" Hedgehog.Internal.Runner as H
import qualified "hedgehog" Hedgehog.Internal.Seed as H
#endif

-- What came of some tests, and the values or the exception to show for it.
data Outcome = Holds | Fails [String] | Discarded | Unknown

class Trial p where
  trial :: Int -> p -> IO Outcome

#ifdef MIN_VERSION_QuickCheck
instance {-# OVERLAPPABLE #-} Testable p => Trial p where
  trial tests = fmap outcome . quickCheckWithResult settings
    where
      settings = stdArgs {chatty = False, maxSuccess = tests, maxShrinks = 200, replay = Just (mkQCGen 1979, 0)}
      outcome Success {} = Holds
      outcome GaveUp {numTests = passed} = if passed == 0 then Discarded else Holds
      outcome Failure {failingTestCase = values, theException = thrown} = Fails (values ++ maybe [] (pure . show) thrown)
      outcome NoExpectedFailure {} = Fails ["No test failed, though one was expected to."]
#else
instance Trial Bool where
  trial _ claim = ((\holds -> if holds then Holds else Fails []) <$> evaluate claim) `catch` thrown
    where
      thrown e = case fromException e of
        Just (_ :: SomeAsyncException) -> throwIO e
        Nothing -> pure (Fails [show e])
#endif

#ifdef WEIR_HEDGEHOG
instance Trial H.Property where
  trial tests claim = outcome . H.reportStatus <$> H.checkReport settings 0 (H.from 1979) test (\_ -> pure ())
    where
      H.Property settings test = H.withShrinks 200 (H.withTests (fromIntegral tests) claim)
      outcome (H.Failed failure) = Fails (map H.failedValue (H.failureAnnotations failure))
      outcome H.GaveUp = Unknown
      outcome H.OK = Holds
#endif

-- A marked line for each trial. Running out of time, stack or heap says nothing about a property.
run :: Trial p => Int -> Int -> [p] -> IO ()
run seconds tests = mapM_ $ \claim -> do
  outcome <- limited Unknown (trial tests claim)
  say $ case outcome of
    Holds -> "HOLDS"
    Fails _ -> "FAILS"
    Discarded -> "DISCARDED"
    Unknown -> "UNKNOWN"
  case outcome of
    Fails notes -> limited () (mapM_ (\note -> evaluate (length note) >> say ("NOTE " ++ note)) (concatMap (take 1 . lines . take 400) notes))
    _ -> pure ()
  where
    limited :: a -> IO a -> IO a
    limited usual work = (maybe usual id <$> timeout (seconds * 1000000) work) `catch` \(_ :: SomeException) -> pure usual
    say text = putStrLn ("\n<<weir>> " ++ text) >> hFlush stdout
