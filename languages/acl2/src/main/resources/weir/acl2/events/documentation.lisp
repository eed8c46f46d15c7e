; What stands for the book xdoc/top. Documentation is read and dropped, and a section is its events.

(defun weir::section-events (items)
  (declare (xargs :mode :program))
  (cond ((atom items) nil)
        ((keywordp (car items)) (weir::section-events (cddr items)))
        ((stringp (car items)) (weir::section-events (cdr items)))
        (t (cons (car items) (weir::section-events (cdr items))))))

(defmacro defxdoc (name &rest options) '(progn))
(defmacro defsection (name &rest items) `(encapsulate () (progn) ,@(weir::section-events items)))
(defmacro defsection-progn (name &rest items) `(progn ,@(weir::section-events items)))
(defmacro set-default-parents (&rest parents) '(progn))
