import Data.List (sort)
import Test.Tasty
import Test.Tasty.QuickCheck
import Tree

main :: IO ()
main = defaultMain $ testGroup "Tree"
  [ testProperty "sorts" $ \xs -> toList (fromList xs) == sort xs
  , testProperty "finds its keys" $ \x xs -> member x (fromList xs) == elem x xs
  , testProperty "keeps the order" $ \xs -> toList (fromList xs) == xs
  ]
