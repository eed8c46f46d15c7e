; The macros that write events, and others that need more than the primitives.

(program)

(defun weir::digits (n rest)
  (let ((all (cons (code-char (+ 48 (mod n 10))) rest)))
    (if (< n 10) all (weir::digits (floor n 10) all))))
(defun weir::spelling (items)
  (and items
       (append (let ((item (car items)))
                 (cond ((natp item) (weir::digits item nil))
                       ((integerp item) (cons #\- (weir::digits (- item) nil)))
                       ((or (stringp item) (symbolp item) (characterp item))
                        (coerce (string item) 'list))
                       (t (er hard 'packn "this cannot be part of a name:" item))))
               (weir::spelling (cdr items)))))
(defun packn1 (lst) (weir::spelling lst))
(defun packn-pos (lst witness)
  (intern-in-package-of-symbol (coerce (weir::spelling lst) 'string) witness))
(defun packn (lst) (packn-pos lst 'packn))

; A name that is made from one of Lisp's own goes in the ACL2 package.
(defun weir::name (items model)
  (packn-pos items (if (equal (symbol-package-name model) "COMMON-LISP") 'packn model)))
(defun add-suffix (name suffix) (weir::name (list name suffix) name))
(defun weir::numbered (stem n rest)
  (if (zp n) rest (weir::numbered stem (1- n) (cons (packn (list stem n)) rest))))
(defun weir::pairs (keys values)
  (and keys (cons (list (car keys) (car values)) (weir::pairs (cdr keys) (cdr values)))))
(defun weir::picks (variables i source)
  (and variables
       (cons `(,(car variables) (mv-nth ,i ,source)) (weir::picks (cdr variables) (1+ i) source))))

(defmacro mv-let (variables form &rest body)
  `(let ((weir::values ,form)) (let ,(weir::picks variables 0 'weir::values) ,@body)))
(defmacro mv? (&rest values) (if (cdr values) `(mv ,@values) (car values)))

(defun weir::cases (clauses)
  (and clauses
       (let ((keys (caar clauses)))
         (cons (cons (cond ((member keys '(t otherwise)) t)
                           ((null keys) nil)
                           ((atom keys) `(eql weir::key ',keys))
                           (t `(member weir::key ',keys)))
                     (or (cdar clauses) '(nil)))
               (weir::cases (cdr clauses))))))
(defmacro case (key &rest clauses) `(let ((weir::key ,key)) (cond ,@(weir::cases clauses))))

; FOUND holds the tests and the bindings so far, the latest first.
(defun weir::match (pattern x found)
  (let* ((tests (car found))
         (bindings (cdr found))
         (name (coerce (symbol-name pattern) 'list))
         (bound (assoc pattern bindings)))
    (cond ((eq pattern '&) found)
          ((and (consp pattern) (eq (car pattern) 'quote) (consp (cdr pattern)) (not (cddr pattern)))
           (cons (cons `(equal ,x ,pattern) tests) bindings))
          ((consp pattern)
           (weir::match (cdr pattern)
                        `(cdr ,x)
                        (weir::match (car pattern) `(car ,x)
                                     (cons (cons `(consp ,x) tests) bindings))))
          ((or (not (symbolp pattern)) (booleanp pattern) (keywordp pattern) (eql (car name) #\*))
           (cons (cons `(equal ,x ,pattern) tests) bindings))
          ((eql (car name) #\!)
           (cons (cons `(equal ,x ,(intern (coerce (cdr name) 'string) "ACL2")) tests) bindings))
          (bound (cons (cons `(equal ,x ,(cadr bound)) tests) bindings))
          (t (cons tests (cons (list pattern x) bindings))))))
(defun weir::matches (x clauses)
  (and clauses
       (let ((found (weir::match (caar clauses) x nil)))
         (cons `((and ,@(reverse (car found))) (let ,(cdr found) ,@(cdar clauses)))
               (weir::matches x (cdr clauses))))))
(defmacro case-match (x &rest clauses) `(cond ,@(weir::matches x clauses)))

(defun weir::types (types x)
  (and types (cons `(weir::of-type ,(car types) ,x) (weir::types (cdr types) x))))
(defun weir::bound (limit low high)
  (cond ((eq limit '*) t)
        ((consp limit) `(< ,(or low (car limit)) ,(or high (car limit))))
        (t `(<= ,(or low limit) ,(or high limit)))))
(defmacro weir::of-type (type x)
  (let ((plain (assoc type '((integer . integerp) (rational . rationalp) (real . rationalp)
                             (number . acl2-numberp) (complex . complex-rationalp) (cons . consp)
                             (list . listp) (atom . atom) (null . null) (symbol . symbolp)
                             (string . stringp) (character . characterp) (bit . bitp)
                             (signed-byte . integerp) (unsigned-byte . natp)))))
    (cond ((booleanp type) type)
          (plain (list (cdr plain) x))
          (t (case (car type)
               ((integer rational real)
                `(and (weir::of-type ,(car type) ,x)
                      ,(weir::bound (or (cadr type) '*) nil x)
                      ,(weir::bound (or (caddr type) '*) x nil)))
               ((and or not) (cons (car type) (weir::types (cdr type) x)))
               (satisfies (list (cadr type) x))
               (member `(member ,x ',(cdr type)))
               (unsigned-byte `(unsigned-byte-p ,(cadr type) ,x))
               (signed-byte `(signed-byte-p ,(cadr type) ,x))
               (otherwise (er hard 'declare "this type is not supported:" type)))))))
(defmacro the (type x)
  `(let ((weir::value ,x)) (prog2$ (weir::require (weir::of-type ,type weir::value)) weir::value)))

; Definitions.

(defmacro defn (name formals &rest more) `(defun ,name ,formals (declare (xargs :guard t)) ,@more))
(defmacro defnd (name formals &rest more)
  `(defund ,name ,formals (declare (xargs :guard t)) ,@more))
(defmacro defun-nx (name formals &rest more)
  `(progn (defun ,name ,formals ,@more) (in-theory (disable (,name)))))
(defmacro defund-nx (name formals &rest more)
  `(progn (defund ,name ,formals ,@more) (in-theory (disable (,name)))))
(defun weir::inline (definer name formals more)
  (let ((fn (add-suffix name "$INLINE")))
    `(progn (defmacro ,name ,formals (list ',fn ,@formals))
            (add-macro-alias ,name ,fn)
            (,definer ,fn ,formals ,@more))))
(defmacro defun-inline (name formals &rest more) (weir::inline 'defun name formals more))
(defmacro defund-inline (name formals &rest more) (weir::inline 'defund name formals more))
; The :exec form is never run, so that it ends is not proved.
(defun weir::declared (kind forms)
  (and forms
       (append (and (eq (caar forms) 'declare) (cdr (assoc kind (cdar forms))))
               (weir::declared kind (cdr forms)))))
(defun weir::without-exec-xargs (forms)
  (and forms
       (cons (if (eq (caar forms) 'declare) (remove-assoc 'exec-xargs (car forms)) (car forms))
             (weir::without-exec-xargs (cdr forms)))))
(defmacro defexec (name formals &rest more)
  (let ((guard (cadr (assoc-keyword :guard (weir::declared 'xargs more))))
        (test (assoc-keyword :test (weir::declared 'exec-xargs more))))
    `(encapsulate ()
       (local (defthm ,(add-suffix name "-GUARD-IMPLIES-TEST")
                (implies ,guard ,(if test (cadr test) guard))
                :rule-classes nil))
       (defun ,name ,formals ,@(weir::without-exec-xargs more)))))
(defmacro defabbrev (name formals &rest body)
  `(defmacro ,name ,formals (list 'let (weir::pairs ',formals (list ,@formals)) ',(car (last body)))))
(defmacro defstub (name inputs &rest outputs)
  (let ((formals (weir::numbered 'x (len inputs) nil)))
    `(encapsulate (,(if (equal (symbol-name (car outputs)) "=>")
                        `((,name ,@inputs) ,@outputs)
                      `(,name ,inputs ,@outputs)))
       (local (defun ,name ,formals nil)))))

(defmacro defun-sk (name formals &rest more)
  (let* ((more (if (eq (caar more) 'declare) (cdr more) more))
         (formula (car more))
         (options (cdr more))
         (forall (equal (symbol-name (car formula)) "FORALL"))
         (bound (if (atom (cadr formula)) (list (cadr formula)) (cadr formula)))
         (body (caddr formula))
         (call (cons name formals))
         (witness (or (cadr (assoc-keyword :skolem-name options)) (add-suffix name "-WITNESS")))
         (theorem (or (cadr (assoc-keyword :thm-name options))
                      (add-suffix name (if forall "-NECC" "-SUFF"))))
         (rewrite (cadr (assoc-keyword :rewrite options))))
    (cond
     ((not (and (or forall (equal (symbol-name (car formula)) "EXISTS")) (equal (len formula) 3)))
      (er hard 'defun-sk "expected (forall variables term) or (exists variables term):" formula))
     ((set-difference-eq (evens options)
                         '(:skolem-name :thm-name :rewrite :quant-ok :witness-dcls :doc))
      (er hard 'defun-sk "one of these options is not supported:" (evens options)))
     (t `(progn
           (defchoose ,witness ,bound ,formals ,(if forall `(not ,body) body))
           (defun-nx ,name ,formals
             ,(if (cdr bound)
                  `(mv-let ,bound (,witness ,@formals) ,body)
                `(let ((,(car bound) (,witness ,@formals))) ,body)))
           (defthm ,theorem
             ,(cond ((not forall) `(implies ,body ,call))
                    ((eq rewrite :direct) `(implies ,call ,body))
                    ((consp rewrite) rewrite)
                    (t `(implies (not ,body) (not ,call))))
             :hints (("Goal" :use (,witness ,name) :in-theory nil))))))))

; Equivalences.

(defmacro defequiv (equiv &key event-name hints otf-flg (rule-classes '(:equivalence)))
  `(defthm ,(or event-name (add-suffix equiv "-IS-AN-EQUIVALENCE"))
     (and (booleanp (,equiv x y))
          (,equiv x x)
          (implies (,equiv x y) (,equiv y x))
          (implies (and (,equiv x y) (,equiv y z)) (,equiv x z)))
     :rule-classes ,rule-classes :hints ,hints))
(defmacro defrefinement (fine coarse &key event-name hints otf-flg)
  `(defthm ,(or event-name (weir::name (list fine "-REFINES-" coarse) fine))
     (implies (,fine x y) (,coarse x y))
     :rule-classes :refinement :hints ,hints))
(defmacro defcong (inner outer call k &key event-name hints otf-flg package
                         (rule-classes '(:congruence)))
  (let* ((old (nth k call)) (new (weir::name (list old "-EQUIV") inner)))
    `(defthm ,(or event-name
                  (weir::name (list inner "-IMPLIES-" outer "-" (car call) "-" k) inner))
       (implies (,inner ,old ,new) (,outer ,call ,(update-nth k new call)))
       :rule-classes ,rule-classes :hints ,hints)))

; Evaluators.

(defun weir::meanings (evaluator formals place)
  (and formals
       (cons `(,evaluator (car ,place) a) (weir::meanings evaluator (cdr formals) `(cdr ,place)))))
(defun weir::picked (formals place)
  (and formals (cons `(car ,place) (weir::picked (cdr formals) `(cdr ,place)))))
(defun weir::applications (calls)
  (and calls
       (cons `((equal fn ',(caar calls)) (,(caar calls) ,@(weir::picked (cdar calls) 'args)))
             (weir::applications (cdr calls)))))
(defun weir::call-constraints (evaluator calls)
  (and calls
       (cons `(implies (and (consp x) (equal (car x) ',(caar calls)))
                       (equal (,evaluator x a)
                              (,(caar calls) ,@(weir::meanings evaluator (cdar calls) '(cdr x)))))
             (weir::call-constraints evaluator (cdr calls)))))
(defun weir::constraints (evaluator formulas i hints)
  (and formulas
       (cons `(,(if (member i '(0 6 7)) 'defthmd 'defthm)
               ,(weir::name (list evaluator "-CONSTRAINT-" i) evaluator) ,(car formulas)
               :hints ,hints)
             (weir::constraints evaluator (cdr formulas) (1+ i) hints))))
(defmacro defevaluator (one many calls)
  `(encapsulate (((,one * *) => *) ((,many * *) => *))
     (local (in-theory (union-theories (theory 'minimal-theory)
                                       '(acl2-count kwote kwote-lst true-list-fix default-car default-cdr
                                    ,@(pairlis$ (strip-cars calls) nil)))))
     (local (defun weir::apply (fn args) (cond ,@(weir::applications calls))))
     (local (mutual-recursion
             (defun ,one (x a)
               (cond ((symbolp x) (and x (cdr (assoc-equal x a))))
                     ((atom x) nil)
                     ((eq (car x) 'quote) (cadr x))
                     ((consp (car x)) (,one (caddar x) (pairlis$ (cadar x) (,many (cdr x) a))))
                     (t (weir::apply (car x) (,many (cdr x) a)))))
             (defun ,many (x a) (if (atom x) nil (cons (,one (car x) a) (,many (cdr x) a))))))
     (local (defthm weir::of-nil (equal (,one nil a) nil) :hints (("Goal" :expand (,one nil a)))))
     (local (defthm ev-commutes-car
              (equal (car (,many x a)) (,one (car x) a))
              :hints (("Goal" :expand (,many x a)))))
     (local (defthm ev-lst-commutes-cdr
              (equal (cdr (,many x a)) (,many (cdr x) a))
              :hints (("Goal" :expand ((,many x a) (,many nil a))))))
     (local (defthm eval-list-kwote-lst
              (equal (,many (kwote-lst x) a) (true-list-fix x))
              :hints (("Goal" :induct (len x)))))
     (local (defthm true-list-fix-ev-lst
              (equal (true-list-fix (,many x a)) (,many x a))
              :hints (("Goal" :induct (len x) :expand ((,many x a))))))
     ,@(weir::constraints
        one
        `((implies (and (consp x) (syntaxp (not (equal a ''nil))) (not (equal (car x) 'quote)))
                   (equal (,one x a) (,one (cons (car x) (kwote-lst (,many (cdr x) a))) nil)))
          (implies (symbolp x) (equal (,one x a) (and x (cdr (assoc-equal x a)))))
          (implies (and (consp x) (equal (car x) 'quote)) (equal (,one x a) (cadr x)))
          (implies (and (consp x) (consp (car x)))
                   (equal (,one x a)
                          (,one (caddr (car x)) (pairlis$ (cadr (car x)) (,many (cdr x) a)))))
          (implies (not (consp x-lst)) (equal (,many x-lst a) nil))
          (implies (consp x-lst)
                   (equal (,many x-lst a) (cons (,one (car x-lst) a) (,many (cdr x-lst) a))))
          (implies (and (not (consp x)) (not (symbolp x))) (equal (,one x a) nil))
          (implies (and (consp x) (not (consp (car x))) (not (symbolp (car x))))
                   (equal (,one x a) nil))
          ,@(weir::call-constraints one calls))
        0
        `(("Goal" :expand ((,one x a) (,many x-lst a)
                           (,one (cons (car x) (kwote-lst (,many (cdr x) a))) nil)))))))

(defmacro remove-macro-alias (macro) `(table macro-aliases-table ',macro nil))
(defmacro defuns (&rest definitions) `(mutual-recursion ,@(pairlis-x1 'defun definitions)))
(defmacro deftheory-static (name theory) `(deftheory ,name ,theory))
(defmacro set-invisible-fns-table (alist)
  `(table invisible-fns-table nil
          ,(if (eq alist t) ''((binary-+ unary--) (binary-* unary-/)) (kwote alist))
          :clear))
(defmacro set-default-hints! (hints) `(table default-hints-table t ,hints))
(defmacro add-default-hints! (hints &key at-end)
  `(set-default-hints! ,(if at-end
                            `(append (default-hints world) ,hints)
                          `(append ,hints (default-hints world)))))
(defmacro remove-default-hints! (hints)
  `(set-default-hints! (set-difference-equal (default-hints world) ,hints)))
(defmacro set-default-hints (hints) `(local (set-default-hints! ,hints)))
(defmacro add-default-hints (&rest args) `(local (add-default-hints! ,@args)))
(defmacro remove-default-hints (hints) `(local (remove-default-hints! ,hints)))

; Settings. Those that are put in WEIR::TUNING tune parts of ACL2 that this prover does not have,
; or switch off checks that it does not make. None can change what a formula means.

(defmacro set-verify-guards-eagerness (n) `(table acl2-defaults-table :verify-guards-eagerness ,n))
(defmacro set-well-founded-relation (relation)
  `(table acl2-defaults-table :well-founded-relation ',relation))
(defmacro weir::tuning (&rest names)
  `(progn (defmacro ,(car names) (&rest args) (list 'table 'weir::tuning '',(car names) (kwote args)))
          ,@(and (cdr names) `((weir::tuning ,@(cdr names))))))
(weir::tuning set-ignore-ok set-bogus-measure-ok set-ruler-extenders set-measure-function set-rw-cache-state
              add-nth-alias remove-nth-alias set-splitter-output   add-custom-keyword-hint   set-irrelevant-formals-ok set-bogus-mutual-recursion-ok
              set-bogus-defun-hints-ok set-state-ok set-compile-fns comp set-inhibit-warnings
              set-inhibit-output-lst set-gag-mode set-guard-checking set-match-free-default
              set-match-free-error add-match-free-override set-enforce-redundancy theory-invariant
                set-backchain-limit
              set-default-backchain-limit set-case-split-limitations set-let*-abstractionp
              set-rewrite-stack-limit set-waterfall-parallelism set-body set-tau-auto-mode
              set-induction-depth-limit set-prover-step-limit disable-forcing enable-forcing
              add-ld-keyword-alias set-non-linearp in-arithmetic-theory cw-gstack brr
              accumulated-persistence)
(defmacro with-output (&rest args) (car (last args)))
(defmacro with-prover-step-limit (&rest args) (car (last args)))
(defmacro with-prover-time-limit (limit event) event)

; Names of ACL2's rules that this prover has no need of, so that a theory can mention them.

(defmacro weir::built-in (&rest names)
  `(progn (deftheory ,(car names) nil) ,@(and (cdr names) `((weir::built-in ,@(cdr names))))))
(weir::built-in tau-system immediate-force-modep zp-open zip-open zp-compound-recognizer
                zip-compound-recognizer natp-compound-recognizer posp-compound-recognizer
                bitp-compound-recognizer minimal-theory definition-minimal-theory
                iff-is-an-equivalence o-p-implies-o<g default-coerce-2 basic-tau-rules default-code-char realpart-+ imagpart-+ bad-atom-compound-recognizer
                code-char-type stringp-symbol-package-name symbolp-intern-in-package-of-symbol)

(deftheory ground-zero (current-theory :here))
