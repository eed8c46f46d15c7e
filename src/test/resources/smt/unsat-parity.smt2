; Euclidean remainders.
(assert (not (forall ((x Int)) (and (>= (mod x 3) 0) (= x (+ (* 3 (div x 3)) (mod x 3)))))))
(check-sat)
