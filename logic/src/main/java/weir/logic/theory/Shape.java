package weir.logic.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;

/**
 * A lambda expression with a hole in place of each largest part that does not depend on its
 * parameters. Constants are such parts too, so substituting into a lambda never changes its shape,
 * but only what fills the holes.
 */
public record Shape(int arity, int holes, Term body) {
  /** The shape of the lambda. The parts that fill its holes are added to {@code captured}. */
  public static Shape of(List<Var> formals, Term body, List<Term> captured) {
    List<Term> own = new ArrayList<>();
    Term holed = holed(body, formals, own);
    captured.addAll(own);
    return new Shape(formals.size(), own.size(), holed);
  }

  /** The shape of a function that is passed by name. */
  public static Shape of(Fn fn) {
    return new Shape(fn.arity(), 0, fn.of(parameters(fn.arity())));
  }

  private static Term holed(Term term, List<Var> formals, List<Term> captured) {
    if (!Lists.any(formals, formal -> Terms.contains(term, formal))) {
      captured.add(term);
      return hole(captured.size() - 1);
    }
    return term instanceof App app
        ? app.map(arg -> holed(arg, formals, captured))
        : parameters(formals.size()).get(formals.indexOf(term));
  }

  /** Variables that no user can write, to stand for so many parameters. */
  public static List<Var> parameters(int arity) {
    return IntStream.range(0, arity).mapToObj(i -> Var.of("#P" + i)).toList();
  }

  private static Var hole(int index) {
    return Var.of("#H" + index);
  }

  private List<Var> holesThenParameters() {
    return Lists.concat(
        IntStream.range(0, holes).mapToObj(Shape::hole).toList(), parameters(arity));
  }

  /** The body, with the holes filled and the parameters replaced. */
  public Term apply(List<? extends Term> captured, List<? extends Term> args) {
    return Bindings.of(holesThenParameters(), Lists.<Term>concat(captured, args)).apply(body);
  }

  /** The function to which this only passes its holes and then its parameters, if there is one. */
  public @Nullable Fn callee() {
    return body instanceof App app && Arrays.asList(app.args()).equals(holesThenParameters())
        ? app.fn()
        : null;
  }
}
