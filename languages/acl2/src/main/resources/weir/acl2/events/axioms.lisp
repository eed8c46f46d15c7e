; ACL2's axioms, and what the prover needs of them before it can admit a recursion. Each WEIR::AXIOM
; and WEIR::GIVEN is trusted: the checker states it too. The laws of sums and of order are not among
; them, since linear arithmetic proves those.

; Functions that are read as their bodies.

(defun atom (x) (not (consp x)))
(defun endp (x) (not (consp x)))
(defun null (x) (equal x nil))
(defun eq (x y) (equal x y))
(defun eql (x y) (equal x y))
(defun = (x y) (equal x y))
(defun /= (x y) (not (equal x y)))
(defun int= (i j) (equal i j))
(defun zerop (x) (equal x 0))
(defun plusp (x) (< 0 x))
(defun minusp (x) (< x 0))
(defun listp (x) (if (consp x) t (equal x nil)))
(defun natp (x) (and (integerp x) (<= 0 x)))
(defun posp (x) (and (integerp x) (< 0 x)))
(defun bitp (x) (or (equal x 0) (equal x 1)))
(defun zp (x) (if (integerp x) (<= x 0) t))
(defun zip (i) (if (integerp i) (equal i 0) t))
(defun force (x) x)
(defun case-split (x) x)
(defun double-rewrite (x) x)
(defun mv-list (n x) x)
(defun weir::require (x) x)
(defun bad-atom (x)
  (not (or (consp x) (acl2-numberp x) (symbolp x) (characterp x) (stringp x))))
(weir::abbreviate atom endp null eq eql = /= int= zerop plusp minusp listp natp posp bitp zp zip
                  force case-split double-rewrite mv-list weir::require bad-atom)

