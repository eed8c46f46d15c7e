package weir.acl2.syntax;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import weir.logic.syntax.SourceText;
import weir.logic.term.Lists;
import weir.logic.term.Value;

/** The two lists of names on which the identity of symbols rests. */
public final class StandardSymbols {
  /** The names that the ACL2 package imports from COMMON-LISP. */
  static final Set<String> COMMON_LISP = new LinkedHashSet<>(names("common-lisp.txt"));

  private StandardSymbols() {}

  private static List<String> names(String resource) {
    return List.of(SourceText.resource(StandardSymbols.class, resource).trim().split("\\s+", -1));
  }

  public static List<Value> commonLisp() {
    return Lists.map(COMMON_LISP, Data::symbol);
  }

  /** The symbols that a user's package commonly imports from ACL2. */
  public static List<Value> exports() {
    return Lists.map(names("acl2-exports.txt"), Data::symbol);
  }
}
