; Each theorem named bad is one small change away from the true one before it. The
; assertion after it gives values at which it is false, as ACL2 confirms with guard checking off.
(in-package "ACL2")

(defun drop (a x) (cond ((endp x) nil) ((equal a (car x)) (cdr x)) (t (cons (car x) (drop a (cdr x))))))
(defun same-bag (x y)
  (if (endp x) (endp y) (and (member-equal (car x) y) (same-bag (cdr x) (drop (car x) y)))))
(defun put (a x)
  (cond ((endp x) (list a)) ((< (car x) a) (cons (car x) (put a (cdr x)))) (t (cons a x))))
(defun rising (x) (or (endp (cdr x)) (and (< (car x) (cadr x)) (rising (cdr x)))))
(defun total (x) (if (endp x) 0 (+ (car x) (total (cdr x)))))
(defun back (x a) (if (endp x) a (back (cdr x) (cons (car x) a))))

(defthm shorter (implies (member-equal a x) (< (len (drop a x)) (len x))) :rule-classes nil)
(defthm bad-shorter (implies (consp x) (< (len (drop a x)) (len x))) :rule-classes nil)
(assert-event (not (< (len (drop 0 '(1))) (len '(1)))))

(defthm put-keeps (same-bag (put a nil) (list a)) :rule-classes nil)
(defthm bad-put-keeps (implies (same-bag x y) (same-bag (put a x) (put a (drop a y)))) :rule-classes nil)
(assert-event (not (same-bag (put 0 '(0)) (put 0 (drop 0 '(0))))))

(defthm put-first (implies (and (rising x) (< a (car x))) (rising (put a x))) :rule-classes nil)
(defthm bad-put-first (implies (and (rising x) (<= a (car x))) (rising (put a x))) :rule-classes nil)
(assert-event (not (rising (put 1 '(1)))))

(defthm whole (implies (and (integerp (total x)) (< 0 (total x))) (<= 1 (total x))) :rule-classes nil)
(defthm bad-whole (implies (and (rational-listp x) (< 0 (total x))) (<= 1 (total x))) :rule-classes nil)
(assert-event (not (<= 1 (total '(1/2)))))

(defthm there-and-back (equal (back (back x a) nil) (back a (true-list-fix x))) :rule-classes nil)
(defthm bad-there-and-back (equal (back (back x nil) nil) x) :rule-classes nil)
(assert-event (not (equal (back (back '(0 . 1) nil) nil) '(0 . 1))))
