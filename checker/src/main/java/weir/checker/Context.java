package weir.checker;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.COUNT;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IFF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.LISTP;
import static weir.logic.term.Core.NLISTP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.NUMBERP;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.T;
import static weir.logic.term.Core.ZEROP;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.checker.Theory.Typing;
import weir.logic.term.App;
import weir.logic.term.Core;
import weir.logic.term.Deadline;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;

/**
 * Assumptions, held as the set of shells in which each term's value can lie. A term is assumed true
 * by ruling out F's shell. Every set here holds the term's value in any model of the assumptions,
 * so an empty one shows that they have none.
 */
final class Context {
  private record Change(Term term, @Nullable TypeSet old) {}

  final Scope scope;
  private final Map<Term, TypeSet> types = new HashMap<>();
  private final List<Change> changes = new ArrayList<>();

  /** How many changes there were when a set became empty. */
  private int absurdAt = Integer.MAX_VALUE;

  /** Null unless the numbers are ACL2's. */
  private final @Nullable Signs signs;

  Context(Scope scope) {
    Symbol less = Table.get(scope.theory.symbols(), Lisp.LESS.name());
    this.signs = less != null && less.fn == Lisp.LESS ? new Signs(this) : null;
    this.scope = scope;
  }

  /** An IF that is F exactly when the call of a connective is; null for any other call. */
  static @Nullable Term view(App call) {
    Fn fn = call.fn();
    return switch (fn.op()) {
      case IF -> call;
      case NOT -> IF.of(call.arg(0), F, T);
      case AND -> IF.of(call.arg(0), call.arg(1), F);
      case OR -> IF.of(call.arg(0), T, call.arg(1));
      case IMPLIES -> IF.of(call.arg(0), call.arg(1), T);
      default ->
          fn == IFF
              ? IF.of(call.arg(0), call.arg(1), NOT.of(call.arg(1)))
              : fn == NLISTP
                  ? IF.of(LISTP.of(call.arg(0)), F, T)
                  : fn == ZEROP
                      ? IF.of(NUMBERP.of(call.arg(0)), EQUAL.of(call.arg(0), Num.ZERO), T)
                      : null;
    };
  }

  boolean isAbsurd() {
    return changes.size() >= absurdAt;
  }

  /** The terms of which something is assumed, the oldest first. */
  List<Term> terms() {
    return Lists.map(changes, Change::term);
  }

  /** Does the work, and takes back what it assumed. If it throws, the whole line is rejected. */
  <R> R tentatively(Supplier<R> work) {
    Deadline.poll();
    int mark = changes.size();
    R result = work.get();
    while (changes.size() > mark) {
      Change last = changes.remove(changes.size() - 1);
      types.compute(last.term, (term, now) -> last.old);
    }
    absurdAt = isAbsurd() ? absurdAt : Integer.MAX_VALUE;
    return result;
  }

  /** Does the work while the term is assumed to have the truth value. */
  <R> R under(Term term, boolean truth, Supplier<R> work) {
    return tentatively(
        () -> {
          assume(term, truth);
          return work.get();
        });
  }

  static TypeSet setFor(boolean truth) {
    return truth ? TypeSet.NOT_FALSE : TypeSet.FALSE;
  }

  boolean knows(Term term, boolean truth) {
    return type(term).within(setFor(truth));
  }

  /** Whether the Boolean term has been given the truth value, in so many words. */
  boolean isAssumed(Term atom, boolean truth) {
    return types.get(atom) == Core.truth(truth).type();
  }

  void assume(Term term, boolean truth) {
    if (term.is(NOT)) {
      assume(term.arg(0), !truth);
    } else {
      narrow(term, setFor(truth));
    }
  }

  void narrow(Term term, TypeSet set) {
    if (!isAbsurd()) {
      learn(term, type(term).and(set), true);
    }
  }

