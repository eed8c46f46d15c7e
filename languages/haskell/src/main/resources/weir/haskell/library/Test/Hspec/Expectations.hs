module Test.Hspec.Expectations where

import Data.List (isInfixOf, isPrefixOf, isSuffixOf, (\\))
import Weir.Assertions
import Weir.Base

infix 1 `shouldBe`, `shouldNotBe`, `shouldSatisfy`, `shouldNotSatisfy`, `shouldReturn`, `shouldNotReturn`
infix 1 `shouldStartWith`, `shouldEndWith`, `shouldContain`, `shouldNotContain`, `shouldMatchList`, `shouldThrow`

type Expectation = IO ()

expectationFailure :: String -> Expectation
expectationFailure = assertFailure

shouldBe, shouldNotBe :: (Eq a, Show a) => a -> a -> Expectation
shouldBe = (@?=)
shouldNotBe actual other = assertBool "" (actual /= other)

shouldSatisfy, shouldNotSatisfy :: Show a => a -> (a -> Bool) -> Expectation
shouldSatisfy x p = assertBool "" (p x)
shouldNotSatisfy x p = assertBool "" (not (p x))

shouldReturn, shouldNotReturn :: (Eq a, Show a) => IO a -> a -> Expectation
shouldReturn action expected = action >>= \actual -> actual `shouldBe` expected
shouldNotReturn action other = action >>= \actual -> actual `shouldNotBe` other

shouldStartWith, shouldEndWith, shouldContain, shouldNotContain, shouldMatchList :: (Eq a, Show a) => [a] -> [a] -> Expectation
shouldStartWith xs part = assertBool "" (part `isPrefixOf` xs)
shouldEndWith xs part = assertBool "" (part `isSuffixOf` xs)
shouldContain xs part = assertBool "" (part `isInfixOf` xs)
shouldNotContain xs part = assertBool "" (not (part `isInfixOf` xs))
shouldMatchList xs ys = assertBool "" (null (xs \\ ys) && null (ys \\ xs))

shouldThrow :: IO a -> (e -> Bool) -> Expectation
