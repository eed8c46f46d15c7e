package weir.search.discovery;

import static weir.logic.term.Core.ADD1;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.INTP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.NUMBERP;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Matcher;
import weir.logic.term.Num;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.logic.theory.AnalysisMethod;
import weir.search.conjecture.Conjectures;
import weir.waterfall.induction.Analyser;
import weir.waterfall.induction.Induction;
import weir.waterfall.induction.Structural;
import weir.waterfall.proof.Analysis;
import weir.waterfall.proof.Goal;
import weir.waterfall.proof.Schema;
import weir.waterfall.proof.Workspace;
import weir.waterfall.simplify.Focus;

/**
 * The inductions worth trying on a clause, with hypotheses for the values that its other variables
 * turn out to take (rippling to sinks). A variable that the measure does not mention may be
 * replaced by anything.
 */
final class Inductions {
  private static final int MOST_HYPOTHESES = 3;
  private static final long STEPS_EACH = 5_000;

  private final List<Term> clause;
  private final Schema schema;
  private final Workspace workspace;
  private final Set<Var> sinks;

  /** The clause's calls that have a sink and a variable of the induction, the outermost first. */
  private final List<App> patterns = new ArrayList<>();

  private Inductions(List<Term> clause, Schema schema, Workspace workspace) {
    this.clause = clause;
    this.schema = schema;
    this.workspace = workspace;
    this.sinks = Terms.variables(clause);
    sinks.removeAll(schema.measure().variables());
    for (Term literal : Lists.reversed(clause)) {
      Terms.forEachApp(
          literal,
          app -> {
            Set<Var> variables = Terms.variables(app);
            if (app.fn().op() == Op.OTHER
                && !Collections.disjoint(variables, sinks)
                && !sinks.containsAll(variables)) {
              patterns.add(app);
            }
          });
    }
  }

  /** For claims that each give one variable another data type, the induction over them all. */
  private static @Nullable Schema joint(List<Term> clause, Workspace workspace) {
    List<App> guards = new ArrayList<>();
    for (Term claim : clause.size() == 1 ? Terms.operands(AND, clause.get(0)) : List.<Term>of()) {
      if (!(Literals.atom(Conjectures.clause(claim).get(0)) instanceof App guard)
          || guard.fn().op() != Op.RECOGNIZER) {
        return null;
      }
      guards.add(guard);
    }
    if (guards.size() < 2
        || !(guards.get(0).arg(0) instanceof Var subject)
        || !Lists.all(guards, guard -> guard.arg(0) == subject)) {
      return null;
    }
    TypeSet types = TypeSet.union(Lists.map(guards, guard -> guard.fn().recognised()));
    Schema schema = Structural.across(subject, types, clause.get(0), workspace.theory());
    return schema.withCases(
        Lists.map(schema.cases(), new Inductions(clause, schema, workspace)::withSinks));
  }

  static List<Schema> of(List<Term> clause, AnalysisMethod method, Workspace workspace) {
    Schema joint = joint(clause, workspace);
    if (joint != null) {
      return List.of(joint);
    }
    List<Schema> schemata = new ArrayList<>();
    Analysis analysis =
        Analyser.withNonDual(
            Analyser.withUnmerged(Analyser.of(List.of(clause), method, workspace)),
            List.of(clause),
            workspace);
    // An induction that opens no call is of use only where axioms take the place of definitions.
    boolean axiomatic =
        Lists.any(
            clause,
            literal ->
                Terms.anyApp(
                    literal,
                    app ->
                        app.fn().op() == Op.OTHER
                            && workspace.theory().info(app.fn()).rewrites().size() > 0
                            && workspace.theory().info(app.fn()).definition() == null));
    List<Analysis.Rated> useful =
        Lists.filter(analysis.ranking(), rated -> axiomatic || !rated.schema().terms().isEmpty());
    // Where each induction is flawed, one that leaves the conclusion's calls closed seldom serves.
    Term conclusion = clause.get(clause.size() - 1);
    useful.sort(
        Comparator.comparing(
            rated ->
                rated.flaw() != null
                    && !Lists.any(
                        rated.schema().terms(), call -> Terms.contains(conclusion, call))));
    for (Analysis.Rated rated :
        (useful.isEmpty() ? analysis.ranking() : useful).stream().limit(6).toList()) {
      Inductions inductions = new Inductions(clause, rated.schema(), workspace);
      Schema general =
          inductions.patterns.isEmpty()
              ? rated.schema()
              : rated.schema().withCases(Lists.map(rated.schema().cases(), inductions::withSinks));
      schemata.add(general);
      // A sink may match a call that it was not meant for, and lose the plain hypothesis.
      if (schemata.size() == 1
          && !general.substitutions().containsAll(rated.schema().substitutions())) {
        schemata.add(rated.schema());
      }
    }
    schemata.addAll(0, useful.isEmpty() ? List.of() : Lockstep.of(clause, List.copyOf(schemata)));
    schemata.addAll(
        Math.min(schemata.size(), 2), Lockstep.together(Lists.map(useful, Analysis.Rated::schema)));
    List<Schema> distances = DistanceInductions.of(clause);
    return useful.isEmpty() ? Lists.concat(distances, schemata) : Lists.concat(schemata, distances);
  }

