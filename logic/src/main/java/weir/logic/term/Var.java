package weir.logic.term;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** A variable. Variables are interned, so {@code ==} compares them. */
public final class Var extends Term {
  private static final Map<String, Var> INTERNED = new ConcurrentHashMap<>();

  private final String name;

  private Var(String name) {
    super(mix(1, name.hashCode()), 0);
    this.name = name;
  }

  /** The variable with the given upper-case name. */
  public static Var of(String name) {
    Var known = INTERNED.get(name);
    return known != null ? known : INTERNED.computeIfAbsent(name, Var::new);
  }

  /** Whether a variable can be written with that name. */
  public static boolean isName(String name) {
    return !name.equals("T") && !name.equals("F") && !name.equals("NIL") && Sym.isLegal(name);
  }

  /** The first of STEM, STEM1, STEM2 and so on that is not taken. */
  public static Var fresh(String stem, Predicate<Var> taken) {
    Var candidate = of(stem);
    for (int i = 1; taken.test(candidate); i++) {
      candidate = of(stem + i);
    }
    return candidate;
  }

  public String name() {
    return name;
  }

  @Override
  public int variableCount() {
    return 1;
  }

  @Override
  boolean sameAs(Term other) {
    return false;
  }
}
