package weir.testing;

import static weir.logic.term.Core.F;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.theory.Definition;
import weir.logic.theory.Theory;
import weir.shells.sorts.Sort;
import weir.shells.sorts.Sorts;

/** Seeded arguments on which to run a function. */
public final class Samples {
  private static final int LARGEST = 8;
  private static final int OF_EACH_SIZE = 20;
  private static final int ILL_TYPED = 60;

  /** In the ill-typed samples, one part in this many is any object at all. */
  private static final int JUNK_ODDS = 4;

  /** In the larger samples, one number in this many is near one that the function names. */
  private static final int LANDMARK_ODDS = 3;

  private Samples() {}

  /** Arguments for a call on distinct variables: small before large, and ill-typed ones last. */
  public static List<List<Value>> of(Theory theory, App call) {
    Sorts sorts = new Sorts(theory, call);
    Generator generator = new Generator(sorts, 1);
    List<Sort> wanted = Lists.map(Terms.variables(call), sorts::of);
    List<Num> landmarks = landmarks(theory, call.fn());
    List<List<Value>> samples = new ArrayList<>();
    for (int i = 0; i < (LARGEST + 1) * OF_EACH_SIZE; i++) {
      int size = i / OF_EACH_SIZE;
      List<Num> near = size < LARGEST / 2 ? List.of() : landmarks;
      samples.add(Lists.map(wanted, sort -> nudged(generator.value(sort, size), near, generator)));
    }
    generator.junk(JUNK_ODDS);
    for (int i = 0; i < ILL_TYPED; i++) {
      samples.add(Lists.map(wanted, sort -> generator.value(sort, LARGEST / 2)));
    }
    return samples;
  }

  /**
   * A function changes its ways near the numbers that it names, which random values seldom reach.
   */
  private static Value nudged(Value value, List<Num> landmarks, Generator generator) {
    if (!(value instanceof Num) || landmarks.isEmpty() || generator.below(LANDMARK_ODDS) > 0) {
      return value;
    }
    return generator.pick(landmarks).plus(Num.of(generator.below(LARGEST) - LARGEST / 2));
  }

  private static List<Num> landmarks(Theory theory, Fn fn) {
    Definition definition = theory.info(fn).definition();
    Set<Num> found = new LinkedHashSet<>();
    Terms.forEachApp(
        definition == null ? F : definition.body(),
        app -> {
          for (Term arg : app.args()) {
            if (arg instanceof Num number && number.compareTo(Num.of(LARGEST / 2)) > 0) {
              found.add(number);
            }
          }
        });
    return List.copyOf(found);
  }
}
