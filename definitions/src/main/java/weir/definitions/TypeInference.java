package weir.definitions;

import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.T;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.logic.theory.Rule;
import weir.logic.theory.Scope;

/**
 * Infers type rules for new functions, as the least fixed point of their bodies.
 *
 * <p>The rules are returned only when each body has its rule's type on the assumption that the
 * recursive calls have theirs. As the recursion is well-founded, that is a proof by induction.
 */
final class TypeInference {
  /** A value that lies in the type set or equals one of the formals whose bits are set. */
  private record Guess(TypeSet set, long formals) {
    static final Guess NOTHING = new Guess(TypeSet.EMPTY, 0);

    Guess or(Guess other) {
      return new Guess(set.or(other.set), formals | other.formals);
    }

    boolean isOneFormal() {
      return set.isEmpty() && Long.bitCount(formals) == 1;
    }
  }

  private record Known(Term term, Guess guess, @Nullable Known rest) {}

  /** What is known in each branch of a test; a branch that cannot be taken is null. */
  private record Outcomes(@Nullable Known ifTrue, @Nullable Known ifFalse) {}

  private final Scope scope;
  private final Map<Fn, Guess> assumed = new HashMap<>();

  private TypeInference(Scope scope) {
    this.scope = scope;
  }

  /** A type rule for each proposal, whose body must be in IF-normal form. */
  static List<Rule.Type> infer(List<Proposal> proposals, Scope scope) {
    TypeInference inference = new TypeInference(scope);
    proposals.forEach(proposal -> inference.assumed.put(proposal.fn(), Guess.NOTHING));
    boolean changed = true;
    while (changed) {
      changed = false;
      for (Proposal proposal : proposals) {
        Guess old = inference.rule(proposal.fn());
        Guess wider = old.or(inference.of(proposal.body(), formals(proposal)));
        inference.assumed.put(proposal.fn(), wider);
        changed |= !wider.equals(old);
      }
    }
    return Lists.map(
        proposals,
        proposal -> {
          Guess guess = inference.rule(proposal.fn());
          return new Rule.Type(
              scope.theory().info(proposal.fn()).name(),
              proposal.fn(),
              guess.set(),
              guess.formals());
        });
  }

  private static Known formals(Proposal proposal) {
    Known known = new Known(T, new Guess(TypeSet.TRUE, 0), null);
    for (int i = 0; i < proposal.formals().size(); i++) {
      known = new Known(proposal.formals().get(i), new Guess(TypeSet.EMPTY, 1L << i), known);
    }
    return known;
  }

  private Guess rule(Fn fn) {
    Guess guess = assumed.get(fn);
    return guess != null
        ? guess
        : new Guess(scope.of(fn).type().set(), scope.of(fn).type().arguments());
  }

  private Guess of(Term term, Known known) {
    if (term instanceof Value value) {
      return new Guess(value.type(), 0);
    }
    for (Known at = known; at != null; at = at.rest()) {
      if (at.term().equals(term)) {
        return at.guess();
      }
    }
    App app = (App) term;
    if (app.fn() == IF) {
      Outcomes outcomes = assume(app.arg(0), known);
      return branch(app.arg(1), outcomes.ifTrue()).or(branch(app.arg(2), outcomes.ifFalse()));
    }
    Guess rule = rule(app.fn());
    Guess guess = new Guess(rule.set(), 0);
    for (long rest = rule.formals(); rest != 0; rest &= rest - 1) {
      guess = guess.or(of(app.arg(Long.numberOfTrailingZeros(rest)), known));
    }
    return guess;
  }

  private Guess branch(Term term, @Nullable Known known) {
    return known == null ? Guess.NOTHING : of(term, known);
  }

  private Outcomes assume(Term test, Known known) {
    if (test.is(EQUAL)) {
      return assumeEqual(test, known);
    }
    boolean recognizer = test instanceof App app && app.fn().op() == Op.RECOGNIZER;
    Term subject = recognizer ? test.arg(0) : test;
    TypeSet holds = recognizer ? ((App) test).fn().recognised() : TypeSet.NOT_FALSE;
    Guess guess = of(subject, known);
    if (guess.formals() == 0
        && guess.set().disjoint(holds)
        && (recognizer || !guess.set().isEmpty())) {
      return new Outcomes(null, known);
    }
    if (guess.formals() == 0 && guess.set().within(holds)) {
      return new Outcomes(known, null);
    }
    Guess yes =
        recognizer ? new Guess(holds, 0) : new Guess(guess.set().and(holds), guess.formals());
    Guess no =
        recognizer
            ? new Guess(guess.set().without(holds), guess.formals())
            : new Guess(TypeSet.FALSE, 0);
    return new Outcomes(new Known(subject, yes, known), new Known(subject, no, known));
  }

  private Outcomes assumeEqual(Term test, Known known) {
    Guess[] sides = {of(test.arg(0), known), of(test.arg(1), known)};
    Guess common =
        new Guess(sides[0].set().and(sides[1].set()), sides[0].formals() | sides[1].formals());
    if (common.equals(Guess.NOTHING)) {
      return new Outcomes(null, known);
    }
    if (sides[0].equals(sides[1]) && (sides[0].isOneFormal() || isOneObject(sides[0]))) {
      return new Outcomes(known, null);
    }
    Known equal = new Known(test, new Guess(TypeSet.TRUE, 0), known);
    Known unequal = new Known(test, new Guess(TypeSet.FALSE, 0), known);
    for (int i = 0; i < 2; i++) {
      Guess own = sides[i];
      Guess other = sides[1 - i];
      if (own.set() != common.set()) {
        equal = new Known(test.arg(i), common, equal);
      }
      if (isOneObject(other) || other.isOneFormal()) {
        unequal =
            new Known(
                test.arg(i),
                new Guess(own.set().without(other.set()), own.formals() & ~other.formals()),
                unequal);
      }
    }
    return new Outcomes(equal, unequal);
  }

  private boolean isOneObject(Guess guess) {
    return guess.formals() == 0 && scope.theory().isSingleton(guess.set());
  }
}
