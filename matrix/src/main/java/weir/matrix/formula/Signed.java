package weir.matrix.formula;

import java.util.ArrayList;
import java.util.List;

/** A position that is assumed true, as on the left of a sequent, or false, as on the right. */
public record Signed(Position position, boolean sign) {
  public static Signed of(Formula closed, boolean sign) {
    return new Signed(Position.of(closed, Term.HERE), sign);
  }

  public Formula formula() {
    return position.formula();
  }

  public Signed negated() {
    return new Signed(position, !sign);
  }

  public boolean isUniversal() {
    return formula().isUniversal(sign);
  }

  /** The parts of a connective other than an equivalence. */
  public List<Signed> parts() {
    List<Signed> parts = new ArrayList<>();
    for (int i = 0; i < formula().parts().size(); i++) {
      parts.add(new Signed(position.part(i), formula().signOf(i, sign)));
    }
    return parts;
  }

  public Signed body(Term choice) {
    return new Signed(position.body(choice), sign);
  }
}
