package weir.haskell.check;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.haskell.core.Constructor;
import weir.haskell.core.Core;
import weir.haskell.core.Type;
import weir.haskell.core.TypeCon;
import weir.haskell.syntax.Fixity;
import weir.haskell.syntax.Place;

/** What a name can stand for. Values are in one name space, and the rest in another. */
sealed interface Entity
    permits Entity.Value, Entity.Data, Entity.Synonym, Entity.Family, PatternSynonym, TypeClass {
  Place place();

  /** The type, family or class with which it is imported, if any. */
  default @Nullable Entity parent() {
    return null;
  }

  /** Whether {@code T(..)} names it, where T is the other. */
  default boolean belongsTo(Entity other) {
    Entity parent = parent();
    // A data instance has no name of its own, and nor has the parent of a pattern synonym.
    return parent == other || (this instanceof Value && parent != null && parent.parent() == other);
  }

  /**
   * A value's type, and the expression that gives it once it has its dictionaries.
   *
   * @param open whether, under MonoLocalBinds, a binding that uses it is not generalised
   */
  record Meaning(Scheme scheme, Core core, boolean open) {
    Meaning(Scheme scheme, Core core) {
      this(scheme, core, false);
    }
  }

  /**
   * A variable, constructor, field or method.
   *
   * @param parent the type or class with which it is imported, if any
   * @param constructor the constructor that it is, if it is one
   */
  record Value(
      Place place,
      Fixity fixity,
      @Nullable Entity parent,
      @Nullable Constructor constructor,
      Supplier<Meaning> meaning)
      implements Entity {
    static Value local(Place place, Fixity fixity, Scheme scheme, Core core) {
      Meaning meaning = new Meaning(scheme, core, true);
      return new Value(place, fixity, null, null, () -> meaning);
    }
  }

  /** A data type. Its parent is its family, if it is an instance of one. */
  record Data(Place place, TypeCon type, Fixity fixity, @Nullable Entity parent) implements Entity {
    Data(Place place, TypeCon type) {
      this(place, type, Fixity.DEFAULT, null);
    }
  }

  /** A family. Its parent is its class, if it is associated with one. */
  record Family(Place place, TypeFamily family, Fixity fixity, @Nullable Entity parent)
      implements Entity {}

  /** A synonym of a type. */
  record Synonym(Place place, List<Type.Variable> parameters, Supplier<Type> type, Fixity fixity)
      implements Entity {}
}
