; Each event whose name starts with BAD is false or illegal, and is next to one that is sound.
; A false theorem is assumed once it has failed, so none of them is a rule.

(defmacro claim (name formula &rest more) `(defthm ,name ,formula :rule-classes nil ,@more))

(claim gap (implies (and (integerp x) (< 0 x)) (<= 1 x)))
(claim bad-gap (implies (and (rationalp x) (< 0 x)) (<= 1 x)))
(claim bad-scaled-gap (implies (and (integerp x) (< 0 (* 1/2 x))) (<= 1 (* 1/2 x))))
(claim forced (implies (and (acl2-numberp x) (<= x 0) (<= 0 x)) (equal x 0)))
(claim bad-forced (implies (and (<= x 0) (<= 0 x)) (equal x 0)))
(claim apart (implies (and (rationalp x) (not (equal x 0))) (or (< x 0) (< 0 x))))
(claim bad-apart (implies (not (equal x 0)) (or (< x 0) (< 0 x))))
(claim bad-sign (implies (and (not (rationalp x)) (acl2-numberp x)) (not (< x 0))))
(claim bad-above (implies (and (rationalp x) (< -1 x)) (<= 0 x)))
(claim bad-below (implies (not (< x -1)) (not (< x 0))))

(defun down (x) (if (consp x) (+ -1 (down (cdr x))) 0))
(claim whole (integerp (down x)))
(claim bad-type (<= 0 (down x)))

(defun pass (x) (if (< x 0) 0 x))
(claim bad-passed (acl2-numberp (pass x)))

(defun half (x) (* 1/2 x))
(defthm half-type (implies (rationalp x) (rationalp (half x))) :rule-classes :type-prescription)
(in-theory (disable half))
(claim bad-domain (rationalp (half x)))

(defun small (x) (and (natp x) (< x 3)))
(defthm small-type (implies (small x) (natp x)) :rule-classes :compound-recognizer)
(in-theory (disable small))
(claim bad-converse (implies (natp x) (small x)))

(encapsulate (((p *) => *))
  (local (defun p (x) (cons x x)))
  (defthm p-holds (p x)))
(claim bad-witness (consp (p x)))
(claim bad-primitive nil :hints (("Goal" :use (:functional-instance car-cons (car cdr)))))
(claim bad-abbreviation nil :hints (("Goal" :use (:functional-instance p-holds (atom p)))))
(encapsulate () (local (defaxiom bad-local-axiom nil :rule-classes nil)))

(defun bad-self-measure (x) (declare (xargs :measure (bad-self-measure x))) (not (bad-self-measure x)))
(mutual-recursion (defun bad-ping (x) (not (pong x))) (defun pong (x) (bad-ping x)))
(defchoose bad-free (x) (y) (equal x z))
(claim bad-bound (let ((x 1)) (equal ((lambda (y) x) 2) 1)))
