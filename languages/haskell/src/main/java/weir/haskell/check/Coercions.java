package weir.haskell.check;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.haskell.check.Scheme.Constraint;
import weir.haskell.core.Constructor;
import weir.haskell.core.Core;
import weir.haskell.core.Primitive;
import weir.haskell.core.Type;
import weir.haskell.core.TypeCon;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.logic.term.Lists;

/**
 * Makes the function from a type to another of the same representation, for {@code coerce} and for
 * instances that are derived through another type.
 *
 * <p>Only tests run such a function. A proof sees no newtypes, so there it is the identity.
 */
final class Coercions {
  /** Only a type that nests itself ever more deeply needs more functions than this. */
  private static final int MOST_FUNCTIONS = 200;

  /** The library's types whose first parameter has the role {@code nominal}. */
  private static final List<String> KEYED = List.of("Set", "Map", "Array");

  private static final String FORWARDS = "coerceForwards";
  private static final String BACKWARDS = "coerceBackwards";

  private final Equalities equalities;

  /** The dictionaries of {@code Coercible} that are given, each with the variable for it. */
  private final Map<Env.Given, Core.Var> givens = new LinkedHashMap<>();

  /** The functions that have been begun, by their two types. They may call each other. */
  private final Map<Type, Core.Var> functions = new HashMap<>();

  private final Map<Core.Var, Core> bodies = new LinkedHashMap<>();
  private boolean failed;

  private Coercions(Env env) {

    this.equalities = new Equalities(env);
    Lists.filter(env.givens(), each -> each.constraint().typeClass().is("Coercible"))
        .forEach(each -> givens.put(each, new Core.Var("dictionary")));
  }

  /** The dictionary of a {@code Coercible}; null if none is found with what is known so far. */
  static @Nullable Core dictionary(Constraint constraint, Env env) {
    List<Type.Unknown> open =
        Lists.map(
            Lists.filter(constraint.type().leaves(), Type.Unknown.class::isInstance),
            Type.Unknown.class::cast);
    Core found = attempt(saturated(constraint.arguments()), env);
    return found == null && Lists.any(open, each -> each.solution != null)
        ? dictionary(constraint, env)
        : found;
  }

  /** Two types of higher kind are coerced at any arguments that they share. */
  private static List<Type> saturated(List<Type> sides) {
    int missing = 0;
    for (Type side : sides) {
      if (side.head() instanceof TypeCon con) {
        missing = Math.max(missing, con.parameters.size() - side.arguments().size());
      }
    }
    List<Type.Variable> any = Stream.generate(() -> new Type.Variable("x")).limit(missing).toList();
    return Lists.map(sides, side -> side.on(any));
  }

  private static @Nullable Core attempt(List<Type> sides, Env env) {
    Coercions made = new Coercions(env);
    Core.Var x = new Core.Var("");
    Core.Var y = new Core.Var("");
    Core forwards = new Core.Lam(x, made.convert(x, sides.get(0), sides.get(1)));
    Core backwards = new Core.Lam(y, made.convert(y, sides.get(1), sides.get(0)));
    return made.failed
        ? null
        : BuiltInInstance.dictionary(
            Map.of(FORWARDS, made.around(forwards), BACKWARDS, made.around(backwards)),
            List.copyOf(made.givens.values()),
            Lists.map(made.givens.keySet(), Env.Given::dictionary));
  }

  /** The value at the other type. */
  static Core of(Core value, Type from, Type to, Place place, Env env) {
    Coercions made = new Coercions(env);
    Core.Var x = new Core.Var("");
    Core result = made.around(made.convert(x, from, to));
    if (made.failed) {
      throw Problem.unsupported(
          place, "`" + from.show(0) + "` cannot be coerced to `" + to.show(0) + "`");
    }
    for (Map.Entry<Env.Given, Core.Var> each : made.givens.entrySet()) {
      result = Core.let(each.getValue(), each.getKey().dictionary(), result);
    }
    return Core.let(x, value, new Core.Prim(Primitive.IN_PROOF).on(x, result));
  }

  private Core around(Core body) {
    return bodies.isEmpty()
        ? body
        : new Core.Let(List.copyOf(bodies.keySet()), List.copyOf(bodies.values()), true, body);
  }

  private Core convert(Core value, Type source, Type target) {
    Type from = equalities.normal(source);
    Type to = equalities.normal(target);
    failed |= functions.size() > MOST_FUNCTIONS || !agreeInKeys(from, to);
    if (functions.size() > MOST_FUNCTIONS || from.sameAs(to)) {
      return value;
    }
    Type key = Type.function(from, to).with(Map.of());
    Core.Var function = functions.get(key);
    if (function == null) {
      function = new Core.Var("coerce");
      functions.put(key, function);

      Core.Var x = new Core.Var("");
      bodies.put(function, new Core.Lam(x, step(x, from, to)));
    }
    return function.on(value);
  }

