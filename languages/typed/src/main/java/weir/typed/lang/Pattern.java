package weir.typed.lang;

import java.math.BigInteger;
import java.util.List;

/** A pattern. It has the type of what it is matched against, and binds no variable twice. */
public sealed interface Pattern {
  Pattern ANY = new Any();

  /** The pattern that only names the value. */
  static Pattern of(Variable variable) {
    return new Bind(variable, ANY);
  }

  /** Matches every value. */
  record Any() implements Pattern {}

  /** Matches what the inner pattern matches, and names the value. */
  record Bind(Variable variable, Pattern inner) implements Pattern {}

  /** Matches what the constructor made of values that match the fields. */
  record Construct(String constructor, List<Pattern> fields) implements Pattern {}

  /** Matches one integer. */
  record Int(BigInteger value) implements Pattern {}

  /** Matches one truth value. */
  record Bool(boolean value) implements Pattern {}
}
