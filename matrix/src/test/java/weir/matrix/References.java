package weir.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.matrix.formula.Formula;
import weir.matrix.formula.Logic;
import weir.matrix.formula.Symbol;

/** The semantics of each logic at its most naive, and random formulas to compare on. */
final class References {
  static final List<Formula> ATOMS =
      Stream.of("p", "q", "r").map(name -> Formula.atom(new Symbol(name).of())).toList();

  private References() {}

  static Formula random(Random random, int depth, int atoms, Formula.Op... ops) {
    if (depth == 0 || random.nextInt(6) == 0) {
      return ATOMS.get(random.nextInt(atoms));
    }
    Formula.Op op = ops[random.nextInt(ops.length)];
    Formula first = random(random, depth - 1, atoms, ops);
    return switch (op) {
      case NOT, BOX, DIAMOND -> Formula.of(op, first);
      default -> Formula.of(op, first, random(random, depth - 1, atoms, ops));
    };
  }

  /**
   * A Kripke model. Sets of worlds are bits: those that each world sees, and those of each atom.
   */
  private static final class Kripke {
    private final int[] sees;
    private final int[] truths;
    private final boolean intuitionistic;

    Kripke(int[] sees, int[] truths, boolean intuitionistic) {
      this.sees = sees;
      this.truths = truths;
      this.intuitionistic = intuitionistic;
    }

    int all() {
      return (1 << sees.length) - 1;
    }

    int box(int worlds) {
      int found = 0;
      for (int w = 0; w < sees.length; w++) {
        found |= (sees[w] & ~worlds) == 0 ? 1 << w : 0;
      }
      return found;
    }

    int lasting(int worlds) {
      return intuitionistic ? box(worlds) : worlds & all();
    }

    int worlds(Formula formula) {
      int[] parts = formula.parts().stream().mapToInt(this::worlds).toArray();
      return switch (formula.op()) {
        case ATOM -> lasting(truths[ATOMS.indexOf(formula)]);
        case NOT -> lasting(~parts[0]);
        case AND -> parts[0] & parts[1];
        case OR -> parts[0] | parts[1];
        case IMPLIES -> lasting(~parts[0] | parts[1]);
        case IFF -> lasting(~(parts[0] ^ parts[1]));
        case BOX -> box(parts[0]);
        case DIAMOND -> all() & ~box(~parts[0]);
        case ALL, SOME -> throw new IllegalArgumentException("a quantifier");
      };
    }

    boolean has(Logic.Frame frame) {
      for (int w = 0; w < sees.length; w++) {
        boolean transitive = (sees[w] & ~box(sees[w])) == 0;
        if ((frame.serial() && sees[w] == 0)
            || (frame.reflexive() && (sees[w] >> w & 1) == 0)
            || (frame.transitive() && !transitive)
            || (frame == Logic.Frame.S5 && sees[w] != all())) {
          return false;
        }
      }
      return true;
    }
  }

  /** Whether a model with that many worlds falsifies the formula, which has that many atoms. */
  static boolean hasCountermodel(Formula formula, Logic logic, int worlds, int atoms) {
    for (int relation = 0; relation < 1 << (worlds * worlds); relation++) {
      int[] sees = split(relation, worlds, worlds);
      boolean allowed = new Kripke(sees, sees, false).has(logic.frame());
      for (int values = 0; allowed && values < 1 << (worlds * atoms); values++) {
        Kripke model =
            new Kripke(sees, split(values, atoms, worlds), logic.equals(Logic.INTUITIONISTIC));
        if (model.worlds(formula) != model.all()) {
          return true;
        }
      }
    }
    return false;
  }

  private static int[] split(int bits, int count, int width) {
    return IntStream.range(0, count).map(i -> (bits >> (i * width)) & ((1 << width) - 1)).toArray();
  }

  /** A formula of linear logic, on the left of a sequent or on the right. */
  record Side(Formula formula, boolean left) {
    Side part(int i) {
      return new Side(formula.part(i), formula.signOf(i, left));
    }
  }

  /** Tries every rule of multiplicative linear logic, with every division of the context. */
  static boolean isLinearTheorem(List<Side> sequent) {
    for (int i = 0; i < sequent.size(); i++) {
      Side main = sequent.get(i);
      List<Side> rest = new ArrayList<>(sequent);
      rest.remove(i);
      if (main.formula.op() == Formula.Op.ATOM) {
        if (rest.equals(List.of(new Side(main.formula, !main.left)))) {
          return true;
        }
      } else if (main.formula.op() == Formula.Op.NOT
          || main.left == (main.formula.op() == Formula.Op.AND)) {
        IntStream.range(0, main.formula.parts().size()).forEach(part -> rest.add(main.part(part)));
        return isLinearTheorem(rest);
      } else if (IntStream.range(0, 1 << rest.size())
          .anyMatch(
              chosen ->
                  isLinearTheorem(with(main.part(0), rest, chosen))
                      && isLinearTheorem(with(main.part(1), rest, ~chosen)))) {
        return true;
      }
    }
    return false;
  }

  private static List<Side> with(Side first, List<Side> rest, int chosen) {
    return Stream.concat(
            Stream.of(first),
            IntStream.range(0, rest.size()).filter(i -> (chosen >> i & 1) == 1).mapToObj(rest::get))
        .toList();
  }
}
