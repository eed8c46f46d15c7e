package weir.logic.term;

import java.util.List;

/** An ordered pair of values. */
public final class Cons extends Value {
  final Value head;
  final Value tail;
  private final int cells;

  public Cons(Value head, Value tail) {
    super(mix(head.hash + 4, tail.hash), 1 + addWeights(head.weight, tail.weight));
    this.head = head;
    this.tail = tail;
    this.cells = (int) Math.min(1L + head.cells() + tail.cells(), Integer.MAX_VALUE);
  }

  /** The list of the given elements, ending in NIL. */
  public static Value list(List<? extends Value> elements) {
    return list(elements, Core.NIL);
  }

  /** The list of the given elements with the given final CDR. */
  public static Value list(List<? extends Value> elements, Value end) {
    Value list = end;
    for (int i = elements.size() - 1; i >= 0; i--) {
      list = new Cons(elements.get(i), list);
    }
    return list;
  }

  @Override
  public Fn maker() {
    return Core.CONS;
  }

  @Override
  public Value part(int index) {
    Deadline.before(cells);
    return index == 0 ? head : tail;
  }

  @Override
  public TypeSet type() {
    return TypeSet.LIST;
  }

  @Override
  public int cells() {
    return cells;
  }

  @Override
  boolean sameAs(Term other) {
    Deadline.before(cells);
    Term left = this;
    Term right = other;
    while (left != right && left instanceof Cons a && right instanceof Cons b) {
      if (a.hash != b.hash || !a.head.equals(b.head)) {
        return false;
      }
      left = a.tail;
      right = b.tail;
    }
    return left == right || (!(left instanceof Cons) && left.equals(right));
  }
}
