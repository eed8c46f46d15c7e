package weir.haskell.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import weir.haskell.check.Entity.Meaning;
import weir.haskell.core.Constructor;
import weir.haskell.core.Core;
import weir.haskell.core.Global;
import weir.haskell.core.Lazy;
import weir.haskell.core.Primitive;
import weir.haskell.core.Type;
import weir.haskell.core.TypeCon;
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
    Scheme scheme =
        withOrderOfKeys(binding, Signatures.checked(requireNonNull(binding.signature), env));
    if (binding.clauses.isEmpty() && binding.place.inLibrary() && binding.name.startsWith("prim")) {
      return new Meaning(scheme, new Core.Prim(Primitive.named(binding.name).orElseThrow()));
    }
    Lazy<Core> body =
        scope.lazy(
            binding.place,
            () -> infer(scope, inference -> inference.bindings.check(binding, scheme, env)));
    return new Meaning(scheme, reference(binding, scheme, body));
  }

  /**
   * The library's {@code fromAscList} and its kin ask for Ord, and GHC's do not. So a user's
   * function that names one is given Ord for the keys of the sets and maps in its type. One more
   * constraint changes no meaning: at worst a caller lacks it, and is unsupported.
   */
  private Scheme withOrderOfKeys(Binding binding, Scheme scheme) {
    if (scope.isLibrary()
        || scheme.variables().isEmpty()
        || !Lists.any(
            binding.freeNames(),
            name -> RealExports.asksMore(name.substring(name.lastIndexOf('.') + 1)))) {
      return scheme;
    }
    TypeClass order = scope.modules.typeClass("Ord");
    Set<Type> keys = new LinkedHashSet<>();
    addKeys(scheme.type(), keys, new HashSet<>());
    keys.retainAll(scheme.variables());
    keys.removeIf(key -> Lists.any(scheme.context(), new Scheme.Constraint(order, key)::sameAs));
    return new Scheme(
        scheme.variables(),
        Lists.concat(scheme.context(), Lists.map(keys, key -> new Scheme.Constraint(order, key))),
        scheme.type());
  }

  private static void addKeys(Type type, Set<Type> keys, Set<TypeCon> inside) {
    List<Type> arguments = type.arguments();
    if (type.head() instanceof TypeCon con && con.name.matches("Set|Map") && !arguments.isEmpty()) {
      keys.addAll(arguments.get(0).leaves());
    }
    arguments.forEach(each -> addKeys(each, keys, inside));
    if (type.head() instanceof TypeCon con
        && !con.place.inLibrary()
        && con.parameters.size() == arguments.size()
        && inside.add(con)) {
      Lists.filter(con.constructors, Constructor::isPlain)
          .forEach(each -> each.fieldsAt(type).forEach(field -> addKeys(field, keys, inside)));
      inside.remove(con);
    }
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
