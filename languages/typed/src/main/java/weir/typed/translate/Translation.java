package weir.typed.translate;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.typed.lang.CallGraph;
import weir.typed.lang.Expr;
import weir.typed.lang.Exprs;
import weir.typed.lang.Function;
import weir.typed.lang.Operator;
import weir.typed.lang.Program;
import weir.typed.lang.Statement;
import weir.typed.lang.Type;
import weir.typed.lang.Variable;
import weir.typed.model.Open;
import weir.waterfall.quantifiers.Skolemiser;

/**
 * A question in the logic: data types, functions, axioms and a goal.
 *
 * <p>Any model of the program's axioms that falsifies the question's goal extends to a model of
 * this theory in which this goal is false. So a proof of this goal shows that there is none.
 */
final class Translation {
  /**
   * What a variable of a formula stands for.
   *
   * @param origin a quantified {@link Variable}, or an {@link Open} symbol
   */
  record Unknown(String name, Type type, Object origin) {}

  final Program program;
  final CallGraph graph;
  final Style style;
  final Names names = new Names();
  final Encodings encodings;
  final Functions functions = new Functions(this);
  final FunctionValues values = new FunctionValues(this);
  final Failures failures = new Failures(this);
  final Arithmetic arithmetic = new Arithmetic(this);
  final TermTranslator terms = new TermTranslator(this);
  final Map<Var, Unknown> unknowns = new LinkedHashMap<>();

  /** What is assumed of all values, with its quantifiers. */
  final List<Fact> facts = new ArrayList<>();

  /** The other axioms, and the negation of the goal. */
  final List<Term> hypotheses = new ArrayList<>();

  private final Map<Open, Typed> variables = new HashMap<>();

  private Translation(Question question, Style style) {
    this.program = question.program();
    this.graph = question.graph();
    this.style = style;
    this.encodings = new Encodings(program, names, style);
  }

  /**
   * Each function is first taken to return naturals. When a pass bears that out for all that
   * remain, it holds by induction on their recursion, provided that it ends.
   */
  static Translation of(Question question, Style style) {
    while (true) {
      Translation pass = new Translation(question, style);
      try {
        pass.read(question);
      } catch (Functions.NeedsClosures needed) {
        Type stored = needed.stored;
        if (stored == null || style.purpose != Style.Purpose.PROOF || !style.stored.add(stored)) {
          style.closures = true;
        }
        continue;
      }
      boolean changed = style.global.addAll(pass.misplacedVariables());
      changed |= style.notNatural.addAll(pass.functions.notNatural);
      changed |= pass.failures.matter() && !style.tracksFailure;
      style.tracksFailure |= pass.failures.matter();
      if (!changed && !pass.mayHideCalls(question)) {
        return pass;
      }
      style.tracksFailure |= !changed;
    }
  }

  /** Whether a pass that kept in view all that is evaluated would have more recursive calls. */
  private boolean mayHideCalls(Question question) {
    if (style.tracksFailure || style.purpose != Style.Purpose.PROOF || !failures.asked()) {
      return false;
    }
    style.tracksFailure = true;
    try {
      Translation probe = new Translation(question, style);
      probe.read(question);
      return probe.failures.keptCalls;
    } catch (Functions.NeedsClosures needed) {
      return true;
    } finally {
      style.tracksFailure = false;
    }
  }

  private void read(Question question) {
    question.roots().forEach(this::instantiate);
    functions.finish();
    Term goal = formula(question.goal(), Map.of());
    Instances instances = new Instances(question);
    List<Fact> stated = new ArrayList<>();
    state(program.axioms(), Fact.Role.AXIOM, instances::ofAxiom, stated);
    state(question.doubtful(), Fact.Role.DOUBTFUL, instances::ofAxiom, stated);
    state(question.lemmas(), Fact.Role.LEMMA, lemma -> usable(lemma, instances), stated);
    question.lemmas().forEach(lemma -> specialise(lemma, instances, stated));
    functions.finish();
    failures.cutOff();
    List<Term> resolved =
        failures.resolve(Lists.concat(Lists.map(stated, Fact::formula), List.of(goal)));
    for (int i = 0; i < stated.size(); i++) {
      assume(stated.get(i), resolved.get(i));
    }
    Term denial = Literals.negate(resolved.get(stated.size()));
    hypotheses.addAll(denial == T ? List.of() : List.of(denial));
  }

