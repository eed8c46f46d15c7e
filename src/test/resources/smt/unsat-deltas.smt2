; Running sums undo differences.
(declare-datatype Seq (par (a) ((empty) (item (first a) (rest (Seq a))))))
(define-fun-rec deltas ((p Int) (l (Seq Int))) (Seq Int) (match l ((empty l) ((item h t) (item (- h p) (deltas h t))))))
(define-fun-rec sums ((p Int) (l (Seq Int))) (Seq Int) (match l ((empty l) ((item h t) (item (+ p h) (sums (+ p h) t))))))
(prove (forall ((l (Seq Int))) (= (sums 0 (deltas 0 l)) l)))
