package weir.haskell.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import weir.haskell.check.Scheme.Constraint;
import weir.haskell.check.Solver.Wanted;
import weir.haskell.core.Core;
import weir.haskell.core.Type;
import weir.haskell.syntax.Decl;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.TypeExpr;
import weir.logic.term.Graphs;
import weir.logic.term.Lists;

/** Checks bindings against their signatures, and generalises those that have none. */
final class Bindings {
  private final Inference inference;

  Bindings(Inference inference) {
    this.inference = inference;
  }

  /**
   * The bindings that pass the test, in groups that depend on each other.
   *
   * @param qualifier what may stand before their names
   */
  static List<List<Binding>> groups(
      Map<String, Binding> all, String qualifier, Predicate<Binding> included) {
    List<Binding> nodes = Lists.filter(List.copyOf(all.values()), included);
    return Graphs.components(
        nodes,
        binding -> {
          Set<String> free = binding.freeNames();
          return Lists.filter(
              nodes, other -> free.contains(other.name) || free.contains(qualifier + other.name));
        });
  }

  /** A body under local declarations. */
  Core local(List<Decl> declarations, Env outer, Function<Env, Core> body) {
    if (declarations.isEmpty()) {
      return body.apply(outer);
    }
    Map<String, Binding> all = Binding.of(declarations, outer.scope());
    Map<Binding, Core.Var> variables = new HashMap<>();
    Map<Binding, Scheme> declared = new HashMap<>();
    Map<Core.Var, Core> values = new HashMap<>();
    Env env = outer;
    for (Binding binding : all.values()) {
      binding.requireUsable();
      Core.Var variable = new Core.Var(binding.name);
      variables.put(binding, variable);
      if (binding.signature != null) {
        Scheme scheme = Signatures.checked(binding.signature, outer);
        declared.put(binding, scheme);
        env = bind(env, binding, new Entity.Meaning(scheme, variable, !scheme.isClosed()));
      }
    }
    for (List<Binding> group : groups(all, "", binding -> binding.signature == null)) {
      List<Core> references = Lists.map(group, binding -> requireNonNull(variables.get(binding)));
      List<Entity.Meaning> meanings = infer(group, references, env);
      for (int i = 0; i < group.size(); i++) {
        Entity.Meaning meaning = meanings.get(i);
        env =
            bind(
                env,
                group.get(i),
                new Entity.Meaning(meaning.scheme(), references.get(i), meaning.open()));
        values.put((Core.Var) references.get(i), meanings.get(i).core());
      }
    }
    for (Binding binding : all.values()) {
      Scheme scheme = declared.get(binding);
      if (scheme != null) {
        values.put(variables.get(binding), check(binding, scheme, env));
      }
    }
    Core result = body.apply(env);
    for (Binding binding : all.values()) {
      if (!binding.name.contains(" ")) {
        Entity.Meaning own =
            env.value(new Expr.Name(binding.place, "", binding.name)).meaning().get();
        result = Unlifted.after(own.core(), own.scheme().type(), result, inference, env);
      } else if (binding.name.startsWith(Binding.FORCED)) {
        // A test, unlike an argument of seq, may hold a jump to the next clause.
        Core forced = requireNonNull(variables.get(binding));
        result =
            inference.choose(
                forced, result, new Core.Fail(binding.place, "a bang pattern does not match"));
      }
    }
    List<List<Binding>> order = groups(all, "", binding -> true);
    for (int i = order.size() - 1; i >= 0; i--) {
      List<Binding> group = order.get(i);
      List<Core.Var> bound = Lists.map(group, binding -> requireNonNull(variables.get(binding)));
      boolean recursive = group.size() > 1 || group.get(0).freeNames().contains(group.get(0).name);
      result =
          new Core.Let(
              bound, Lists.map(bound, v -> requireNonNull(values.get(v))), recursive, result);
    }
    return result;
  }

  private static Env bind(Env env, Binding binding, Entity.Meaning meaning) {
    return env.with(
        binding.name, new Entity.Value(binding.place, binding.fixity, null, null, () -> meaning));
  }

  /**
   * Whether the group uses a variable that is bound by a pattern, or whose own type is not closed.
   */
  private static boolean isOpen(List<Binding> group, Env env) {
    Set<String> free = new HashSet<>();
    group.forEach(binding -> free.addAll(binding.freeNames()));
    group.forEach(binding -> free.remove(binding.name));
    return Lists.any(
        free,
        name ->
            (env.locals().containsKey(name) ? env.locals().get(name).get() : env.scope().own(name))
                    instanceof Entity.Value value
                && value.meaning().get().open());
  }

  /** The value of a binding of that scheme, as a function of its dictionaries. */
  Core check(Binding binding, Scheme scheme, Env env) {
    boolean scoped = Signatures.isScoped(binding.signature, env);
    return signed(scheme, scoped, env, (type, inner) -> clauses(binding, type, inner));
  }

  /** The same for a method, in an environment that has the variables of its class or instance. */
  Core method(Binding binding, Scheme scheme, Env head) {
    Env env = head.scope().has("ScopedTypeVariables") ? head : head.withoutTypes();
    return signed(scheme, false, env, (type, inner) -> clauses(binding, type, inner));
  }

  /** The same for a method of an instance that gives it a signature, which may be more general. */
  Core method(Binding binding, TypeExpr.Qualified written, Scheme scheme, Env head) {
    head.scope().needs("InstanceSigs", binding.place);
    return signed(
        scheme,
        false,
        head,
        (type, inner) -> {
          Scheme own = Signatures.checked(written, inner);
          Env body = head.scope().has("ScopedTypeVariables") ? inner : inner.withoutTypes();
          return inference.use(
              new Entity.Meaning(own, check(binding, own, body)), type, binding.place, inner);
        });
  }

