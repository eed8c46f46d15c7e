package weir.smtlib.translate;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.smtlib.problem.Problem;
import weir.smtlib.problem.Symbol;
import weir.smtlib.problem.Type;
import weir.smtlib.syntax.Unsupported;
import weir.waterfall.quantifiers.Skolemiser;

/**
 * A problem in the logic: data types, functions, axioms, and a goal that holds if the problem has
 * no model.
 *
 * <p>Any model of the problem extends to one of this theory in which the goal is false, so a proof
 * of the goal shows that there is none.
 */
public final class Translation {
  /**
   * The choices that a translation makes.
   *
   * @param closures whether function values are data, and not specialised away
   * @param singletons whether each uninterpreted sort has one element. That is one kind of model
   *     among many, so it serves to find models and never to prove
   * @param shifted whether the functions that are left open have their second simplest witnesses
   * @param global the declared symbols that a definition or an axiom mentions. Any other is a
   *     variable of the goal, to induct on or to find a value for
   * @param notNatural the definitions whose integer results may be negative
   */
  record Style(
      boolean closures,
      boolean singletons,
      boolean shifted,
      Set<String> global,
      Set<String> notNatural) {
    Style(boolean singletons, boolean shifted, Set<String> notNatural) {
      this(false, singletons, shifted, new HashSet<>(), new HashSet<>(notNatural));
    }

    Style withClosures() {
      return new Style(true, singletons, shifted, global, notNatural);
    }
  }

  /** A variable of the goal, as the problem names it. */
  public record Unknown(String symbol, Type type) {}

  final Problem problem;
  final Style style;
  final Names names = new Names();
  final Encodings encodings;
  final Functions functions = new Functions(this);
  final FunctionValues values = new FunctionValues(this);
  final Arithmetic arithmetic = new Arithmetic(this);
  final TermTranslator terms = new TermTranslator(this);
  final Map<Var, Unknown> unknowns = new LinkedHashMap<>();

  /** The constant divisors in use, and whether each divides anything that may be negative. */
  final Map<Num, Boolean> divisors = new TreeMap<>();

  /** The assertions that speak of all values, with their quantifiers. */
  final List<Term> axioms = new ArrayList<>();

  /** The other assertions, and the negation of what is to be proved. */
  final List<Term> hypotheses = new ArrayList<>();

  private final Map<String, Typed> declaredVariables = new HashMap<>();
  private boolean forModel;

  private Translation(Problem problem, Style style) {
    this.problem = problem;
    this.style = style;
    this.encodings = new Encodings(problem, names, style);
  }

  /**
   * Checks all of the problem, the definitions that nothing calls included; throws {@link
   * InputError} or {@link Unsupported}.
   */
  public static void check(Problem problem) {
    new Translation(problem, new Style(false, false, Set.of()).withClosures()).read(true);
  }

  /**
   * The translation to prove things in. It has only what the assertions need, and does not take the
   * named definitions to give naturals.
   */
  public static EventTexts forProof(Problem problem, Set<String> notNatural) {
    return new EventTexts(settled(problem, false, new Style(false, false, notNatural)), true);
  }

  /**
   * Translations in which to look for a model. They have every definition, as a model must satisfy
   * them all.
   */
  public static List<EventTexts> forModels(Problem problem) {
    Translation plain = settled(problem, true, new Style(false, false, Set.of()));
    List<Translation> all = new ArrayList<>(List.of(plain));
    if (Lists.any(
        plain.functions.items.values(),
        item -> !item.isDefined() && item.body.variableCount() == 0)) {
      all.add(settled(problem, true, new Style(false, true, Set.of())));
    }
    if (!plain.axioms.isEmpty()
        && Lists.any(plain.encodings.all(), encoding -> problem.isUninterpreted(encoding.type))) {
      all.add(settled(problem, true, new Style(true, false, Set.of())));
    }
    return Lists.map(all, translation -> new EventTexts(translation, false));
  }

