package weir.acl2.found;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.COUNT;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import weir.acl2.syntax.Data;
import weir.acl2.translate.Translator;
import weir.acl2.world.Operator;
import weir.acl2.world.World;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Branch;
import weir.logic.theory.Definition;
import weir.logic.theory.Recursion;
import weir.search.conjecture.Conjectures;
import weir.waterfall.proof.Schema;

/** Says a schema in the one way that ACL2 can be told of it: as a call that recurs in that way. */
record Inductions(Schema schema, Term formula, World world) {
  /** The variables that the schema changes or tests, those that it measures first. */
  List<Var> variables() {
    Set<Var> all = new LinkedHashSet<>();
    schema.terms().forEach(call -> all.addAll(Terms.variables(call)));
    all.addAll(schema.measure().variables());
    all.retainAll(schema.measure().variables());
    all.addAll(schema.changedVariables());
    for (Schema.Case each : schema.cases()) {
      all.addAll(Terms.variables(each.tests()));
      each.substitutions().forEach(step -> all.addAll(Terms.variables(step.values())));
    }
    return List.copyOf(all);
  }

  /** A call in the book's own functions that gives the same hypotheses; null if none does. */
  @Nullable App call(Predicate<Fn> enabled) {
    List<Var> changed = List.copyOf(Terms.variables(formula));
    Set<List<Term>> wanted =
        new HashSet<>(Lists.map(schema.substitutions(), step -> Bindings.of(step).apply(changed)));
    return schema.terms().stream()
        .filter(
            call ->
                suggestsOne(call)
                    && hypotheses(call, changed).equals(wanted)
                    && enabled.test(call.fn())
                    && (schema.terms().size() == 1 || recursInEachStep(call)))
        .findFirst()
        .orElse(null);
  }

  /** ACL2 chooses among the inductions of all the calls in its hint. */
  private boolean suggestsOne(App call) {
    return Terms.apps(call, Conjectures::isUsers).size() == 1;
  }

  /** What the variables become in each hypothesis that ACL2 takes from the call. */
  private Set<List<Term>> hypotheses(App call, List<Var> variables) {
    Definition definition = definition(call);
    Recursion recursion = definition == null ? null : definition.recursion();
    if (definition == null || recursion == null || recursion.clique().size() > 1) {
      return Set.of();
    }
    Bindings actuals = definition.bind(call);
    Set<List<Term>> all = new HashSet<>();
    for (Branch branch : recursion.dual()) {
      for (App inner : branch.calls()) {
        Bindings step = Bindings.NONE;
        for (int i = 0; i < call.args().length; i++) {
          if (call.arg(i) instanceof Var variable && step.get(variable) == null) {
            step = step.with(variable, actuals.apply(inner.arg(i)));
          }
        }
        all.add(step.apply(variables));
      }
    }
    return all;
  }

  /** Whether the call goes on wherever the schema does, as another call of the goal may need. */
  private boolean recursInEachStep(App call) {
    Definition definition = requireNonNull(definition(call));
    List<Branch> steps =
        Lists.filter(
            requireNonNull(definition.recursion()).dual(), branch -> !branch.calls().isEmpty());
    Set<Term> asked = new HashSet<>();
    steps.forEach(branch -> asked.addAll(definition.bind(call).apply(branch.tests())));
    // A test that is asked both ways only chooses among the steps.
    List<Term> needed = Lists.filter(asked, test -> !asked.contains(Literals.negate(test)));
    return Lists.all(
        schema.cases(), each -> each.substitutions().isEmpty() || each.tests().containsAll(needed));
  }

  private @Nullable Definition definition(App call) {
    return world.find(world.word(call.fn())) instanceof Operator own && own.fn() == call.fn()
        ? world.theory(new BitSet()).info(call.fn()).definition()
        : null;
  }

  /** The body of a function of the {@link #variables}, with that name, that recurs so. */
  Value body(Value name, Function<Term, Value> value, Function<Term, Value> test) {
    List<Value> clauses = new ArrayList<>();
    List<Var> formals = variables();
    for (Schema.Case each : Lists.filter(schema.cases(), c -> !c.substitutions().isEmpty())) {
      List<Value> calls =
          Lists.map(
              each.substitutions(),
              step ->
                  Lisp.cons(name, Data.list(Lists.map(Bindings.of(step).apply(formals), value))));
      clauses.add(
          Data.list(
              List.of(
                  test.apply(Terms.nest(AND, tests(each), T)),
                  calls.size() == 1
                      ? calls.get(0)
                      : Lisp.cons(Data.symbol("LIST"), Data.list(calls)))));
    }
    clauses.add(
        Data.call("T", Lisp.cons(Data.symbol("LIST"), Data.list(Lists.map(formals, value)))));
    return Lisp.cons(Data.symbol("COND"), Data.list(clauses));
  }

  /** A case may test that its measure falls, which for the parts of a pair ACL2 sees anyway. */
  private static List<Term> tests(Schema.Case step) {
    return step.tests().stream()
        .distinct()
        .filter(
            test ->
                !(test.is(LESSP)
                    && test.arg(0).is(COUNT)
                    && test.arg(1).is(COUNT)
                    && step.tests().contains(Lisp.CONSP.of(test.arg(1).arg(0)))
                    && isPart(test.arg(0).arg(0), test.arg(1).arg(0))))
        .toList();
  }

  private static boolean isPart(Term part, Term whole) {
    return (part.is(Lisp.CAR) || part.is(Lisp.CDR))
        && (part.arg(0) == whole || isPart(part.arg(0), whole));
  }

  /** The measure for that function; null where ACL2's own guess is it. */
  @Nullable Term measure() {
    for (Var variable : variables()) {
      if (Lists.all(
          schema.cases(),
          each ->
              Lists.all(
                  each.substitutions(),
                  step ->
                      each.tests().contains(Lisp.CONSP.of(variable))
                          && isPart(step.getOrDefault(variable, variable), variable)))) {
        return variable == variables().get(0) ? null : COUNT.of(variable);
      }
    }
    for (App call : schema.terms()) {
      if (world.find(world.word(call.fn())) instanceof Operator own) {
        Value declared = declaredMeasure(own.form());
        if (declared != F && Data.head(own.form()).equals("DEFUN")) {
          return Bindings.of(own.formals(), call.args())
              .apply(Translator.forLogic(world).term(declared));
        }
      }
    }
    List<Var> measured = Lists.filter(variables(), schema.measure().variables()::contains);
    boolean guessed =
        !measured.isEmpty()
            && Lists.all(
                schema.substitutions(),
                step -> step.getOrDefault(measured.get(0), measured.get(0)) != measured.get(0));
    return guessed ? null : Terms.nest(Lisp.PLUS, Lists.map(measured, COUNT::of), Num.ZERO);
  }

  private static Value declaredMeasure(Value defun) {
    for (Value part :
        Lists.filter(Lisp.elements(defun), each -> Data.head(each).equals("DECLARE"))) {
      for (Value declaration : Lisp.elements(part)) {
        List<Value> items = Lisp.elements(declaration);
        int place = items.indexOf(Data.symbol(":MEASURE"));
        if (Data.head(declaration).equals("XARGS") && place > 0 && place + 1 < items.size()) {
          return items.get(place + 1);
        }
      }
    }
    return F;
  }
}
