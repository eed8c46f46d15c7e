package weir.haskell.syntax;

/**
 * A lexeme.
 *
 * @param qualifier the module part of a qualified name; otherwise empty
 * @param value a literal's value, as in {@link Expr.Literal}, or else an {@link Expr}; otherwise
 *     the text
 * @param first whether it is the first on its line, which is what layout looks at
 */
record Token(Kind kind, String qualifier, String text, Object value, Place place, boolean first) {
  enum Kind {
    VARIABLE,
    CONSTRUCTOR,
    OPERATOR,
    /** A keyword, a reserved operator or punctuation. */
    RESERVED,
    /** One of {@code ! ~ @ $} with space before it and none after. */
    PREFIX,
    LITERAL,
    /** What cannot be read; the text says why. */
    FAULT,
    /** The end of the file, or of an item of a layout block. */
    END
  }

  boolean is(String word) {
    return kind == Kind.RESERVED && text.equals(word);
  }

  /** Whether it is this unqualified name or operator, which is special only in some places. */
  boolean spells(String word) {
    return kind != Kind.LITERAL && qualifier.isEmpty() && text.equals(word);
  }

  /** 1 if it opens a bracket, -1 if it closes one, and otherwise 0. */
  int nesting() {
    return is("(") || is("(#") || is("[") || is("{")
        ? 1
        : is(")") || is("#)") || is("]") || is("}") ? -1 : 0;
  }

  Expr.Name name() {
    return new Expr.Name(place, qualifier, text);
  }
}