  /**
   * @param deeply whether to follow the consequences through IFs and connectives
   */
  private void learn(Term term, TypeSet set, boolean deeply) {
    if (set.isEmpty()) {
      store(T, TypeSet.TRUE);
      absurdAt = Math.min(absurdAt, changes.size());
    } else if (!(term instanceof Value)) {
      store(term, set);
      if (term instanceof App call && (set == TypeSet.FALSE || set.disjoint(TypeSet.FALSE))) {
        consequences(call, set != TypeSet.FALSE, deeply);
      }
    }
  }

  private void store(Term term, TypeSet set) {
    if (signs != null) {
      signs.note(term);
    }
    changes.add(new Change(term, types.put(term, set)));
  }

  private void consequences(App call, boolean truth, boolean deeply) {
    if (call.is(EQUAL)) {
      store(EQUAL.of(call.arg(1), call.arg(0)), truth ? TypeSet.TRUE : TypeSet.FALSE);
      for (int side = 0; side < 2; side++) {
        // To differ from an object rules out its shell only if the shell has no other.
        TypeSet other = type(call.arg(1 - side));
        if (truth || scope.soleObject(other) != null) {
          learn(
              call.arg(side), type(call.arg(side)).and(truth ? other : other.complement()), deeply);
        }
      }
    } else if (call.fn().op() == Op.RECOGNIZER || call.is(NOT)) {
      TypeSet set = call.is(NOT) ? TypeSet.FALSE : call.fn().recognised();
      learn(call.arg(0), type(call.arg(0)).and(truth ? set : set.complement()), deeply);
    } else if (call.is(Lisp.LESS)) {
      for (int side = 0; side < 2; side++) {
        TypeSet possible = LispMeanings.side(call, side, truth);
        if (possible != TypeSet.ANY) {
          learn(call.arg(side), type(call.arg(side)).and(possible), deeply);
        }
      }
    } else if (deeply && view(call) instanceof App choice) {
      for (int side = 1; side <= 2; side++) {
        if (knows(choice.arg(3 - side), !truth) || knows(choice.arg(0), side == 1)) {
          assume(choice.arg(0), side == 1);
          assume(choice.arg(side), truth);
          break;
        }
      }
    }
    for (Typing typing : scope.typings(call.fn())) {
      if (typing.when() != null && typing.when() == truth) {
        learn(call.arg(0), type(call.arg(0)).and(typing.set()), deeply);
      }
    }
  }

  TypeSet type(Term term) {
    TypeSet known = term instanceof Value ? null : types.get(term);
    return known == null
        ? derived(term)
        : known == TypeSet.TRUE || known == TypeSet.FALSE ? known : known.and(derived(term));
  }

  /** The set that follows from the term's function and its arguments' sets. */
  TypeSet derived(Term term) {
    if (!(term instanceof App call)) {
      return term instanceof Value value ? value.type() : TypeSet.ANY;
    }
    Fn fn = call.fn();
    return switch (fn.op()) {
      case IF -> conditional(call);
      case EQUAL -> equality(call.arg(0), call.arg(1));
      case NOT -> membership(type(call.arg(0)), TypeSet.FALSE);
      case RECOGNIZER -> membership(type(call.arg(0)), fn.recognised());
      case CONSTRUCTOR -> fn.shell().type();
      case ACCESSOR -> fn.shell().field(fn.field()).allowed().and(prescribed(call));
      case COUNT -> TypeSet.NUMBER;
      case LISP ->
          call.is(Lisp.LESS)
              ? comparison(call, true).or(comparison(call, false))
              : prescribed(call);
      default -> {
        if (fn == LESSP && call.arg(0) instanceof Value x && call.arg(1) instanceof Value y) {
          yield Core.truth(x.fix().compareTo(y.fix()) < 0).type();
        }
        yield prescribed(call)
            .and(
                view(call) instanceof App choice
                    ? membership(conditional(choice), TypeSet.NOT_FALSE)
                    : TypeSet.ANY);
      }
    };
  }

