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
import weir.logic.term.Lists;

/** A module's top-level bindings. Each is checked when it is first asked for. */
final class TopLevel {
  private final Scope scope;
  private final Map<String, Binding> all;

  private final Map<Binding, Lazy<Meaning>> meanings = new HashMap<>();

  /** For each binding without a signature, the meanings of its group, by name. */
  private final Map<Binding, Lazy<Map<String, Meaning>>> groups = new HashMap<>();

  TopLevel(Scope scope, Map<String, Binding> all) {
    this.scope = scope;
    this.all = all;
  }

  Supplier<Meaning> meaning(Binding binding) {
    return meanings.computeIfAbsent(
        binding,
        key -> scope.lazy(key.place, () -> key.signature == null ? inferred(key) : declared(key)));
  }

  /**
   * Runs an inference at the top level. Constraints on the type of a restricted binding wait until
   * all its uses in the module have had their say.
   */
  static <T> T infer(Scope scope, Function<Inference, T> work) {
    Inference inference = new Inference(scope.modules);
    T result = work.apply(inference);
    List<Solver.Wanted> waiting = inference.solver.reduceFrom(0);
    for (Solver.Wanted goal : waiting) {
      if (!goal.mentions(Type.Unknown.class::isInstance)) {
        throw Instances.missing(goal);
      }
    }
    scope.defaults.await(waiting);
    return result;
  }

  private Meaning declared(Binding binding) {
    if (binding.problem != null) {
      throw binding.problem;
    }
    Env env = Env.of(scope);
    Scheme scheme = Signatures.checked(requireNonNull(binding.signature), env);
    if (binding.clauses.isEmpty() && binding.place.inLibrary() && binding.name.startsWith("prim")) {
      return new Meaning(scheme, new Core.Prim(Primitive.named(binding.name).orElseThrow()));
    }
    Lazy<Core> body =
        scope.lazy(
            binding.place,
            () -> infer(scope, inference -> inference.bindings.check(binding, scheme, env)));
    return new Meaning(scheme, reference(binding, scheme, body));
  }

  static Core reference(Binding binding, Scheme scheme, Supplier<Core> body) {
    Global global =
        new Global(
            binding.name,
            binding.place,
            scheme.context().size(),
            scheme.type().domain().size(),
            body);
    global.isRewritten = binding.isRewritten;
    return new Core.Ref(global);
  }

  private Meaning inferred(Binding binding) {
    if (groups.isEmpty()) {
      for (List<Binding> group :
          Bindings.groups(all, scope.source.name() + ".", each -> each.signature == null)) {
        Lazy<Map<String, Meaning>> result = scope.lazy(group.get(0).place, () -> inferred(group));
        group.forEach(member -> groups.put(member, result));
      }
    }
    return requireNonNull(requireNonNull(groups.get(binding)).get().get(binding.name));
  }

  private Map<String, Meaning> inferred(List<Binding> group) {
    List<Core.Hole> references = Lists.map(group, binding -> new Core.Hole());
    List<Meaning> values =
        infer(
            scope,
            inference ->
                inference.bindings.infer(group, new ArrayList<>(references), Env.of(scope)));
    Map<String, Meaning> result = new HashMap<>();
    for (int i = 0; i < group.size(); i++) {
      Binding binding = group.get(i);
      Meaning value = values.get(i);
      Core reference = reference(binding, value.scheme(), value::core);
      references.get(i).content = reference;
      result.put(binding.name, new Meaning(value.scheme(), reference, value.open()));
    }
    return result;
  }
}
