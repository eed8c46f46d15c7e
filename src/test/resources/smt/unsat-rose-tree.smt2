; Recursion through a lambda.
(declare-datatype Seq (par (a) ((empty) (item (first a) (rest (Seq a))))))
(declare-datatype Rose ((rose (kids (Seq Rose)))))
(define-fun-rec total (par (a) (((f (=> a Int)) (l (Seq a))) Int)) (match l ((empty 0) ((item h t) (+ (@ f h) (total f t))))))
(define-fun-rec size ((r Rose)) Int (+ 1 (total (lambda ((k Rose)) (size k)) (kids r))))
(prove (forall ((r Rose)) (>= (size r) 1)))