  /**
   * Each function is first taken to return naturals. When a pass bears that out for all that
   * remain, it holds by induction on their recursion, provided that it ends.
   */
  private static Translation settled(Problem problem, boolean everything, Style style) {
    Translation translation = new Translation(problem, style);
    try {
      translation.read(everything);
    } catch (Functions.NeedsClosures needed) {
      return settled(problem, everything, style.withClosures());
    }
    boolean moreGlobal = style.global.addAll(translation.misplacedVariables());
    return style.notNatural.addAll(translation.functions.notNatural) || moreGlobal
        ? settled(problem, everything, style)
        : translation;
  }

  private void read(boolean everything) {
    forModel = everything;
    List<Term> claims =
        Lists.map(
            problem.conjectures,
            conjecture ->
                formula(conjecture, Lists.map(conjecture.parameters(), Type::skolemised)));
    Lists.filter(problem.assertions, assertion -> assertion.parameters().isEmpty())
        .forEach(assertion -> assume(formula(assertion, List.of())));
    hypotheses.addAll(
        claims.isEmpty() ? List.of() : List.of(Literals.negate(Terms.nest(AND, claims, T))));
    functions.finish();
    List<Type> sorts = Lists.map(encodings.all(), encoding -> encoding.type);
    for (Problem.Assertion generic :
        Lists.filter(problem.assertions, assertion -> !assertion.parameters().isEmpty())) {
      List<Type> options =
          sorts.stream().flatMap(type -> type.args().stream()).distinct().limit(3).toList();
      for (Type option : options.isEmpty() ? List.of(Type.BOOL) : options) {
        axioms.add(formula(generic, Collections.nCopies(generic.parameters().size(), option)));
      }
    }
    for (Symbol symbol : everything ? List.copyOf(problem.symbols.values()) : List.<Symbol>of()) {
      functions.finish();
      if (symbol.body() != null && !functions.isInstantiated(symbol)) {
        Map<Type, Type> parameters =
            Type.pair(symbol.parameters(), Lists.map(symbol.parameters(), Type::skolemised));
        functions.call(
            symbol,
            parameters,
            Lists.map(
                symbol.args(), arg -> values.of(arg.instance(parameters), names.variable("x"))));
      }
    }
    functions.finish();
  }

  /** The declared symbols that were made variables, but turned up in a definition or an axiom. */
  private Set<String> misplacedVariables() {
    Set<Var> found = new HashSet<>();
    functions
        .items
        .values()
        .forEach(
            item ->
                found.addAll(
                    Lists.filter(
                        Terms.variables(item.body), variable -> !item.formals.contains(variable))));
    axioms.forEach(axiom -> found.addAll(Skolemiser.freeVariables(axiom)));
    return Set.copyOf(
        Lists.filter(
            declaredVariables.keySet(),
            name ->
                !Collections.disjoint(
                    Terms.variables(values.object(requireNonNull(declaredVariables.get(name)))),
                    found)));
  }

  private Term formula(Problem.Assertion assertion, List<Type> actuals) {
    return terms
        .expect(
            assertion.formula(),
            Type.BOOL,
            new Context(Type.pair(assertion.parameters(), actuals), assertion.known(), false))
        .term();
  }

  private void assume(Term formula) {
    if (formula.is(AND)) {
      assume(formula.arg(0));
      assume(formula.arg(1));
    } else if (formula.is(NOT) && formula.arg(0).is(Skolemiser.EXISTS)) {
      assume(Skolemiser.FORALL.of(formula.arg(0).arg(0), Literals.negate(formula.arg(0).arg(1))));
    } else {
      (formula.is(Skolemiser.FORALL) ? axioms : hypotheses).add(formula);
    }
  }

  Var variable(String symbol, Type type) {
    Var variable = names.variable(symbol);
    unknowns.put(variable, new Unknown(symbol, type));
    encodings.of(type);
    return variable;
  }

  /** The variable of the goal that stands for a declared symbol, if one does. */
  @Nullable Typed asVariable(Symbol symbol) {
    if (style.global.contains(symbol.name())
        || !symbol.parameters().isEmpty()
        || (!symbol.args().isEmpty() && !forModel)) {
      return null;
    }
    Type type =
        symbol.args().isEmpty() ? symbol.result() : Type.function(symbol.args(), symbol.result());
    return declaredVariables.computeIfAbsent(
        symbol.name(), name -> values.of(type, variable(name, type)));
  }
}
