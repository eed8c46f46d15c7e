package weir.search.conjecture;

import static weir.logic.term.Core.EQUAL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.logic.theory.Theory;

/**
 * Lemmas worth having before any goal is stuck: those that turn the user's functions into built-in
 * arithmetic or equality, and that an operator associates.
 */
public final class Bridges {
  /** In a large theory only the functions defined first are likely to be arithmetic. */
  private static final int MOST_FUNCTIONS = 60;

  private Bridges() {}

  public static Stream<Conjecture> guess(Laboratory laboratory) {
    Exploration exploration = laboratory.exploration();
    Vocabulary vocabulary = exploration.vocabulary();
    return Stream.concat(
            vocabulary.recursiveFunctions().stream()
                .limit(MOST_FUNCTIONS)
                .filter(Bridges::mayBeBuiltIn)
                .flatMap(word -> exploration.eliminating(call(word.fn())).stream()),
            vocabulary.operators().stream()
                .flatMap(word -> exploration.simplifying(nest(word, laboratory.theory())).stream()))
        .filter(rule -> !Conjectures.isConditional(rule))
        .map(Conjecture::rule);
  }

  /**
   * That a function cannot tell a helper's result from what a constructor would have made of the
   * arguments, or from one of them: rebalancing a tree keeps its keys.
   */
  public static Stream<Conjecture> across(Set<Fn> helpers, Laboratory laboratory) {
    Vocabulary vocabulary = laboratory.exploration().vocabulary();
    List<Conjecture> found = new ArrayList<>();
    for (Vocabulary.Word helper : vocabulary.wordsOf(helpers)) {
      List<Var> args = Conjectures.variables(helper.args().size());
      List<Term> likenesses = new ArrayList<>();
      Lists.filter(vocabulary.constructors(helper.result()), fn -> fn.arity() == args.size())
          .forEach(fn -> likenesses.add(fn.of(args)));
      likenesses.addAll(
          Lists.filter(args, v -> helper.args().get(args.indexOf(v)) == helper.result()));
      for (Vocabulary.Word observer : vocabulary.recursiveFunctions()) {
        int place = observer.args().indexOf(helper.result());
        if (place >= 0 && observer.result() != helper.result()) {
          List<Var> all = Conjectures.variables(args.size() + observer.args().size());
          App seen = (App) observer.fn().of(all.subList(args.size(), all.size()));
          Map<Var, Fn> types = new HashMap<>();
          List<TypeSet> kinds = Lists.concat(helper.args(), observer.args());
          for (Var variable : all) {
            Fn type = Conjectures.recognizer(kinds.get(all.indexOf(variable)), vocabulary.theory);
            types.putAll(type == null ? Map.of() : Map.of(variable, type));
          }
          likenesses.stream()
              .map(like -> EQUAL.of(seen.with(place, helper.fn().of(args)), seen.with(place, like)))
              .map(equation -> Conjectures.guarded(List.of(), equation, types))
              .filter(laboratory.tests()::supports)
              .limit(1)
              .forEach(rule -> found.add(Conjecture.rule(rule)));
        }
      }
    }
    return found.stream();
  }

  private static boolean mayBeBuiltIn(Vocabulary.Word word) {
    boolean comparison =
        word.result() == TypeSet.BOOLEAN
            && word.args().size() == 2
            && word.args().get(0).equals(word.args().get(1));
    return comparison || Lists.all(word.args(), kind -> kind == TypeSet.NUMBER);
  }

  private static Shapes.Shape call(Fn fn) {
    return new Shapes.Shape((App) fn.of(Conjectures.variables(fn.arity())), Map.of());
  }

  private static Shapes.Shape nest(Vocabulary.Word word, Theory theory) {
    List<Var> v = Conjectures.variables(3);
    Fn type = theory.hasDataTypes() ? Conjectures.recognizer(word.result(), theory) : null;
    return new Shapes.Shape(
        (App) word.fn().of(word.fn().of(v.get(0), v.get(1)), v.get(2)),
        type == null ? Map.of() : Map.of(v.get(0), type, v.get(1), type, v.get(2), type));
  }
}
