(declare-datatype Ints ((nil) (cons (head Int) (tail Ints))))
(define-fun-rec size ((xs Ints)) Int (match xs ((nil 0) ((cons x rest) (+ 1 (size rest))))))
(define-fun-rec onto ((xs Ints) (ys Ints)) Ints
  (match xs ((nil ys) ((cons x rest) (onto rest (cons x ys))))))
(assert (not (forall ((xs Ints)) (= (size (onto xs nil)) (size xs)))))
(check-sat)
