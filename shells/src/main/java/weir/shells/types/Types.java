package weir.shells.types;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.T;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Deadline;
import weir.logic.term.Lisp;
import weir.logic.term.Literals;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.TermOrder;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.logic.theory.Rule;
import weir.logic.theory.Scope;
import weir.logic.theory.Theory;
import weir.logic.theory.View;

/** Type-set reasoning: which shells a term's value can lie in, given some facts. */
public final class Types {
  /** A caller counts one step for a term's type, so one with more cases must read the clock. */
  private static final int MANY_CASES = 32;

  private final Scope scope;
  private final Theory theory;

  /** Null unless the numbers are ACL2's. */
  private final @Nullable SignSets signs;

  private @Nullable RecentTypes recent;

  public Types(Scope scope) {
    this.signs = scope.hasRationals() ? new SignSets(this) : null;
    this.scope = scope;
    this.theory = scope.theory();
  }

  public Scope scope() {
    return scope;
  }

  /** A type set that holds the term's value whenever the facts hold. */
  public TypeSet of(Term term, Facts facts) {
    if (term instanceof Value value) {
      return value.type();
    }
    if (signs == null || !(term instanceof App)) {
      return computed(term, facts);
    }
    RecentTypes memory = recent != null ? recent : new RecentTypes();
    recent = memory;
    TypeSet type = memory.find(term, facts, signs.chain());
    if (type == null) {
      type = computed(term, facts);
      memory.add(term, facts, signs.chain(), type);
    }
    return type;
  }

  private TypeSet computed(Term term, Facts facts) {
    Facts known = facts.find(term);
    if (known != null) {
      return signs == null ? known.type() : narrowed(term, known.type(), facts);
    }
    if (!(term instanceof App app)) {
      return TypeSet.ANY;
    }
    return switch (app.fn().op()) {
      case RECOGNIZER -> membership(of(app.arg(0), facts), app.fn().recognised());
      case NOT -> membership(of(app.arg(0), facts), TypeSet.FALSE);
      case EQUAL -> equality(app, of(app.arg(0), facts), of(app.arg(1), facts), facts);
      case IF -> conditional(app, facts);
      case LISP -> app.is(Lisp.LESS) ? comparison(app, facts) : prescribed(app, facts);
      default -> prescribed(app, facts);
    };
  }

  /** The arguments' types may have been learnt since the call's was. */
  private TypeSet narrowed(Term term, TypeSet known, Facts facts) {
    TypeSet both =
        known.onlyShell() < 0 && term instanceof App call && scope.of(call.fn()).hasMappings()
            ? known.and(prescribed(call, facts))
            : known;
    return both.isEmpty() ? known : both;
  }

  private static TypeSet membership(TypeSet type, TypeSet set) {
    if (type.disjoint(set)) {
      return TypeSet.FALSE;
    }
    return type.within(set) ? TypeSet.TRUE : TypeSet.BOOLEAN;
  }

  private boolean differInSign(Term a, TypeSet aType, Term b, TypeSet bType, Facts facts) {
    return signs != null
        && (aType.within(Lisp.NUMBERS) || bType.within(Lisp.NUMBERS))
        && signs.differ(a, b, facts);
  }

  private TypeSet equality(Term equation, TypeSet left, TypeSet right, Facts facts) {
    if (left.disjoint(right)
        || differInSign(equation.arg(0), left, equation.arg(1), right, facts)) {
      return TypeSet.FALSE;
    }
    return left == right && theory.isSingleton(left) ? TypeSet.TRUE : TypeSet.BOOLEAN;
  }

  private TypeSet conditional(App app, Facts facts) {
    if (app.ifCount() > MANY_CASES) {
      Deadline.poll();
    }
    Split split = splitPlainly(app.arg(0), facts);
    Facts ifTrue = split.ifTrue();
    Facts ifFalse = split.ifFalse();
    return (ifTrue == null ? TypeSet.EMPTY : of(app.arg(1), ifTrue))
        .or(ifFalse == null ? TypeSet.EMPTY : of(app.arg(2), ifFalse));
  }

