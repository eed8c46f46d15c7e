package weir.search.contents;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Shell;
import weir.logic.term.Term;

/**
 * A recursive type, seen as a holder of elements.
 *
 * @param name a word for it, from which the names of its functions are made
 * @param guard its recogniser; null for the built-in lists, which have none
 * @param shapes its constructors that hold anything. They are added as they are found, since a
 *     shape's parts may be of this very type
 */
record Container(String name, @Nullable Fn guard, List<Shape> shapes) {
  /** A constructor, and what its objects hold. */
  record Shape(Shell shell, List<Part> parts) {
    List<Part> elements() {
      return Lists.filter(parts, part -> part.inner == null);
    }

    List<Part> containers() {
      return Lists.filter(parts, part -> part.inner != null);
    }
  }

  /**
   * An element or a container within an object.
   *
   * @param path the accessors that lead to it through any tuples, the innermost first
   * @param inner its type; null if it is an element
   */
  record Part(List<Fn> path, @Nullable Container inner) {
    Term of(Term object) {
      Term part = object;
      for (Fn accessor : path) {
        part = accessor.of(part);
      }
      return part;
    }
  }

  /** Its one shape, if that is an element and the rest, as a list's is; otherwise null. */
  @Nullable Shape cell() {
    Shape shape = keyedCell();
    return shape != null && shape.elements().get(0).path.size() == 1 ? shape : null;
  }

  /** The same, but the element may be the key of a record. */
  @Nullable Shape keyedCell() {
    Shape shape = shapes.get(0);
    return shapes.size() == 1
            && shape.shell.fields().size() == 2
            && shape.elements().size() == 1
            && Lists.any(shape.parts, part -> part.inner == this)
        ? shape
        : null;
  }

  /** A container is among its own parts, so it is equal to itself alone. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
