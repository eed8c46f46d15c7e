; Integer recursion, products and division.
(define-fun-rec tri ((n Int)) Int (ite (<= n 0) 0 (+ n (tri (- n 1)))))
(assert (not (forall ((n Int)) (=> (>= n 0) (= (* 2 (tri n)) (* n (+ n 1)))))))
(assert (= (div (- 7) 2) (- 4)))
(check-sat)
