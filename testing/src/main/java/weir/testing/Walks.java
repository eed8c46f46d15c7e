package weir.testing;

import static weir.logic.term.Core.COUNT;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.NIL;
import static weir.logic.term.Core.T;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.shells.sorts.Sorts;

/**
 * Random values that are steered by the code. A term is evaluated on unknowns, and {@link Dice}
 * answer each question that it asks of them. So keys are found in tables, tags are the ones that
 * are tested for, and hypotheses hold, where values drawn blindly would never get so far.
 */
public final class Walks {
  /** A walk that has not met its hypothesis in this many steps has made a bad start. */
  private static final long STEPS_EACH = 2_500;

  /** Deep enough for a list that must have a dozen elements. */
  private static final int DEEPEST = 16;

  /** Walks have room for from two constructors to this many, in turn. */
  private static final int ROOMIEST = 12;

  /** How many objects in a hundred are of their sorts, in turn. A sort is only a guess. */
  private static final List<Integer> WELL_TYPED = List.of(97, 85, 60);

  /** The size of the parts that evaluation never looked at. */
  private static final int UNSEEN_SIZE = 2;

  private final List<Var> variables;
  private final Sorts sorts;
  private final boolean typed;
  private final LazyEvaluator evaluator;
  private final SplittableRandom random = new SplittableRandom(1);
  private final Generator generator;
  private final LazyCode code;
  private int taken;

  Walks(
      Term hypothesis,
      Term subject,
      List<Var> variables,
      Sorts sorts,
      boolean typed,
      LazyEvaluator evaluator) {
    this.variables = variables;
    this.sorts = sorts;
    this.typed = typed;
    this.evaluator = evaluator;
    this.generator = new Generator(sorts, 1);
    // No count is NIL, so this is false once the hypothesis holds and all the subject is computed.
    this.code =
        LazyCode.of(IF.of(hypothesis, EQUAL.of(COUNT.of(subject), NIL), T), variables, false);
  }

  /** Values of the variables that meet the hypothesis; null if this walk finds none. */
  public Value @Nullable [] next() {
    int wellTyped = typed ? 100 : WELL_TYPED.get(taken % WELL_TYPED.size());
    Choices choices = new Choices(DEEPEST, new Dice(random, 2 + 3 * taken++ % ROOMIEST, wellTyped));
    Unknowns unknowns = new Unknowns(sorts, choices);
    List<Unknown> roots =
        Lists.map(variables, each -> new Unknown(sorts.of(each), choices.allowed(), 0));
    Object[] frame = Arrays.copyOf(roots.toArray(), code.frameSize);
    for (long end = spent() + STEPS_EACH; !choices.exhausted && spent() < end; choices.backjump()) {
      if (evaluator.isFalse(code, frame, unknowns)) {
        return Lists.map(
                roots,
                root ->
                    unknowns.complete(root, sort -> List.of(generator.value(sort, UNSEEN_SIZE))))
            .toArray(new Value[0]);
      }
    }
    return null;
  }

  /** The steps so far. Each takes about as long as two calls of compiled code. */
  public long spent() {
    return evaluator.spent();
  }
}
