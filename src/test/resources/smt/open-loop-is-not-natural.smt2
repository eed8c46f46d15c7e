; Satisfiable, as a function that loops may be negative. It must not be proved.
(define-fun-rec spin ((x Int)) Int (spin x))
(assert (< (+ (spin 0) 1) 1))
(check-sat)
