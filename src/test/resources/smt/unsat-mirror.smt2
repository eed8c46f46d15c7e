; The keys of a mirrored tree come in reverse.
(declare-datatype Seq (par (a) ((empty) (item (first a) (rest (Seq a))))))
(define-fun-rec join (par (a) (((x (Seq a)) (y (Seq a))) (Seq a)))
  (match x ((empty y) ((item h t) (item h (join t y))))))
(declare-datatype Tree ((leaf) (node (left Tree) (key Int) (right Tree))))
(define-fun-rec back (par (a) (((x (Seq a))) (Seq a))) (match x ((empty x) ((item h t) (join (back t) (item h (_ empty a)))))))
(define-fun-rec mirror ((t Tree)) Tree (match t ((leaf t) ((node l k r) (node (mirror r) k (mirror l))))))
(define-fun-rec keys ((t Tree)) (Seq Int) (match t ((leaf (_ empty Int)) ((node l k r) (join (keys l) (item k (keys r)))))))
(prove (forall ((t Tree)) (= (keys (mirror t)) (back (keys t)))))
