package weir.haskell.translate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.logic.term.Lists;
import weir.typed.lang.Type;

/** Unification of the typed language's types, in which a parameter is an unknown. */
final class Unknowns {
  private final Map<Type, Type> solved = new HashMap<>();
  private final Place place;
  private int made;

  /** The unknowns that are to stay parameters. Nothing looks at a value of any other. */
  private @Nullable List<Type> kept;

  Unknowns(Place place) {
    this.place = place;
  }

  Type fresh() {
    return Type.parameter("t" + made++);
  }

  /** New unknowns for the parameters. */
  Map<Type, Type> instance(List<Type> parameters) {
    return Type.pair(parameters, Lists.map(parameters, each -> fresh()));
  }

  /** The type as far as it is known. */
  Type of(Type type) {
    Type solution = solved.get(type);
    if (solution != null) {
      return of(solution);
    } else if (type.kind() == Type.Kind.PARAMETER) {
      return kept == null || kept.contains(type) ? type : Type.INT;
    }
    return type.args().isEmpty()
        ? type
        : new Type(type.kind(), type.name(), Lists.map(type.args(), this::of));
  }

  void unify(Type first, Type second) {
    Type a = of(first);
    Type b = of(second);
    if (a.equals(b)) {
      return;
    } else if (a.kind() == Type.Kind.PARAMETER && !within(b).contains(a)) {
      solved.put(a, b);
    } else if (b.kind() == Type.Kind.PARAMETER && !within(a).contains(b)) {
      solved.put(b, a);
    } else if (a.kind() == b.kind() && a.name().equals(b.name())) {
      IntStream.range(0, a.args().size()).forEach(i -> unify(a.args().get(i), b.args().get(i)));
    } else {
      throw Problem.unsupported(
          place, "a recursion that uses one value at several types, in a proof");
    }
  }

  private static List<Type> within(Type type) {
    return type.kind() == Type.Kind.PARAMETER
        ? List.of(type)
        : type.args().stream().flatMap(arg -> within(arg).stream()).toList();
  }

  /** Ends inference, and gives the unknowns of these types as the parameters. */
  List<Type> generalise(List<Type> types) {
    kept = types.stream().flatMap(type -> within(of(type)).stream()).distinct().toList();
    return kept;
  }
}
