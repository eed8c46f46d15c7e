; Each event named bad-... is a false neighbour of one in steering.lisp.
(in-package "ACL2")
(include-book "steering")

(defthm bad-meta (equal (twice (len (cons x y))) (len y)) :rule-classes nil)
(defthm bad-force (implies (< -3 x) (below x 3)) :rule-classes nil)
(defthm bad-constant-match (equal (scaled -3 b) (scaled 3 b)) :rule-classes nil)
(defthm bad-typing (implies (and (rationalp r) (< r 0)) (< (* r (/ (size x))) 0)) :rule-classes nil)
(defthm bad-equivalent-parts (equal (seen x) (seen (after (before x)))) :rule-classes nil)
(defthm bad-equivalent (implies (alike x y) (equal (seen x) (seen y))) :rule-classes nil)
(defthm bad-complex-square (implies (< 0 x) (< 0 (* x x))) :rule-classes nil)
(defthm bad-complex-reciprocal (implies (< 0 x) (< 0 (/ x))) :rule-classes nil)
(defthm bad-step (implies (and (rationalp x) (< 0 x)) (<= 0 (+ -1 x))) :rule-classes nil)
(defthm bad-zero (implies (and (not (equal x 0)) (<= 0 x)) (< 0 x)) :rule-classes nil)
(table bad-table nil nil :unknown t)

; Termination that an included book is trusted for gives no induction that was never proved.
(defthm bad-joint (equal (outer m n) (+ 1 (inner m n))) :rule-classes nil)

; ACL2 defines this function, so its theorems are not about any other.
(defthm about-internal (equal (w x) (w x)) :rule-classes nil)
(defthm bad-internal (equal (seen x) (seen x)) :rule-classes nil
  :hints (("Goal" :use (:functional-instance about-internal (w seen)))))

; A script's claim is a case to prove, and no assumption.
(defthm bad-claim (natp n) :rule-classes nil :instructions ((claim (natp n) 0) bash))

; A relation that is well founded does not make a recursion end.
(encapsulate ()
  (defun shorter (x y) (< (len x) (len y)))
  (defthm shorter-ends
    (and (o-p (len x)) (implies (shorter x y) (o< (len x) (len y))))
    :rule-classes :well-founded-relation))
(defun bad-relation (x)
  (declare (xargs :measure x :well-founded-relation shorter))
  (if (consp x) (bad-relation (cons 0 (cdr x))) 0))
