package weir.logic.term;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A literal atom whose print name is a legal symbol. Interned, so {@code ==} compares them. */
public final class Sym extends Value {
  private static final Map<String, Sym> INTERNED = new ConcurrentHashMap<>();
  private static final String SIGNS = "$^&*_-+=~{}?<>";

  public static final Sym QUOTE = of("QUOTE");
  public static final Sym LIST = of("LIST");

  private final String name;

  private Sym(String name) {
    super(mix(3, name.hashCode()), weigh(name));
    this.name = name;
  }

  private static long weigh(String name) {
    long weight = 2;
    for (int i = 0; i < name.length(); i++) {
      weight += 2 + name.charAt(i);
    }
    return weight;
  }

  /** The atom with the given name, which must be {@linkplain #isLegal legal}. */
  public static Sym of(String name) {
    Sym known = INTERNED.get(name);
    if (known != null) {
      return known;
    }
    // PACK yields a Sym only for a legal name; any other Sym would be a second form of one value.
    if (!isLegal(name)) {
      throw new IllegalArgumentException("not a symbol: " + name);
    }
    return INTERNED.computeIfAbsent(name, Sym::new);
  }

  /** Whether the text is an upper-case letter followed by such letters, digits and signs. */
  public static boolean isLegal(CharSequence name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean letter = c >= 'A' && c <= 'Z';
      if (!letter && (i == 0 || !((c >= '0' && c <= '9') || SIGNS.indexOf(c) >= 0))) {
        return false;
      }
    }
    return name.length() > 0;
  }

  /** The atom that PACK makes of the given character codes, if they spell a symbol. */
  static @Nullable Sym spelledBy(Value codes) {
    StringBuilder name = new StringBuilder();
    Value rest = codes;
    for (; rest instanceof Cons; rest = rest.cdr()) {
      long code = rest.car().fix().saturated();
      if (code == 0 || code > 127) {
        return null;
      }
      name.append((char) code);
    }
    return rest == Num.ZERO && isLegal(name) ? of(name.toString()) : null;
  }

  public String name() {
    return name;
  }

  @Override
  public Fn maker() {
    return Core.PACK;
  }

  @Override
  public Value part(int index) {
    Value codes = Num.ZERO;
    for (int i = name.length() - 1; i >= 0; i--) {
      codes = new Cons(Num.of(name.charAt(i)), codes);
    }
    return codes;
  }

  @Override
  public TypeSet type() {
    return TypeSet.LITATOM;
  }

  @Override
  boolean sameAs(Term other) {
    return false;
  }
}
