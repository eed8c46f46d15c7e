package weir.logic.evidence;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import weir.logic.term.Term;
import weir.logic.theory.Measure;

/** A clause with its proof. */
public final class Claim implements Citation {
  private final List<Term> clause;
  private final BiConsumer<Claim, Script> statement;

  private Claim(List<Term> clause, BiConsumer<Claim, Script> statement) {
    this.clause = clause;
    this.statement = statement;
  }

  /** The clause, by a refutation of the assumption that all its literals are F. */
  public static Claim of(List<Term> clause, Refutation proof) {
    return new Claim(
        clause, (self, out) -> out.word("claim").terms(clause).refutation(proof).remember(self));
  }

  /**
   * Clauses proved together, each by a refutation that may assume them all where the measure is
   * smaller.
   */
  public static List<Claim> byInduction(
      Measure measure, List<List<Term>> clauses, Function<List<Term>, Refutation> proof) {
    List<Claim> all = new ArrayList<>();
    for (List<Term> clause : clauses) {
      all.add(
          new Claim(
              clause,
              (self, out) -> {
                out.word("induct")
                    .number(all.indexOf(self))
                    .function(measure.relation())
                    .terms(measure.tuple())
                    .<List<Term>>list(clauses, out::terms);
                clauses.forEach(each -> out.refutation(proof.apply(each)));
                all.forEach(out::remember);
              }));
    }
    return all;
  }

  public List<Term> clause() {
    return clause;
  }

  @Override
  public void cite(Script out) {
    if (!out.recall(this)) {
      statement.accept(this, out);
    }
  }
}
