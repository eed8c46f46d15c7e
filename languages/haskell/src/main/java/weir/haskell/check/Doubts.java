package weir.haskell.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.haskell.syntax.Extensions;
import weir.haskell.syntax.Problem;

/** What may make an expression of one module well typed, although Weir finds it not to be. */
final class Doubts {
  /** Extensions that give a type to text to which Weir gives none. */
  private static final List<String> RICHER_TYPES =
      List.of(
          "AllowAmbiguousTypes",
          "DataKinds",
          "DuplicateRecordFields",
          "ImpredicativeTypes",
          "LiberalTypeSynonyms",
          "NPlusKPatterns",
          "OverloadedLists",
          "OverloadedStrings",
          "QuantifiedConstraints",
          "RequiredTypeArguments",
          "UndecidableSuperClasses");

  private @Nullable String first;

  /** Whether the real types of a library may decide a type that Weir's leave open. */
  private boolean narrowed;

  Doubts(Extensions extensions) {
    this.first = RICHER_TYPES.stream().filter(extensions::has).findFirst().orElse(null);
  }

  void add(String cause) {
    first = first != null ? first : cause;
  }

  void narrow(String cause) {
    add(cause);
    narrowed = true;
  }

  /** Adds those of a module that is imported. */
  void addAll(Doubts imported) {
    first = first != null ? first : imported.first;
    narrowed |= imported.narrowed;
  }

  boolean isNarrowed() {
    return narrowed;
  }

  /** The problem, as an error only if there is no doubt about it. */
  Problem judged(Problem problem) {
    return problem.isIllTyped() && first != null ? problem.excusedBy(first) : problem;
  }
}
