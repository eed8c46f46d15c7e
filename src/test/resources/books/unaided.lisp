; Theorems that need lemmas, in a package that imports little.
(defpkg "TOY" '(defun defthm local encapsulate if cond equal implies endp consp car cdr cons list
                append len nil t zp + * - < <= and acl2-numberp))
(in-package "TOY")

(defun rev (x) (if (endp x) nil (append (rev (cdr x)) (list (car x)))))
(defun onto (x a) (if (endp x) a (onto (cdr x) (cons (car x) a))))
(defthm onto-nil (equal (onto x nil) (rev x)))

(defun fact (n) (if (zp n) 1 (* n (fact (- n 1)))))
(defun fact-loop (n a) (if (zp n) a (fact-loop (- n 1) (* n a))))
(local (defthm loop-is-fact (equal (fact-loop n 1) (fact n))))

(defun in (a x) (cond ((endp x) nil) ((equal a (car x)) t) (t (in a (cdr x)))))
(defun within (x y) (if (endp x) t (and (in (car x) y) (within (cdr x) y))))
(encapsulate ()
  (defthm within-itself (within x x)))

(defun flat (x) (if (consp x) (append (flat (car x)) (flat (cdr x))) (list x)))
(defun gather (x a) (if (consp x) (gather (car x) (gather (cdr x) a)) (cons x a)))
(defthm gather-flattens (equal (gather x nil) (flat x)) :rule-classes nil)

(defthm thrice (equal (append (append x x) x) (append x (append x x))))