  private void state(
      List<Statement> statements,
      Fact.Role role,
      java.util.function.Function<Statement, List<Map<Type, Type>>> instances,
      List<Fact> stated) {
    for (Statement statement : statements) {
      for (Map<Type, Type> actuals : instances.apply(statement)) {
        stated.add(new Fact(statement, role, formula(statement, actuals)));
      }
    }
  }

  /** The lemma's instances, but for those in which it would compare functions. */
  private List<Map<Type, Type>> usable(Statement lemma, Instances instances) {
    return Lists.filter(
        instances.ofLemma(lemma),
        actuals ->
            !Exprs.any(
                lemma.formula(),
                part ->
                    Exprs.is(part, Operator.EQUAL)
                        && !encodings.isComparable(
                            Exprs.operand(part, 0).type().instance(actuals))));
  }

  /**
   * A function has a copy for each lambda that it is given, of which a lemma about all functions
   * says nothing. So the lemma is stated again with each lambda in its variable's place.
   */
  private void specialise(Statement lemma, Instances instances, List<Fact> stated) {
    List<Variable> others = new ArrayList<>();
    Expr body = lemma.formula();
    for (; body instanceof Expr.Quantified all && all.universal(); body = all.body()) {
      others.addAll(all.variables());
    }
    List<Variable> functions = Lists.filter(others, each -> each.type().isFunction());
    if (functions.size() != 1 || style.closures) {
      return;
    }
    others.removeAll(functions);
    Expr rest = new Expr.Quantified(true, others, body, lemma.formula().position());
    for (Map<Type, Type> actuals : usable(lemma, instances)) {
      for (Instances.Passed passed : instances.passedFor(functions.get(0), lemma, actuals)) {
        Term formula =
            terms.quantified(
                Skolemiser.FORALL,
                Exprs.variables(passed.lambda()),
                new Context(passed.actuals(), false),
                site -> {
                  Typed value = terms.translate(passed.lambda(), site);
                  return terms.translate(
                      rest, new Context(actuals, false).with(functions.get(0), value));
                });
        stated.add(new Fact(lemma, Fact.Role.INSTANCE, formula));
      }
    }
  }

  /** Translates the definition for any types and any function arguments. */
  private void instantiate(Function function) {
    List<Type> types = Lists.map(function.parameters(), each -> Style.unmodelled(each.name()));
    Map<Type, Type> actuals = Type.pair(function.parameters(), types);
    functions.instance(
        function,
        types,
        Lists.map(
            function.argumentTypes(),
            arg -> values.of(arg.instance(actuals), names.variable("x"))));
  }

  /** The open symbols that were made variables, but turned up in a definition or a fact. */
  private List<Open> misplacedVariables() {
    Set<Var> found = new HashSet<>();
    for (Item item : functions.items.values()) {
      found.addAll(
          Lists.filter(Terms.variables(item.body), variable -> !item.formals.contains(variable)));
    }
    facts.forEach(fact -> found.addAll(Skolemiser.freeVariables(fact.formula())));
    return Lists.filter(
        variables.keySet(),
        open -> found.contains(values.object(requireNonNull(variables.get(open)))));
  }

  private Term formula(Statement statement, Map<Type, Type> actuals) {
    return terms.translate(statement.formula(), new Context(actuals, false)).term();
  }

  private void assume(Fact source, Term formula) {
    if (formula.is(AND)) {
      Terms.operands(AND, formula).forEach(part -> assume(source, part));
    } else if (formula.is(NOT) && formula.arg(0).is(Skolemiser.EXISTS)) {
      Term exists = formula.arg(0);
      assume(source, Skolemiser.FORALL.of(exists.arg(0), Literals.negate(exists.arg(1))));
    } else if (formula.is(Skolemiser.FORALL) || source.role() != Fact.Role.AXIOM) {
      facts.add(source.with(formula));
    } else {
      hypotheses.add(formula);
    }
  }

  Var variable(Unknown unknown) {
    Var variable = names.variable(unknown.name());
    unknowns.put(variable, unknown);
    encodings.of(unknown.type());
    return variable;
  }

  /** The variable of the goal that stands for an open symbol, if one does. */
  @Nullable Typed asVariable(Open open) {
    if (style.global.contains(open)
        || open.kind() != Open.Kind.UNINTERPRETED
        || (!open.domain().isEmpty() && style.purpose != Style.Purpose.SEARCH)) {
      return null;
    }
    return variables.computeIfAbsent(
        open, key -> values.of(key.type(), variable(new Unknown(key.name(), key.type(), key))));
  }
}
