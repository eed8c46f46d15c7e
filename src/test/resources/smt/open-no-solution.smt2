; No function satisfies this definition, so there is no model; nor may it be taken as an axiom.
(define-fun-rec bad ((x Int)) Int (+ 1 (bad x)))
(assert (= 1 1))
(check-sat)
