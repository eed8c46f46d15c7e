package weir.search.conjecture;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;

/** The search for a term that has the same values as a pattern, or as some samples want. */
final class RightSides {
  /** Terms that fit the samples and yet fail the full tests, before the samples are distrusted. */
  private static final int MOST_PROPOSED = 8;

  /** A seed is a likely part, so it counts as small as a function of one variable. */
  private static final int SEED_SIZE = 2;

  private final Predicate<Term> acceptable;
  private final Predicate<Term> confirmed;
  private final Set<Term> proposed = new HashSet<>();
  private @Nullable Term match;

  /**
   * @param acceptable whether a term is of a form that is wanted
   * @param confirmed a more thorough check than the samples give
   */
  RightSides(Predicate<Term> acceptable, Predicate<Term> confirmed) {
    this.acceptable = acceptable;
    this.confirmed = confirmed;
  }

  /** A bank that reports to this search, with the words that go with the pattern. */
  TermBank bank(Samples samples, App pattern, Vocabulary vocabulary, Predicate<Fn> needless) {
    Set<TypeSet> kinds = new LinkedHashSet<>(Lists.map(samples.variables(), samples::kind));
    return new TermBank(
        samples,
        Lists.filter(
            vocabulary.around(pattern, kinds),
            word ->
                word.fn().op() != Op.OTHER || word.args().isEmpty() || !needless.test(word.fn())),
        term -> !Terms.contains(term, pattern),
        this::propose);
  }

  /**
   * The smallest term that is found; null if none is.
   *
   * @param splitting whether it may choose between two terms by a test
   */
  @Nullable Term find(TermBank bank, boolean splitting) {
    for (int size = 1; size <= TermBank.LARGEST_TRIED && match == null; size++) {
      bank.grow(size);
      if (size == TermBank.LARGEST_KEPT + 1 && match == null) {
        Fits.connectives(bank).forEach(this::propose);
        (splitting ? Fits.choices(bank) : List.<Term>of()).forEach(this::propose);
        Constructions.of(bank, splitting).ifPresent(this::propose);
      }
    }
    return match;
  }

  /** As {@link #find}, for a number that is made of those numbers alone. */
  @Nullable Term inTermsOf(List<Term> numbers, Samples samples) {
    TermBank bank =
        new TermBank(samples, Vocabulary.COUNTING, term -> !(term instanceof Var), this::propose);
    Lists.concat(List.of(Num.ZERO, Num.ONE), numbers)
        .forEach(each -> bank.seed(each, TypeSet.NUMBER, 1));
    return find(bank, true);
  }

  private void propose(Term term) {
    if (match == null
        && proposed.size() < MOST_PROPOSED
        && acceptable.test(term)
        && proposed.add(term)
        && confirmed.test(term)) {
      match = term;
    }
  }

  /**
   * Seeds the bank with what right sides are often made of: the pattern's parts, and the pattern
   * with an empty accumulator, or with one inner call left out or replaced by a constructor.
   */
  static void seed(TermBank bank, App pattern, Vocabulary vocabulary) {
    seed(bank, pattern, UnaryOperator.identity(), vocabulary);
    Samples samples = bank.samples();
    for (boolean calls : List.of(false, true)) {
      Term peeled = pattern.map(arg -> peeled(arg, calls, samples, vocabulary));
      if (!peeled.equals(pattern)) {
        bank.seed(peeled, samples.target(), SEED_SIZE);
      }
    }
    for (Vocabulary.Seed seed :
        vocabulary.seeds(
            pattern,
            Lists.filter(samples.variables(), each -> samples.kind(each).meets(TypeSet.NUMBER)))) {
      bank.seed(seed.term(), seed.kind(), seed.term().nodes() == 1 ? 1 : SEED_SIZE);
    }
  }

  /**
   * The term with each constructor, and perhaps each call, giving way to its argument of that kind.
   */
  private static Term peeled(Term term, boolean calls, Samples samples, Vocabulary vocabulary) {
    if (!(term instanceof App app)) {
      return term;
    }
    TypeSet kind = vocabulary.result(app, Vocabulary.OPAQUE);
    List<Term> within =
        Lists.filter(
            List.of(app.args()),
            arg -> arg instanceof Var variable && samples.kind(variable).meets(kind));
    return !within.isEmpty() && (calls || app.fn().op() == Op.CONSTRUCTOR)
        ? within.get(within.size() - 1)
        : app.map(arg -> peeled(arg, calls, samples, vocabulary));
  }

  private static void seed(
      TermBank bank, App part, UnaryOperator<Term> context, Vocabulary vocabulary) {
    Samples samples = bank.samples();
    boolean accumulates = Orientation.accumulates(vocabulary.theory.info(part.fn()));
    for (int i = 0; i < part.args().length; i++) {
      int position = i;
      UnaryOperator<Term> hole = term -> context.apply(part.with(position, term));
      if (part.arg(i) instanceof Var variable && accumulates) {
        for (Term start : vocabulary.constants(samples.kind(variable))) {
          bank.seed(hole.apply(start), samples.target(), SEED_SIZE + 1);
        }
      }
      if (part.arg(i) instanceof App inner) {
        TypeSet kind = vocabulary.result(inner, Vocabulary.OPAQUE);
        bank.seed(inner, kind, SEED_SIZE);
        for (Var variable : Lists.filter(Terms.variables(inner), v -> samples.kind(v) == kind)) {
          bank.seed(hole.apply(variable), samples.target(), SEED_SIZE);
        }
        for (Fn constructor : vocabulary.constructors(kind)) {
          if (constructor.arity() == inner.args().length && inner.fn().op() == Op.OTHER) {
            bank.seed(hole.apply(constructor.of(inner.args())), samples.target(), SEED_SIZE + 1);
          }
        }
        seed(bank, inner, hole, vocabulary);
      }
    }
  }
}
