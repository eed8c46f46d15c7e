; An accumulator loop over integers.
(declare-datatype Seq (par (a) ((empty) (item (first a) (rest (Seq a))))))
(define-fun-rec total ((l (Seq Int))) Int (match l ((empty 0) ((item h t) (+ h (total t))))))
(define-fun-rec loop ((l (Seq Int)) (acc Int)) Int (match l ((empty acc) ((item h t) (loop t (+ acc h))))))
(prove (forall ((l (Seq Int))) (= (loop l 0) (total l))))
