; Satisfiable, as U may have one element while V has two. It must not be proved.
(declare-sort U 0)
(declare-sort V 0)
(declare-const a V)
(declare-const b V)
(assert (forall ((x U) (y U)) (= x y)))
(assert (distinct a b))
(check-sat)
