; One use of each principle. ACL2 certifies this book too.

(in-package "OWN")

(include-book "library")

(defun helper (x) (acl2::rev x))

(defthm len-helper (equal (len (helper x)) (len x)))

(defthm between
  (implies (and (rationalp x) (rationalp y) (< x y))
           (and (< x (* 1/2 (+ x y))) (< (* 1/2 (+ x y)) y)))
  :rule-classes nil)

(defthm shifted (equal (< (+ x z) (+ y z)) (< x y)) :rule-classes nil)

(defthm squeezed (implies (and (integerp x) (< 2 x) (< x 4)) (equal (* x x) 9)) :rule-classes nil)

(defun ack (m n)
  (declare (xargs :measure (make-ord 1 (+ 1 (nfix m)) (nfix n))))
  (cond ((zp m) (+ (nfix n) 1)) ((zp n) (ack (- m 1) 1)) (t (ack (- m 1) (ack m (- n 1))))))

(defthm ack-positive (< 0 (ack m n)) :rule-classes :linear)

(mutual-recursion
 (defun even (n) (declare (xargs :guard (natp n))) (if (zp n) t (odd (- n 1))))
 (defun odd (n) (declare (xargs :guard (natp n))) (if (zp n) nil (even (- n 1)))))

(encapsulate (((op * *) => *))
  (local (defun op (x y) (+ x y)))
  (defun twice (x) (op x x))
  (defthm op-commutes (equal (op x y) (op y x)))
  (defthm twice-is-number (acl2-numberp (twice x)) :rule-classes :type-prescription))

(defun fold (l a) (if (endp l) a (op (car l) (fold (cdr l) a))))

(defthm fold-append (equal (fold (append x y) a) (fold x (fold y a))))

(defun product (l a) (if (endp l) a (* (car l) (product (cdr l) a))))

(defthm product-append (equal (product (append x y) a) (product x (product y a)))
  :hints (("Goal" :use (:functional-instance fold-append
                                             (op binary-*) (fold product)
                                             (twice (lambda (x) (* x x)))))))

(defun-sk splits (l) (exists (a b) (equal l (cons a b))))

(defthm pairs-split (implies (consp l) (splits l))
  :hints (("Goal" :use (:instance splits-suff (a (car l)) (b (cdr l))))))

(defun same-len (x y) (equal (len x) (len y)))

(defequiv same-len)

(defcong same-len equal (len x) 1)

(defund size (x) (len x))

(defthm size-opens (equal (size x) (if (consp x) (+ 1 (size (cdr x))) 0))
  :rule-classes :definition :hints (("Goal" :in-theory (enable size))))

(defthm size-of-pair (equal (size (list x y)) 2))

(defund doubled (x) (* 2 x))

(defthm doubled-sum (equal (doubled (len x)) (+ (len x) (len x)))
  :hints (("Goal" :cases ((consp x))) ("Subgoal 1" :in-theory (enable doubled))
          ("Subgoal 2" :in-theory (enable doubled))))

(defevaluator meaning meanings ((car x) (cons x y)))

(defthm symbols (equal (symbol-package-name 'helper) "OWN") :rule-classes nil)
