package weir.haskell.core;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.haskell.syntax.Place;

/** A closed definition, which is equal only to itself. */
public final class Global {
  /** The name of a function that the translation makes of a part of a large definition. */
  public static final String PART = "shared";

  /** The name of the copy of a function that has a stream built in. */
  public static final String ON_STREAM = "onStream";

  public final String name;
  public final Place place;

  /** How many of its first arguments are dictionaries. */
  public final int dictionaries;

  /** How many further arguments its type is known to take. */
  public final int arity;

  /** For a local function, the definition that it stands in; null for any other. */
  public final @Nullable Global parent;

  /** Whether a RULES pragma may replace its calls. */
  public boolean isRewritten;

  private final Supplier<Core> body;

  public Global(String name, Place place, int dictionaries, int arity, Supplier<Core> body) {
    this(name, place, dictionaries, arity, null, body);
  }

  public Global(
      String name,
      Place place,
      int dictionaries,
      int arity,
      @Nullable Global parent,
      Supplier<Core> body) {
    this.parent = parent;
    this.name = name;
    this.place = place;
    this.dictionaries = dictionaries;
    this.arity = arity;
    this.body = body;
  }

  /** Its value. This checks it if nothing has yet, and so may throw a problem. */
  public Core body() {
    return body.get();
  }

  @Override
  public String toString() {
    return name;
  }
}