  private TypeSet comparison(App less, Facts facts) {
    Term subject = Signs.subject(less);
    TypeSet type = subject == null ? TypeSet.ANY : of(subject, facts);
    if (subject != null && type.disjoint(Signs.allowed(less, true))) {
      return TypeSet.FALSE;
    }
    return subject != null && type.disjoint(Signs.allowed(less, false))
        ? TypeSet.TRUE
        : requireNonNull(signs).less(less.arg(0), less.arg(1), facts);
  }

  private TypeSet prescribed(App app, Facts facts) {
    View view = scope.of(app.fn());
    Rule.Type rule = view.type();
    TypeSet type = rule.set();
    for (long rest = rule.arguments(); rest != 0; rest &= rest - 1) {
      type = type.or(of(app.arg(Long.numberOfTrailingZeros(rest)), facts));
    }
    return view.hasMappings() ? mapped(app, view, type, facts) : type;
  }

  private TypeSet mapped(App app, View view, TypeSet type, Facts facts) {
    TypeSet[] arguments = new TypeSet[app.args().length];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = of(app.arg(i), facts);
    }
    return view.mapped(type, arguments);
  }

  public boolean isBoolean(Term term, Facts facts) {
    return of(term, facts).within(TypeSet.BOOLEAN);
  }

  public boolean isFalse(Term term, Facts facts) {
    return of(term, facts) == TypeSet.FALSE;
  }

  /** T or F if types settle whether the term holds; otherwise the term. Only truth is kept. */
  public Term settle(Term term, Facts facts) {
    TypeSet type = of(term, facts);
    return type == TypeSet.FALSE ? F : type.disjoint(TypeSet.FALSE) ? T : term;
  }

  /** The literal's negation, as T or F if types settle it. */
  public Term negate(Term literal, Facts facts) {
    return Literals.negate(settle(literal, facts));
  }

  /** The facts once each literal is assumed F; null if they cannot all be. */
  public @Nullable Facts deny(List<Term> literals, Facts facts) {
    Facts denied = facts;
    for (int i = 0; i < literals.size() && denied != null; i++) {
      denied = split(literals.get(i), denied).ifFalse();
    }
    return denied;
  }

  /** Assumes the test each way, using compound recognisers too. */
  public Split split(Term test, Facts facts) {
    Term atom = Literals.atom(test);
    Split split = splitAtom(atom, facts);
    if (atom instanceof App app && app.args().length == 1) {
      split = refine(split, app, facts);
    }
    return atom == test ? split : split.negated();
  }

  private Split splitPlainly(Term test, Facts facts) {
    return test.is(NOT) ? splitAtom(test.arg(0), facts).negated() : splitAtom(test, facts);
  }

  private Split splitAtom(Term atom, Facts facts) {
    if (atom.is(EQUAL)) {
      return splitEquation(atom, facts);
    }
    if (atom instanceof App app && app.fn().op() == Op.RECOGNIZER) {
      Term subject = app.arg(0);
      TypeSet type = of(subject, facts);
      TypeSet shell = app.fn().recognised();
      TypeSet answer = membership(type, shell);
      return answer == TypeSet.BOOLEAN
          ? new Split(
              facts.with(subject, type.and(shell)), facts.with(subject, type.without(shell)))
          : Split.known(answer == TypeSet.TRUE, facts);
    }
    TypeSet type = of(atom, facts);
    if (type == TypeSet.FALSE || type.disjoint(TypeSet.FALSE)) {
      return Split.known(type != TypeSet.FALSE, facts);
    }
    Facts holds = facts.with(atom, type.without(TypeSet.FALSE));
    Facts fails = facts.with(atom, TypeSet.FALSE);
    return atom instanceof App call && call.fn().op() == Op.LISP
        ? new Split(signed(call, true, holds), signed(call, false, fails))
        : new Split(holds, fails);
  }

  private Facts signed(App call, boolean truth, Facts facts) {
    Term subject = Signs.subject(call);
    if (subject == null) {
      return facts;
    }
    TypeSet type = of(subject, facts);
    TypeSet allowed = Signs.allowed(call, truth);
    return type.within(allowed) ? facts : facts.with(subject, type.and(allowed));
  }

  private Split splitEquation(Term equation, Facts facts) {
    Term left = equation.arg(0);
    Term right = equation.arg(1);
    if (left.equals(right)) {
      return Split.known(true, facts);
    }
    Term mirror = EQUAL.of(right, left);
    Facts known = facts.find(equation);
    known = known != null ? known : facts.find(mirror);
    TypeSet leftType = of(left, facts);
    TypeSet rightType = of(right, facts);
    TypeSet answer = known != null ? known.type() : equality(equation, leftType, rightType, facts);
    if (answer == TypeSet.TRUE || answer == TypeSet.FALSE) {
      return Split.known(answer == TypeSet.TRUE, facts);
    }
    // The larger side goes on the left, so that replacing left by right always ends.
    boolean mirrored = TermOrder.compare(left, right) <= 0;
    Facts equal = facts.with(mirrored ? mirror : equation, TypeSet.TRUE);
    TypeSet common = leftType.and(rightType);
    if (common != (mirrored ? leftType : rightType)) {
      equal = equal.with(mirrored ? left : right, common);
    }
    Facts unequal = facts.with(mirror, TypeSet.FALSE).with(equation, TypeSet.FALSE);
    // Differing from one object rules out its type only when the type has no other object.
    if (theory.isSingleton(rightType)) {
      unequal = unequal.with(left, leftType.without(rightType));
    }
    if (theory.isSingleton(leftType)) {
      unequal = unequal.with(right, rightType.without(leftType));
    }
    return new Split(equal, unequal);
  }

  private Split refine(Split split, App call, Facts facts) {
    Facts ifTrue = split.ifTrue();
    Facts ifFalse = split.ifFalse();
    if (ifTrue == null || ifFalse == null) {
      return split;
    }
    View view = scope.of(call.fn());
    Rule.Recognizer yes = view.recognizer(true);
    Rule.Recognizer no = view.recognizer(false);
    if (yes == null && no == null) {
      return split;
    }
    Term subject = call.arg(0);
    TypeSet type = of(subject, facts);
    if (yes != null && type.disjoint(yes.set())) {
      return Split.known(false, facts);
    }
    if (no != null && type.disjoint(no.set())) {
      return Split.known(true, facts);
    }
    return new Split(
        yes == null ? ifTrue : ifTrue.with(subject, type.and(yes.set())),
        no == null ? ifFalse : ifFalse.with(subject, type.and(no.set())));
  }

  /** Whether the terms differ by their types or their constructors alone. */
  public boolean distinct(Term a, Term b, Facts facts) {
    if (a instanceof Value && b instanceof Value) {
      return !a.equals(b);
    }
    if ((isBase(a) && isConstruction(b)) || (isBase(b) && isConstruction(a))) {
      return true;
    }
    TypeSet aType = of(a, facts);
    TypeSet bType = of(b, facts);
    return aType.disjoint(bType)
        || differInSign(a, aType, b, bType, facts)
        || properPart(a, aType, b)
        || properPart(b, bType, a);
  }

  private static boolean isBase(Term term) {
    return term instanceof Value value && value.maker().op() == Op.BASE;
  }

  private static boolean isConstruction(Term term) {
    return term instanceof App app && app.fn().op() == Op.CONSTRUCTOR;
  }

  private static boolean properPart(Term part, TypeSet type, Term whole) {
    return isConstruction(whole)
        && !(part instanceof Value)
        && !isConstruction(part)
        && holds((App) whole, part, type);
  }

  /**
   * Whether the construction really holds the part, so that its COUNT is greater. A field keeps an
   * argument only if the argument's type meets its restriction, so that is checked at each level.
   */
  private static boolean holds(App construction, Term part, TypeSet partType) {
    for (int i = 0; i < construction.args().length; i++) {
      Term arg = construction.arg(i);
      TypeSet allowed = construction.fn().shell().field(i).allowed();
      if (arg.equals(part)
          ? partType.within(allowed)
          : isConstruction(arg)
              && ((App) arg).fn().shell().type().within(allowed)
              && holds((App) arg, part, partType)) {
        return true;
      }
    }
    return false;
  }
}
