package weir.tptp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import weir.matrix.formula.Meter;

/** A set of clauses in the DIMACS format. Each literal is a variable's number, with a sign. */
public record Dimacs(int variables, List<int[]> clauses) {
  private static final int MOST_VARIABLES = 5_000_000;

  /** The last clause need not end in 0, and SATLIB's closing {@code %} ends the file. */
  public static Dimacs read(String text, Meter meter) {
    Source in = new Source(text, 'c', meter);
    int header = in.here();
    in.expect("p");

    if (!in.continues("cnf")) {
      throw in.error(header, "expected 'p cnf VARIABLES CLAUSES'");
    }
    int variables = number(in, MOST_VARIABLES, "a number of variables");
    int promised = number(in, Integer.MAX_VALUE, "a number of clauses");
    List<int[]> clauses = new ArrayList<>();
    while (!in.atEnd() && !in.sees("%")) {
      IntStream.Builder clause = IntStream.builder();
      while (!in.atEnd()) {
        int sign = in.takes("-") ? -1 : 1;
        int variable = number(in, variables, "a variable");
        if (variable == 0) {
          break;
        }
        clause.add(sign * variable);
      }
      clauses.add(clause.build().toArray());
    }
    if (clauses.size() != promised) {
      throw in.error(
          header, "the header promises " + promised + " clauses, but there are " + clauses.size());
    }
    return new Dimacs(variables, clauses);
  }

  private static int number(Source in, int most, String what) {
    int start = in.here();
    String digits = in.word(c -> c >= '0' && c <= '9', what);
    if (digits.length() > String.valueOf(Integer.MAX_VALUE).length()
        || Long.parseLong(digits) > most) {
      throw in.error(start, digits + " is too large for " + what + ": the most is " + most);
    }
    return Integer.parseInt(digits);
  }
}
