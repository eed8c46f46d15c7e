package weir.testing;

import static weir.logic.term.Core.F;
import static weir.logic.term.Core.NIL;
import static weir.logic.term.Core.T;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import weir.logic.term.Cons;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Shell;
import weir.logic.term.Sym;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.shells.sorts.Sort;
import weir.shells.sorts.Sorts;

/** Makes seeded random values of given sorts. */
public final class Generator {
  private static final List<Value> SYMBOLS = List.of(Sym.of("A"), Sym.of("B"), Sym.of("C"));
  private static final List<Value> JUNK =
      List.of(
          T,
          F,
          NIL,
          Num.ZERO,
          Num.ONE,
          Num.of(-1),
          Sym.of("A"),
          new Cons(Num.ZERO, Num.ZERO),
          new Cons(Num.ONE, NIL));

  private final Sorts sorts;
  private final SplittableRandom random;
  private final Map<TypeSet, List<Shell>> shellsByType = new HashMap<>();

  /** One value in this many is replaced by any object at all; 0 for none. */
  private int junkOdds;

  /**
   * Whether what containers hold is of two values only, so that they overlap and have repeats; and
   * other numbers are small enough to count within them.
   */
  private boolean crowded;

  public Generator(Sorts sorts, long seed) {
    this.sorts = sorts;
    this.random = new SplittableRandom(seed);
  }

  public int below(int bound) {
    return random.nextInt(bound);
  }

  public <E> E pick(List<E> options) {
    return options.get(below(options.size()));
  }

  /** Makes one value in that many ill-typed; with 0, none. */
  public void junk(int odds) {
    junkOdds = odds;
  }

  public void crowd(boolean on) {
    crowded = on;
  }

  /** A value with at most about that many constructors along its spine. */
  public Value value(Sort sort, int size) {
    return value(sort, TypeSet.ANY, below(size + 1), size);
  }

  /** A list of exactly that length. */
  Value list(Sort sort, int length, int size) {
    Value list = junkOdds > 0 && below(junkOdds) == 0 ? pick(JUNK) : NIL;
    for (int i = 0; i < length; i++) {
      Value item =
          crowded && isPlain(sort.car())
              ? Num.of(below(2))
              : value(sort.car(), TypeSet.ANY, below(size / 2 + 2), size / 2);
      list = new Cons(item, list);
    }
    return list;
  }

  private Value value(Sort sort, TypeSet allowed, int spine, int size) {
    if (junkOdds > 0 && below(junkOdds) == 0) {
      return pick(JUNK);
    }
    TypeSet type = sort.shells().meets(allowed) ? sort.shells().and(allowed) : allowed.listed();
    if (!sort.constants().isEmpty()
        && allowed.isOpen()
        && below(type.isEmpty() ? 2 : sort.isList() ? 12 : 5) == 0) {
      return pick(List.copyOf(sort.constants()));
    }
    if (crowded && type.isEmpty() && sort.constants().isEmpty()) {
      return Num.of(below(2));
    }
    if (type.isEmpty()) {
      return sort.constants().isEmpty() || sort.constants().contains(NIL)
          ? Num.of(below(Math.min(size, 4) + 2))
          : pick(SYMBOLS);
    }
    Shell shell = shell(sort, type, spine);
    if (shell.type() == TypeSet.NUMBER) {
      return Num.of(crowded ? below(3) : below(4) == 0 ? below(size + 3) : spine);
    }
    if (shell.type() == TypeSet.LITATOM) {
      return pick(SYMBOLS);
    }
    if (shell.type() == TypeSet.LIST && sort.isList()) {
      return size == 0 ? NIL : list(sort, spine, size);
    }
    int branches = branches(sort, shell);
    if (size == 0 && (branches > 0 || shell.type() == TypeSet.LIST) && spine <= 0) {
      return shell.hasBase()
          ? shell.baseObject()
          : shell.type() == TypeSet.LIST ? NIL : shell.plainest();
    }
    return shell.hasBase() && spine <= 0
        ? shell.baseObject()
        : construct(sort, shell, spine, size, branches);
  }

  private Value construct(Sort sort, Shell shell, int spine, int size, int branches) {
    Value[] parts = new Value[shell.fields().size()];
    int left = Math.max(spine - 1, 0);
    int remaining = branches;
    for (int i = 0; i < parts.length; i++) {
      Shell.Field field = shell.field(i);
      Sort inner = sorts.field(sort, field.accessor());
      if (recurs(inner, shell)) {
        int share = --remaining == 0 ? left : below(left + 1);
        left -= share;
        parts[i] = value(inner, field.allowed(), share, spine <= 0 ? 0 : size);
      } else if (crowded
          && branches > 0
          && isPlain(inner)
          && field.allowed().meets(TypeSet.NUMBER)) {
        parts[i] = Num.of(below(2));
      } else {
        int smaller = size <= 1 ? size - 1 : size * 2 / 3;
        parts[i] =
            smaller < 0 && inner.shells().compareTo(TypeSet.NUMBER) > 0
                ? field.fallback()
                : value(
                    inner, field.allowed(), below(Math.max(smaller, 0) + 2), Math.max(smaller, 0));
      }
    }
    return shell.construct(parts);
  }

  private static boolean isPlain(Sort sort) {
    return sort.shells().within(TypeSet.INTEGER) && sort.constants().isEmpty();
  }

  private static boolean recurs(Sort field, Shell shell) {
    return field.shells().meets(shell.type());
  }

  private int branches(Sort sort, Shell shell) {
    int count = 0;
    for (int i = 0; i < shell.constructor().arity() && shell.type() != TypeSet.NUMBER; i++) {
      count += recurs(sorts.field(sort, shell.field(i).accessor()), shell) ? 1 : 0;
    }
    return count;
  }

  /**
   * A recursive constructor while there is spine left, and after that one that ends the recursion.
   */
  private Shell shell(Sort sort, TypeSet type, int spine) {
    List<Shell> options =
        shellsByType.computeIfAbsent(
            type, t -> Lists.filter(sorts.theory().shells(), s -> s.type().meets(t)));
    if (options.size() == 1) {
      return options.get(0);
    }
    if (type == TypeSet.INTEGER) {
      return options.get(below(5) == 0 ? 1 : 0);
    }
    List<Shell> suited = Lists.filter(options, shell -> (branches(sort, shell) > 0) == (spine > 0));
    return pick(suited.isEmpty() ? options : suited);
  }
}
