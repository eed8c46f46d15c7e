package weir.shells.sorts;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;

/** The kind of object that some place in a formula expects. Sorts that meet are merged. */
public final class Sort {
  private Sort parent = this;
  private TypeSet shells = TypeSet.EMPTY;
  private final Set<Value> constants = new LinkedHashSet<>();
  private @Nullable Sort car;
  private @Nullable Sort cdr;

  /** The sort that stands for all those merged with this one. */
  public Sort root() {
    while (parent != parent.parent) {
      parent = parent.parent;
    }
    return parent;
  }

  /** The shells whose functions are applied to such objects; none if nothing looks at them. */
  public TypeSet shells() {
    return root().shells;
  }

  /** The atoms with which such objects are compared. */
  public Set<Value> constants() {
    return root().constants;
  }

  Sort mark(TypeSet more) {
    root().shells = root().shells.or(more);
    return this;
  }

  public Sort car() {
    Sort root = root();
    if (root.car == null) {
      root.car = new Sort();
    }
    return root.car.root();
  }

  /** The sort of the CDR; a list's own, unless something has said otherwise. */
  public Sort cdr() {
    Sort root = root();
    return root.cdr == null ? root : root.cdr.root();
  }

  Sort distinctCdr() {
    Sort root = root();
    if (root.cdr == null) {
      root.cdr = new Sort();
    }
    return root.cdr.root();
  }

  /** Whether the objects are lists that end in NIL, and not trees or pairs. */
  public boolean isList() {
    return shells().meets(TypeSet.LIST) && cdr() == root() && car() != root();
  }

  Sort merge(Sort other) {
    Sort kept = root();
    Sort lost = other.root();
    if (kept != lost) {
      lost.parent = kept;
      kept.shells = kept.shells.or(lost.shells);
      kept.constants.addAll(lost.constants);
      Sort car = kept.car;
      Sort cdr = kept.cdr;
      kept.car = car != null ? car : lost.car;
      kept.cdr = cdr != null ? cdr : lost.cdr;
      if (car != null && lost.car != null) {
        car.merge(lost.car);
      }
      if (cdr != null && lost.cdr != null) {
        cdr.merge(lost.cdr);
      }
    }
    return root();
  }
}
