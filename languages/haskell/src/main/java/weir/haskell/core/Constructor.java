package weir.haskell.core;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import weir.haskell.syntax.Decl;
import weir.haskell.syntax.Fixity;
import weir.logic.term.Lists;

/** A data constructor, which is equal only to itself. */
public final class Constructor {
  public final TypeCon type;
  public final int index;
  public final String name;
  public final int arity;
  public final Decl.Variant written;
  public final Fixity fixity;
  private final Supplier<Shape> shape;

  /**
   * A constructor's type.
   *
   * @param context the constraints whose dictionaries a value holds, after its fields
   * @param equalities those that need no dictionary
   */
  public record Shape(
      List<Type.Variable> variables,
      List<Type> context,
      List<Type> equalities,
      List<Type> fields,
      Type result) {
    /** Each variable that is a whole argument of the result, with the type that is there. */
    public Map<Type, Type> universals(List<? extends Type> arguments) {
      Map<Type, Type> actuals = new HashMap<>();
      List<Type> own = result.arguments();
      for (int i = 0; i < Math.min(own.size(), arguments.size()); i++) {
        if (own.get(i) instanceof Type.Variable) {
          actuals.putIfAbsent(own.get(i), arguments.get(i));
        }
      }
      return actuals;
    }
  }

  /** Adds a constructor to the type. */
  public Constructor(TypeCon type, Decl.Variant written, Fixity fixity, Supplier<Shape> shape) {
    this.type = type;
    this.index = type.constructors.size();
    this.name = written.name().text();
    this.arity = written.fields().size();
    this.written = written;
    this.fixity = fixity;
    this.shape = shape;
    type.constructors.add(this);
  }

  public Shape shape() {
    return shape.get();
  }

  /** How many parts its values have: its fields, and then the dictionaries of its context. */
  public int width() {
    return written.refinement() == null ? arity : arity + shape().context.size();
  }

  /** Whether matching it may show two types to be equal, as a GADT's constructor does. */
  public boolean refines() {
    return written.refinement() != null
        && (!shape().equalities.isEmpty()
            || shape().universals(type.parameters).size() < type.parameters.size());
  }

  /** Whether Haskell 2010 could have declared it. */
  public boolean isPlain() {
    return written.refinement() == null
        || (!refines() && width() == arity && shape().variables.size() == type.parameters.size());
  }

  /** The types of its fields, in its type's parameters and any variables of its own. */
  public List<Type> fields() {
    return written.refinement() == null ? shape().fields : fieldsAt(type.on(type.parameters));
  }

  /** The types of its fields in an instance of its type. */
  public List<Type> fieldsAt(Type instance) {
    Map<Type, Type> actuals = shape().universals(instance.arguments());
    return Lists.map(shape().fields, field -> field.with(actuals));
  }

  public List<String> labels() {
    return Lists.map(written.fields(), Decl.Field::label);
  }

  /** Whether it is the library's constructor of that name. */
  public boolean is(String libraryName) {
    return name.equals(libraryName) && type.place.inLibrary();
  }

  @Override
  public String toString() {
    return name;
  }
}
