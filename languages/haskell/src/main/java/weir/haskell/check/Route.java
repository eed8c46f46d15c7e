package weir.haskell.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Place;

/**
 * The way from the root of a suite to one of its expressions. Read backwards, it makes a {@link
 * Slice}: a program whose value is that expression's, with the rest of the suite left out.
 *
 * @param call the call that the last step entered, if it entered one
 */
record Route(@Nullable Route outer, Route.Step step, Route.@Nullable Call call) {
  static final Route ROOT = new Route(null, (inner, slice) -> inner, null);

  /** Puts back what one step went into. */
  interface Step {
    Expr around(Expr inner, Slice slice);
  }

  /** A use of a definition. */
  record Call(Place place, Binding callee) {}

  Route then(Step next) {
    return new Route(this, next, null);
  }

  /** The calls that were entered, the innermost first. */
  List<Call> calls() {
    List<Call> calls = new ArrayList<>();
    for (Route each = this; each != null; each = each.outer) {
      if (each.call != null) {
        calls.add(each.call);
      }
    }
    return calls;
  }
}
