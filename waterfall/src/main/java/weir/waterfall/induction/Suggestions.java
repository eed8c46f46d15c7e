package weir.waterfall.induction;

import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.INT_LESS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Integers;
import weir.logic.term.Lists;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Branch;
import weir.logic.theory.Definition;
import weir.logic.theory.Dialect;
import weir.logic.theory.Recursion;
import weir.logic.theory.Scope;
import weir.waterfall.proof.Schema;
import weir.waterfall.proof.Workspace;

/** Collects the schemata that a goal's recursive calls suggest. */
final class Suggestions {
  /** The schemata for one call of an enabled recursive function. */
  interface Source {
    List<Schema> schemata(App call, Definition definition, Recursion recursion);
  }

  private final Workspace workspace;
  private final Scope scope;
  private final Set<Term> visited = new HashSet<>();
  private final Set<Var> pinned = new HashSet<>();

  private Suggestions(Workspace workspace) {
    this.workspace = workspace;
    this.scope = workspace.scope();
  }

  /** The schemata, less those that change an argument of an opaque function if others remain. */
  static List<Schema> of(List<List<Term>> clauses, Workspace workspace, Source source) {
    Suggestions suggestions = new Suggestions(workspace);
    List<Schema> all = new ArrayList<>();
    for (List<Term> clause : clauses) {
      for (Term literal : clause) {
        Terms.forEachApp(literal, call -> all.addAll(suggestions.from(call, source)));
        if (workspace.scope().conventions().pinsOpaqueArguments()) {
          suggestions.pin(suggestions.unfolded(literal, Bindings.NONE));
        }
      }
    }
    List<Schema> free =
        Lists.filter(all, schema -> Collections.disjoint(schema.changeables(), suggestions.pinned));
    return free.isEmpty() ? all : free;
  }

  private List<Schema> from(App call, Source source) {
    workspace.budget().step();
    Dialect dialect = scope.theory().notation().dialect();
    List<Schema> own = own(call, scope.of(call.fn()).definition(), source);
    if (dialect == null) {
      return own;
    }
    List<Schema> all = new ArrayList<>();
    for (App other : dialect.inductions(call, scope::isEnabled)) {
      for (Schema schema : own(other, scope.of(other.fn()).info().definition(), source)) {
        all.add(schema.dealingWith(call));
      }
    }
    return Lists.concat(all, own);
  }

  private static List<Schema> own(App call, @Nullable Definition definition, Source source) {
    Recursion recursion = definition == null ? null : definition.recursion();
    return definition == null || recursion == null || recursion.dual().isEmpty()
        ? List.of()
        : source.schemata(call, definition, recursion);
  }

  private Term unfolded(Term term, Bindings bindings) {
    if (!(term instanceof App app)) {
      return bindings.apply(term);
    }
    workspace.budget().step();
    Term built = app.map(arg -> unfolded(arg, bindings));
    Definition definition = scope.of(app.fn()).nonRecursiveDefinition();
    return definition == null
        ? built
        : unfolded(definition.normalBody(), definition.bind((App) built));
  }

  private void pin(Term term) {
    if (term instanceof App app && visited.add(app)) {
      boolean opaque =
          !app.fn().inShell()
              && app.fn().op() != Op.RECOGNIZER
              && app.fn().op() != Op.LISP
              && app.fn() != IF
              && app.fn() != EQUAL
              && app.fn() != INT_LESS
              && !Integers.isOperation(app.fn())
              && scope.of(app.fn()).definition() == null;
      for (Term arg : app.args()) {
        if (opaque && arg instanceof Var variable) {
          pinned.add(variable);
        }
        pin(arg);
      }
    }
  }

  /** How many of the schema's terms recur on anything but the fields of their own arguments. */
  static int awkwardness(Schema schema, Scope scope) {
    return Lists.filter(schema.terms(), term -> !isStructural(term.fn(), scope)).size();
  }

  private static boolean isStructural(Fn fn, Scope scope) {
    Definition definition = scope.of(fn).definition();
    Recursion recursion = definition == null ? null : definition.recursion();
    if (definition == null || recursion == null) {
      return true;
    }
    for (Branch branch : recursion.dual()) {
      for (App call : branch.calls()) {
        for (int i = 0; i < call.args().length; i++) {
          Term heart = call.arg(i);
          while (heart instanceof App app && app.fn().op() == Op.ACCESSOR) {
            heart = app.arg(0);
          }
          if (heart != definition.formals().get(i)) {
            return false;
          }
        }
      }
    }
    return true;
  }
}
