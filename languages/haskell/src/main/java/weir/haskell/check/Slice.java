package weir.haskell.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import weir.haskell.core.Core;
import weir.haskell.syntax.Decl;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.TypeExpr;
import weir.logic.term.Lists;

/**
 * A program whose value is one property of a suite: the {@link Route} to it, with copies of the
 * definitions on the way, from which the other tests are left out. Each part keeps its type, as the
 * library's {@code standingFor} passes a property off as a test of any kind.
 *
 * <p>What is left out may have decided a type, though only through a name that is not generalised,
 * or through the result of an overloaded suite. A slice with neither has the suite's own types. So
 * has one that is checked without a default, since the suite's types are an instance of the most
 * general ones. Otherwise an exact slice is made, which keeps the rest for its types alone.
 */
final class Slice {
  /** The copy of a top-level definition, under a name that no program can write. */
  private record Copy(Scope scope, Expr.Name name, List<Decl> declarations) {}

  /** The definitions on the way, counted from the innermost, of which nothing is left out. */
  private final BitSet exact;

  private final Function<Focus, Expr> arguments;
  private final List<Copy> copies = new ArrayList<>();
  private final Map<SuiteEnv.Block, List<Decl>> localCopies = new HashMap<>();
  private final Focus end;
  private final Expr root;

  /** Those in which what is left out may have decided a type. */
  private final BitSet open = new BitSet();

  private boolean outerAreOpen;
  private int names;

  /**
   * The slice for the end of the route.
   *
   * @param arguments what to write for each argument of a call on the way
   */
  Slice(Focus end, Function<Focus, Expr> arguments) {
    this(end, new BitSet(), arguments);
  }

  private Slice(Focus end, BitSet exact, Function<Focus, Expr> arguments) {
    this.end = end;
    this.exact = exact;
    this.arguments = arguments;
    Expr expr = end.expr();
    for (Route each = end.route(); each != null; each = each.outer()) {
      expr = each.step().around(expr, this);
    }
    this.root = standingFor(expr);
  }

  /** Whether what was left out may have decided a type. */
  boolean isOpen() {
    return !open.isEmpty();
  }

  /** The same slice, with all that may have decided a type. */
  Slice exact() {
    return new Slice(end, open, arguments);
  }

  private boolean isExact() {
    return exact.get(copies.size());
  }

  void opens(boolean may) {
    if (may) {
      open.set(copies.size());
    }
  }

  Expr argument(Focus argument) {
    return arguments.apply(argument);
  }

  private static Expr standingFor(Expr expr) {
    return expr instanceof Expr.Apply call
            && call.function() instanceof Expr.Name name
            && name.qualifier().equals(Expr.Name.BUILT_IN)
            && name.text().equals("standingFor")
        ? expr
        : Expr.builtIn(expr.place(), "standingFor", expr);
  }

  private Expr.Name fresh(Place place, String stem) {
    return new Expr.Name(place, "", stem + " copy " + names++);
  }

  /** What stands for a branch in which the property is not registered. */
  Expr untaken(Expr branch) {
    return like(Expr.builtIn(branch.place(), "unregistered"), branch);
  }

  private Expr like(Expr value, Expr original) {
    return isExact() ? Expr.builtIn(value.place(), "typedLike", value, original) : value;
  }

  /**
   * A part of an expression, in place of the whole.
   *
   * @param whole the expression, with something else for the part
   * @param waiting how many arguments the whole is given, which the part has no use for
   */
  Expr alone(Expr part, UnaryOperator<Expr> whole, int waiting) {
    Place place = part.place();
    opens(waiting > 0);
    Expr hole = isExact() ? fresh(place, "part") : part;
    Expr value = standingFor(hole);
    if (waiting > 0) {
      value = Expr.lambda(place, Collections.nCopies(waiting, new Expr.Wildcard(place)), value);
    }
    return isExact()
        ? Expr.apply(Expr.lambda(place, List.of(hole), like(value, whole.apply(hole))), part)
        : value;
  }

