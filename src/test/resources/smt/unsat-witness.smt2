; An existential conjecture.
(declare-datatype Nat ((zero) (succ (pred Nat))))
(define-fun-rec add ((x Nat) (y Nat)) Nat (match x ((zero y) ((succ n) (succ (add n y))))))
(prove (forall ((x Nat)) (exists ((y Nat)) (= y (succ x)))))
