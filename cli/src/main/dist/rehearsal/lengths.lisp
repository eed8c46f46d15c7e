(in-package "ACL2")

(defun onto (xs ys)
  (if (endp xs) ys (onto (cdr xs) (cons (car xs) ys))))

(defthm len-of-onto
  (equal (len (onto xs ys)) (+ (len xs) (len ys))))
