; This does not terminate below zero, but enough is known of the rest.
(define-fun-rec twice ((n Int)) Int (ite (= n 0) 0 (+ 2 (twice (- n 1)))))
(assert (not (forall ((n Int)) (=> (>= n 0) (= (twice n) (* 2 n))))))
(check-sat)
