package weir.definitions;

import static weir.logic.term.Core.COUNT;
import static weir.logic.term.Core.DIFFERENCE;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.PLUS;
import static weir.logic.term.Core.QUOTIENT;
import static weir.logic.term.Core.REMAINDER;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.evidence.Claim;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Literals;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.logic.theory.Name;
import weir.logic.theory.Scope;
import weir.logic.theory.Theory;

/** Proves, and remembers, comparisons of measures for one definition. */
final class Descents {
  private record Question(List<Term> tests, Term conclusion, Obligations.Means effort) {}

  private final Theory theory;
  private final Obligations prover;
  private final boolean wide;
  private final Map<List<Term>, Boolean> refuted = new HashMap<>();
  private final ArgumentBounds bounds;
  private final Map<Question, Descent> answers = new HashMap<>();
  private final Set<Name> used = new LinkedHashSet<>();
  private @Nullable Theory linearTheory;

  /**
   * Proofs in a theory where the new functions are declared and nothing is known of them.
   *
   * @param wide whether to look for argument bounds throughout a comparison, and for bounds by sums
   */
  Descents(Theory theory, Obligations prover, boolean wide) {
    this.wide = wide;
    this.theory = theory;
    this.prover = prover;
    this.bounds = new ArgumentBounds(theory, theory.lastEvent().name(), prover, wide);
  }

  Theory theory() {
    return theory;
  }

  Theory boundedTheory() {
    return bounds.theory();
  }

  Obligations prover() {
    return prover;
  }

  /** What the successful proofs have used so far. */
  Set<Name> used() {
    Set<Name> all = new LinkedHashSet<>(used);
    all.addAll(bounds.used());
    return all;
  }

  /**
   * The evidence of what has been proved, under the call's tests, about how two tuples compare
   * place by place.
   */
  List<Claim> evidence(Call call, List<Term> after, List<Term> before) {
    Set<Claim> claims = new LinkedHashSet<>();
    for (int i = 0; i < after.size() && theory.recording(); i++) {
      for (Term conclusion :
          List.of(
              LESSP.of(after.get(i), before.get(i)),
              NOT.of(LESSP.of(before.get(i), after.get(i))))) {
        Descent known = proved(call, conclusion);
        claims.addAll(known == null ? List.of() : known.attempt().evidence());
      }
    }
    return List.copyOf(claims);
  }

  /** The proof of the conclusion, by any means, if one has been found. */
  @Nullable Descent proved(Call call, Term conclusion) {
    for (Obligations.Means means : Obligations.Means.values()) {
      Descent known = answers.get(new Question(call.tests(), conclusion, means));
      if (known != null && known.proved()) {
        return known;
      }
    }
    return null;
  }

  void note(Obligations.Attempt attempt) {
    if (attempt.proved()) {
      used.addAll(attempt.used());
    }
  }

  /**
   * Tries simplification; with more effort, then argument bounds and induction, and then search.
   */
  Descent prove(Call call, Term conclusion, Obligations.Means effort) {
    Question question = new Question(call.tests(), conclusion, effort);
    Descent known = answers.get(question);
    if (known == null) {
      known =
          switch (effort) {
            case SIMPLIFICATION -> simplified(call, conclusion);
            case INDUCTION -> harder(prove(call, conclusion, Obligations.Means.SIMPLIFICATION));
            case SEARCH -> searched(prove(call, conclusion, Obligations.Means.INDUCTION));
          };
      note(known.attempt());
      answers.put(question, known);
    }
    return new Descent(call, conclusion, known.theory(), known.means(), known.attempt());
  }

  /** By the whole waterfall, which takes an object apart to compare it with one built anew. */
  Descent byWaterfall(Call call, Term conclusion) {
    Descent descent =
        Descent.attempt(call, conclusion, theory, Obligations.Means.INDUCTION, prover);
    note(descent.attempt());
    return descent;
  }

