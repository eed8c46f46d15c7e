package weir.checker;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static weir.checker.Rejection.require;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.EVAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.FALSEP;
import static weir.logic.term.Core.FOR;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IFF;
import static weir.logic.term.Core.INITIAL_VALUE;
import static weir.logic.term.Core.MEMBER;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.TRUEP;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Matcher;
import weir.logic.term.Quotation;
import weir.logic.term.Sym;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;

/**
 * Checks the steps that replace a term by one that is equal to it under the assumptions. Truth
 * alone is enough for the literal in focus, under NOT and IFF, and for a test; a branch inherits
 * what its IF needs. Everywhere else the value is kept.
 */
final class Conversions {
  private static final Set<Term> TRUTH_OPERATIONS =
      Set.of(Sym.of("ALWAYS"), Sym.of("EXISTS"), Sym.of("COUNT"));

  private final Refutations steps;
  private final Context context;
  private final Tokens in;
  private final Reflection reflection;

  Conversions(Refutations steps) {
    this.steps = steps;
    this.context = steps.context;
    this.in = steps.in;
    this.reflection = new Reflection(context.scope);
  }

  /**
   * The term after the steps up to a full stop. If {@code truthOnly}, it need only be F exactly
   * when the first was.
   */
  Term convert(Term start, boolean truthOnly) {
    Term term = start;
    for (String word = in.word(); !word.equals("."); word = in.word()) {
      term = step(word, term, truthOnly);
    }
    return term;
  }

  private Term step(String word, Term term, boolean truthOnly) {
    return switch (word) {
      case "at" -> argument((App) term, in.count(), truthOnly);
      case "rule" -> rule(term, truthOnly);
      case "then", "else" -> {
        require(
            term.is(IF) && steps.cases.shows(term.arg(0), word.equals("then")),
            "the test is not decided",
            term);
        yield term.arg(word.equals("then") ? 1 : 2);
      }
      case "to" -> {
        Term result = in.term();
        require(
            steps.cases.equal(term, result, truthOnly),
            "this is not equal to its replacement",
            term);
        yield result;
      }
      case "true", "false" -> {
        steps.prove(term, word.equals("true"));
        requireBoolean(term, truthOnly || word.equals("false"));
        yield Core.truth(word.equals("true"));
      }
      case "eval" -> steps.proofs.evaluator.value(term);
      case "reflect" -> reflection.rewrite((App) term, truthOnly);
      case "meta" -> meta(term);
      case "loop" -> loop(term);
      case "uncertified" -> throw new Rejection(in.word().replace('_', ' '));
      default -> throw new Rejection("the line is malformed: " + word + " is not a conversion");
    };
  }

  /** A term that is not F is T only if it is Boolean. */
  private void requireBoolean(Term term, boolean excused) {
    require(
        excused || steps.cases.shows(OR.of(TRUEP.of(term), FALSEP.of(term)), true),
        "this is not known to be Boolean",
        term);
  }

  private Term argument(App call, int index, boolean truthOnly) {
    if (call.is(IF) && index > 0) {
      return call.with(
          index, context.under(call.arg(0), index == 1, () -> convert(call.arg(index), truthOnly)));
    }
    return call.with(index, convert(call.arg(index), call.is(IF) || call.is(NOT) || call.is(IFF)));
  }

  private Term rule(Term term, boolean truthOnly) {
    List<Term> clause = steps.proofs.fact();
    Term conclusion = clause.get(clause.size() - 1);
    boolean sided = conclusion.is(EQUAL) || conclusion.is(IFF);
    Term left = sided || conclusion.is(NOT) ? conclusion.arg(0) : conclusion;
    // The matcher only proposes the instance.
    Bindings instance = requireNonNullElse(Matcher.match(left, term, in.bindings()), Bindings.NONE);
    require(alike(instance.apply(left), term), "a rule does not match", term);
    require(
        truthOnly || !conclusion.is(IFF), "an equivalence is used where the value matters", term);
    requireBoolean(term, truthOnly || left != conclusion);
    steps.relieve(clause, instance);
    return sided ? instance.apply(conclusion.arg(1)) : Core.truth(left == conclusion);
  }

  /** Whether the terms differ at most in the order of the sides of equations. */
  private static boolean alike(Term a, Term b) {
    if (a.equals(b) || !(a instanceof App call) || !b.is(call.fn())) {
      return a.equals(b);
    }
    return IntStream.range(0, call.args().length).allMatch(i -> alike(a.arg(i), b.arg(i)))
        || (a.is(EQUAL) && alike(a.arg(0), b.arg(1)) && alike(a.arg(1), b.arg(0)));
  }

  /**
   * The lemma equates EVAL$ of two quotations, which are those of tame terms and so have the terms'
   * values.
   */
  private Term meta(Term term) {
    List<Term> lemma = steps.proofs.fact();
    Fn simplifier = in.function();
    Term tame = in.term();
    Bindings instance = in.bindings();
    App before = (App) lemma.get(0).arg(0);
    require(
        before.is(EVAL)
            && Reflection.isTermFlag(before.arg(0))
            && Terms.distinctVariables(new Term[] {before.arg(1), before.arg(2)})
            && simplifier.arity() == 1
            && lemma.equals(
                List.of(EQUAL.of(before, before.with(1, simplifier.of(before.arg(1)))))),
        "this is not a metatheorem",
        lemma.get(0));
    require(
        instance.apply(tame).equals(term) && tame.equals(reflection.tame(Quotation.of(tame))),
        "a metafunction is given the wrong term",
        term);
    Term result = reflection.tame(steps.proofs.evaluator.value(simplifier.of(Quotation.of(tame))));
    require(result != null, "a metafunction's result is not tame", term);
    return instance.apply(requireNonNull(result));
  }

  /**
   * The new variable stands for every element of the range, so nothing else may be assumed of it.
   * No cited clause or induction hypothesis reaches a conversion, so the context is all there is.
   */
  private Term loop(Term call) {
    Var element = in.variable();
    require(
        call.is(FOR)
            && !Terms.contains(call, element)
            && !Terms.anyContains(context.terms(), element),
        "a loop's variable is not new",
        call);
    Term test = reflection.tame(call.arg(2));
    Term body = reflection.tame(call.arg(4));
    Bindings outer =
        test == null || body == null
            ? null
            : reflection.assignment(call.arg(5), List.of(test, body));
    if (test == null
        || body == null
        || outer == null
        || !(reflection.tame(call.arg(0)) instanceof Var written)) {
      throw new Rejection("a loop is not made of tame terms");
    }
    Bindings values = outer.with(written, element);
    return context.under(
        convert(MEMBER.of(element, call.arg(1)), true),
        true,
        () -> {
          Term newTest = convert(values.apply(test), true);
          if (newTest == F) {
            return INITIAL_VALUE.of(call.arg(3));
          }
          Term newBody =
              context.under(
                  newTest,
                  true,
                  () -> convert(values.apply(body), TRUTH_OPERATIONS.contains(call.arg(3))));
          Term result = Quotation.loop(element, call.arg(1), newTest, call.arg(3), newBody);
          require(
              newTest.equals(reflection.tame(result.arg(2)))
                  && newBody.equals(reflection.tame(result.arg(4))),
              "a loop's new parts are not tame",
              result);
          return result;
        });
  }
}
