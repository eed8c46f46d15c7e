package weir.testing;

import static weir.logic.term.Core.CONS;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Shell;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.logic.theory.Basics;
import weir.shells.sorts.Sort;
import weir.shells.sorts.Sorts;

/** Makes seeded random values of given sorts. */
public final class Generator {
  /** A list that is also a test's value has T among its sort's objects once in this many. */
  private static final int LIST_ODDS = 8;

  private final Basics basics;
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
    this.basics = sorts.basics();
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
    Value list = junkOdds > 0 && below(junkOdds) == 0 ? pick(basics.oddities()) : basics.nil();
    for (int i = 0; i < length; i++) {
      Value item =
          crowded && isPlain(sort.car())
              ? Num.of(below(2))
              : value(sort.car(), TypeSet.ANY, below(size / 2 + 2), size / 2);
      list = basics.pair().construct(item, list);
    }
    return list;
  }

  private Value value(Sort sort, TypeSet allowed, int spine, int size) {
    if (junkOdds > 0 && below(junkOdds) == 0) {
      return pick(basics.oddities());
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
      return sort.constants().isEmpty() || sort.constants().contains(basics.nil())
          ? Num.of(below(Math.min(size, 4) + 2))
          : pick(basics.symbols());
    }
    Shell shell = shell(sort, type, spine);
    if (shell.type() == TypeSet.NUMBER) {
      return Num.of(crowded ? below(3) : below(4) == 0 ? below(size + 3) : spine);
    }
    if (shell.type() == TypeSet.LITATOM) {
      return pick(basics.symbols());
    }
    if (shell.type() == TypeSet.LIST && sort.isList()) {
      return size == 0 ? basics.nil() : list(sort, spine, size);
    }
    int branches = branches(sort, shell);
    if (size == 0 && (branches > 0 || shell.type() == TypeSet.LIST) && spine <= 0) {
      return shell.hasBase()
          ? shell.baseObject()
          : shell.type() == TypeSet.LIST ? leaf(sort) : shell.plainest();
    }
    return shell.hasBase() && spine <= 0
        ? shell.baseObject()
        : construct(sort, shell, spine, size, branches);
  }

  /** Where NIL is the only false object, it is also the commonest end of a tree. */
  private Value leaf(Sort tree) {
    return basics.isLisp() && !tree.constants().isEmpty() && below(2) == 0
        ? pick(List.copyOf(tree.constants()))
        : basics.nil();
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
                ? shell.type() == TypeSet.LIST && basics.isLisp() ? leaf(inner) : field.fallback()
                : value(
                    inner, field.allowed(), below(Math.max(smaller, 0) + 2), Math.max(smaller, 0));
      }
    }
    return (shell.type() == TypeSet.LIST ? basics.pair() : shell).construct(parts);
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
    if (basics.isLisp() && sort.isList() && type.meets(TypeSet.LIST) && below(LIST_ODDS) > 0) {
      return CONS.shell();
    }
    List<Shell> suited = Lists.filter(options, shell -> (branches(sort, shell) > 0) == (spine > 0));
    return pick(suited.isEmpty() ? options : suited);
  }
}