  /** Opening a sum or a comparison of constants is slow, and can hide it from linear arithmetic. */
  private Descent simplified(Call call, Term conclusion) {
    Obligations.Means means = Obligations.Means.SIMPLIFICATION;
    Descent linear = wide ? Descent.attempt(call, conclusion, linearTheory(), means, prover) : null;
    return linear != null && linear.proved()
        ? linear
        : Descent.attempt(call, conclusion, theory, means, prover);
  }

  /**
   * The theory with arithmetic's definitions closed. Linear arithmetic reads a difference that is
   * not cut off at 0, so a rule is proved for one that is.
   */
  private Theory linearTheory() {
    if (linearTheory == null) {
      BitSet closed = theory.disabled();
      for (Fn fn : List.of(LESSP, PLUS, DIFFERENCE, QUOTIENT, REMAINDER)) {
        closed.set(theory.info(fn).name().id());
      }
      Var x = Var.of("X");
      Var y = Var.of("Y");
      Term cutOff = IMPLIES.of(NOT.of(LESSP.of(y, x)), EQUAL.of(DIFFERENCE.of(x, y), Num.ZERO));
      Obligations.Attempt proof =
          prover.prove(theory, List.of(cutOff), Obligations.Means.INDUCTION);
      note(proof);
      linearTheory =
          proof.proved()
              ? prover.withBound(
                  theory.withDisabled(closed), theory.lastEvent().name(), cutOff, proof)
              : theory.withDisabled(closed);
    }
    return linearTheory;
  }

  private Descent searched(Descent easy) {
    Descent found =
        easy.proved() || isRefuted(easy.call(), easy.conclusion())
            ? easy
            : Descent.attempt(
                easy.call(), easy.conclusion(), bounds.theory(), Obligations.Means.SEARCH, prover);
    return found.proved() ? found : easy;
  }

  private Descent harder(Descent easy) {
    Term comparison = Literals.atom(easy.conclusion());
    if (easy.proved()
        || isRefuted(easy.call(), easy.conclusion())
        || !(wide
            ? establishAll(comparison)
            : comparison.is(LESSP) && establishBounds(comparison))) {
      return easy;
    }
    Descent bounded =
        Descent.attempt(
            easy.call(),
            easy.conclusion(),
            bounds.theory(),
            Obligations.Means.SIMPLIFICATION,
            prover);
    if (bounded.proved()) {
      return bounded;
    }
    // Walther's condition for a strict bound: it is the governing tests, if induction can show it.
    Descent strict =
        Descent.attempt(
            easy.call(), easy.conclusion(), bounds.theory(), Obligations.Means.INDUCTION, prover);
    return strict.proved() ? strict : bounded;
  }

  /** Whether tests show the goal to be false, so that no effort is wasted on it. */
  boolean isRefuted(Call call, Term conclusion) {
    return refuted.computeIfAbsent(
        call.implying(conclusion), clause -> prover.counterexample(theory, clause) != null);
  }

  /**
   * Bounds the arguments of each size function in the formula. An induction is always worth trying.
   */
  private boolean establishAll(Term formula) {
    List<Fn> sizes = CandidateMeasures.sizeFunctions(new Scope(theory));
    Terms.forEachApp(
        formula,
        app -> {
          boolean own = app.args().length == 1 && theory.info(app.fn()).name().event() > 0;
          if (sizes.contains(app.fn())
              || (own
                  && theory.info(app.fn()).type().set() == TypeSet.NUMBER
                  && !app.fn().inShell())) {
            bounds.establish(app.fn(), app.arg(0), Terms.variables(app));
          }
        });
    return true;
  }

  private boolean establishBounds(Term comparison) {
    boolean any = false;
    for (Term side : ((App) comparison).args()) {
      if (side instanceof App app) {
        Fn size = app.args().length == 1 ? app.fn() : COUNT;
        for (Term arg : app.args()) {
          any |= bounds.establish(size, arg, Terms.variables(arg));
        }
      }
    }
    return any;
  }
}
