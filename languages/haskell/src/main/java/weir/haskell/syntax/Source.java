package weir.haskell.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A parsed module.
 *
 * @param exports null if it has no export list
 * @param invariants the predicates that its INVARIANT comments name
 */
public record Source(
    String file,
    String name,
    Extensions extensions,
    @Nullable List<Item> exports,
    List<Import> imports,
    List<Decl> declarations,
    List<Expr.Name> invariants) {

  /**
   * An import. Its items are null if it has no list.
   *
   * @param from the package that it names, if any; otherwise empty
   */
  public record Import(
      Place place,
      String from,
      String module,
      boolean qualified,
      String alias,
      boolean hiding,
      @Nullable List<Item> items) {}

  /**
   * An entry of an import or export list.
   *
   * @param all whether it ends in {@code (..)}
   */
  public record Item(Expr.Name name, boolean isModule, boolean all, List<String> members) {
    /** The one member of an entry that names a pattern synonym or a constructor by itself. */
    static final String PATTERN = "pattern ";

    public boolean isPattern() {
      return members.contains(PATTERN);
    }
  }

  /** Parses a module. A fault in its header or imports is thrown; any other is kept in place. */
  public static Source parse(Listing listing, Extensions extensions) {
    return ModuleParser.parse(listing, extensions);
  }

  /** The same module, with these declarations in place of its own. */
  public Source with(List<Decl> others) {
    return new Source(file, name, extensions, exports, imports, others, invariants);
  }

  /** Parses declarations that Weir wrote, in which the qualifier {@code B} means the Prelude. */
  public static List<Decl> generated(Place place, String text) {
    List<Token> tokens =
        Lexer.tokens(place.file(), text, Extensions.LIBRARY).stream()
            .map(
                token ->
                    new Token(
                        token.kind(),
                        token.qualifier().equals("B") ? Expr.Name.BUILT_IN : token.qualifier(),
                        token.text(),
                        token.value(),
                        new Place(place.file(), place.line(), token.place().column()),
                        token.first()))
            .toList();
    return new ExprParser(new Layout(tokens, Extensions.LIBRARY)).declarations();
  }
}
