; What is popped, or comes after the question, does not count.
(declare-const x Int)
(push 1)
(assert (< x x))
(pop 1)
(assert (< x (- 3)))
(check-sat)
(assert false)
