package weir.haskell.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import weir.haskell.check.Entity.Meaning;
import weir.haskell.core.Core;
import weir.haskell.core.Global;
import weir.haskell.core.Lazy;
import weir.haskell.core.Primitive;
import weir.haskell.core.Type;
import weir.haskell.syntax.Problem;
import weir.logic.term.Lists;

/** A module's top-level bindings, each of which is checked only when something reaches it. */
final class TopLevel {
  private final Scope scope;
  private final Map<String, Binding> all;
  private final Lazy.Lock lock;
  private final Map<Binding, Lazy<Meaning>> meanings = new HashMap<>();

  /** For each binding without a signature, the meanings of its group, by name. */
  private final Map<Binding, Lazy<Map<String, Meaning>>> groups = new HashMap<>();

  TopLevel(Scope scope, Map<String, Binding> all) {
    this.scope = scope;
    this.all = all;
    this.lock = scope.modules.lock;
  }

  Supplier<Meaning> meaning(Binding binding) {
    return meanings.computeIfAbsent(
        binding,
        key -> lock.lazy(key.place, () -> key.signature == null ? inferred(key) : declared(key)));
  }

  /**
   * Runs an inference at the top level. Constraints on the type of a restricted binding wait until
   * all its uses in the module have had their say.
   */
  static <T> T infer(Modules modules, Function<Inference, T> work) {
    Inference inference = new Inference(modules);
    T result = work.apply(inference);
    Solver solver = inference.solver;
    List<Solver.Wanted> waiting = solver.reduceFrom(0);
    for (Solver.Wanted goal : waiting) {
      if (!goal.mentions(Type.Unknown.class::isInstance)) {
        throw Solver.missing(goal.constraint(), goal.place());
      }
    }
    if (!waiting.isEmpty()) {
      modules.waiting.addAll(waiting);
      modules.lock.later(false, () -> settle(modules));
    }
    return result;
  }

  private static void settle(Modules modules) {
    List<Solver.Wanted> all = List.copyOf(modules.waiting);
    modules.waiting.clear();
    Solver solver = new Solver(modules);
    List<Scheme.Constraint> context = Lists.map(all, Solver.Wanted::constraint);
    for (Solver.Wanted goal : all) {
      for (Type leaf : goal.constraint().type().leaves()) {
        if (leaf.known() instanceof Type.Unknown unknown) {
          unknown.solution = solver.defaultFor(unknown, context);
        }
      }
      try {
        solver.wanted.add(goal);
        solver.finish();
      } catch (Problem problem) {
        goal.hole().content = null;
        goal.hole().problem = problem;
      }
    }
  }

  private Meaning declared(Binding binding) {
    if (binding.problem != null) {
      throw binding.problem;
    }
    Env env = Env.of(scope);
    Scheme scheme = Signatures.scheme(requireNonNull(binding.signature), env);
    if (binding.clauses.isEmpty() && binding.place.inLibrary() && binding.name.startsWith("prim")) {
      return new Meaning(scheme, new Core.Prim(Primitive.named(binding.name).orElseThrow()));
    }
    Lazy<Core> body =
        lock.lazy(
            binding.place,
            () ->
                infer(scope.modules, inference -> inference.bindings.check(binding, scheme, env)));
    return new Meaning(scheme, reference(binding, scheme, body));
  }

  private static Core reference(Binding binding, Scheme scheme, Supplier<Core> body) {
    return new Core.Ref(
        new Global(
            binding.name,
            binding.place,
            scheme.context().size(),
            scheme.type().domain().size(),
            body));
  }

  private Meaning inferred(Binding binding) {
    if (groups.isEmpty()) {
      for (List<Binding> group : Bindings.groups(all, each -> each.signature == null)) {
        Lazy<Map<String, Meaning>> result = lock.lazy(group.get(0).place, () -> inferred(group));
        group.forEach(member -> groups.put(member, result));
      }
    }
    return requireNonNull(requireNonNull(groups.get(binding)).get().get(binding.name));
  }

  private Map<String, Meaning> inferred(List<Binding> group) {
    List<Core.Hole> references = Lists.map(group, binding -> new Core.Hole());
    List<Meaning> values =
        infer(
            scope.modules,
            inference ->
                inference.bindings.infer(group, new ArrayList<>(references), Env.of(scope)));
    Map<String, Meaning> result = new HashMap<>();
    for (int i = 0; i < group.size(); i++) {
      Binding binding = group.get(i);
      Meaning value = values.get(i);
      Core reference = reference(binding, value.scheme(), value::core);
      references.get(i).content = reference;
      result.put(binding.name, new Meaning(value.scheme(), reference));
      if (value.scheme().type().mentions(Type.Unknown.class::isInstance)) {
        all.values().stream()
            .filter(user -> user.freeNames().contains(binding.name))
            .forEach(user -> lock.later(true, () -> hear(user)));
      }
    }
    return result;
  }

  /** Checks a binding for what it says of restricted ones. Its own faults show when it is used. */
  private void hear(Binding user) {
    try {
      if (meaning(user).get().core() instanceof Core.Ref reference) {
        reference.global().body();
      }
    } catch (Problem reportedWhenReached) {
      return;
    }
  }
}
