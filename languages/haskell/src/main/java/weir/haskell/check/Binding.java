package weir.haskell.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import weir.haskell.syntax.Decl;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Fixity;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.haskell.syntax.TypeExpr;

/** All that a block of declarations says about one name. */
final class Binding {
  /** The start of the name of a binding that a bang pattern forces. */
  static final String FORCED = "forced ";

  final String name;
  Place place;
  final List<Expr.Clause> clauses = new ArrayList<>();
  TypeExpr.@Nullable Qualified signature;

  /** A signature with a wildcard, which only guides inference. */
  TypeExpr.@Nullable Qualified outline;

  Fixity fixity = Fixity.DEFAULT;

  /** Whether a RULES pragma may replace its calls. */
  boolean isRewritten;

  /** Why it is unusable, if it is. */
  @Nullable Problem problem;

  private final Scope scope;
  private boolean hasFixity;
  private @Nullable Set<String> freeNames;

  private Binding(Expr.Name name, Scope scope) {
    this.scope = scope;
    this.name = name.text();
    this.place = name.place();
  }

  /**
   * The block's bindings. A pattern binding becomes one for its value and one for each variable.
   */
  static Map<String, Binding> of(List<Decl> declarations, Scope scope) {
    Map<String, Binding> all = new LinkedHashMap<>();
    Function<Expr.Name, Binding> named =
        name -> all.computeIfAbsent(name.text(), text -> new Binding(name, scope));
    String previous = "";
    for (Decl declaration : declarations) {
      if (declaration instanceof Decl.Equation equation) {
        Binding binding = named.apply(equation.name());
        binding.define(equation.name(), equation.clause(), previous.equals(binding.name));
      } else if (declaration instanceof Decl.Destructuring parts) {
        destructure(parts, scope, named);
      } else if (declaration instanceof Decl.Signature signature) {
        signature.names().forEach(name -> named.apply(name).declare(name, signature.type()));
      } else if (declaration instanceof Decl.Rewritten rule) {
        named.apply(rule.name()).isRewritten = true;
      } else if (declaration instanceof Decl.Fixities fixities) {
        fixities.names().forEach(name -> named.apply(name).declare(name, fixities.fixity()));
      } else if (declaration instanceof Decl.Broken broken && broken.keyword().isEmpty()) {
        broken.names().forEach(name -> named.apply(name).problem = broken.problem());
        continue;
      }
      previous = declaration instanceof Decl.Equation equation ? equation.name().text() : "";
    }
    return all;
  }

  private void repeated(Expr.Name again, String what) {
    problem = problem != null ? problem : Problem.error(again.place(), "`" + name + "` " + what);
  }

  private void declare(Expr.Name at, TypeExpr.Qualified type) {
    if (signature != null || outline != null) {
      repeated(at, "has two signatures");
    }
    if (Signatures.isPartial(type)) {
      outline = type;
    } else {
      signature = type;
    }
  }

  private void declare(Expr.Name at, Fixity given) {
    if (hasFixity) {
      repeated(at, "has two fixities");
    }
    hasFixity = true;
    fixity = given;
  }

  private void define(Expr.Name at, Expr.Clause clause, boolean continues) {
    if (clauses.isEmpty()) {
      place = at.place();
    } else if (!continues || clause.patterns().isEmpty()) {
      repeated(at, "is defined twice");
    }
    clauses.add(clause);
  }

  private static void destructure(
      Decl.Destructuring parts, Scope scope, Function<Expr.Name, Binding> named) {
    Place place = parts.pattern().place();
    Expr.Name whole = new Expr.Name(place, "", "whole " + place.line() + " " + place.column());
    named.apply(whole).define(whole, parts.clause(), false);
    Map<Expr.Name, Expr> projections = new LinkedHashMap<>();
    new FreeNames(scope).bound(parts.pattern()).forEach(name -> projections.put(name, name));
    // A pattern with no variables is checked too.
    boolean strict = parts.pattern().bare() instanceof Expr.Marked marked && marked.strict();
    if (strict || projections.isEmpty()) {
      projections.put(
          new Expr.Name(place, "", (strict ? FORCED : "matched ") + whole),
          Expr.builtIn(place, "True"));
    }
    projections.forEach(
        (name, value) -> {
          List<Expr.Clause> match = List.of(Expr.Clause.of(List.of(parts.pattern()), value));
          Expr projection = Expr.apply(new Expr.Function(place, "a pattern binding", match), whole);
          named.apply(name).define(name, Expr.Clause.of(List.of(), projection), false);
        });
  }

  /** Whether the block gives it a value, or tried to. */
  boolean isDefined() {
    return !clauses.isEmpty() || problem != null;
  }

  /** Throws unless it has a value that can be checked. */
  void requireUsable() {
    if (problem != null) {
      throw problem;
    } else if (clauses.isEmpty()) {
      throw place.inLibrary()
          ? Problem.unsupported(place, "`" + name + "` is not supported")
          : Problem.error(place, "`" + name + "` is declared but has no definition");
    }
  }

  /** Whether the monomorphism restriction applies, given that it has no signature. */
  boolean isRestricted() {
    return !clauses.isEmpty()
        && !new Expr.Name(place, "", name).isConstructor()
        && clauses.get(0).patterns().isEmpty()
        && (outline == null || outline.context().isEmpty());
  }

  Set<String> freeNames() {
    if (freeNames == null) {
      freeNames = new FreeNames(scope).of(clauses);
    }
    return freeNames;
  }
}
