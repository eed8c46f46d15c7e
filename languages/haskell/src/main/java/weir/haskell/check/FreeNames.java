package weir.haskell.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import weir.haskell.syntax.Decl;
import weir.haskell.syntax.Expr;
import weir.logic.term.Lists;

/** The names that a piece of text uses without binding them, each with its qualifier if any. */
final class FreeNames {
  private final Scope scope;

  FreeNames(Scope scope) {
    this.scope = scope;
  }

  Set<String> of(List<Expr.Clause> clauses) {
    Set<String> all = new HashSet<>();
    for (Expr.Clause clause : clauses) {
      Set<String> free = new HashSet<>();
      clause.bodies().forEach(body -> free.addAll(guarded(body)));
      within(clause.where(), free);
      Lists.reversed(clause.patterns()).forEach(pattern -> unbind(pattern, free));
      all.addAll(free);
    }
    return all;
  }

  private Set<String> guarded(Expr.Guarded body) {
    Set<String> free = of(body.body());
    for (int i = body.guards().size() - 1; i >= 0; i--) {
      Expr.Statement guard = body.guards().get(i);
      within(guard.declarations(), free);
      if (guard.pattern() != null) {
        unbind(guard.pattern(), free);
      }
      if (guard.value() != null) {
        free.addAll(of(guard.value()));
      }
    }
    return free;
  }

  /** Changes the names of a body into those of the body under the declarations. */
  private void within(List<Decl> declarations, Set<String> free) {
    var bindings = Binding.of(declarations, scope);
    bindings.values().forEach(binding -> free.addAll(binding.freeNames()));
    free.removeAll(bindings.keySet());
  }

  /** Changes the names of what follows a pattern into those of both. A view sees to its left. */
  private void unbind(Expr pattern, Set<String> free) {
    Lists.reversed(inPattern(pattern)).forEach(part -> unbind(part, free));
    if (pattern instanceof Expr.View view) {
      free.addAll(of(view.function()));
    } else if (isVariable(pattern)) {
      free.remove(((Expr.Name) pattern).text());
    } else if (pattern instanceof Expr.Name) {
      free.addAll(of(pattern));
    }
  }

  private static boolean isVariable(Expr pattern) {
    return pattern instanceof Expr.Name name && !name.isConstructor() && !name.text().equals("-");
  }

  private List<Expr> inPattern(Expr pattern) {
    if (pattern instanceof Expr.Overloaded overloaded) {
      return List.of(overloaded.pattern());
    }
    return pattern instanceof Expr.View view ? List.of(view.pattern()) : parts(pattern);
  }

  private Set<String> of(Expr expr) {
    Set<String> free = new HashSet<>();
    if (expr instanceof Expr.Name name) {
      free.add(name.qualifier().isEmpty() ? name.text() : name.qualifier() + "." + name.text());
      if (name.text().equals("-") && scope.has("RebindableSyntax")) {
        free.add("negate");
      }
    } else if (expr instanceof Expr.Overloaded overloaded) {
      return of(overloaded.value());
    } else if (expr instanceof Expr.Function function) {
      return of(function.clauses());
    } else if (expr instanceof Expr.Continuation next) {
      free.addAll(of(List.of(Expr.Clause.of(List.of(next.pattern()), next.body()))));
      free.addAll(of(next.fail()));
    } else if (expr instanceof Expr.Let let) {
      free.addAll(of(let.body()));
      within(let.declarations(), free);
    }
    parts(expr).forEach(part -> free.addAll(of(part)));
    return free;
  }

  /** The variables that a pattern binds. */
  List<Expr.Name> bound(Expr pattern) {
    List<Expr.Name> names = new ArrayList<>();
    if (isVariable(pattern)) {
      names.add((Expr.Name) pattern);
    }
    inPattern(pattern).forEach(part -> names.addAll(bound(part)));
    return names;
  }

  /** The parts of an expression or pattern over which it binds nothing. */
  private List<Expr> parts(Expr expr) {
    if (expr instanceof Expr.Apply call) {
      return List.of(call.function(), call.argument());
    } else if (expr instanceof Expr.Infix chain) {
      List<Expr> parts = new ArrayList<>(chain.operators());
      for (Expr operand : chain.operands()) {
        if (operand != null) {
          parts.add(operand);
        }
      }
      return parts;
    } else if (expr instanceof Expr.If choice) {
      return List.of(choice.test(), choice.yes(), choice.no());
    } else if (expr instanceof Expr.Typed typed) {
      return List.of(typed.subject());
    } else if (expr instanceof Expr.Fields fields) {
      List<Expr> parts = new ArrayList<>(List.of(fields.subject()));
      parts.addAll(fields.fields().values());
      parts.addAll(Records.implied(fields, scope));
      return parts;
    } else if (expr instanceof Expr.Operand operand) {
      return List.of(operand.chain());
    } else if (expr instanceof Expr.As as) {
      return List.of(as.name(), as.pattern());
    }
    return expr instanceof Expr.Marked marked ? List.of(marked.pattern()) : List.of();
  }
}
