package weir.haskell.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import weir.haskell.check.Scheme.Constraint;
import weir.haskell.check.Solver.Wanted;
import weir.haskell.core.Components;
import weir.haskell.core.Core;
import weir.haskell.core.Primitive;
import weir.haskell.core.Type;
import weir.haskell.syntax.Decl;
import weir.logic.term.Lists;

/** Checks bindings against their signatures, and generalises those that have none. */
final class Bindings {
  private final Inference inference;

  Bindings(Inference inference) {
    this.inference = inference;
  }

  /** Each binding's dependencies among the others, for those that pass the test. */
  static List<List<Binding>> groups(Map<String, Binding> all, Predicate<Binding> included) {
    List<Binding> nodes = Lists.filter(List.copyOf(all.values()), included);
    return Components.of(
        nodes,
        binding -> {
          Set<String> free = binding.freeNames();
          return Lists.filter(
              nodes,
              other ->
                  free.contains(other.name)
                      || (free.contains(FreeNames.WILDCARD) && other.isRestricted()));
        });
  }

  /** A body under local declarations. */
  Core local(List<Decl> declarations, Env outer, Function<Env, Core> body) {
    if (declarations.isEmpty()) {
      return body.apply(outer);
    }
    Map<String, Binding> all = Binding.of(declarations);
    Map<Binding, Core.Var> variables = new HashMap<>();
    Map<Binding, Scheme> declared = new HashMap<>();
    Map<Core.Var, Core> values = new HashMap<>();
    Env env = outer;
    for (Binding binding : all.values()) {
      binding.requireUsable();
      Core.Var variable = new Core.Var(binding.name);
      variables.put(binding, variable);
      if (binding.signature != null) {
        Scheme scheme = Signatures.scheme(binding.signature, outer);
        declared.put(binding, scheme);
        env = bind(env, binding, scheme, variable);
      }
    }
    for (List<Binding> group : groups(all, binding -> binding.signature == null)) {
      List<Core> references = Lists.map(group, binding -> requireNonNull(variables.get(binding)));
      List<Entity.Meaning> meanings = infer(group, references, env);
      for (int i = 0; i < group.size(); i++) {
        env = bind(env, group.get(i), meanings.get(i).scheme(), references.get(i));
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
      if (binding.name.startsWith(Binding.FORCED)) {
        // A test, unlike an argument of seq, may hold a jump to the next clause.
        Core forced = requireNonNull(variables.get(binding));
        result = inference.choose(forced, result, new Core.Prim(Primitive.SEQ));
      }
    }
    List<List<Binding>> order = groups(all, binding -> true);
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

  private static Env bind(Env env, Binding binding, Scheme scheme, Core core) {
    return env.with(binding.name, Entity.Value.local(binding.place, binding.fixity, scheme, core));
  }

  /** The value of a binding of that scheme, as a function of its dictionaries. */
  Core check(Binding binding, Scheme scheme, Env env) {
    boolean scoped = binding.signature != null && binding.signature.scoped();
    return signed(scheme, scoped, env, (type, inner) -> clauses(binding, type, inner));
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
    Env env = outer.deeper();
    List<Type> types =
        Lists.map(
            group,
            binding ->
                binding.outline == null
                    ? new Type.Unknown(outer.level() + 1)
                    : Signatures.outline(binding.outline, outer.deeper()));
    List<Core.Hole> uses = Lists.map(group, binding -> new Core.Hole());
    for (int i = 0; i < group.size(); i++) {
      env = bind(env, group.get(i), Scheme.of(types.get(i)), uses.get(i));
    }
    int start = solver.wanted.size();
    List<Core> cores = new ArrayList<>();
    for (Binding binding : group) {
      cores.add(clauses(binding, types.get(cores.size()), env));
    }
    Predicate<Type> inner = isDeeperThan(outer);
    Set<Type> open = new LinkedHashSet<>();
    types.forEach(type -> open.addAll(Lists.filter(type.leaves(), inner)));
    List<Wanted> stuck =
        solver.withDefaults(solver.reduceFrom(start), t -> inner.test(t) && !open.contains(t));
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
      if (!goal.mentions(open::contains)) {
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
      variables.add(new Type.Variable(variableName(variables.size())));
      ((Type.Unknown) unknown).solution = variables.get(variables.size() - 1);
    }
    List<Entity.Meaning> meanings = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      uses.get(i).content = references.get(i).on(dictionaries);
      meanings.add(
          new Entity.Meaning(
              new Scheme(variables, context, types.get(i)),
              Core.lambda(dictionaries, cores.get(i))));
    }
    return meanings;
  }

  private static String variableName(int index) {
    return index < 26 ? String.valueOf((char) ('a' + index)) : "t" + index;
  }
}
