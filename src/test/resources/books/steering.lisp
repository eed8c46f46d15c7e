; Each theorem named uses-... is proved, without the search, only by the feature before it.
(in-package "ACL2")

; A metafunction, for a sum that linear arithmetic cannot see.
(defund wrap (x) x)
(defund twice (x) (wrap (wrap x)))
(defevaluator ev ev-list ((wrap x) (twice x) (if x y z)))
(defun untwice (term) (if (and (consp term) (eq (car term) 'twice)) (cadr term) term))
(defthm untwice-keeps-meaning
  (equal (ev term a) (ev (untwice term) a))
  :rule-classes ((:meta :trigger-fns (twice)))
  :hints (("Goal" :in-theory (enable twice wrap))))
(defthm uses-meta (equal (twice (len (cons x y))) (+ 1 (len y))) :rule-classes nil)

; A forced hypothesis that needs a case split.
(defund below (x y) (< x y))
(defthm below-if (implies (force (< (abs x) y)) (below x y))
  :hints (("Goal" :in-theory (enable below))))
(defthm uses-force (implies (and (< x 3) (< -3 x)) (below x 3)) :rule-classes nil)

; An induction rule, for a function that does not recur.
(defun down (n) (if (zp n) 0 (down (- n 1))))
(defund floor-of (n) (down n))
(defthm floor-of-step (implies (posp n) (equal (floor-of n) (floor-of (- n 1))))
  :rule-classes nil :hints (("Goal" :in-theory (enable floor-of))))
(defthm floor-of-base (implies (zp n) (equal (floor-of n) 0))
  :hints (("Goal" :in-theory (enable floor-of))))
(defthm floor-of-induction t :rule-classes ((:induction :pattern (floor-of n) :scheme (down n))))
(defthm uses-induction-rule (equal (floor-of n) 0) :rule-classes nil
  :hints (("Subgoal *1/2" :use floor-of-step)))

; A recursive definition with a hypothesis.
(defthmd floor-of-opens
  (implies (natp n) (equal (floor-of n) (if (equal n 0) 0 (floor-of (+ -1 n)))))
  :rule-classes :definition :hints (("Goal" :in-theory (enable floor-of))))
(defthm uses-definition (implies (posp n) (equal (floor-of n) (floor-of (+ -1 n))))
  :rule-classes nil :hints (("Goal" :in-theory (enable floor-of-opens))))

; A rule whose free variable is given, a pattern to expand, and a rule that matches a constant.
(defthmd below-by-way-of (implies (and (< x y) (< y z)) (below x z))
  :hints (("Goal" :in-theory (enable below))))
(defthm uses-restrict (below a (+ 2 a)) :rule-classes nil
  :hints (("Goal" :in-theory (e/d (below-by-way-of) (below-if))
           :restrict ((below-by-way-of ((y (+ 1 a))))))))
(defstub seen (x) t)
(defthm uses-free-expansion (equal (seen (wrap (cons a b))) (seen (cons a b))) :rule-classes nil
  :hints (("Goal" :expand ((:free (x y) (wrap (cons x y)))))))
(defund scaled (a b) (* a b))
(defthm scaled-negation (equal (scaled (- a) b) (- (scaled a b)))
  :hints (("Goal" :in-theory (e/d (scaled) (distributivity))
           :use (:instance distributivity (x b) (y a) (z (- a))))))
(defthm uses-constant-match (equal (scaled -3 b) (- (scaled 3 b))) :rule-classes nil)

; Hints that read the goal, by default too.
(defthm uses-computed-hint (equal (twice x) (wrap (wrap x))) :rule-classes nil
  :hints (("Goal" :in-theory (disable untwice-keeps-meaning))
          (and stable-under-simplificationp `(:expand (,(cadr (car (last clause))))))))
(encapsulate ()
  (set-default-hints '((and stable-under-simplificationp '(:in-theory (enable wrap)))))
  (defthm uses-default-hint (equal (wrap x) x) :rule-classes nil))

; A type that has a hypothesis, of a call that only rewriting brings up.
(defund size (x) (if (consp x) (len x) 'none))
(defthm size-type (implies (consp x) (posp (size x))) :rule-classes :type-prescription
  :hints (("Goal" :in-theory (enable size))))
(defthm uses-typing (implies (and (consp x) (rationalp r) (< r 0)) (< (* r (/ (size x))) 0))
  :rule-classes nil)

; Destructors are eliminated up to an equivalence.
(defund alike (x y) (equal (nfix x) (nfix y)))
(defequiv alike :hints (("Goal" :in-theory (enable alike))))
(defund before (x) (- (nfix x) 1))
(defund after (x) (+ 1 x))
(defund count-of (x) (nfix x))
(defcong alike equal (count-of x) 1 :hints (("Goal" :in-theory (enable alike count-of))))
(defthm after-before (alike (after (before x)) x) :rule-classes :elim
  :hints (("Goal" :in-theory (enable alike before after))))
(defthm uses-equivalent-parts (equal (count-of x) (count-of (after (before x)))) :rule-classes nil)

; Functions that are defined together, by ordinals.
(mutual-recursion
 (defun outer (m n)
   (declare (xargs :measure (make-ord 1 (+ 1 (nfix m)) 0)))
   (if (zp m) n (inner (- m 1) n)))
 (defun inner (m n)
   (declare (xargs :measure (make-ord 1 (+ 1 (nfix m)) (+ 1 (nfix n)))))
   (if (zp n) (outer m 5) (inner m (- n 1)))))

; Tables, and an event that is computed.
(table sizes 'small 1)
(table sizes 'large (+ 1 (cdr (assoc 'small (table-alist 'sizes world)))))
(table totals nil nil :guard (equal val '((large . 2) (small . 1))))
(table totals 'all (table-alist 'sizes world))
(make-event (value `(defconst *six* ,(* 2 3))))
(defthm uses-made-event (equal *six* 6) :rule-classes nil)

; A local function does not see itself, and one of several hints may serve.
(defthm uses-flet
  (equal (flet ((wrap (a) (cons a (wrap a)))) (wrap x)) (cons x (wrap x)))
  :rule-classes nil)
(defthm uses-or (equal (count-of 'a) (count-of (cons x y))) :rule-classes nil
  :hints (("Goal" :or ((:in-theory (enable wrap)) (:in-theory (enable count-of))))))

; A script for the proof builder gives up its induction, its lemmas and its claims.
(defund down (n) (if (zp n) 0 (down (- n 1))))
(defthm down-opens (equal (down n) (if (zp n) 0 (down (- n 1))))
  :rule-classes nil :hints (("Goal" :expand (down n))))
(defthm uses-instructions (equal (down n) 0) :rule-classes nil
  :instructions ((induct (down n)) promote (claim (zp n) :hints (("Goal" :use down-opens))) bash))

; An equation that is not shown to end leaves the function its own induction.
(defstub hop (n) t)
(defun hops (n) (if (and (natp n) (natp (hop n)) (< (hop n) n)) (hops (hop n)) 0))
(defthm hops-is-zero (equal (hops n) 0))
(defthm hops-on (equal (hops n) (if (natp n) (hops (hop n)) 0)) :rule-classes :definition)
(defthm uses-own-induction (natp (hops n)) :rule-classes nil :hints (("Goal" :induct (hops n))))

; Each claim of a script is proved with those before it, however many there are.
(defund chain (n x) (if (zp n) x (chain (- n 1) x)))
(defthm chain-step (implies (and (posp n) (equal (chain (- n 1) x) x)) (equal (chain n x) x))
  :rule-classes nil :hints (("Goal" :expand (chain n x))))
(defthm chain-base (equal (chain 0 x) x) :hints (("Goal" :in-theory (enable chain))))
(defthm uses-claims (equal (chain 2 x) x) :rule-classes nil
  :instructions ((claim (equal (chain 1 x) x) :hints (("Goal" :use (:instance chain-step (n 1)))))
                 (use (:instance chain-step (n 2)))
                 bash))

; A well-founded relation outlives the encapsulate that introduces it.
(encapsulate ()
  (defun shorter (x y) (< (len x) (len y)))
  (defthm shorter-ends
    (and (o-p (len x)) (implies (shorter x y) (o< (len x) (len y))))
    :rule-classes :well-founded-relation))
(defun uses-relation (x)
  (declare (xargs :measure x :well-founded-relation shorter))
  (if (consp x) (uses-relation (cdr x)) 0))
