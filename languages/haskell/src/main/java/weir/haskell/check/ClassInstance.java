package weir.haskell.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.haskell.check.Scheme.Constraint;
import weir.haskell.core.Constructor;
import weir.haskell.core.Core;
import weir.haskell.core.Global;
import weir.haskell.core.Instance;
import weir.haskell.core.Type;
import weir.haskell.core.TypeCon;
import weir.haskell.syntax.Decl;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.logic.term.Lists;

/** An instance of a class, written or derived. Each method is checked when it is reached. */
final class ClassInstance implements Instance {
  /** The library's types whose written Eq and Ord are as lawful and structural as derived ones. */
  private static final List<String> LAWFUL = List.of("Set", "Map", "Seq", "Down");

  final TypeClass typeClass;
  final List<Type.Variable> variables;
  final Type head;
  final Place place;
  private final boolean derived;
  private final Env env;
  private final Supplier<Map<String, Binding>> methods;
  private final Map<String, Global> members = new HashMap<>();

  /** Its context. That of a derived instance grows while it is being inferred. */
  Supplier<List<Constraint>> context = List::of;

  Decl.Overlap overlap = Decl.Overlap.NONE;

  /** The head of the instance whose methods it coerces, if it is derived through another type. */
  @Nullable Supplier<Type> through;

  /** Whether Weir made it up, for a type that has no generator. */
  boolean isMadeUp;

  /** The name by which its declaration calls the class, which may have several. */
  String spelling;

  /** Makes an instance, and adds it to its class. */
  ClassInstance(
      TypeClass typeClass,
      Type head,
      Place place,
      boolean derived,
      Env env,
      Supplier<List<Decl>> body) {
    this.typeClass = typeClass;
    this.variables =
        head.leaves().stream()
            .filter(Type.Variable.class::isInstance)
            .map(Type.Variable.class::cast)
            .distinct()
            .toList();
    this.head = head;
    this.place = place;
    this.derived = derived;
    this.env = env;
    this.spelling = typeClass.name;
    this.methods = env.scope().lazy(place, () -> Binding.of(body.get(), env.scope()));
    typeClass.instances.add(this);
  }

  /** Whether GHC may lack it, so that an instance of the user's takes its place. */
  boolean yields() {
    return isMadeUp || showsFunctions() || (place.inLibrary() && !typeClass.isOfPrelude());
  }

  /** Whether it holds in the module. GHC shows a function only with a module that Weir lacks. */
  boolean holdsIn(Scope scope) {
    return scope.seesInstancesOf(env.scope())
        && (!showsFunctions()
            || scope.isLibrary()
            || scope.lacksModules()
            || scope.doubts.isNarrowed());
  }

  private boolean showsFunctions() {
    return place.inLibrary() && typeClass.is("Show") && head.isFunction();
  }

  boolean isOverlappable() {
    return overlap == Decl.Overlap.OVERLAPPABLE || overlap == Decl.Overlap.OVERLAPS;
  }

  /** Whether it may be chosen over a more general instance. */
  boolean overrides(ClassInstance other) {
    return yields()
        || other.isOverlappable()
        || overlap == Decl.Overlap.OVERLAPPING
        || overlap == Decl.Overlap.OVERLAPS;
  }

  List<Constraint> context() {
    return context.get();
  }

  /** Whether the user wrote its methods. */
  boolean isUsers() {
    return !derived && !place.inLibrary();
  }

  @Override
  public Global member(String name) {
    return env.modules()
        .lock
        .run(
            () -> {
              Global member = members.get(name);
              if (member == null) {
                member = make(name);
                members.put(name, member);
              }
              return member;
            });
  }

  private Global make(String name) {
    List<Constraint> given = context();
    Supplier<Scheme> method = typeClass.methods.get(name);
    if (method == null) {
      return global(name, place, given.size(), 0, () -> superclass(name));
    }
    Map<Type, Type> actual = new Constraint(typeClass, head).actuals();
    Scheme own = method.get();
    Scheme scheme =
        new Scheme(
            Lists.concat(variables, own.variables()),
            Lists.concat(given, Lists.map(own.context(), each -> each.with(actual))),
            own.type().with(actual));
    Binding binding = methods.get().get(name);
    Supplier<Core> body =
        binding != null && binding.isDefined()
            ? () ->
                TopLevel.infer(
                    env.scope(),
                    i ->
                        binding.signature == null
                            ? i.bindings.method(binding, scheme, env)
                            : i.bindings.method(binding, binding.signature, scheme, env))
            : through != null ? () -> coerced(name, own, scheme) : () -> inherited(name, scheme);
    return global(
        name,
        binding == null ? place : binding.place,
        scheme.context().size(),
        scheme.type().domain().size(),
        body);
  }

