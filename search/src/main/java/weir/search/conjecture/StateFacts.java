package weir.search.conjecture;

import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.INTP;
import static weir.logic.term.Core.INT_LESS;
import static weir.logic.term.Core.INT_PLUS;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.NUMBERP;
import static weir.logic.term.Core.PLUS;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Shell;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.logic.theory.Theory;
import weir.shells.data.DataTypes;
import weir.testing.Plausibility;

/**
 * What holds in every state that a {@link Loop} is seen to reach: the types of its parts, the
 * theory's predicates of them, sums and orderings among their sizes, and which are empty only when
 * another is.
 */
final class StateFacts {
  /** Every triple is tested. */
  private static final int MOST_NUMBERS = 6;

  /** That each variable of the state has its type. */
  final List<Term> types = new ArrayList<>();

  /** The other facts. */
  final List<Term> facts = new ArrayList<>();

  /** The parts of the state that are numbers. */
  final List<Term> numbers = new ArrayList<>();

  private final List<Term> sizes = new ArrayList<>();

  /** For each part that is a container, the test that it is not empty. */
  private final List<Term> filled = new ArrayList<>();

  private final StuckGoal stuck;
  private final Theory theory;
  private final Samples states;

  StateFacts(Loop loop, List<Var> state, StuckGoal stuck) {
    this.stuck = stuck;
    this.theory = stuck.laboratory().theory();
    this.states = loop.states(stuck.clause(), theory, stuck.workspace().budget());
    for (Var variable : state) {
      Fn type = stuck.typeOf(loop.startOf(variable));
      type = type == NUMBERP && !holds(NUMBERP.of(variable)) ? INTP : type;
      if (type != null && holds(type.of(variable))) {
        types.add(type.of(variable));
        observe(variable, type.recognised());
      }
    }
    relate(Lists.concat(numbers, sizes).stream().limit(MOST_NUMBERS).toList());
    for (Term one : filled) {
      Lists.filter(filled, each -> each != one).forEach(other -> keep(IMPLIES.of(one, other)));
    }
    stuck.workspace().budget().spend(states.work() / Plausibility.CALLS_PER_STEP);
  }

  /** The values that the variable was seen to take. */
  List<Term> history(Var variable) {
    return Lists.map(states.valuesOf(variable), value -> value == null ? variable : value);
  }

  private boolean holds(Term guess) {
    return states.suffice() && Lists.all(states.valuesOf(guess), value -> value != F);
  }

  private boolean keep(Term guess) {
    return holds(guess) && facts.add(guess);
  }

  private void observe(Term part, TypeSet kind) {
    if (kind.within(TypeSet.INTEGER)) {
      numbers.add(part);
      return;
    }
    Fn size = DataTypes.sizeFor(kind, theory);
    List<Fn> own = new ArrayList<>();
    for (Vocabulary.Word word :
        stuck.laboratory().exploration().vocabulary().recursiveFunctions()) {
      if (word.args().equals(List.of(kind)) && word.result() == TypeSet.BOOLEAN) {
        keep(word.fn().of(part));
      } else if (word.args().equals(List.of(kind)) && word.result() == TypeSet.NUMBER) {
        own.add(word.fn());
      }
    }
    (own.isEmpty() && size != null ? List.of(size) : own).forEach(fn -> sizes.add(fn.of(part)));
    List<Shell> nodes =
        Lists.filter(theory.shells(), shell -> shell.type().meets(kind) && !shell.isSingleton());
    if (size != null && nodes.size() == 1) {
      filled.add(nodes.get(0).constructed(part));
    }
    Shell record = size != null || kind == TypeSet.LIST ? null : theory.shellOfType(kind);
    for (Shell.Field field : record == null ? List.<Shell.Field>of() : record.fields()) {
      if (!field.allowed().isOpen() && !field.allowed().meets(kind)) {
        observe(field.accessor().of(part), field.allowed());
      }
    }
  }

  private void relate(List<Term> all) {
    Set<Term> explained = new HashSet<>();
    for (Term whole : all) {
      if (numbers.contains(whole)) {
        keep(NOT.of(INT_LESS.of(whole, Num.ZERO)));
      }
      List<Term> others = Lists.filter(all, each -> each != whole && !explained.contains(each));
      List<Term> sums = new ArrayList<>(others);
      for (int i = 0; i < others.size(); i++) {
        for (Term second : others.subList(i + 1, others.size())) {
          sums.add((numbers.isEmpty() ? PLUS : INT_PLUS).of(others.get(i), second));
        }
      }
      if (Lists.any(sums, sum -> keep(EQUAL.of(sum, whole)))) {
        explained.add(whole);
      }
    }
    List<Term> free = Lists.filter(all, each -> !explained.contains(each));
    for (Term low : free) {
      for (Term high : Lists.filter(free, each -> each != low)) {
        keep(NOT.of((numbers.isEmpty() ? LESSP : INT_LESS).of(high, low)));
      }
    }
  }
}
