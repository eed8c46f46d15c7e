package weir.typed.lang;

/**
 * A variable. It is equal only to itself, so two may share a name and nothing is ever captured. The
 * name is for people.
 */
public final class Variable {
  private final String name;
  private final Type type;

  public Variable(String name, Type type) {
    this.name = name;
    this.type = type;
  }

  public String name() {
    return name;
  }

  public Type type() {
    return type;
  }

  @Override
  public String toString() {
    return name;
  }
}
