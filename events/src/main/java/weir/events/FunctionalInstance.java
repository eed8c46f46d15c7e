package weir.events;

import java.util.List;
import java.util.Map;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;

/**
 * A theory's latest FUNCTIONALLY-INSTANTIATE, for a certificate.
 *
 * @param provers the instantiations, this one included, that proved its obligations
 */
public record FunctionalInstance(
    Name old, FunctionalSubstitution substitution, List<Name> provers) {
  private static final FunctionalInstance NONE =
      new FunctionalInstance(
          new Name("", 0, Name.Origin.OTHER, 0), new FunctionalSubstitution(Map.of()), List.of());

  public static FunctionalInstance last(Theory theory) {
    return theory.attachment(FunctionalInstance.class, NONE);
  }
}
