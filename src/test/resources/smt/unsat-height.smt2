; A tree is no higher than it is large.
(declare-datatype Tree ((leaf) (node (left Tree) (key Int) (right Tree))))
(define-fun larger ((a Int) (b Int)) Int (ite (< a b) b a))
(define-fun-rec height ((t Tree)) Int (match t ((leaf 0) ((node l k r) (+ 1 (larger (height l) (height r)))))))
(define-fun-rec size ((t Tree)) Int (match t ((leaf 0) ((node l k r) (+ (size l) 1 (size r))))))
(prove (forall ((t Tree)) (<= (height t) (size t))))
