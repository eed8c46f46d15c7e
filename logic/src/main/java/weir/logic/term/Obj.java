package weir.logic.term;

import java.util.Arrays;

/** Any other value: T, F, a user's shell object, (MINUS 0), or PACK of a non-symbol. */
public final class Obj extends Value {
  private final Fn maker;
  private final Value[] parts;
  private final int cells;

  Obj(Fn maker, Value... parts) {
    super(mix(maker.hashCode(), Arrays.hashCode(parts)), weigh(maker, parts));
    this.maker = maker;
    this.parts = parts;
    Shell shell = maker.shell();
    long total = shell.isSealed() || shell.type().within(TypeSet.BOOLEAN) ? 0 : 2L + parts.length;
    for (Value part : parts) {
      total += part.cells();
    }
    this.cells = (int) Math.min(total, Integer.MAX_VALUE);
  }

  /** A sealed object's fields are an encoding, whose magnitude says nothing of the object. */
  private static long weigh(Fn maker, Value[] parts) {
    long weight = 1;
    boolean sealed = maker.shell().isSealed();
    for (Value part : parts) {
      weight = addWeights(weight, sealed ? 1 : part.weight);
    }
    return weight;
  }

  @Override
  public Fn maker() {
    return maker;
  }

  @Override
  public Value part(int index) {
    Deadline.before(cells);
    return parts[index];
  }

  @Override
  public int cells() {
    return cells;
  }

  @Override
  boolean sameAs(Term other) {
    Deadline.before(cells);
    return other instanceof Obj obj && maker == obj.maker && Arrays.equals(parts, obj.parts);
  }
}