  /** The truth value's set, if each side's type allows ACL2's comparison to have it. */
  private TypeSet comparison(App less, boolean truth) {
    for (int side = 0; side < 2; side++) {
      TypeSet possible = LispMeanings.side(less, side, truth);
      if (possible != TypeSet.ANY && type(less.arg(side)).disjoint(possible)) {
        return TypeSet.EMPTY;
      }
    }
    return signs == null || signs.mayCompare(less.arg(0), less.arg(1), truth)
        ? Core.truth(truth).type()
        : TypeSet.EMPTY;
  }

  private static TypeSet membership(TypeSet type, TypeSet set) {
    return (type.meets(set) ? TypeSet.TRUE : TypeSet.EMPTY)
        .or(type.within(set) ? TypeSet.EMPTY : TypeSet.FALSE);
  }

  private TypeSet conditional(App choice) {
    TypeSet test = type(choice.arg(0));
    return branch(choice, 1, test.without(TypeSet.FALSE))
        .or(branch(choice, 2, test.and(TypeSet.FALSE)));
  }

  private TypeSet branch(App choice, int side, TypeSet test) {
    return test.isEmpty()
        ? test
        : tentatively(
            () -> {
              learn(choice.arg(0), test, false);
              return isAbsurd() ? TypeSet.EMPTY : type(choice.arg(side));
            });
  }

  private TypeSet prescribed(App call) {
    TypeSet type = TypeSet.ANY;
    List<TypeSet> given = new ArrayList<>();
    for (Typing typing : scope.typings(call.fn())) {
      boolean applies = true;
      for (int i = 0; i < typing.domain().size(); i++) {
        if (given.size() == i) {
          given.add(type(call.arg(i)));
        }
        applies &= given.get(i).within(typing.domain().get(i));
      }
      if (!applies) {
        continue;
      }
      TypeSet set = typing.set();
      for (long rest = typing.arguments(); rest != 0; rest &= rest - 1) {
        set = set.or(type(call.arg(Long.numberOfTrailingZeros(rest))));
      }
      type =
          type.and(
              typing.when() == null
                  ? set
                  : type(call.arg(0)).disjoint(set) ? setFor(!typing.when()) : TypeSet.ANY);
    }
    return type;
  }

  private TypeSet equality(Term left, Term right) {
    if (left.equals(right) || (left instanceof Value && right instanceof Value)) {
      return Core.truth(left.equals(right)).type();
    }
    TypeSet leftType = type(left);
    TypeSet rightType = type(right);
    if (leftType.disjoint(rightType)
        || builds(left, right, rightType)
        || builds(right, left, leftType)
        || (signs != null
            && (leftType.within(Lisp.NUMBERS) || rightType.within(Lisp.NUMBERS))
            && !signs.mayEqual(left, right))) {
      return TypeSet.FALSE;
    }
    return leftType == rightType && scope.soleObject(leftType) != null
        ? TypeSet.TRUE
        : TypeSet.BOOLEAN;
  }

  /**
   * Whether the whole is a construction, and so not the other: a base object, or one of its own
   * parts.
   */
  private boolean builds(Term whole, Term other, TypeSet type) {
    if (!(whole instanceof App built) || built.fn().op() != Op.CONSTRUCTOR) {
      return false;
    }
    return other instanceof Value value ? value.maker().op() == Op.BASE : holds(built, other, type);
  }

  /** A field holds its argument only if that meets the field's restriction. */
  private boolean holds(App built, Term part, TypeSet type) {
    for (int i = 0; i < built.args().length; i++) {
      TypeSet allowed = built.fn().shell().field(i).allowed();
      if (built.arg(i).equals(part)
          ? type.within(allowed)
          : built.arg(i) instanceof App inner
              && inner.fn().op() == Op.CONSTRUCTOR
              && inner.fn().shell().type().within(allowed)
              && holds(inner, part, type)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the assumptions contradict each other, or make every literal of one of the clauses F.
   */
  boolean refutes(List<List<Term>> clauses) {
    return isAbsurd()
        || Lists.any(clauses, clause -> Lists.all(clause, literal -> knows(literal, false)));
  }
}
