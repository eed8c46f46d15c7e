-- How the library's lemmas are written.
--
-- Weir/Lemmas/M.hs has those about the recursive functions of the library's file M.hs. A lemma is a
-- prop_ with a signature, which may ask for Eq or Ord of one variable. None is taken on trust: it is
-- proved, for the instance at hand and from the lemmas above it, before a proof may use it. An
-- equation rewrites from left to right. A proof takes a lemma that has at most one function which the
-- goal does not reach.
module Weir.Lemmas where

import Weir.Base

infix 4 ===
infixr 0 ==>

(===) :: a -> a -> Bool
(===) = primEqual

(==>) :: Bool -> Bool -> Bool
premise ==> conclusion = if premise then conclusion else True
