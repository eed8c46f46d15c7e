package weir.editor.text;

/** The characters from one offset up to, but not including, another. */
public record Span(int start, int end) {
  /** Whether the two overlap or meet, as a cursor at the end of a word meets the word. */
  public boolean touches(Span other) {
    return start <= other.end && other.start <= end;
  }

  public Span moved(int by) {
    return new Span(start + by, end + by);
  }

  public static Span at(int offset) {
    return new Span(offset, offset);
  }
}
