package weir.typed.translate;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.typed.lang.Type;
import weir.typed.model.Model;
import weir.typed.model.Open;

/**
 * The choices that a translation makes. Its purpose fixes some. The others start out hopeful, and a
 * pass that finds one untenable changes it and is repeated.
 */
public final class Style {
  /** What a translation is for. */
  enum Purpose {
    /** To prove the goal from the axioms. */
    PROOF,
    /** To look for values that falsify the goal. */
    SEARCH,
    /** To prove the goal in one model. */
    CHECK
  }

  private static final String UNMODELLED = "|";

  final Purpose purpose;

  /** Whether the functions that are left open have their second simplest witnesses. */
  final boolean shifted;

  final @Nullable Model model;

  /** Whether function values are data, and not specialised away. */
  boolean closures;

  /** Short of that, the function types of which the values that are stored are data. */
  final Set<Type> stored = new HashSet<>();

  /** Whether what is evaluated must be kept in view, because it may fail. */
  boolean tracksFailure;

  /**
   * The uninterpreted symbols that a definition or an axiom mentions. Any other is a variable of
   * the goal, to induct on or to find a value for.
   */
  final Set<Open> global = new HashSet<>();

  /** The definitions that have been seen to reach a failure. */
  final Set<String> fallible = new HashSet<>();

  /** The definitions whose integer results may be negative. */
  final Set<String> notNatural = new HashSet<>();

  /** The definitions that fail, as if they threw, outside the {@link Domain} guessed for them. */
  public final Set<String> confined = new HashSet<>();

  /** The members of mutual recursions that are written out where they are called. */
  public final Set<String> unfolded = new HashSet<>();

  /** The definitions whose recursion fails, as if it threw, where a measure does not fall. */
  public final Set<String> cutOff = new HashSet<>();

  private Style(Purpose purpose, boolean shifted, @Nullable Model model) {
    this.purpose = purpose;
    this.shifted = shifted;
    this.model = model;
  }

  public static Style forProof() {
    return new Style(Purpose.PROOF, false, null);
  }

  public static Style forSearch(boolean shifted) {
    return new Style(Purpose.SEARCH, shifted, null);
  }

  public static Style inModel(Model model) {
    return new Style(Purpose.CHECK, false, model);
  }

  /** Stops taking the definition to give naturals. */
  public void allowNegative(String function) {
    notNatural.add(function);
  }

  /** An opaque type that is unlike any of a program's, and to which no model gives a size. */
  static Type unmodelled(String name) {
    return Type.uninterpreted(UNMODELLED + name, List.of());
  }

  /** How many elements the opaque type has; 0 if that is not fixed. */
  int size(Type opaque) {
    return model == null || opaque.name().startsWith(UNMODELLED) ? 0 : model.size(opaque);
  }
}