  /** The name of a copy of the definition that has those clauses. */
  Expr copy(SuiteEnv.Definition original, List<Expr.Clause> clauses, Place use) {
    Binding binding = original.binding();
    Expr.Name name = fresh(binding.place, binding.name);
    List<Decl> copy = new ArrayList<>(Lists.map(clauses, each -> new Decl.Equation(name, each)));
    TypeExpr.Qualified signature = binding.signature != null ? binding.signature : binding.outline;
    if (signature != null) {
      copy.add(new Decl.Signature(List.of(name), signature));
    }
    outerAreOpen |=
        signature != null && !original.scope().isLibrary() && isOverloadedInResult(signature);
    opens(
        outerAreOpen
            || (binding.signature == null
                && (!clauses.get(0).patterns().isEmpty() || original.block() != null)));
    if (original.block() == null) {
      copies.add(new Copy(original.scope(), name, copy));
      opens(outerAreOpen);
    } else {
      localCopies.computeIfAbsent(original.block(), key -> new ArrayList<>()).addAll(copy);
    }
    return new Expr.Name(use, "", name.text());
  }

  /** Whether a constraint may bear on a variable of the result's type. */
  static boolean isOverloadedInResult(TypeExpr.Qualified signature) {
    TypeExpr result = signature.type();
    while (result.head().text().equals("->") && result.arguments().size() == 2) {
      result = result.arguments().get(1);
    }
    return !signature.context().isEmpty() && hasVariable(result);
  }

  private static boolean hasVariable(TypeExpr type) {
    return type.isVariable() || Lists.any(type.arguments(), Slice::hasVariable);
  }

  /** The block's declarations that text with those free names needs, and the copies of them. */
  List<Decl> needed(SuiteEnv.Block block, Set<String> used) {
    List<Decl> all = Lists.concat(block.declarations, localCopies.getOrDefault(block, List.of()));
    if (isExact()) {
      return all;
    }
    Scope scope = block.inside.scope();
    Map<String, Binding> bindings = Binding.of(all, scope);
    Set<String> needed = new HashSet<>();
    for (Deque<String> rest = new ArrayDeque<>(used); !rest.isEmpty(); ) {
      Binding binding = bindings.get(rest.pop());
      if (binding != null && needed.add(binding.name)) {
        rest.addAll(binding.freeNames());
        opens(binding.signature == null && (binding.isRestricted() || scope.has("MonoLocalBinds")));
      }
    }
    Predicate<Expr.Name> kept = name -> needed.contains(name.text());
    List<Decl> result = new ArrayList<>();
    for (Decl each : all) {
      if (each instanceof Decl.Signature signature) {
        result.add(new Decl.Signature(Lists.filter(signature.names(), kept), signature.type()));
      } else if (each instanceof Decl.Fixities fixities) {
        result.add(new Decl.Fixities(Lists.filter(fixities.names(), kept), fixities.fixity()));
      } else if (!Collections.disjoint(Binding.of(List.of(each), scope).keySet(), needed)) {
        result.add(each);
      }
    }
    return result;
  }

  /**
   * Its meaning, of type {@code Property}.
   *
   * @param extra names that it may use besides those of the modules
   */
  Core check(Scope scope, Map<String, Entity.Value> extra) {
    Inference inference = new Inference(scope.modules);
    Core core = check(0, scope, extra, inference);
    Solver solver = inference.solver;
    solver.wanted.addAll(solver.withDefaults(solver.reduceFrom(0), unknown -> true));
    solver.finish();
    return core;
  }

  private Core check(int index, Scope scope, Map<String, Entity.Value> extra, Inference inference) {
    Env env = Env.of(index < copies.size() ? copies.get(index).scope : scope);
    for (Map.Entry<String, Entity.Value> each : extra.entrySet()) {
      env = env.with(each.getKey(), each.getValue());
    }
    if (index == copies.size()) {
      return inference.check(root, scope.modules.type("Property"), env);
    }
    Copy copy = copies.get(index);
    return inference.bindings.local(
        copy.declarations,
        env,
        inner -> {
          Map<String, Entity.Value> more = new HashMap<>(extra);
          more.put(copy.name.text(), inner.value(copy.name));
          return check(index + 1, scope, more, inference);
        });
  }
}