  private Core clauses(Binding binding, Type type, Env env) {
    binding.requireUsable();
    return inference.clauses(binding.name, binding.place, binding.clauses, type, env);
  }

  /** Checks a body under a signature, whose variables are in scope in it if {@code scoped}. */
  Core signed(Scheme scheme, boolean scoped, Env outer, BiFunction<Type, Env, Core> body) {
    Solver solver = inference.solver;
    List<Core.Var> dictionaries = Lists.map(scheme.context(), each -> new Core.Var("dictionary"));
    Env env = outer.deeper().given(scheme.context(), dictionaries);
    int start = solver.wanted.size();
    Core core = body.apply(scheme.type(), scoped ? env.withTypes(scheme.variables()) : env);
    Predicate<Type> inner = isDeeperThan(outer);
    solver.wanted.addAll(solver.withDefaults(solver.reduceFrom(start), inner));
    return Core.lambda(dictionaries, core);
  }

  /** Checks a body against a polymorphic type that is inside another. */
  Core under(Type.Forall all, Env outer, BiFunction<Type, Env, Core> body) {
    return signed(Scheme.of(all, outer.level() + 1), false, outer, body);
  }

  private static Predicate<Type> isDeeperThan(Env env) {
    return type -> type instanceof Type.Unknown unknown && unknown.level > env.level();
  }

  /**
   * The schemes and values of bindings that depend on each other and have no signatures.
   *
   * @param references how each is referred to once it is polymorphic
   */
  List<Entity.Meaning> infer(List<Binding> group, List<Core> references, Env outer) {
    Solver solver = inference.solver;
    boolean usesOpen = outer.scope().has("MonoLocalBinds") && isOpen(group, outer);
    // At the outer level no unknown is the group's own, and so none is generalised.
    Env level =
        usesOpen && Lists.all(group, binding -> binding.outline == null) ? outer : outer.deeper();
    List<Type> types =
        Lists.map(
            group,
            binding ->
                binding.outline == null
                    ? level.unknown()
                    : Signatures.outline(binding.outline, level));
    List<Core.Hole> uses = Lists.map(group, binding -> new Core.Hole());
    Env env = level;
    for (int i = 0; i < group.size(); i++) {
      env = bind(env, group.get(i), new Entity.Meaning(Scheme.of(types.get(i)), uses.get(i), true));
      if (references.get(i) instanceof Core.Hole) {
        env = env.withQualified(group.get(i).name);
      }
    }
    int start = solver.wanted.size();
    List<Core> cores = new ArrayList<>();
    for (Binding binding : group) {
      cores.add(clauses(binding, types.get(cores.size()), env));
    }
    Predicate<Type> inner = isDeeperThan(outer);
    List<Wanted> reduced = new Reduction(true).of(solver.reduceFrom(start));
    Set<Type> decided = generalisable(types, reduced, inner);
    List<Wanted> stuck = solver.withDefaults(reduced, t -> inner.test(t) && !decided.contains(t));
    Set<Type> open = generalisable(types, stuck, inner);
    if (Lists.any(group, Binding::isRestricted)
        && !outer.scope().has("NoMonomorphismRestriction")) {
      for (Wanted goal : stuck) {
        for (Type leaf : Lists.filter(goal.constraint().type().leaves(), inner)) {
          ((Type.Unknown) leaf).level = outer.level();
          open.remove(leaf);
        }
      }
    }
    List<Constraint> context = new ArrayList<>();
    List<Core.Var> dictionaries = new ArrayList<>();
    for (Wanted goal : stuck) {
      // What is about the existential of an inner pattern cannot be asked of a caller.
      if (!goal.mentions(open::contains)
          || goal.mentions(leaf -> leaf instanceof Type.Variable v && v.level > outer.level())) {
        solver.wanted.add(goal);
        continue;
      }
      int index = 0;
      while (index < context.size() && !context.get(index).sameAs(goal.constraint())) {
        index++;
      }
      if (index == context.size()) {
        context.add(goal.constraint());
        dictionaries.add(new Core.Var("dictionary"));
      }
      goal.hole().content = dictionaries.get(index);
    }
    List<Type.Variable> variables = new ArrayList<>();
    for (Type unknown : open) {
      variables.add(new Type.Variable(variableName(variables.size()), 0, false));
      ((Type.Unknown) unknown).solution = variables.get(variables.size() - 1);
    }
    List<Entity.Meaning> meanings = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      uses.get(i).content = references.get(i).on(dictionaries);
      Scheme scheme = new Scheme(variables, context, types.get(i));
      meanings.add(
          new Entity.Meaning(
              scheme, Core.lambda(dictionaries, cores.get(i)), usesOpen || !scheme.isClosed()));
    }
    return meanings;
  }

  /** The group's own unknowns in the types, and those that a constraint may decide from them. */
  private static Set<Type> generalisable(
      List<Type> types, List<Wanted> goals, Predicate<Type> own) {
    Set<Type> open = new LinkedHashSet<>();
    types.forEach(type -> open.addAll(Lists.filter(type.leaves(), own)));
    for (boolean grown = true; grown; ) {
      grown = false;
      for (Wanted goal : goals) {
        grown |=
            goal.constraint().arguments().size() > 1
                && goal.mentions(open::contains)
                && open.addAll(Lists.filter(goal.constraint().type().leaves(), own));
      }
    }
    return open;
  }

  private static String variableName(int index) {
    return index < 26 ? String.valueOf((char) ('a' + index)) : "t" + index;
  }
}