  private Schema.Case withSinks(Schema.Case step) {
    // A sink that is given a choice of values would match once for each, in every case.
    if (step.substitutions().isEmpty()
        || Lists.any(
            step.substitutions(),
            each -> Lists.any(sinks, sink -> each.getOrDefault(sink, sink).ifCount() > 1))) {
      return step;
    }
    Set<App> seen = new LinkedHashSet<>();
    collect(
        Lists.concat(Literals.negate(step.tests()), clause),
        Induction.focus(schema).conclusions(),
        seen);
    Set<Map<Var, Term>> found = new LinkedHashSet<>();
    Set<Map<Var, Term>> matched = new HashSet<>();
    for (int round = 0; round < 2; round++) {
      for (Map<Var, Term> original : step.substitutions()) {
        for (Map<Var, Term> instance : instances(original, List.copyOf(seen))) {
          matched.add(original);
          if (found.size() < MOST_HYPOTHESES + step.substitutions().size() - 1
              && found.add(instance)
              && round == 0
              && step.substitutions().size() > 1) {
            // Using one hypothesis may bring up the term that calls for the next.
            collect(
                Lists.concat(Literals.negate(step.tests()), Bindings.of(instance).apply(clause)),
                List.of(),
                seen);
          }
        }
      }
    }
    for (Map<Var, Term> original :
        Lists.filter(step.substitutions(), each -> !matched.contains(each))) {
      found.add(original);
      found.addAll(counted(original));
    }
    return new Schema.Case(step.tests(), List.copyOf(found));
  }

  /**
   * The substitution with a buried sink one further on. A call whose accumulators are functions of
   * a counter does not match its next turn, where the step of the counter is only implied.
   */
  private List<Map<Var, Term>> counted(Map<Var, Term> original) {
    List<Map<Var, Term>> stepped = new ArrayList<>();
    boolean lisp = workspace.scope().hasRationals();
    Predicate<Var> counts =
        each ->
            clause.contains(NOT.of(NUMBERP.of(each)))
                || (lisp && clause.contains(NOT.of(INTP.of(each))));
    for (Var sink : Lists.filter(sinks, counts)) {
      Predicate<Term> buries = arg -> arg instanceof App && Terms.variables(arg).contains(sink);
      if (Lists.any(
          schema.terms(),
          call -> Conjectures.isUsers(call) && Lists.any(List.of(call.args()), buries))) {
        Map<Var, Term> next = new LinkedHashMap<>(original);
        next.put(sink, lisp ? Lisp.PLUS.of(Num.ONE, sink) : ADD1.of(sink));
        stepped.add(next);
      }
    }
    return stepped;
  }

  /** Adds the calls of the goal as it is simplified. */
  private void collect(List<Term> goal, List<Term> opened, Set<App> seen) {
    Goal root = new Goal(goal);
    workspace
        .budget()
        .attempt(STEPS_EACH, () -> Flow.run(root, new Focus(opened, List.of()), false, workspace));
    List<List<Term>> leaves = new ArrayList<>();
    root.forEach(each -> leaves.addAll(each.step() == null ? List.of(each.clause()) : List.of()));
    // Where a sink has been solved for, its value only looks like a new one.
    List<List<Term>> whole = Lists.filter(leaves, leaf -> Terms.variables(leaf).containsAll(sinks));
    (whole.isEmpty() ? leaves : whole)
        .forEach(leaf -> leaf.forEach(literal -> Terms.forEachApp(literal, seen::add)));
  }

  /** The substitution with the sinks' values that make some pattern one of the calls. */
  private List<Map<Var, Term>> instances(Map<Var, Term> original, List<App> calls) {
    Map<Var, Term> fixed = new LinkedHashMap<>();
    schema
        .measure()
        .variables()
        .forEach(variable -> fixed.put(variable, original.getOrDefault(variable, variable)));
    List<Map<Var, Term>> matches = new ArrayList<>();
    // A call that the plain hypothesis has already is no reason for another.
    List<Term> covered = Bindings.of(original).apply(List.<Term>copyOf(patterns));
    for (App pattern : patterns) {
      Term own = Bindings.of(original).apply(pattern);
      for (App call : Bindings.of(fixed).apply(pattern).equals(pattern) ? List.<App>of() : calls) {
        Bindings match = Matcher.match(pattern, call, Bindings.of(fixed));
        if (match != null && (call.equals(own) || !covered.contains(call))) {
          absorb(match.toMap(), matches);
        }
      }
    }
    return Lists.map(
        matches,
        match -> {
          Map<Var, Term> whole = new LinkedHashMap<>(original);
          whole.putAll(match);
          whole.entrySet().removeIf(pair -> pair.getKey() == pair.getValue());
          return whole;
        });
  }

  /** Joins the match to one that agrees with it, or else adds it. */
  private static void absorb(Map<Var, Term> match, List<Map<Var, Term>> matches) {
    for (Map<Var, Term> other : matches) {
      if (Lists.all(
          match.entrySet(),
          pair -> other.getOrDefault(pair.getKey(), pair.getValue()).equals(pair.getValue()))) {
        other.putAll(match);
        return;
      }
    }
    matches.add(match);
  }
}
