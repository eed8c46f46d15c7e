package weir.checker;

import static weir.checker.Rejection.require;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.INTP;
import static weir.logic.term.Core.INT_LESS;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.NUMBERP;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Num;
import weir.logic.term.Term;

/**
 * Checks the steps that lead from some assumptions to a contradiction. A clause is proved by
 * refuting the assumption that all its literals are F.
 *
 * <p>A variable stands for one value throughout. So a clause from a cut or a hypothesis is cited as
 * it is, and is never instantiated, and it is passed only to the steps under the assumptions from
 * which it came. Only a fact, which rests on no assumption, takes bindings.
 */
final class Refutations {
  /** Clauses being proved together, which may be assumed wherever the measure is smaller. */
  record Induction(Order order, List<Term> measure, List<List<Term>> clauses) {}

  final Context context;
  final Cases cases;
  final Proofs proofs;
  final Tokens in;
  private final Conversions conversions;

  Refutations(Proofs proofs) {
    this.proofs = proofs;
    this.in = proofs.in;
    this.context = new Context(proofs.scope);
    this.cases = new Cases(context);
    this.conversions = new Conversions(this);
  }

  /** Checks a proof that the term has the truth value. */
  void prove(Term term, boolean truth) {
    refute(List.of(truth ? term : NOT.of(term)), List.of(), null);
  }

  /**
   * Checks a refutation of the context and the falsity of the literals, the last of which is in
   * focus.
   */
  void refute(List<Term> literals, List<List<Term>> known, @Nullable Induction induction) {
    context.tentatively(
        () -> {
          literals.forEach(literal -> context.assume(literal, false));
          step(literals.isEmpty() ? F : literals.get(literals.size() - 1), known, induction);
          return true;
        });
  }

  /**
   * @param focus a term that is assumed F
   * @param known clauses that hold wherever the assumptions do
   */
  private void step(Term focus, List<List<Term>> known, @Nullable Induction induction) {
    String word = in.word();
    switch (word) {
      case "close" ->
          require(cases.close(known), "a goal does not follow from what is cited", focus);
      case "split" ->
          require(cases.split(focus, known), "a case of this literal is not covered", focus);
      case "exhaust" ->
          require(cases.exhaust(known), "a case is not covered in the proof of", focus);
      case "cases" -> {
        Term test = in.term();
        refute(List.of(NOT.of(test)), known, induction);
        refute(List.of(test), known, induction);
      }
      case "rw" -> refute(List.of(conversions.convert(focus, true)), known, induction);
      case "use" -> {
        List<Term> clause = proofs.fact();
        Bindings instance = in.bindings();
        refute(List.of(NOT.of(instance.apply(relieve(clause, instance)))), known, induction);
      }
      case "know" -> step(focus, Lists.concat(known, in.list(proofs::instance)), induction);
      case "cut" ->
          step(
              focus,
              Lists.concat(
                  known,
                  in.list(
                      () -> {
                        List<Term> clause = in.terms();
                        refute(clause, known, induction);
                        return clause;
                      })),
              induction);
      case "hypothesis" -> step(focus, Lists.concat(known, hypotheses(induction)), induction);
      case "typing" -> {
        proofs.typing();
        step(focus, known, induction);
      }
      case "sum" -> sum();
      case "order" -> order();
      case "uncertified" -> throw new Rejection(in.word().replace('_', ' '));
      default -> throw new Rejection("the line is malformed: " + word + " is not a step");
    }
  }

  /**
   * Checks that all but the last literal are F in the instance, and returns the last as it stands.
   */
  Term relieve(List<Term> clause, Bindings instance) {
    for (int i = 0; i < clause.size() - 1; i++) {
      prove(Literals.negate(instance.apply(clause.get(i))), true);
    }
    return clause.isEmpty() ? F : clause.get(clause.size() - 1);
  }

  /**
   * The measure may fall in several steps: the transitive closure of a well-founded order is
   * well-founded. It starts from the induction's own measure, whatever has been assumed since.
   */
  private List<List<Term>> hypotheses(@Nullable Induction induction) {
    if (induction == null) {
      throw new Rejection("an induction hypothesis is used outside an induction");
    }
    Bindings instance = in.bindings();
    List<Term> large = induction.measure;
    for (List<Term> small : Lists.concat(in.list(in::terms), List.of(instance.apply(large)))) {
      try {
        prove(induction.order.below(small, large), true);
      } catch (Rejection cause) {
        throw new Rejection(
            "an induction is not shown to decrease its measure; " + cause.getMessage());
      }
      large = small;
    }
    return Lists.map(induction.clauses, clause -> instance.apply(clause));
  }

  private void sum() {
    Sums sums = new Sums(context, cases);
    RationalSums dense = new RationalSums(context);
    for (int left = in.count(); left > 0; left--) {
      Num factor = Num.of(new BigInteger(in.word()));
      require(factor.signum() > 0, "an inequality's multiplier must be positive");
      String kind = in.word();
      Term term = in.term();
      switch (kind) {
        case "holds" -> {
          prove(term, true);
          sums.comparison(term, factor);
        }
        case "naturals", "integers" -> {
          require(term.is(EQUAL) && cases.shows(term, true), "this equation is not known", term);
          sums.atMost(term.arg(0), term.arg(1), kind.equals("integers"), factor);
        }
        case "compares", "whole" -> {
          prove(term, true);
          dense.add(term, kind.equals("whole"), factor);
        }
        case "rationals" -> {
          require(term.is(EQUAL) && cases.shows(term, true), "this equation is not known", term);
          dense.add(term, false, factor);
        }
        case "lower", "upper" -> sums.subtraction(term, kind.equals("upper"), factor);
        default -> throw new Rejection("the line is malformed: " + kind + " is not a premise");
      }
    }
    require(
        context.isAbsurd() || sums.isFalse() || dense.isFalse(),
        "the inequalities do not add up to a contradiction");
  }

  /** Of two different numbers of one kind, one is the less. */
  private void order() {
    Term less = in.term();
    require(
        less.is(LESSP) || less.is(INT_LESS) || less.is(Lisp.LESS),
        "this is not a comparison",
        less);
    Fn kind = less.is(LESSP) ? NUMBERP : less.is(INT_LESS) ? INTP : Lisp.NUMBERP;
    Term a = less.arg(0);
    Term b = less.arg(1);
    require(
        cases.shows(kind.of(a), true)
            && cases.shows(kind.of(b), true)
            && cases.shows(EQUAL.of(a, b), false),
        "these are not known to be different numbers",
        less);
    prove(less, false);
    prove(((App) less).fn().of(b, a), false);
  }
}
