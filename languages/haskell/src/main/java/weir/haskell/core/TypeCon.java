package weir.haskell.core;

import java.util.ArrayList;
import java.util.List;
import weir.haskell.syntax.Place;

/** A declared data type or newtype. */
public final class TypeCon implements Type {
  public static final TypeCon ARROW = new TypeCon("->", Place.NOWHERE, List.of(), false);

  public final String name;
  public final Place place;
  public final List<Type.Variable> parameters;
  public final boolean isNewtype;

  /** Filled in as the type is declared. A primitive type has none. */
  public final List<Constructor> constructors = new ArrayList<>();

  public TypeCon(String name, Place place, List<Type.Variable> parameters, boolean isNewtype) {
    this.name = name;
    this.place = place;
    this.parameters = parameters;
    this.isNewtype = isNewtype;
  }

  /** Whether it is the library's type of that name. */
  public boolean is(String libraryName) {
    return name.equals(libraryName) && place.inLibrary();
  }

  /** Whether its argument chooses among Int, Word8 and so on, or between Float and Double. */
  public boolean isNumberFamily() {
    return is("Fixed") || is("Floating'");
  }

  @Override
  public String toString() {
    return name;
  }
}
