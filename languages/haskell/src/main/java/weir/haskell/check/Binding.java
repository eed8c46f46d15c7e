package weir.haskell.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

  /** Why it is unusable, if it is. */
  @Nullable Problem problem;

  private Binding(Expr.Name name) {
    this.name = name.text();
    this.place = name.place();
  }

  /**
   * The block's bindings. A pattern binding becomes one for its value and one for each variable.
   */
  static Map<String, Binding> of(List<Decl> declarations) {
    Map<String, Binding> all = new LinkedHashMap<>();
    String previous = "";
    for (Decl declaration : declarations) {
      if (declaration instanceof Decl.Equation equation) {
        Binding binding = named(equation.name(), all);
        if (!binding.clauses.isEmpty() && !previous.equals(binding.name)) {
          binding.problem =
              Problem.error(equation.name().place(), "`" + binding.name + "` is defined twice");
        }
        define(equation.name(), equation.clause(), all);
      } else if (declaration instanceof Decl.Destructuring parts) {
        destructure(parts, all);
      } else if (declaration instanceof Decl.Signature signature) {
        signature.names().forEach(name -> named(name, all).declare(signature.type()));
      } else if (declaration instanceof Decl.Fixities fixities) {
        fixities.names().forEach(name -> named(name, all).fixity = fixities.fixity());
      } else if (declaration instanceof Decl.Broken broken && broken.keyword().isEmpty()) {
        broken.names().forEach(name -> named(name, all).problem = broken.problem());
        continue;
      }
      previous = declaration instanceof Decl.Equation equation ? equation.name().text() : "";
    }
    return all;
  }

  private void declare(TypeExpr.Qualified type) {
    if (Signatures.isPartial(type)) {
      outline = type;
    } else {
      signature = type;
    }
  }

  private static Binding named(Expr.Name name, Map<String, Binding> all) {
    return all.computeIfAbsent(name.text(), text -> new Binding(name));
  }

  private static void define(Expr.Name name, Expr.Clause clause, Map<String, Binding> all) {
    Binding binding = named(name, all);
    binding.place = binding.clauses.isEmpty() ? name.place() : binding.place;
    binding.clauses.add(clause);
  }

  private static void destructure(Decl.Destructuring parts, Map<String, Binding> all) {
    Place place = parts.pattern().place();
    Expr.Name whole = new Expr.Name(place, "", "whole " + place.line() + " " + place.column());
    define(whole, parts.clause(), all);
    Map<Expr.Name, Expr> projections = new LinkedHashMap<>();
    FreeNames.bound(parts.pattern()).forEach(name -> projections.put(name, name));
    if (parts.pattern() instanceof Expr.Marked marked && marked.strict()) {
      projections.put(new Expr.Name(place, "", FORCED + whole), Expr.builtIn(place, "True"));
    }
    projections.forEach(
        (name, value) -> {
          List<Expr.Clause> match = List.of(Expr.Clause.of(List.of(parts.pattern()), value));
          Expr projection = Expr.apply(new Expr.Function(place, "a pattern binding", match), whole);
          define(name, Expr.Clause.of(List.of(), projection), all);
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
          : Problem.error(place, "`" + name + "` has a signature but no definition");
    }
  }

  /** Whether the monomorphism restriction applies, given that it has no signature. */
  boolean isRestricted() {
    return !clauses.isEmpty() && clauses.get(0).patterns().isEmpty();
  }

  Set<String> freeNames() {
    return FreeNames.of(clauses);
  }
}
