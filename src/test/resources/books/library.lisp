(in-package "ACL2")

(local (defun helper (x) (len x)))

(defun rev (x) (if (endp x) nil (append (rev (cdr x)) (list (car x)))))

(local (defthm len-append (equal (len (append x y)) (+ (len x) (len y)))))

(defthm len-rev (equal (len (rev x)) (len x)))
