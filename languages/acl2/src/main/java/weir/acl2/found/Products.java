package weir.acl2.found;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import weir.acl2.syntax.BookReader;
import weir.acl2.world.World;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.theory.Definition;
import weir.logic.theory.Theory;

/** The laws of products that Weir's arithmetic has built in, and that ACL2 must be given. */
final class Products {
  /** A law, under the name that ACL2's arithmetic books give it, with the hints that prove it. */
  record Law(String stem, String usualName, Value formula, Value hints) {}

  private static final Law COMMUTES =
      law(
          "TIMES-COMMUTES",
          "COMMUTATIVITY-2-OF-*",
          "(equal (* x y z) (* y x z))",
          """
          (("Goal" :use (associativity-of-* (:instance associativity-of-* (x y) (y x)))
                   :in-theory (disable associativity-of-*)))""");
  private static final Law CONSTANTS =
      law(
          "TIMES-OF-CONSTANTS",
          "FOLD-CONSTS-IN-*",
          "(implies (syntaxp (and (quotep x) (quotep y))) (equal (* x y z) (* (* x y) z)))",
          "nil");
  private static final Law NEGATION =
      law(
          "TIMES-OF-MINUS",
          "FUNCTIONAL-COMMUTATIVITY-OF-MINUS-*-RIGHT",
          "(and (equal (* x (- y)) (- (* x y))) (equal (* (- y) x) (- (* x y))))",
          "((\"Goal\" :use (:instance distributivity (z (- y))) :in-theory (disable distributivity)))");

  private Products() {}

  private static Law law(String stem, String usualName, String formula, String hints) {
    return new Law(stem, usualName, BookReader.plain(formula), BookReader.plain(hints));
  }

  /** Those that a proof of the formula may need, and that the book does not have. */
  static List<Law> wanted(Term formula, World world) {
    Set<App> products =
        new java.util.LinkedHashSet<>(Terms.apps(formula, app -> app.is(Lisp.TIMES)));
    Theory theory = world.theory();
    List<Fn> own = Lists.filter(Terms.functions(formula), fn -> fn.id() < theory.functionCount());
    Set<Fn> reached = new java.util.HashSet<>(own);
    for (Fn fn : own) {
      Definition definition =
          world.isBuiltIn(theory.info(fn).name()) ? null : theory.info(fn).definition();
      if (definition != null) {
        products.addAll(Terms.apps(definition.body(), app -> app.is(Lisp.TIMES)));
        reached.addAll(Terms.functions(definition.body()));
      }
    }
    List<Law> laws = new ArrayList<>();
    if (Lists.any(products, each -> each.arg(0) instanceof App || each.arg(1) instanceof App)) {
      boolean constant =
          Lists.any(products, each -> each.arg(0) instanceof Value || each.arg(1) instanceof Value);
      boolean unknowns =
          Lists.any(
              products, each -> !(each.arg(0) instanceof Value || each.arg(1) instanceof Value));
      laws.addAll(unknowns ? List.of(COMMUTES) : List.of());
      laws.addAll(constant ? List.of(CONSTANTS) : List.of());
      laws.addAll(reached.contains(Lisp.NEGATION) ? List.of(NEGATION) : List.of());
    }
    return Lists.filter(laws, law -> world.find(law.usualName) == null);
  }
}
