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
  private final Supplier<List<Type>> fields;

  /** Adds a constructor to the type. */
  public Constructor(
      TypeCon type, Decl.Variant written, Fixity fixity, Supplier<List<Type>> fields) {
    this.type = type;
    this.index = type.constructors.size();
    this.name = written.name().text();
    this.arity = written.fields().size();
    this.written = written;
    this.fixity = fixity;
    this.fields = fields;
    type.constructors.add(this);
  }

  /** The types of its fields, in its type's parameters. */
  public List<Type> fields() {
    return fields.get();
  }

  /** The types of its fields in an instance of its type. */
  public List<Type> fieldsAt(Type instance) {
    Map<Type, Type> actuals = new HashMap<>();
    List<Type> arguments = instance.arguments();
    for (int i = 0; i < Math.min(arguments.size(), type.parameters.size()); i++) {
      actuals.put(type.parameters.get(i), arguments.get(i));
    }
    return Lists.map(fields(), field -> field.with(actuals));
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
