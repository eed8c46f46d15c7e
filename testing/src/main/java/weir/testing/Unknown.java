package weir.testing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Fn;
import weir.logic.term.TypeSet;
import weir.shells.sorts.Sort;

/** A part of a variable's value that narrowing has not yet settled. */
final class Unknown {
  final Sort sort;
  final int depth;

  /** Atoms and other unknowns from which it has been decided to differ. */
  final List<Object> differs = new ArrayList<>(0);

  TypeSet type;

  /** The decisions made about it. */
  BitSet reasons = Choices.NOTHING;

  /** A value, a {@link Construction} or another unknown, once it is settled. */
  @Nullable Object binding;

  /** A constructor applied to parts that may be unevaluated or unknown. */
  static final class Construction {
    final Fn maker;
    final Object[] parts;

    Construction(Fn maker, Object... parts) {
      this.maker = maker;
      this.parts = parts;
    }
  }

  /** What was known of an unknown at some time. */
  record State(
      Unknown of, int differences, TypeSet type, BitSet reasons, @Nullable Object binding) {
    void restore() {
      of.differs.subList(differences, of.differs.size()).clear();
      of.type = type;
      of.reasons = reasons;
      of.binding = binding;
    }
  }

  State state() {
    return new State(this, differs.size(), type, reasons, binding);
  }

  Unknown(Sort sort, TypeSet type, int depth) {
    this.sort = sort;
    this.type = type;
    this.depth = depth;
  }
}