(defun fix (x) (if (acl2-numberp x) x 0))
(defun ifix (x) (if (integerp x) x 0))
(defun nfix (x) (if (natp x) x 0))
(defun rfix (x) (if (rationalp x) x 0))
(defun realfix (x) (if (rationalp x) x 0))
(defun quotep (x) (and (consp x) (eq (car x) 'quote)))
(defund hide (x) x)
(defun booleanp (x) (if (equal x t) t (equal x nil)))
(defthm booleanp-compound-recognizer
  (equal (booleanp x) (or (equal x t) (equal x nil)))
  :rule-classes :compound-recognizer)

(weir::axiom weir::advice-holds (equal (weir::advice x) t) :rule-classes :type-prescription)

; Pairs.

(defthm car-cons (equal (car (cons x y)) x) :hints (("Goal" :by weir::car-cons)))
(defthm cdr-cons (equal (cdr (cons x y)) y) :hints (("Goal" :by weir::cdr-cons)))
(defthm default-car (implies (not (consp x)) (equal (car x) nil))
  :hints (("Goal" :use weir::default-car)))
(defthm default-cdr (implies (not (consp x)) (equal (cdr x) nil))
  :hints (("Goal" :use weir::default-cdr)))
(defthm car-cdr-elim (implies (consp x) (equal (cons (car x) (cdr x)) x))
  :rule-classes :elim :hints (("Goal" :use weir::car-cdr-elim)))
(defthm cons-equal
  (equal (equal (cons x1 y1) (cons x2 y2)) (and (equal x1 x2) (equal y1 y2)))
  :hints (("Goal" :by weir::cons-equal)))
(defthm cons-car-cdr (equal (cons (car x) (cdr x)) (if (consp x) x (cons nil nil))))
(defthm completion-of-car (equal (car x) (if (consp x) (car x) nil)) :rule-classes nil)
(defthm completion-of-cdr (equal (cdr x) (if (consp x) (cdr x) nil)) :rule-classes nil)

; The types of numbers.

(weir::axiom closure
  (and (acl2-numberp (+ x y)) (acl2-numberp (* x y)) (acl2-numberp (- x)) (acl2-numberp (/ x)))
  :rule-classes :type-prescription)
(weir::axiom weir::integers-closed
  (implies (and (integerp x) (integerp y)) (and (integerp (+ x y)) (integerp (* x y))))
  :rule-classes :type-prescription)
(weir::axiom weir::rationals-closed
  (implies (and (rationalp x) (rationalp y)) (and (rationalp (+ x y)) (rationalp (* x y))))
  :rule-classes :type-prescription)
(weir::axiom weir::inverses-closed
  (and (implies (integerp x) (integerp (- x)))
       (implies (rationalp x) (and (rationalp (- x)) (rationalp (/ x)))))
  :rule-classes :type-prescription)
(weir::axiom weir::part-types
  (and (integerp (numerator x)) (posp (denominator x))
       (rationalp (realpart x)) (rationalp (imagpart x)))
  :rule-classes :type-prescription)
(weir::axiom weir::complex-type (acl2-numberp (complex x y)) :rule-classes :type-prescription)
(defthm weir::sum-signs
  (and (implies (and (rationalp x) (rationalp y) (<= 0 x) (<= 0 y)) (<= 0 (+ x y)))
       (implies (and (rationalp x) (rationalp y) (< x 0) (< y 0)) (< (+ x y) 0)))
  :rule-classes :tau-system)
(defthm weir::negation-sign (implies (and (rationalp x) (< x 0)) (<= 0 (- x)))
  :rule-classes :tau-system)

; Sums.

(add-invisible-fns binary-+ unary--)
(add-invisible-fns binary-* unary-/)
(defthm associativity-of-+ (equal (+ (+ x y) z) (+ x (+ y z))))
(defthm commutativity-of-+ (equal (+ x y) (+ y x)))
(defthm unicity-of-0 (equal (+ 0 x) (fix x)))
(defthm inverse-of-+ (equal (+ x (- x)) 0))
(defthm commutativity-2-of-+ (equal (+ x (+ y z)) (+ y (+ x z))))
(defthm fold-consts-in-+
  (implies (and (syntaxp (quotep x)) (syntaxp (quotep y)))
           (equal (+ x (+ y z)) (+ (+ x y) z))))
(defthm distributivity-of-minus-over-+ (equal (- (+ x y)) (+ (- x) (- y))))
(defthm default-+-1 (implies (not (acl2-numberp x)) (equal (+ x y) (fix y))))
(defthm default-+-2 (implies (not (acl2-numberp y)) (equal (+ x y) (fix x))))
(defthm default-unary-minus (implies (not (acl2-numberp x)) (equal (- x) 0)))
(defthm default-<-1 (implies (not (acl2-numberp x)) (equal (< x y) (< 0 y))))
(defthm default-<-2 (implies (not (acl2-numberp y)) (equal (< x y) (< x 0))))

; Products.

(weir::axiom associativity-of-* (equal (* (* x y) z) (* x (* y z))))
(weir::axiom commutativity-of-* (equal (* x y) (* y x)))
(defthm unicity-of-1 (equal (* 1 x) (fix x)))
(defthm weir::times-zero (and (equal (* 0 x) 0) (equal (* x 0) 0)))
(weir::axiom inverse-of-*
  (implies (and (acl2-numberp x) (not (equal x 0))) (equal (* x (/ x)) 1)))
(weir::axiom distributivity (equal (* x (+ y z)) (+ (* x y) (* x z))))
(weir::axiom default-*-1 (implies (not (acl2-numberp x)) (equal (* x y) 0)))
(defthm default-*-2 (implies (not (acl2-numberp y)) (equal (* x y) 0))
  :hints (("Goal" :use (:instance default-*-1 (x y) (y x)) :in-theory (disable default-*-1))))
(weir::axiom default-unary-/ (implies (or (not (acl2-numberp x)) (equal x 0)) (equal (/ x) 0)))
(weir::axiom positive
  (and (implies (and (< 0 x) (< 0 y)) (< 0 (+ x y)))
       (implies (and (rationalp x) (rationalp y) (< 0 x) (< 0 y)) (< 0 (* x y))))
  :rule-classes nil)

; Fractions and complex numbers.

(weir::axiom rational-implies2
  (implies (rationalp x) (equal (* (/ (denominator x)) (numerator x)) x)))
(weir::axiom lowest-terms
  (implies (and (integerp n) (rationalp x) (integerp r) (integerp q) (< 0 n)
                (equal (numerator x) (* n r)) (equal (denominator x) (* n q)))
           (equal n 1))
  :rule-classes nil)
(weir::axiom default-numerator (implies (not (rationalp x)) (equal (numerator x) 0)))
(weir::axiom default-denominator (implies (not (rationalp x)) (equal (denominator x) 1)))
(weir::axiom complex-definition
  (implies (and (rationalp x) (rationalp y)) (equal (complex x y) (+ x (* #c(0 1) y)))))
(weir::axiom nonzero-imagpart
  (equal (complex-rationalp x) (not (equal 0 (imagpart x))))
  :rule-classes nil)
(weir::axiom realpart-imagpart-elim
  (implies (acl2-numberp x) (equal (complex (realpart x) (imagpart x)) x))
  :rule-classes (:rewrite :elim))
(weir::axiom realpart-complex
  (implies (and (rationalp x) (rationalp y)) (equal (realpart (complex x y)) x)))
(weir::axiom imagpart-complex
  (implies (and (rationalp x) (rationalp y)) (equal (imagpart (complex x y)) y)))
(weir::axiom default-complex-1 (implies (not (rationalp x)) (equal (complex x y) (complex 0 y))))
(weir::axiom default-complex-2 (implies (not (rationalp y)) (equal (complex x y) (complex x 0))))
(weir::axiom default-realpart (implies (not (acl2-numberp x)) (equal (realpart x) 0)))
(weir::axiom completion-of-<
  (equal (< x y)
         (if (and (rationalp x) (rationalp y))
             (< x y)
           (let ((x1 (if (acl2-numberp x) x 0)) (y1 (if (acl2-numberp y) y 0)))
             (or (< (realpart x1) (realpart y1))
                 (and (equal (realpart x1) (realpart y1)) (< (imagpart x1) (imagpart y1)))))))
  :rule-classes nil)

; Measures. The prover compares them by LESSP, which takes any object as a natural number.

(weir::axiom weir::lessp-is-less
  (equal (weir::lessp x y) (< (if (natp x) x 0) (if (natp y) y 0))))
(defthm weir::count-falls
  (implies (consp x)
           (and (< (weir::count (car x)) (weir::count x))
                (< (weir::count (cdr x)) (weir::count x))))
  :rule-classes :linear :hints (("Goal" :use (weir::car-lessp weir::cdr-lessp))))

(defun len (x) (declare (xargs :measure (weir::count x))) (if (consp x) (+ 1 (len (cdr x))) 0))
(defun length (x) (if (stringp x) (len (coerce x 'list)) (len x)))
(defun integer-abs (x) (if (integerp x) (if (< x 0) (- x) x) 0))
(defun weir::rational-count (x)
  (if (integerp x) (integer-abs x) (+ (integer-abs (numerator x)) (denominator x))))
; Its cases are kept out of ACL2-COUNT, since each would split every proof about a measure.
(defun weir::atom-count (x)
  (cond ((rationalp x) (weir::rational-count x))
        ((complex-rationalp x)
         (+ 1 (weir::rational-count (realpart x)) (weir::rational-count (imagpart x))))
        ((stringp x) (length x))
        (t 0)))
(defthm weir::atom-count-opens
  (and (implies (integerp x) (equal (weir::atom-count x) (if (< x 0) (- x) x)))
       (implies (and (not (acl2-numberp x)) (not (stringp x))) (equal (weir::atom-count x) 0))))
(in-theory (disable weir::atom-count weir::rational-count))
(defun acl2-count (x)
  (declare (xargs :measure (weir::count x)))
  (if (consp x) (+ 1 (acl2-count (car x)) (acl2-count (cdr x))) (weir::atom-count x)))
(defthm weir::acl2-count-of-parts
  (and (<= (acl2-count (car x)) (acl2-count x))
       (<= (acl2-count (cdr x)) (acl2-count x))
       (implies (consp x)
                (and (< (acl2-count (car x)) (acl2-count x))
                     (< (acl2-count (cdr x)) (acl2-count x)))))
  :rule-classes :linear :hints (("Goal" :expand (acl2-count x))))

; Ordinals. WEIR::RANK maps them in order onto the prover's own from 1 up, and all else to 0.

(weir::given o-finp (x) (atom x))
(defmacro o-infp (x) `(not (o-finp ,x)))
(weir::given o-first-expt (x) (if (o-finp x) 0 (caar x)))
(weir::given o-first-coeff (x) (if (o-finp x) x (cdar x)))
(weir::given o-rst (x) (cdr x))
(weir::given o< (x y)
  (cond ((o-finp x) (or (o-infp y) (< x y)))
        ((o-finp y) nil)
        ((not (equal (o-first-expt x) (o-first-expt y))) (o< (o-first-expt x) (o-first-expt y)))
        ((not (equal (o-first-coeff x) (o-first-coeff y))) (< (o-first-coeff x) (o-first-coeff y)))
        (t (o< (o-rst x) (o-rst y)))))
(weir::given o-p (x)
  (if (o-finp x)
      (natp x)
    (and (consp (car x))
         (o-p (o-first-expt x))
         (not (equal 0 (o-first-expt x)))
         (posp (o-first-coeff x))
         (o-p (o-rst x))
         (o< (o-first-expt (o-rst x)) (o-first-expt x)))))
(defmacro o> (x y) `(o< ,y ,x))
(defmacro o<= (x y) `(not (o< ,y ,x)))
(defmacro o>= (x y) `(not (o< ,x ,y)))
(defun make-ord (fe fco rst) (cons (cons fe fco) rst))

(weir::opaque weir::rank (x))
(weir::axiom weir::rank-is-ordinal (weir::ordinalp (weir::rank x)))
(weir::axiom weir::rank-keeps-order
  (equal (weir::ord-lessp (weir::rank x) (weir::rank y))
         (if (o-p y) (if (o-p x) (o< x y) t) nil)))

; Characters, strings and symbols.

(weir::given character-listp (l)
  (if (atom l) (eq l nil) (and (characterp (car l)) (character-listp (cdr l)))))
(weir::given make-character-list (x)
  (cond ((atom x) nil)
        ((characterp (car x)) (cons (car x) (make-character-list (cdr x))))
        (t (cons (code-char 0) (make-character-list (cdr x))))))
(weir::opaque intern-in-package-of-symbol (name symbol))
(weir::opaque pkg-witness (name))
(weir::opaque bad-atom<= (x y))

(weir::axiom weir::text-types
  (and (natp (char-code x)) (characterp (code-char x))
       (stringp (symbol-name x)) (stringp (symbol-package-name x))
       (symbolp (intern-in-package-of-symbol x y)) (symbolp (pkg-witness x)))
  :rule-classes :type-prescription)
(weir::axiom char-code-linear (< (char-code x) 256) :rule-classes :linear)
(weir::axiom code-char-char-code-is-identity
  (implies (characterp c) (equal (code-char (char-code c)) c)))
(weir::axiom char-code-code-char-is-identity
  (implies (and (integerp n) (<= 0 n) (< n 256)) (equal (char-code (code-char n)) n)))
(weir::axiom default-char-code (implies (not (characterp x)) (equal (char-code x) 0)))
(weir::axiom completion-of-code-char
  (equal (code-char x) (if (and (integerp x) (>= x 0) (< x 256)) (code-char x) (code-char 0)))
  :rule-classes nil)
(weir::axiom coerce-inverse-1
  (implies (character-listp x) (equal (coerce (coerce x 'string) 'list) x)))
(weir::axiom coerce-inverse-2 (implies (stringp x) (equal (coerce (coerce x 'list) 'string) x)))
(weir::axiom character-listp-coerce (character-listp (coerce str 'list)))
(weir::axiom weir::stringp-coerce (stringp (coerce x 'string)))
(weir::axiom completion-of-coerce
  (equal (coerce x y)
         (if (equal y 'list)
             (if (stringp x) (coerce x 'list) nil)
           (coerce (make-character-list x) 'string)))
  :rule-classes nil)
(weir::axiom default-symbol-name (implies (not (symbolp x)) (equal (symbol-name x) "")))
(weir::axiom default-symbol-package-name
  (implies (not (symbolp x)) (equal (symbol-package-name x) "")))
(weir::axiom symbol-equality
  (implies (and (or (symbolp s1) (symbolp s2))
                (equal (symbol-name s1) (symbol-name s2))
                (equal (symbol-package-name s1) (symbol-package-name s2)))
           (equal s1 s2))
  :rule-classes nil)
(weir::axiom symbol-name-intern-in-package-of-symbol
  (implies (and (stringp s) (symbolp any-symbol))
           (equal (symbol-name (intern-in-package-of-symbol s any-symbol)) s)))

; The objects of no known type are in some total order.

(weir::axiom booleanp-bad-atom<= (or (equal (bad-atom<= x y) t) (equal (bad-atom<= x y) nil))
  :rule-classes :type-prescription)
(weir::axiom bad-atom<=-antisymmetric
  (implies (and (bad-atom x) (bad-atom y) (bad-atom<= x y) (bad-atom<= y x)) (equal x y))
  :rule-classes nil)
(weir::axiom bad-atom<=-transitive
  (implies (and (bad-atom<= x y) (bad-atom<= y z) (bad-atom x) (bad-atom y) (bad-atom z))
           (bad-atom<= x z)))
(weir::axiom bad-atom<=-total
  (implies (and (bad-atom x) (bad-atom y)) (or (bad-atom<= x y) (bad-atom<= y x)))
  :rule-classes nil)

(weir::always car-cons cdr-cons booleanp-compound-recognizer closure weir::integers-closed
              weir::rationals-closed weir::inverses-closed weir::part-types weir::sum-signs
              weir::negation-sign weir::times-zero weir::lessp-is-less weir::count-falls
              weir::acl2-count-of-parts weir::atom-count-opens weir::rank-is-ordinal
              weir::rank-keeps-order)

; Division of naturals is computed directly, and unfolds by its defining equation.

(weir::axiom weir::quotient-type (natp (nonnegative-integer-quotient i j))
  :rule-classes :type-prescription)
(weir::axiom weir::quotient-opens
  (equal (nonnegative-integer-quotient i j)
         (if (or (not (posp j)) (< (if (integerp i) i 0) j))
             0
           (+ 1 (nonnegative-integer-quotient (- i j) j))))
  :rule-classes :definition)
(weir::defines nonnegative-integer-quotient weir::quotient-opens)
