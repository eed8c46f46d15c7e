package weir.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Obj;
import weir.logic.term.Value;
import weir.logic.theory.Basics;
import weir.shells.sorts.Sort;

/**
 * Makes a counterexample smaller, and well-typed where it can be, one value at a time.
 *
 * <p>These values need no generator, so it works on their parts. Haskell's must be ones that the
 * user's generator can make, so that shrinker works on the generator's choices.
 */
final class Shrinker {
  private static final int MOST_TRIALS = 4_000;
  private static final int MOST_OPTIONS = 200;

  private final Basics basics;

  private Shrinker(Basics basics) {
    this.basics = basics;
  }

  static Value[] shrink(Value[] found, Trials trials) {
    return new Shrinker(trials.sorts.basics()).smallest(found, trials);
  }

  private Value[] smallest(Value[] found, Trials trials) {
    Value[] values = found.clone();
    int left = MOST_TRIALS;
    boolean improved = true;
    while (improved) {
      improved = false;
      for (int i = 0; i < values.length; i++) {
        Sort sort = trials.sorts.of(trials.variables.get(i));
        Value current = values[i];
        boolean typed = trials.sorts.admits(sort, current);
        for (Value option : simpler(current, 0)) {
          boolean fits = trials.sorts.admits(sort, option);
          values[i] = option;
          if ((typed == fits ? size(option) < size(current) : fits)
              && left-- > 0
              && trials.refutes(values, Trials.CALLS_EACH)) {
            improved = true;
            break;
          }
          values[i] = current;
        }
      }
    }
    return values;
  }

  private double size(Value value) {
    if (value instanceof Num number) {
      return Math.log1p(number.abs().toBigInteger().doubleValue()) + (number.signum() < 0 ? 2 : 0);
    }
    double size = value == basics.nil() ? 0.5 : 1;
    Value rest = value;
    for (; basics.isPair(rest); rest = rest.part(1)) {
      size += 2 + size(rest.part(0));
    }
    for (int i = 0; value instanceof Obj && rest == value && i < value.maker().arity(); i++) {
      size += 1 + size(value.part(i));
    }
    return rest == value ? size : size + size(rest);
  }

  private List<Value> simpler(Value value, int depth) {
    List<Value> options = new ArrayList<>(List.of(Num.ZERO, basics.nil(), Num.ONE));
    if (value instanceof Num number) {
      for (Num step = number.quotient(Num.of(2));
          step != Num.ZERO && options.size() < MOST_OPTIONS;
          step = step.quotient(Num.of(2))) {
        options.add(number.minus(step));
      }
    } else if (basics.isPair(value)) {
      simplerLists(basics.elements(value), basics.end(value), depth, options);
    } else if (value instanceof Obj && value.maker().shell().isSealed()) {
      options.addAll(basics.examples(value.type()));
    } else if (value instanceof Obj) {
      List<Value> parts = value.parts();
      options.addAll(parts);
      value.maker().shell().fields().forEach(field -> options.add(field.fallback()));
      for (int i = 0; i < parts.size() && depth < 40; i++) {
        for (Value part : simpler(parts.get(i), depth + 1)) {
          if (part.type().meets(value.maker().shell().field(i).allowed())
              && options.size() < MOST_OPTIONS) {
            options.add((Value) value.maker().of(replacing(parts, i, part)));
          }
        }
      }
    }
    return options;
  }

  private void simplerLists(List<Value> elements, Value end, int depth, List<Value> options) {
    options.add(basics.list(elements, basics.nil()));
    options.add(basics.list(elements, Num.ZERO));
    for (int drop = elements.size(); drop > 0; drop /= 2) {
      options.add(basics.list(elements.subList(drop, elements.size()), end));
    }
    options.add(basics.list(Collections.nCopies(elements.size(), Num.ZERO), end));
    for (int i = 0; i < elements.size() && options.size() < MOST_OPTIONS && depth < 8; i++) {
      options.add(elements.get(i));
      options.add(basics.list(Lists.without(elements, i), end));
      for (Value element : simpler(elements.get(i), depth + 1)) {
        options.add(basics.list(replacing(elements, i, element), end));
      }
    }
  }

  private static List<Value> replacing(List<Value> values, int index, Value value) {
    List<Value> copy = new ArrayList<>(values);
    copy.set(index, value);
    return copy;
  }
}
