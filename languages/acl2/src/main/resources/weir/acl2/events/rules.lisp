; The theorems that ACL2 starts with, and the lemmas that stand in for its reasoning about types.

; Signs of products and quotients.

(defmacro weir::as-number (test x) `(or (,test ,x) (not (acl2-numberp ,x))))
(defthm weir::others-as-zero
  (and (implies (and (weir::as-number integerp x) (weir::as-number integerp y))
                (and (integerp (+ x y)) (integerp (* x y))))
       (implies (and (weir::as-number rationalp x) (weir::as-number rationalp y))
                (and (rationalp (+ x y)) (rationalp (* x y))))
       (implies (and (weir::as-number natp x) (weir::as-number natp y))
                (and (<= 0 (+ x y)) (<= 0 (* x y))))
       (implies (weir::as-number integerp x) (integerp (- x)))
       (implies (weir::as-number rationalp x) (and (rationalp (- x)) (rationalp (/ x)))))
  :rule-classes :tau-system)
(defthm weir::signs-of-products
  (implies (and (rationalp x) (rationalp y))
           (and (implies (and (<= 0 x) (<= 0 y)) (<= 0 (* x y)))
                (implies (and (< x 0) (< y 0)) (<= 0 (* x y)))))
  :rule-classes :tau-system)
(defthm weir::signs-of-parts
  (implies (rationalp x)
           (and (implies (<= 0 x) (and (<= 0 (/ x)) (<= 0 (numerator x))))
                (implies (< x 0) (and (< (/ x) 0) (< (numerator x) 0)))))
  :rule-classes :tau-system)
(defthm nonnegative-product
  (implies (rationalp x) (and (rationalp (* x x)) (<= 0 (* x x))))
  :rule-classes nil)
(defthm weir::sum-types
  (and (implies (and (integerp x) (acl2-numberp y) (not (integerp y))) (not (integerp (+ x y))))
       (implies (and (rationalp x) (complex-rationalp y)) (complex-rationalp (+ x y))))
  :rule-classes :tau-system
  :hints (("Goal" :use ((:instance weir::integers-closed (x (- x)) (y (+ x y)))
                        (:instance weir::rationals-closed (x (- x)) (y (+ x y))))
           :cases ((equal (+ (- x) x y) y)))))
(defthm weir::commuted-sum-types
  (and (implies (and (integerp x) (acl2-numberp y) (not (integerp y))) (not (integerp (+ y x))))
       (implies (and (rationalp x) (complex-rationalp y)) (complex-rationalp (+ y x))))
  :rule-classes :tau-system)
(defthm weir::negation-types
  (and (implies (and (acl2-numberp x) (not (integerp x))) (not (integerp (- x))))
       (implies (complex-rationalp x) (complex-rationalp (- x))))
  :rule-classes :tau-system
  :hints (("Goal" :use (:instance weir::sum-types (x (- x)) (y x)))))
(defthm weir::scaled-complex
  (implies (and (rationalp x) (not (equal x 0)) (complex-rationalp y))
           (and (complex-rationalp (* x y)) (complex-rationalp (* y x))))
  :rule-classes :type-prescription
  :hints (("Goal" :use ((:instance associativity-of-* (x (/ x)) (y x) (z y))
                        (:instance weir::rationals-closed (x (/ x)) (y (* x y))))
           :in-theory (disable associativity-of-*))))
(defthm weir::complex-reciprocal
  (implies (complex-rationalp x) (complex-rationalp (/ x)))
  :rule-classes :tau-system
  :hints (("Goal" :use (inverse-of-* (:instance weir::scaled-complex (x (/ x)) (y x)))
           :in-theory (disable inverse-of-*))))
(defthm weir::complex-sums
  (implies (and (not (complex-rationalp x)) (complex-rationalp y))
           (and (complex-rationalp (+ x y)) (complex-rationalp (+ y x))))
  :rule-classes :tau-system
  :hints (("Goal" :cases ((rationalp x)))))
(defthm weir::parts-of-negated-other
  (implies (not (rationalp x)) (and (equal (numerator (- x)) 0) (equal (denominator (- x)) 1)))
  :hints (("Goal" :cases ((acl2-numberp x)))))
(defthm weir::negation-of-other
  (implies (and (not (integerp x)) (integerp (- x))) (equal (- x) 0))
  :rule-classes :type-prescription
  :hints (("Goal" :cases ((acl2-numberp x)))))
(defthm weir::sum-with-other
  (implies (and (integerp x) (not (integerp y)) (integerp (+ x y))) (not (acl2-numberp y)))
  :rule-classes ((:type-prescription :typed-term (+ x y))))
(weir::always weir::others-as-zero weir::signs-of-products weir::signs-of-parts weir::sum-types weir::commuted-sum-types
              weir::negation-types weir::scaled-complex weir::complex-reciprocal
              weir::complex-sums weir::parts-of-negated-other weir::negation-of-other
              weir::sum-with-other)

; The axioms that are not rules, under their own names.

(defmacro weir::facts (&rest pairs)
  `(progn (defthm ,(caar pairs) ,(cadar pairs) :rule-classes nil ,@(cddar pairs))
          ,@(and (cdr pairs) `((weir::facts ,@(cdr pairs))))))
(weir::facts
 (<-on-others (equal (< x y) (< (+ x (- y)) 0)))
 (zero (not (< 0 0)))
 (trichotomy (and (implies (acl2-numberp x) (or (< 0 x) (equal x 0) (< 0 (- x))))
                  (or (not (< 0 x)) (not (< 0 (- x))))))
 (rational-implies1
  (implies (rationalp x)
           (and (integerp (denominator x)) (integerp (numerator x)) (< 0 (denominator x)))))
 (integer-implies-rational (implies (integerp x) (rationalp x)))
 (integer-0 (integerp 0))
 (integer-1 (integerp 1))
 (integer-step (implies (integerp x) (and (integerp (+ x 1)) (integerp (+ x -1)))))
 (complex-implies1 (and (rationalp (realpart x)) (rationalp (imagpart x))))
 (completion-of-+
  (equal (+ x y) (if (acl2-numberp x) (if (acl2-numberp y) (+ x y) x) (if (acl2-numberp y) y 0))))
 (completion-of-* (equal (* x y) (if (acl2-numberp x) (if (acl2-numberp y) (* x y) 0) 0)))
 (completion-of-unary-minus (equal (- x) (if (acl2-numberp x) (- x) 0)))
 (completion-of-unary-/ (equal (/ x) (if (and (acl2-numberp x) (not (equal x 0))) (/ x) 0)))
 (completion-of-numerator (equal (numerator x) (if (rationalp x) (numerator x) 0)))
 (completion-of-denominator (equal (denominator x) (if (rationalp x) (denominator x) 1)))
 (equal-char-code
  (implies (and (characterp x) (characterp y) (equal (char-code x) (char-code y))) (equal x y))
  :hints (("Goal" :use ((:instance code-char-char-code-is-identity (c x))
                        (:instance code-char-char-code-is-identity (c y)))
           :in-theory (disable code-char-char-code-is-identity)))))

(defthm default-imagpart (implies (not (complex-rationalp x)) (equal (imagpart x) 0))
  :hints (("Goal" :use nonzero-imagpart)))
(defthm complex-0 (equal (complex x 0) (realfix x)) :hints (("Goal" :cases ((rationalp x)))))
(defthm weir::realpart-of-rational (implies (rationalp x) (equal (realpart x) x))
  :hints (("Goal" :use (:instance realpart-complex (y 0)) :in-theory (disable realpart-complex))))
(defthm complex-equal
  (implies (and (rationalp x1) (rationalp y1) (rationalp x2) (rationalp y2))
           (equal (equal (complex x1 y1) (complex x2 y2)) (and (equal x1 x2) (equal y1 y2))))
  :hints (("Goal" :use ((:instance realpart-complex (x x1) (y y1))
                        (:instance realpart-complex (x x2) (y y2))
                        (:instance imagpart-complex (x x1) (y y1))
                        (:instance imagpart-complex (x x2) (y y2)))
           :in-theory nil)))
(defthm default-coerce-1 (implies (not (stringp x)) (equal (coerce x 'list) nil))
  :hints (("Goal" :use (:instance completion-of-coerce (y 'list)))))
(defthm default-coerce-3 (implies (not (consp x)) (equal (coerce x 'string) ""))
  :hints (("Goal" :use (:instance completion-of-coerce (y 'string)))))
(defthm rationalp-expt-type-prescription (implies (rationalp r) (rationalp (expt r i)))
  :rule-classes :type-prescription)
(defthm expt-type-prescription-non-zero-base
  (implies (and (acl2-numberp r) (not (equal r 0))) (not (equal (expt r i) 0)))
  :rule-classes :type-prescription)

; Lists.

(defthm append-to-nil (implies (true-listp x) (equal (append x nil) x)))
(defthm nth-0-cons (equal (nth 0 (cons a l)) a))
(defthm nth-add1 (implies (natp n) (equal (nth (+ 1 n) (cons a l)) (nth n l))))
(defthm nth-update-nth
  (equal (nth m (update-nth n val l)) (if (equal (nfix m) (nfix n)) val (nth m l))))
(defthm len-update-nth (equal (len (update-nth n val x)) (max (1+ (nfix n)) (len x)))
  :hints (("Goal" :induct (update-nth n val x))))
(defthm true-listp-update-nth (implies (true-listp l) (true-listp (update-nth key val l)))
  :rule-classes :type-prescription)
(defthm true-listp-nthcdr-type-prescription (implies (true-listp x) (true-listp (nthcdr n x)))
  :rule-classes :type-prescription)
(defthm true-listp-revappend-type-prescription
  (implies (true-listp y) (true-listp (revappend x y)))
  :rule-classes :type-prescription)
(defthm true-listp-first-n-ac-type-prescription (true-listp (first-n-ac i l ac))
  :rule-classes :type-prescription)
(defthm consp-assoc-equal
  (implies (alistp l) (or (consp (assoc-equal name l)) (equal (assoc-equal name l) nil)))
  :rule-classes :type-prescription)
(defthm character-listp-append
  (implies (true-listp x)
           (equal (character-listp (append x y)) (and (character-listp x) (character-listp y)))))
(defthm eqlablep-recog (equal (eqlablep x) (or (acl2-numberp x) (symbolp x) (characterp x)))
  :rule-classes :compound-recognizer)

(defmacro weir::forward (&rest triples)
  `(progn (defthm ,(caar triples) (implies (,(cadar triples) x) (,(caddar triples) x))
            :rule-classes :forward-chaining)
          ,@(and (cdr triples) `((weir::forward ,@(cdr triples))))))
(weir::forward
 (alistp-forward-to-true-listp alistp true-listp)
 (eqlable-alistp-forward-to-alistp eqlable-alistp alistp)
 (symbol-alistp-forward-to-eqlable-alistp symbol-alistp eqlable-alistp)
 (atom-listp-forward-to-true-listp atom-listp true-listp)
 (eqlable-listp-forward-to-atom-listp eqlable-listp atom-listp)
 (symbol-listp-forward-to-eqlable-listp symbol-listp eqlable-listp)
 (character-listp-forward-to-eqlable-listp character-listp eqlable-listp)
 (boolean-listp-forward-to-symbol-listp boolean-listp symbol-listp)
 (acl2-number-listp-forward-to-true-listp acl2-number-listp true-listp)
 (rational-listp-forward-to-acl2-number-listp rational-listp acl2-number-listp)
 (integer-listp-forward-to-rational-listp integer-listp rational-listp)
 (nat-listp-forward-to-integer-listp nat-listp integer-listp)
 (true-list-listp-forward-to-true-listp true-list-listp true-listp)
 (keyword-value-listp-forward-to-true-listp keyword-value-listp true-listp)
 (keywordp-forward-to-symbolp keywordp symbolp))
(defthm weir::types-of-coerce
  (and (true-listp (coerce x 'list)) (not (consp (coerce x 'string))))
  :hints (("Goal" :use ((:instance character-listp-coerce (str x)) weir::stringp-coerce)
           :in-theory (disable character-listp-coerce weir::stringp-coerce))))
(weir::always weir::types-of-coerce weir::stringp-coerce)
(defthm pseudo-term-listp-forward-to-true-listp (implies (pseudo-term-listp x) (true-listp x))
  :rule-classes :forward-chaining :hints (("Goal" :induct (len x))))

; The order of all objects.

(defthm string<-l-irreflexive (not (string<-l x x i)))
(defthm string<-irreflexive (not (string< s s)))
(defthm weir::codes-differ
  (implies (and (characterp x) (characterp y))
           (equal (equal (char-code x) (char-code y)) (equal x y)))
  :hints (("Goal" :use equal-char-code)))
(defun weir::in-step (x y z i j k)
  (if (consp x) (weir::in-step (cdr x) (cdr y) (cdr z) (+ i 1) (+ j 1) (+ k 1)) (list y z i j k)))
(defthm string<-l-asymmetric
  (implies (and (string<-l x y i) (integerp j)) (not (string<-l y x j)))
  :hints (("Goal" :induct (weir::in-step x y z i j k))))
(defthm string<-l-transitive
  (implies (and (string<-l x y i) (string<-l y z j) (integerp i) (integerp j) (integerp k)
                (character-listp x) (character-listp y) (character-listp z))
           (string<-l x z k))
  :hints (("Goal" :induct (weir::in-step x y z i j k))))
(defthm string<-l-trichotomy
  (implies (and (not (string<-l x y i)) (integerp i) (integerp j)
                (character-listp x) (character-listp y))
           (iff (string<-l y x j) (not (equal x y))))
  :hints (("Goal" :induct (weir::in-step x y z i j k))
          ("Subgoal" :use (:instance equal-char-code (x (car x)) (y (car y)))
           :in-theory (disable weir::codes-differ))))
(defthm weir::strings-differ
  (implies (and (stringp x) (stringp y))
           (equal (equal (coerce x 'list) (coerce y 'list)) (equal x y)))
  :hints (("Goal" :use (coerce-inverse-2 (:instance coerce-inverse-2 (x y))) :in-theory nil)))
(defthm weir::string<-asymmetric (implies (string< x y) (not (string< y x))))
(defthm weir::string<-transitive (implies (and (string< x y) (string< y z)) (string< x z)))
(defthm weir::string<-trichotomy
  (implies (and (not (string< x y)) (stringp x) (stringp y))
           (iff (string< y x) (not (equal x y)))))
(in-theory (disable string< string<-l weir::codes-differ weir::strings-differ))
(defthm symbol<-irreflexive (implies (symbolp x) (not (symbol< x x))))
(defthm symbol<-asymmetric (implies (symbol< sym1 sym2) (not (symbol< sym2 sym1))))
(defthm symbol<-transitive
  (implies (and (symbol< x y) (symbol< y z) (symbolp x) (symbolp y) (symbolp z)) (symbol< x z)))
(defthm symbol<-trichotomy
  (implies (and (symbolp x) (symbolp y) (not (symbol< x y)))
           (iff (symbol< y x) (not (equal x y))))
  :hints (("Goal" :use (:instance symbol-equality (s1 x) (s2 y)))))
(in-theory (disable symbol<))
(defthm alphorder-reflexive (implies (not (consp x)) (alphorder x x))
  :hints (("Goal" :use (:instance bad-atom<=-total (y x)))))
(defthm alphorder-total
  (implies (and (not (consp x)) (not (consp y))) (or (alphorder x y) (alphorder y x)))
  :rule-classes :forward-chaining :hints (("Goal" :use bad-atom<=-total)))
(defthm alphorder-anti-symmetric
  (implies (and (not (consp x)) (not (consp y)) (alphorder x y) (alphorder y x)) (equal x y))
  :rule-classes :forward-chaining
  :hints (("Goal" :use (bad-atom<=-antisymmetric equal-char-code realpart-imagpart-elim
                        (:instance realpart-imagpart-elim (x y)))
           :in-theory (disable realpart-imagpart-elim complex-definition))))
(defthm alphorder-transitive
  (implies (and (alphorder x y) (alphorder y z) (not (consp x)) (not (consp y)) (not (consp z)))
           (alphorder x z))
  :hints (("Goal" :use (:instance symbol<-transitive (x z) (y x) (z y))
           :in-theory (disable symbol<-transitive))))
(in-theory (disable alphorder))
(defthm lexorder-reflexive (lexorder x x))
(defthm lexorder-total (or (lexorder x y) (lexorder y x)) :rule-classes :forward-chaining)
(defthm lexorder-anti-symmetric (implies (and (lexorder x y) (lexorder y x)) (equal x y))
  :rule-classes :forward-chaining)
(defthm lexorder-transitive (implies (and (lexorder x y) (lexorder y z)) (lexorder x z)))
(in-theory (disable lexorder))
