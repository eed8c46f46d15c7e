package weir.testing;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.NIL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Shell;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.shells.sorts.Sort;
import weir.shells.sorts.Sorts;

/**
 * Answers evaluation's questions about unknowns during one search, making a decision wherever the
 * answer is open.
 */
final class Unknowns {
  final Choices choices;
  private final Sorts sorts;

  Unknowns(Sorts sorts, Choices choices) {
    this.sorts = sorts;
    this.choices = choices;
  }

  /** What the object has been settled to be, so far. */
  Object resolve(Object object) {
    Object at = object;
    while (at instanceof Unknown unknown) {
      choices.dependOn(unknown.reasons);
      if (unknown.binding == null) {
        break;
      }
      at = unknown.binding;
    }
    return at;
  }

  boolean isIn(Unknown unknown, TypeSet set) {
    if (unknown.type.within(set) || unknown.type.disjoint(set)) {
      return unknown.type.within(set);
    }
    Shell shell = sorts.theory().shellOfType(set);
    boolean growing = shell != null && !shell.hasBase() && !shell.isSingleton();
    Dice dice = choices.dice;
    boolean inside =
        dice == null
            ? choices.decide(unknown, 2) == (growing ? 1 : 0)
            : choices.decide(
                    unknown, 2, () -> dice.isIn(unknown, set, shell, choices.size()) ? 0 : 1)
                == 0;
    unknown.type = unknown.type.and(inside ? set : set.complement());
    if (sorts.theory().isSingleton(unknown.type)) {
      bind(unknown, requireNonNull(sorts.theory().shellOfType(unknown.type)).construct());
    }
    return inside;
  }

  /** Settles whether the shell's constructor made the unknown; if so it is then bound. */
  boolean isMadeBy(Unknown unknown, Shell shell) {
    if (!isIn(unknown, shell.type()) || (shell.hasBase() && isSame(unknown, shell.baseObject()))) {
      return false;
    }
    if (unknown.binding == null) {
      Object[] parts = new Object[shell.constructor().arity()];
      choices.grow(parts.length == 0 ? 0 : 1, unknown.depth + 1);
      for (int i = 0; i < parts.length; i++) {
        parts[i] =
            new Unknown(
                sorts.field(unknown.sort, shell.field(i).accessor()),
                shell.field(i).allowed().and(choices.allowed()),
                unknown.depth + 1);
      }
      for (Object other : shell.type() == TypeSet.NUMBER ? unknown.differs : List.of()) {
        if (resolve(other) instanceof Num number && number.signum() > 0) {
          ((Unknown) parts[0]).differs.add(number.minus(Num.ONE));
        }
      }
      choices.change(unknown);
      unknown.binding =
          parts.length == 0
              ? shell.construct()
              : new Unknown.Construction(shell.constructor(), parts);
    }
    return true;
  }

  /** Settles whether the unknown is the atom, or the other unknown. */
  boolean isSame(Unknown unknown, Object other) {
    TypeSet type = other instanceof Unknown second ? second.type : ((Value) other).type();
    if (sorts.theory().isSingleton(type)) {
      return isIn(unknown, type) && (!(other instanceof Unknown second) || isIn(second, type));
    }
    if (unknown.type.disjoint(type) || differs(unknown, other)) {
      return false;
    }
    Dice dice = choices.dice;
    boolean same =
        (dice == null
                ? choices.decide(unknown, 2)
                : choices.decide(unknown, 2, () -> dice.isSame() ? 0 : 1))
            == 0;
    if (other instanceof Unknown second) {
      choices.change(second);
      second.reasons = Choices.union(second.reasons, unknown.reasons);
      second.differs.addAll(same ? unknown.differs : List.of(unknown));
      second.type = second.type.and(same ? unknown.type : TypeSet.ANY);
    }
    if (same) {
      unknown.binding = other;
    } else {
      unknown.differs.add(other);
    }
    return same;
  }

  private boolean differs(Unknown unknown, Object other) {
    for (Object apart : unknown.differs) {
      if (resolve(apart).equals(other)) {
        return true;
      }
    }
    return false;
  }

  private void bind(Unknown unknown, Value value) {
    if (differs(unknown, value)) {
      throw new Choices.DeadEnd();
    }
    choices.change(unknown);
    unknown.binding = value;
  }

  /** Settles the unknown's outermost constructor; a number is settled whole. */
  void settle(Unknown unknown) {
    if (isIn(unknown, TypeSet.NUMBER)) {
      bind(unknown, Num.of(choices.number(unknown)));
      return;
    }
    for (Shell shell : sorts.theory().shells()) {
      if (unknown.binding != null || (!unknown.type.isOpen() && isMadeBy(unknown, shell))) {
        return;
      }
    }
    if (unknown.binding == null) {
      bind(unknown, NIL);
    }
  }

  /**
   * A value that agrees with all that has been decided about the object.
   *
   * @param preferred the values to try first for a part of that sort which is still open
   */
  Value complete(Object object, Function<Sort, List<Value>> preferred) {
    Object known = resolve(object);
    if (known instanceof Unknown.Construction made) {
      return (Value)
          made.maker.of(Lists.map(Arrays.asList(made.parts), part -> complete(part, preferred)));
    }
    if (!(known instanceof Unknown unknown)) {
      return (Value) known;
    }
    List<Value> options =
        new ArrayList<>(
            unknown.sort.shells().meets(TypeSet.LIST) ? List.of(sorts.basics().nil()) : List.of());
    IntStream.rangeClosed(0, unknown.differs.size()).forEach(i -> options.add(Num.of(i)));
    options.add(sorts.basics().nil());
    options.addAll(sorts.basics().symbols().subList(0, 2));
    options.addAll(sorts.basics().examples(unknown.type));
    for (Shell shell : sorts.theory().shells()) {
      if (shell.type().meets(unknown.type)) {
        options.add(shell.hasBase() ? shell.baseObject() : NIL);
        options.add(shell.plainest());
      }
    }
    options.addAll(0, preferred.apply(unknown.sort));
    List<Value> suited =
        Lists.filter(
            options, value -> value.type().meets(unknown.type) && !differs(unknown, value));
    Value value = suited.isEmpty() ? NIL : suited.get(0);
    choices.change(unknown);
    unknown.binding = value;
    return value;
  }
}
