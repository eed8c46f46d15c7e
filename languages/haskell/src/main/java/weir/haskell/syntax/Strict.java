package weir.haskell.syntax;

import java.util.ArrayList;
import java.util.List;
import weir.logic.term.Lists;

/** Under the extension Strict, puts a bang on each pattern and local binding that has no tilde. */
record Strict(boolean on) {
  Expr pattern(Expr written) {
    if (!on) {
      return written;
    }
    return written.bare() instanceof Expr.Marked marked && !marked.strict()
        ? marked.pattern()
        : new Expr.Marked(written.place(), true, written);
  }

  /** The declarations of a {@code let} or a {@code where}. */
  List<Decl> declarations(List<Decl> written) {
    if (!on) {
      return written;
    }
    List<Decl> all = new ArrayList<>();
    for (Decl each : written) {
      all.add(
          each instanceof Decl.Destructuring parts
              ? new Decl.Destructuring(pattern(parts.pattern()), parts.clause())
              : each);
      if (each instanceof Decl.Equation equation
          && equation.clause().patterns().isEmpty()
          && !Lists.any(written, other -> overloads(other, equation.name()))) {
        Expr forced = pattern(new Expr.Wildcard(equation.name().place()));
        all.add(new Decl.Destructuring(forced, Expr.Clause.of(List.of(), equation.name())));
      }
    }
    return all;
  }

  /** A name with a context is a function of its dictionaries, so forcing it does nothing. */
  private static boolean overloads(Decl declaration, Expr.Name name) {
    return declaration instanceof Decl.Signature signature
        && !signature.type().context().isEmpty()
        && Lists.any(signature.names(), each -> each.text().equals(name.text()));
  }
}
