package weir.haskell.translate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.haskell.core.Constructor;
import weir.haskell.core.TypeCon;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.logic.term.Lists;
import weir.typed.lang.DataType;
import weir.typed.lang.Position;
import weir.typed.lang.Type;

/** Haskell's types in the typed language. Integers of every width, and characters, are integers. */
final class DataTypes {
  /** Only a newtype that contains itself is unwrapped more often than this. */
  private static final int DEEPEST = 50;

  private final Map<TypeCon, String> names = new HashMap<>();
  private final Map<String, TypeCon> sources = new HashMap<>();
  private final Map<String, DataType> declared = new LinkedHashMap<>();
  private final Map<TypeCon, Problem> refused = new HashMap<>();
  private final Slots slots = new Slots();

  Collection<DataType> all() {
    return declared.values();
  }

  /** The constructor of a value of that type. */
  Constructor constructor(Type type, String name) {
    return Lists.filter(
            requireNonNull(sources.get(type.name())).constructors, each -> name(each).equals(name))
        .get(0);
  }

  static String stem(TypeCon con) {
    return con.name.equals("[]")
        ? "List"
        : con.name.startsWith("(") ? "Tuple" + con.constructors.get(0).arity : con.name;
  }

  static String name(Constructor constructor) {
    return switch (constructor.name) {
      case "[]" -> "nil";
      case ":" -> "cons";
      default -> constructor.name.startsWith("(") ? "tuple" + constructor.arity : constructor.name;
    };
  }

  /** The declaration of the constructor's type. */
  DataType of(Constructor constructor, Place place) {
    return requireNonNull(declared.get(declare(constructor.type, place)));
  }

  private Type of(
      weir.haskell.core.Type type,
      Map<weir.haskell.core.Type, Type> parameters,
      Place place,
      int depth) {
    if (type.known() instanceof weir.haskell.core.Type.Forall) {
      throw Problem.unsupported(place, "a polymorphic field, in a proof");
    }
    if (!(type.head() instanceof TypeCon con)) {
      Type parameter = parameters.get(type.with(Map.of()));
      if (parameter == null) {
        throw Problem.unsupported(place, "a field of an existential type, in a proof");
      }
      return parameter;
    }
    if (con.is("Bool")) {
      return Type.BOOL;
    } else if (con.is("Integer") || con.is("Fixed") || con.is("Char")) {
      return Type.INT;
    } else if (con.isNewtype && depth < DEEPEST) {
      return of(con.constructors.get(0).fieldsAt(type).get(0), parameters, place, depth + 1);
    }
    String name = con == TypeCon.ARROW ? "" : declare(con, place);
    List<Type> args = Lists.map(slots.at(con, type), each -> of(each, parameters, place, depth));
    if (con != TypeCon.ARROW && !declared.containsKey(name) && Lists.any(args, DataTypes::grows)) {
      throw Problem.unsupported(place, "the nested type " + con.name + ", in a proof");
    }
    return con == TypeCon.ARROW
        ? Type.function(args.subList(0, 1), args.get(1))
        : Type.data(name, args);
  }

  /** Whether it has a parameter strictly inside it. */
  private static boolean grows(Type type) {
    return Lists.any(type.args(), arg -> arg.kind() == Type.Kind.PARAMETER || grows(arg));
  }

  private String declare(TypeCon con, Place place) {
    Problem earlier = refused.get(con);
    if (earlier != null) {
      throw earlier;
    }
    String known = names.get(con);
    if (known != null) {
      return known;
    }
    if (con.isNewtype
        || Lists.all(
            con.constructors, each -> Lists.any(each.fields(), field -> field.head() == con))) {
      String what = con.isNumberFamily() ? "floating-point numbers" : "the type " + con.name;
      throw Problem.unsupported(place, what + ", in a proof");
    }
    String stem = stem(con);
    String name = sources.containsKey(stem) ? stem + "'" + sources.size() : stem;
    Set<TypeCon> before = Set.copyOf(names.keySet());
    names.put(con, name);
    sources.put(name, con);
    try {
      declared.put(name, declaration(con, name, place));
    } catch (Problem fault) {
      // The types declared on the way may contain this one.
      Lists.filter(names.keySet(), each -> !before.contains(each))
          .forEach(each -> declared.remove(names.remove(each)));
      refused.put(con, fault);
      throw fault;
    }
    return name;
  }

  private DataType declaration(TypeCon con, String name, Place place) {
    Map<weir.haskell.core.Type, Type> parameters = new LinkedHashMap<>();
    slots.of(con).forEach(each -> parameters.put(each, Type.parameter("p" + parameters.size())));
    List<DataType.Constructor> constructors = new ArrayList<>();
    for (Constructor constructor : con.constructors) {
      if (constructor.width() > constructor.arity) {
        throw Problem.unsupported(place, "a class that is kept in data, in a proof");
      }
      List<DataType.Field> fields = new ArrayList<>();
      for (weir.haskell.core.Type field : constructor.fields()) {
        fields.add(
            new DataType.Field(
                name(constructor) + (fields.size() + 1), of(field, parameters, place, 0)));
      }
      constructors.add(new DataType.Constructor(name(constructor), fields));
    }
    return new DataType(name, List.copyOf(parameters.values()), constructors, position(con.place));
  }

  static Position position(Place place) {
    return new Position(place.file(), place.line(), place.column());
  }

  /** Whether a value of the type can hold a function. */
  boolean holdsFunction(Type type, Set<String> seen) {
    DataType data =
        type.kind() == Type.Kind.DATA && seen.add(type.name()) ? declared.get(type.name()) : null;
    return type.isFunction()
        || Lists.any(type.args(), arg -> holdsFunction(arg, seen))
        || (data != null
            && Lists.any(
                data.constructors(),
                each -> Lists.any(each.fields(), field -> holdsFunction(field.type(), seen))));
  }

  /** Whether the type has endlessly many values, and so has each type that it is applied to. */
  boolean isEndlessThroughout(Type type) {
    return isEndless(type, Set.of()) && Lists.all(type.args(), this::isEndlessThroughout);
  }

  private boolean isEndless(Type type, Set<String> around) {
    DataType data = type.kind() == Type.Kind.DATA ? declared.get(type.name()) : null;
    if (data == null || around.contains(type.name())) {
      return !type.equals(Type.BOOL);
    }
    Set<String> inside = new HashSet<>(around);
    inside.add(type.name());
    return Lists.any(
        data.constructors(),
        each -> Lists.any(each.fields(), field -> isEndless(field.type(), inside)));
  }
}
