; The function need not be idempotent.
(declare-fun f (Int) Int)
(declare-const x Int)
(assert (distinct (f (f x)) (f x)))
(check-sat)
