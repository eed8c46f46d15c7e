package weir.definitions;

import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.T;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Core;
import weir.logic.term.Deadline;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.logic.theory.Rule;
import weir.logic.theory.Scope;
import weir.shells.types.Signs;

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

    /** A formal can be any object. */
    TypeSet shells() {
      return formals == 0 ? set : TypeSet.ANY;
    }

    Guess without(Guess other) {
      return new Guess(set.without(other.set), formals & ~other.formals);
    }

    /** Holds every value that both hold. A formal of either may lie in the other's shells. */
    Guess overlap(Guess other) {
      return new Guess(set.and(other.set), formals | other.formals);
    }
  }

  /** What the tests passed so far say. A long CASE passes thousands, so this is a table. */
  private record Known(io.vavr.collection.HashMap<Term, Guess> guesses) {
    Known(Term term, Guess guess, @Nullable Known rest) {
      this(
          rest == null
              ? io.vavr.collection.HashMap.of(term, guess)
              : rest.guesses.put(term, guess));
    }
  }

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
    Guess learnt = known.guesses().getOrElse(term, null);
    if (learnt != null) {
      return learnt;
    }
    Deadline.poll();
    App app = (App) term;
    if (app.fn() == IF) {
      return branch(app, true, known).or(branch(app, false, known));
    }
    Guess rule = rule(app.fn());
    Guess guess = new Guess(rule.set(), 0);
    for (long rest = rule.formals(); rest != 0; rest &= rest - 1) {
      guess = guess.or(of(app.arg(Long.numberOfTrailingZeros(rest)), known));
    }
    if (!assumed.containsKey(app.fn()) && scope.of(app.fn()).hasMappings()) {
      TypeSet[] arguments = new TypeSet[app.args().length];
      Arrays.setAll(arguments, i -> of(app.arg(i), known).shells());
      TypeSet mapped = scope.of(app.fn()).mapped(guess.shells(), arguments);
      return mapped == guess.shells() || (guess.formals() != 0 && mapped.isOpen())
          ? guess
          : new Guess(mapped, 0);
    }
    return guess;
  }

  /** What one branch of an IF adds to its value: nothing, if the branch cannot be taken. */
  private Guess branch(App choice, boolean truth, Known known) {
    Known inside = assume(choice.arg(0), truth, known);
    return inside == null ? Guess.NOTHING : of(choice.arg(truth ? 1 : 2), inside);
  }

  /**
   * What is known once the test has the truth value; null if it cannot. A test that is no equation
   * asks whether an object lies in some shells: a recogniser asks it of its argument, and any other
   * term is true just when it lies outside the shell of F.
   */
  private @Nullable Known assume(Term test, boolean truth, Known known) {
    if (test.is(EQUAL)) {
      return compared(test, truth, known);
    }
    Term number = test instanceof App call ? Signs.subject(call) : null;
    if (number != null) {
      Guess guess = of(number, known);
      return guess.formals() != 0
          ? known
          : new Known(
              number, new Guess(guess.set().and(Signs.allowed((App) test, truth)), 0), known);
    }
    return test instanceof App app && app.fn().op() == Op.RECOGNIZER
        ? placed(app.arg(0), app.fn().recognised(), truth, known)
        : placed(test, TypeSet.FALSE, !truth, known);
  }

  /**
   * Puts the subject inside or outside the shells. A formal can be any object, so only a guess with
   * none can rule a side out. A guess that is still empty counts as outside: one branch of every
   * test must be followed, for the fixed point to grow.
   */
  private @Nullable Known placed(Term subject, TypeSet shells, boolean inside, Known known) {
    Guess guess = of(subject, known);
    boolean surelyOutside = guess.formals() == 0 && guess.set().disjoint(shells);
    if (surelyOutside || (guess.formals() == 0 && guess.set().within(shells))) {
      return inside == surelyOutside ? null : known;
    }
    Guess region = new Guess(shells, 0);
    return new Known(
        subject, inside ? new Guess(shells.and(guess.shells()), 0) : guess.without(region), known);
  }

  /**
   * Makes two terms equal or different. Equal terms have one value, so it lies where their guesses
   * overlap. That terms differ removes one's guess from the other's only if it names one object.
   */
  private @Nullable Known compared(Term equation, boolean equal, Known known) {
    List<Guess> sides = List.of(of(equation.arg(0), known), of(equation.arg(1), known));
    Guess overlap = sides.get(0).overlap(sides.get(1));
    boolean surelyEqual = sides.get(0).equals(sides.get(1)) && isOneObject(overlap);
    if (surelyEqual || overlap.equals(Guess.NOTHING)) {
      return equal == surelyEqual ? known : null;
    }
    Known learnt = new Known(equation, new Guess(Core.truth(equal).type(), 0), known);
    for (int side = 0; side < 2; side++) {
      Guess own = sides.get(side);
      Guess other = sides.get(1 - side);
      // An overlap may have more formals, so it is the better guess only if it has fewer shells.
      if (equal ? overlap.set() != own.set() : isOneObject(other)) {
        learnt = new Known(equation.arg(side), equal ? overlap : own.without(other), learnt);
      }
    }
    return learnt;
  }

  /** Whether the guess is one formal, or a shell with one object. */
  private boolean isOneObject(Guess guess) {
    return guess.formals() == 0
        ? scope.theory().isSingleton(guess.set())
        : guess.set().isEmpty() && Long.bitCount(guess.formals()) == 1;
  }
}