  private Global global(String name, Place at, int dictionaries, int arity, Supplier<Core> body) {
    return new Global(name, at, dictionaries, arity, env.scope().lazy(at, body));
  }

  private Core checked(Scheme scheme, BiFunction<Inference, Env, Core> body) {
    return TopLevel.infer(
        env.scope(), i -> i.bindings.signed(scheme, false, env, (type, in) -> body.apply(i, in)));
  }

  private Core coerced(String name, Scheme own, Scheme scheme) {
    Constraint other = new Constraint(typeClass, requireNonNull(through).get());
    return checked(
        scheme,
        (inference, inner) -> {
          Function<Constraint, Core> want = each -> inference.solver.want(each, place, inner);
          Core method =
              new Core.Select(name, want.apply(other))
                  .on(Lists.map(own.context(), each -> want.apply(each.with(other.actuals()))));
          return Coercions.of(
              method, own.type().with(other.actuals()), scheme.type(), place, inner);
        });
  }

  /** Whether it gives the method a meaning of its own, and does not leave it to the default. */
  boolean defines(String method) {
    return through != null || !member(method).place.equals(place);
  }

  private Core inherited(String name, Scheme scheme) {
    for (Binding other : methods.get().values()) {
      // What could not be read may have been this very method, or one that its default calls.
      if (other.isDefined() && !typeClass.methods.containsKey(other.name)) {
        throw other.problem != null
            ? other.problem
            : Problem.unsupported(other.place, "the method `" + other.name + "` is not supported");
      }
    }
    List<Core.Var> dictionaries = Lists.map(context(), each -> new Core.Var("dictionary"));
    Supplier<Entity.Meaning> fallback = typeClass.defaults.get(name);
    if (fallback == null && place.inLibrary()) {
      throw Problem.unsupported(place, "`" + name + "` of `" + head.show(0) + "` is not supported");
    } else if (fallback == null) {
      return Core.lambda(dictionaries, new Core.Fail(place, "the instance has no method " + name));
    }
    Entity.Meaning general = fallback.get();
    Core self = general.core().on(new Core.Dict(this, new ArrayList<>(dictionaries)));
    if (!typeClass.signedDefaults.contains(name)) {
      return Core.lambda(dictionaries, self);
    }
    // A default with a signature of its own needs what that says, at this instance.
    Map<Type, Type> actuals = new Constraint(typeClass, head).actuals();
    Scheme whole = general.scheme();
    Scheme here =
        new Scheme(
            Lists.filter(whole.variables(), each -> !actuals.containsKey(each)),
            Lists.map(whole.context(), each -> each.with(actuals)),
            whole.type().with(actuals));
    return checked(
        scheme,
        (inference, inner) ->
            inference.use(new Entity.Meaning(here, general.core()), scheme.type(), place, inner));
  }

  private Core superclass(String member) {
    int index = 0;
    while (!TypeClass.superclassMember(index).equals(member)) {
      index++;
    }
    Constraint wanted = new Constraint(typeClass, head).implied().get(index);
    return checked(
        new Scheme(variables, context(), head),
        (inference, inner) -> inference.solver.want(wanted, place, inner));
  }

  @Override
  public boolean isOf(String libraryClass) {
    return typeClass.is(libraryClass);
  }

  @Override
  public boolean isStandard() {
    return env.modules().lock.run(() -> isStructural(new HashSet<>()));
  }

  /** Assumes it of the instances already met: values are finite, so the comparison ends. */
  private boolean isStructural(Set<ClassInstance> met) {
    if (!typeClass.is("Eq", "Ord")
        || !(head.head() instanceof TypeCon type)
        || !Lists.all(type.constructors, Constructor::isPlain)) {
      return false;
    } else if (!derived && !(place.inLibrary() && Lists.any(LAWFUL, type::is))) {
      return place.inLibrary() && (type.is("Integer") || type.is("Char") || type.is("Fixed"));
    } else if (!met.add(this)) {
      return true;
    }
    for (Constructor constructor : type.constructors) {
      for (Type field : constructor.fieldsAt(head)) {
        Solver solver = new Solver(env.modules());
        Core dictionary = solver.want(new Constraint(typeClass, field), place, env);
        // What is left is the context, whose dictionaries the caller looks at.
        solver.reduceFrom(0).forEach(goal -> goal.hole().content = new Core.Var("given"));
        if (!isStructural(dictionary.filled(), met)) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean isStructural(Core dictionary, Set<ClassInstance> met) {
    return !(dictionary instanceof Core.Dict dict)
        || (dict.instance() instanceof ClassInstance instance
            && instance.isStructural(met)
            && Lists.all(dict.context(), part -> isStructural(part.filled(), met)));
  }
}
