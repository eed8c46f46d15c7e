package weir.definitions;

import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.INT_LESS;
import static weir.logic.term.Core.INT_PLUS;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NIL;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.PLUS;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Integers;
import weir.logic.term.Num;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Measure;

/**
 * Conjectures how the results of a nested recursion compare with its arguments: that what a parser
 * leaves is shorter than what it was given, or that a number is within a constant of another.
 */
final class ResultBounds {
  /** Stands for a call, in a term about its result. No variable of the user's has this name. */
  private static final Var RESULT = Var.of("result");

  private final Clique clique;
  private final Experiment experiment;

  /** The fields of a result that are passed to a call, and the result itself. */
  private final Set<Term> parts = new LinkedHashSet<>();

  /** T, and the tests that are made of a result alone. */
  private final Set<Term> conditions = new LinkedHashSet<>(List.of(T));

  /** The numbers in the bodies, and 0, least first. */
  private final Set<Num> offsets = new TreeSet<>(List.of(Num.ZERO));

  ResultBounds(Clique clique, Experiment experiment) {
    this.clique = clique;
    this.experiment = experiment;
    for (Proposal member : clique.members()) {
      for (Call call : clique.calls(member.fn())) {
        Arrays.stream(call.term().args()).forEach(this::noteParts);
        CaseTree.conjuncts(call.tests()).forEach(this::noteCondition);
      }
      Terms.forEachApp(member.body(), this::noteOffsets);
    }
  }

  private void noteOffsets(App app) {
    for (Term arg : app.args()) {
      if (arg instanceof Num number && number.signum() > 0) {
        offsets.add(number);
      }
    }
  }

  private void noteParts(Term term) {
    Term heart = term;
    while (heart instanceof App app && app.fn().op() == Op.ACCESSOR) {
      heart = app.arg(0);
    }
    if (heart instanceof App call && clique.has(call.fn())) {
      // The shorter paths count too: the last accessor may be a step of the recursion.
      for (Term part = term; ; part = part.arg(0)) {
        parts.add(Terms.replace(part, heart, RESULT));
        if (part == heart) {
          return;
        }
      }
    }
    if (heart instanceof App app) {
      Arrays.stream(app.args()).forEach(this::noteParts);
    }
  }

  private void noteCondition(Term test) {
    for (App call : clique.callsIn(List.of(test))) {
      Term condition = Terms.replace(test, call, RESULT);
      if (Terms.variables(condition).equals(Set.of(RESULT))) {
        conditions.add(condition);
      }
    }
  }

  /** Formulas about the function's head that no sample refutes, and that bear on its measure. */
  List<Term> of(Proposal member, Measure measure) {
    Set<Term> found = new LinkedHashSet<>();
    Bindings result = Bindings.of(RESULT, member.head());
    for (Term part : result.apply(List.copyOf(parts))) {
      for (List<Term> ladder : ladders(part, measure)) {
        // A weak bound that always holds and a strong one that holds at times are both of use.
        int plain = strongest(member, T, ladder);
        found.addAll(plain < ladder.size() ? List.of(ladder.get(plain)) : List.of());
        for (Term condition : result.apply(List.copyOf(conditions))) {
          int conditional = strongest(member, condition, ladder.subList(0, plain));
          if (conditional < plain) {
            found.add(IMPLIES.of(condition, ladder.get(conditional)));
            break;
          }
        }
      }
    }
    return List.copyOf(found);
  }

  /** Lists of comparisons between the part and a measured argument, each the strongest first. */
  private List<List<Term>> ladders(Term part, Measure measure) {
    List<List<Term>> ladders = new ArrayList<>();
    for (Term term : measure.tuple()) {
      for (Var formal : Terms.variables(term)) {
        boolean integers = Terms.anyApp(term, app -> Integers.isOperation(app.fn()));
        boolean size =
            term instanceof App app
                && (app.args().length == 1
                    || (!integers && app.fn().id() >= Core.functions().size()));
        if (size) {
          Term after = Bindings.of(formal, part).apply(term);
          ladders.add(List.of(LESSP.of(after, term), NOT.of(LESSP.of(term, after))));
          ladders.add(List.of(NOT.of(LESSP.of(after, term))));
        } else {
          ladders.add(within(formal, part, integers));
          ladders.add(within(part, formal, integers));
        }
      }
    }
    return ladders;
  }

  /** That the first is below the second, or else exceeds it by at most a constant. */
  private List<Term> within(Term low, Term high, boolean integers) {
    Fn less = integers ? INT_LESS : LESSP;
    List<Term> ladder = new ArrayList<>(List.of(less.of(low, high)));
    for (Num offset : offsets) {
      Term raised = offset.signum() == 0 ? high : (integers ? INT_PLUS : PLUS).of(high, offset);
      ladder.add(NOT.of(less.of(raised, low)));
    }
    return ladder;
  }

  /** The place of the first formula that holds on every sample, and on some; else the length. */
  private int strongest(Proposal member, Term condition, List<Term> ladder) {
    for (int i = 0; i < ladder.size(); i++) {
      Term test = IF.of(condition, IF.of(ladder.get(i), T, F), NIL);
      boolean supported = false;
      boolean refuted = false;
      for (List<Value> args : experiment.inputs(member.fn())) {
        Value outcome = refuted ? F : experiment.value(member.fn(), test, args);
        supported |= outcome == T;
        refuted = outcome == F;
      }
      if (supported && !refuted) {
        return i;
      }
    }
    return ladder.size();
  }
}
