package weir.haskell.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.haskell.check.Scheme.Constraint;
import weir.haskell.core.Type;
import weir.haskell.core.TypeCon;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.logic.term.Lists;

/**
 * Checks that types are applied to the right numbers and kinds of arguments. A kind that nothing
 * decides stays polymorphic, as under PolyKinds, so no valid type is rejected.
 */
final class Kinds {
  /** The kind of the types that have values. Constraints are not told from them. */
  static final Type STAR = new TypeCon("*", Place.NOWHERE, List.of(), false);

  /** The kinds of variables and type constructors, and for a class that of its instances. */
  private final Map<Object, Type> kinds = new HashMap<>();

  /** The declarations whose kinds are being inferred, and are not yet polymorphic. */
  private final Set<Object> open = new HashSet<>();

  void check(Type type, Type kind, Place place) {
    Type found = of(type, place);
    if (!Unifier.unifies(kind, found, place)) {
      throw Problem.illTyped(
          place,
          "`"
              + type.show(0)
              + "` has the kind `"
              + found.show(0)
              + "`, where `"
              + kind.show(0)
              + "` is needed");
    }
  }

  void check(Constraint constraint, Place place) {
    check(constraint.asType(), STAR, place);
  }

  void check(Scheme scheme, Place place) {
    check(scheme.type(), STAR, place);
    scheme.context().forEach(each -> check(each, place));
  }

  Type of(Type type, Place place) {
    if (type.known() instanceof Type.App app) {
      Type result = new Type.Unknown(0);
      check(app.function(), Type.function(of(app.argument(), place), result), place);
      return result;
    } else if (type.known() == TypeCon.ARROW) {
      return Type.function(STAR, Type.function(STAR, STAR));
    } else if (type.known() instanceof TypeClass named && !named.is("~", "Coercible")) {
      return whole(named);
    } else if (!type.varies() && !(type.known() instanceof TypeCon)) {
      // Families, quantifiers, promoted constructors and literals are not checked.
      return new Type.Unknown(0);
    } else if (type.known() instanceof TypeCon con) {
      Type kind = STAR;
      for (Type parameter : Lists.reversed(con.parameters)) {
        kind = Type.function(of(parameter, place), kind);
      }
      return declared(
          con,
          kind,
          () ->
              con.constructors.forEach(
                  each ->
                      ifRead(() -> each.fields().forEach(field -> check(field, STAR, con.place)))));
    }
    return kinds.computeIfAbsent(type.known(), key -> new Type.Unknown(0));
  }

  /** The kind of the class's last parameter. */
  Type of(TypeClass typeClass) {
    List<Type> domain = whole(typeClass).domain();
    return domain.isEmpty() ? STAR : domain.get(domain.size() - 1);
  }

  private Type whole(TypeClass typeClass) {
    Place place = typeClass.place();
    Type kind = STAR;
    for (Type parameter : Lists.reversed(typeClass.parameters)) {
      kind = Type.function(of(parameter, place), kind);
    }
    return declared(
        typeClass,
        kind,
        () -> {
          ifRead(() -> typeClass.superclasses.get().forEach(each -> check(each, place)));
          typeClass.methods.values().forEach(method -> ifRead(() -> check(method.get(), place)));
        });
  }

  /** A part of a declaration that cannot be read says nothing of its kind. */
  private static void ifRead(Runnable check) {
    try {
      check.run();
    } catch (Problem problem) {
      if (!problem.isUnsupported()) {
        throw problem;
      }
    }
  }

  private Type declared(Object declaration, Type kind, Runnable inference) {
    if (kinds.putIfAbsent(declaration, kind) == null) {
      open.add(declaration);
      try {
        inference.run();
      } finally {
        open.remove(declaration);
      }
    }
    return open.contains(declaration) ? kind : Unifier.loosened(kind);
  }
}
