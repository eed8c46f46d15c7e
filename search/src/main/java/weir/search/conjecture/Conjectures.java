package weir.search.conjecture;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.INTP;
import static weir.logic.term.Core.NUMBERP;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Core;
import weir.logic.term.Deadline;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.logic.theory.Definition;
import weir.logic.theory.FnInfo;
import weir.logic.theory.Theory;
import weir.shells.types.Facts;
import weir.shells.types.Types;
import weir.waterfall.proof.FreshVariables;
import weir.waterfall.proof.Workspace;

/** Writes conjectures in one standard form, so that the search knows one that it has met before. */
public final class Conjectures {

  /** Wrappers are opened to this depth to find the recursive calls under them. */
  private static final int DEEPEST_WRAPPER = 6;

  /** Wrappers that copy their arguments can make a term too large to walk. */
  private static final int LARGEST_OPENED = 3_000;

  /** The recognisers of ACL2's numbers, the narrowest first. */
  static final List<Fn> LISP_NUMBERS = List.of(NUMBERP, INTP, Lisp.RATIONALP, Lisp.NUMBERP);

  private Conjectures() {}

  /** The term with the user's non-recursive functions unfolded. */
  public static Term opened(Term term, Theory theory) {
    return opened(term, theory, DEEPEST_WRAPPER);
  }

  private static Term opened(Term term, Theory theory, int depth) {
    if (!(term instanceof App app)) {
      return term;
    }
    Term inner = app.map(arg -> opened(arg, theory, depth));
    Definition definition = theory.info(app.fn()).definition();
    Term body =
        inner instanceof App call
                && isUsers(call)
                && definition != null
                && definition.recursion() == null
                && depth > 0
            ? definition.bind(call).apply(opened(definition.body(), theory, depth - 1))
            : inner;
    return body.nodes() > LARGEST_OPENED ? inner : body;
  }

  /** That many variables, with the standard names. */
  public static List<Var> variables(int count) {
    return IntStream.range(0, count).mapToObj(FreshVariables::standard).toList();
  }

  /** Whether the function is one that the prover has no built-in knowledge of. */
  public static boolean isUsers(App call) {
    return call.fn().op() == Op.OTHER && call.fn().id() >= Core.functions().size();
  }

  /** The functions in the term, and all those that the user's definitions among them call. */
  public static Set<Fn> reached(Term term, Theory theory) {
    Set<Fn> reached = Terms.functions(term);
    Deque<Fn> unread = new ArrayDeque<>(reached);
    while (!unread.isEmpty()) {
      Deadline.poll();
      FnInfo info = theory.info(unread.pop());
      Definition definition = info.name().event() > 0 ? info.definition() : null;
      if (definition != null) {
        unread.addAll(Lists.filter(Terms.functions(definition.normalBody()), reached::add));
      }
    }
    return reached;
  }

  /** Whether all the user's functions in the formula are among those. */
  public static boolean staysWithin(Term formula, Set<Fn> functions) {
    return !Terms.anyApp(formula, app -> isUsers(app) && !functions.contains(app.fn()));
  }

  /** The recogniser of a kind; null if it has none. Lists have none, as NIL is an atom. */
  static @Nullable Fn recognizer(TypeSet kind, Theory theory) {
    return kind == TypeSet.LIST ? null : theory.recognizerOf(kind);
  }

  /** What is known where the clause is false. */
  static Facts denying(List<Term> clause, Workspace workspace) {
    Facts denied = workspace.types().deny(clause, Facts.NONE);
    return denied != null ? denied : Facts.NONE;
  }

  /** Whether the hypothesis only gives a type. */
  static boolean isGuard(Term hypothesis) {
    return hypothesis instanceof App test && test.fn().op() == Op.RECOGNIZER;
  }

  /** Whether the rule has a hypothesis that is not about a type. */
  static boolean isConditional(Term rule) {
    return rule.is(IMPLIES) && Terms.anyApp(rule.arg(0), app -> !app.is(AND) && !isGuard(app));
  }

  /** How much there is to a conjecture: its symbols, less those of the types of its variables. */
  public static int size(Term formula) {
    return Lists.filter(clause(formula), literal -> !isGuard(Literals.atom(literal))).stream()
        .mapToInt(Term::nodes)
        .sum();
  }

  /** The literals of a conjecture. */
  public static List<Term> clause(Term formula) {
    return formula.is(IMPLIES)
        ? Lists.concat(
            Literals.negate(Terms.operands(AND, formula.arg(0))), List.of(formula.arg(1)))
        : List.of(formula);
  }

  /**
   * The recogniser of the whole type to which the term's value belongs: a data type, or the
   * numbers. Null if there is none.
   */
  public static @Nullable Fn typeOf(Term term, Facts facts, Types types) {
    TypeSet type = types.of(term, facts);
    if (type == TypeSet.NUMBER) {
      return NUMBERP;
    }
    List<Fn> unions =
        Lists.filter(
            types.scope().hasRationals() ? LISP_NUMBERS : types.scope().theory().unions(),
            union -> type.within(union.recognised()));
    return unions.isEmpty() ? null : unions.get(0);
  }

  /** The implication, with a hypothesis for each of its variables that has a type. */
  static Term guarded(List<Term> hypotheses, Term conclusion, Map<Var, Fn> types) {
    List<Term> guards = new ArrayList<>();
    for (Var variable : Terms.variables(Lists.concat(List.of(conclusion), hypotheses))) {
      Fn recognizer = types.get(variable);
      guards.addAll(recognizer == null ? List.of() : List.of(recognizer.of(variable)));
    }
    // A hypothesis that binds a free variable must come before that variable's guard.
    List<Term> bound = Lists.filter(guards, guard -> Terms.contains(conclusion, guard.arg(0)));
    return Literals.implication(
        Lists.concat(
            Lists.concat(bound, hypotheses), Lists.filter(guards, guard -> !bound.contains(guard))),
        conclusion);
  }

  /** Standard names for the variables, in order of first occurrence. */
  static Map<Var, Var> naming(List<Term> terms) {
    Map<Var, Var> names = new LinkedHashMap<>();
    Terms.variables(terms).forEach(old -> names.put(old, FreshVariables.standard(names.size())));
    return names;
  }
}
