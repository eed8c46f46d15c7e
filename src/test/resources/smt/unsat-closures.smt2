; Functions built up by recursion.
(declare-datatype Nat ((zero) (succ (pred Nat))))
(define-fun-rec go ((n Nat) (k (=> Nat Nat))) Nat
  (match n ((zero (@ k zero)) ((succ m) (go m (lambda ((x Nat)) (@ k (succ x))))))))
(prove (forall ((n Nat) (k (=> Nat Nat))) (= (go n k) (@ k n))))
