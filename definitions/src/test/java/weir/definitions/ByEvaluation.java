package weir.definitions;

import static weir.logic.term.Core.F;
import static weir.logic.term.Core.NIL;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import weir.logic.code.Irreducible;
import weir.logic.eval.Evaluator;
import weir.logic.term.App;
import weir.logic.term.Cons;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;

/** A stand-in for the prover, to which a clause is proved if it holds of all small values. */
final class ByEvaluation implements Obligations {
  private static final long CALLS = 2_000;
  private static final List<Value> VALUES =
      Lists.concat(
          IntStream.of(0, 1, 2, 3, 4, 5, 7, 27).<Value>mapToObj(Num::of).toList(),
          List.of(NIL, new Cons(Num.ZERO, NIL), new Cons(Num.ONE, new Cons(Num.ZERO, NIL))));

  private static List<List<Value>> tuples(int length) {
    return length == 0
        ? List.of(List.of())
        : tuples(length - 1).stream()
            .flatMap(rest -> VALUES.stream().map(value -> Lists.concat(rest, List.of(value))))
            .toList();
  }

  /** Values at which every literal is F; or, if doubts count, at which one has no value. */
  private static Map<Var, Value> against(Theory theory, List<Term> clause, boolean doubts) {
    List<Var> variables = List.copyOf(Terms.variables(clause));
    Evaluator evaluator = new Evaluator(theory, () -> {});
    for (List<Value> tuple : tuples(variables.size())) {
      Map<Var, Value> values = new HashMap<>();
      variables.forEach(variable -> values.put(variable, tuple.get(values.size())));
      try {
        if (Lists.all(clause, literal -> evaluator.evaluate(literal, values, CALLS) == F)) {
          return values;
        }
      } catch (Irreducible unknown) {
        if (doubts) {
          return values;
        }
      }
    }
    return null;
  }

  @Override
  public Attempt prove(Theory theory, List<Term> clause, Means means) {
    boolean holds = against(theory, clause, true) == null;
    return new Attempt(holds ? List.of() : List.of(clause), Set.of(), List.of());
  }

  @Override
  public Attempt again(Theory theory, List<Term> clause, Means means, Attempt earlier) {
    return prove(theory, clause, means);
  }

  @Override
  public Theory withBound(Theory theory, Name name, Term inequality, Attempt proof) {
    return theory;
  }

  @Override
  public List<List<Value>> samples(Theory theory, App call) {
    return tuples(call.args().length);
  }

  @Override
  public Map<Var, Value> counterexample(Theory theory, List<Term> clause) {
    return against(theory, clause, false);
  }

  @Override
  public void step() {}
}