  /**
   * Arguments of the role {@code nominal} must be equal, which may decide an unknown, as in GHC.
   */
  private static boolean agreeInKeys(Type from, Type to) {
    if (from.head() instanceof TypeCon con
        && to.head() == con
        && !con.isNewtype
        && from.arguments().size() == to.arguments().size()) {
      for (int i = 0; i < from.arguments().size(); i++) {
        if (isNominal(con, i, new HashSet<>())
            && !Unifier.unifies(from.arguments().get(i), to.arguments().get(i), Place.NOWHERE)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether the parameter is a key, or reaches an argument of a type variable or of a family. */
  private static boolean isNominal(TypeCon con, int index, Set<Type> seen) {
    if (con.place.inLibrary() || index >= con.parameters.size()) {
      return index == 0 && Lists.any(KEYED, con::is);
    }
    Type parameter = con.parameters.get(index);
    return seen.add(parameter)
        && Lists.any(
            con.constructors,
            each ->
                each.isPlain()
                    && Lists.any(
                        each.fieldsAt(con.on(con.parameters)),
                        field -> fixes(field, parameter, seen)));
  }

  private static boolean fixes(Type field, Type parameter, Set<Type> seen) {
    if (!field.mentions(parameter::equals) || field.head() instanceof Type.Call) {
      return field.mentions(parameter::equals);
    }
    List<Type> arguments = field.arguments();
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).mentions(parameter::equals)
          && (!(field.head() instanceof TypeCon con)
              || isNominal(con, i, seen)
              || fixes(arguments.get(i), parameter, seen))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the given constraint is about these types, or about them without their last arguments.
   */
  private static boolean covers(Type given, Type from, Type to) {
    return given.sameAs(Constraint.packed(List.of(from, to)))
        || (from.known() instanceof Type.App left
            && to.known() instanceof Type.App right
            && left.argument().sameAs(right.argument())
            && covers(given, left.function(), right.function()));
  }

  private Core step(Core.Var x, Type from, Type to) {
    for (Map.Entry<Env.Given, Core.Var> each : givens.entrySet()) {
      Type given = equalities.normal(each.getKey().constraint()).type();
      if (covers(given, from, to)) {
        return new Core.Select(FORWARDS, each.getValue()).on(x);
      } else if (covers(given, to, from)) {
        return new Core.Select(BACKWARDS, each.getValue()).on(x);
      }
    }
    Constructor outer = wrapper(from);
    Constructor inner = wrapper(to);
    Core.Var y = new Core.Var("");
    if (outer != null && (inner == null || !holds(to, from))) {
      Core content = new Core.Case(x, outer, List.of(y), y, unreachable());
      return convert(content, outer.fieldsAt(from).get(0), to);
    } else if (inner != null) {
      return new Core.Con(inner).on(convert(x, from, inner.fieldsAt(to).get(0)));
    } else if (from.isFunction() && to.isFunction()) {
      Core call = x.on(convert(y, to.arguments().get(0), from.arguments().get(0)));
      Core result = convert(call, from.arguments().get(1), to.arguments().get(1));
      return new Core.Prim(Primitive.SEQ).on(x, new Core.Lam(y, result));
    } else if (from.head() instanceof TypeCon data
        && to.head() == data
        && !(data.constructors.isEmpty() && data.place.inLibrary())
        && !data.isNumberFamily()
        && Lists.all(data.constructors, Constructor::isPlain)) {
      return data.constructors.isEmpty() ? x : copied(x, data, from, to);
    }
    failed = true;
    return x;
  }

  private Core copied(Core.Var x, TypeCon data, Type from, Type to) {
    Core result = unreachable();
    for (Constructor each : data.constructors) {
      List<Core.Var> fields = Lists.map(each.labels(), Core.Var::new);
      Core copy = new Core.Con(each);
      for (int i = 0; i < each.arity; i++) {
        copy =
            copy.on(convert(fields.get(i), each.fieldsAt(from).get(i), each.fieldsAt(to).get(i)));
      }
      result = new Core.Case(x, each, fields, copy, result);
    }
    return result;
  }

  private static Core unreachable() {
    return new Core.Fail(Place.NOWHERE, "a value has no constructor of its type");
  }

  /** Whether the newtype wraps the other, which then need not be opened. */
  private static boolean holds(Type newtype, Type other) {
    return requireNonNull(wrapper(newtype)).fieldsAt(newtype).get(0).head() == other.head();
  }

  private static @Nullable Constructor wrapper(Type type) {
    return type.head() instanceof TypeCon con
            && con.isNewtype
            && type.arguments().size() == con.parameters.size()
        ? con.constructors.get(0)
        : null;
  }
}
