package weir.definitions;

import static weir.logic.term.Core.COUNT;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;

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
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;

/** Proves, and remembers, comparisons of measures for one definition. */
final class Descents {
  private record Question(List<Term> tests, Term conclusion, Obligations.Means effort) {}

  private final Theory theory;
  private final Obligations prover;
  private final ArgumentBounds bounds;
  private final Map<Question, Descent> answers = new HashMap<>();
  private final Set<Name> used = new LinkedHashSet<>();

  /** Proofs in a theory where the new functions are declared and nothing is known of them. */
  Descents(Theory theory, Obligations prover) {
    this.theory = theory;
    this.prover = prover;
    this.bounds = new ArgumentBounds(theory, theory.lastEvent().name(), prover);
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
            case SIMPLIFICATION -> Descent.attempt(call, conclusion, theory, effort, prover);
            case INDUCTION -> harder(prove(call, conclusion, Obligations.Means.SIMPLIFICATION));
            case SEARCH -> searched(prove(call, conclusion, Obligations.Means.INDUCTION));
          };
      note(known.attempt());
      answers.put(question, known);
    }
    return new Descent(call, conclusion, known.theory(), known.means(), known.attempt());
  }

  private Descent searched(Descent easy) {
    Descent found =
        easy.proved()
            ? easy
            : Descent.attempt(
                easy.call(), easy.conclusion(), bounds.theory(), Obligations.Means.SEARCH, prover);
    return found.proved() ? found : easy;
  }

  private Descent harder(Descent easy) {
    Term comparison = Literals.atom(easy.conclusion());
    if (easy.proved() || !comparison.is(LESSP) || !establishBounds(comparison)) {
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
