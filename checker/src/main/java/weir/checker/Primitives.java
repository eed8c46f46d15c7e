package weir.checker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static weir.checker.Rejection.require;
import static weir.logic.term.Core.COUNT;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.INTP;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import weir.logic.syntax.Reader;
import weir.logic.syntax.Sexp;
import weir.logic.syntax.Translator;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.term.Var;

/** Ground zero, from the checker's own statement of it. */
final class Primitives {
  private final Scope scope;

  private Primitives(Theory start) {
    scope = new Scope(start, new Line(0, "ground-zero"));
  }

  static Theory groundZero(boolean nqthm) throws IOException {
    Primitives ground =
        new Primitives(new Theory(nqthm, null, null, null, List.of(), List.of(), null));
    Core.shells()
        .forEach(
            shell -> shell.functions().forEach(fn -> ground.scope.declare(fn).makePrimitive()));
    List.of(IF, EQUAL, COUNT, INTP).forEach(fn -> ground.scope.declare(fn).makePrimitive());
    ground.read("axioms.txt");
    Core.shells().forEach(shell -> Shells.assumeAxioms(shell, ground.scope));
    return ground.scope.theory;
  }

  /** ACL2's primitives, whose shells have fixed places after those of Nqthm's ground zero. */
  static Theory withLisp(Theory nqthm) throws IOException {
    require(
        nqthm.nqthm() && nqthm.shells().equals(Core.shells()),
        "the primitives of ACL2 must come before any other shell");
    Primitives ground = new Primitives(nqthm);
    Lisp.functions().forEach(fn -> ground.scope.declare(fn).makePrimitive());
    Shells.assumeAxioms(Lisp.PAIR, ground.scope);
    ground.read("lisp-axioms.txt");
    return ground.scope.theory;
  }

  private void read(String resource) throws IOException {
    try (InputStream text = requireNonNull(Primitives.class.getResourceAsStream(resource))) {
      Reader.all(new String(text.readAllBytes(), UTF_8)).forEach(this::add);
    }
  }

  private void add(Sexp form) {
    List<Sexp> items = form.list("a form");
    if (form.head().endsWith("THM")) {
      items
          .subList(1, form.head().equals("NQTHM") == scope.theory.nqthm() ? items.size() : 1)
          .forEach(this::add);
    } else if (form.head().equals("AXIOM")) {
      scope.assume(items.get(1).word("a name"), new Translator(scope).term(items.get(2)));
    } else {
      String name = items.get(1).word("a name");
      List<Var> formals = Translator.formals(items.get(2));
      Symbol symbol =
          scope.declare(
              Core.functions().stream()
                  .filter(fn -> fn.name().equals(name))
                  .findFirst()
                  .orElse(new Fn(name, formals.size(), 0)));
      symbol.formals = formals;
      if (items.size() > 3) {
        Definitions.install(
            List.of(symbol),
            List.of(new Translator(scope).term(items.get(3))),
            symbol.fn != Core.V_AND_C,
            scope);
      }
      symbol.erratic = false;
      if (form.head().equals("SUBR")) {
        symbol.makePrimitive();
      }
    }
  }
}
