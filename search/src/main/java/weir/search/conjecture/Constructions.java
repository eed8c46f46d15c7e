package weir.search.conjecture;

import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Obj;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;

/**
 * Right sides that are built from the outside in. Where the wanted values have several
 * constructors, a test that tells those apart is looked for; and then a small term for each field.
 * That reaches terms far larger than could be enumerated.
 */
final class Constructions {
  /** A choice, and a record within an option. */
  private static final int DEEPEST = 3;

  /** On fewer rows than this, some term fits by luck. */
  private static final int FEWEST_ROWS = 3;

  private final TermBank bank;
  private final Samples samples;
  private final boolean splitting;

  private Constructions(TermBank bank, boolean splitting) {
    this.bank = bank;
    this.samples = bank.samples();
    this.splitting = splitting;
  }

  /**
   * A term with the wanted values, if one is found.
   *
   * @param splitting whether it may choose between constructors by a test
   */
  static Optional<Term> of(TermBank bank, boolean splitting) {
    Samples samples = bank.samples();
    return Optional.ofNullable(
        new Constructions(bank, splitting).built(samples.all(), samples::wanted, DEEPEST));
  }

  private @Nullable Term fitted(long rows, IntFunction<Value> wanted, int depth) {
    if (Long.bitCount(rows) < FEWEST_ROWS) {
      return null;
    }
    return bank.all().stream()
        .filter(entry -> all(rows, row -> wanted.apply(row).equals(entry.values().get(row))))
        .min(Comparator.comparingInt(TermBank.Entry::size))
        .map(TermBank.Entry::term)
        .orElseGet(() -> built(rows, wanted, depth));
  }

  private @Nullable Term built(long rows, IntFunction<Value> wanted, int depth) {
    Value first = wanted.apply(Long.numberOfTrailingZeros(rows));
    if (depth == 0
        || !(first instanceof Obj)
        || first.type().meets(TypeSet.INTEGER.or(TypeSet.BOOLEAN))
        || first.maker().shell().isSealed()) {
      return null;
    }
    long alike =
        rows
            & samples.where(
                row -> (rows >> row & 1) != 0 && wanted.apply(row).maker() == first.maker());
    if (alike != rows) {
      return splitting ? chosen(alike, rows & ~alike, wanted, depth - 1) : null;
    }
    List<Term> fields = new ArrayList<>();
    for (int i = 0; i < first.maker().arity(); i++) {
      int field = i;
      Term part = fitted(rows, row -> wanted.apply(row).part(field), depth - 1);
      if (part == null) {
        return null;
      }
      fields.add(part);
    }
    return first.maker().of(fields);
  }

  private @Nullable Term chosen(long some, long others, IntFunction<Value> wanted, int depth) {
    for (TermBank.Entry test : bank.ofKind(TypeSet.BOOLEAN)) {
      long holds = (some | others) & samples.where(row -> test.values().get(row) != F);
      if (holds == some || holds == others) {
        Term yes = fitted(holds, wanted, depth);
        Term no = yes == null ? null : fitted((some | others) & ~holds, wanted, depth);
        return yes == null || no == null ? null : IF.of(test.term(), yes, no);
      }
    }
    return null;
  }

  private boolean all(long rows, IntPredicate test) {
    for (long rest = rows; rest != 0; rest &= rest - 1) {
      if (!test.test(Long.numberOfTrailingZeros(rest))) {
        return false;
      }
    }
    return true;
  }
}
