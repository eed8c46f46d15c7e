package weir.matrix.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import weir.matrix.check.Model;
import weir.matrix.formula.Logic;
import weir.matrix.formula.Term;

/** Writes a model: the values of the functions, and for each world the atoms that hold there. */
public final class ModelText {
  private ModelText() {}

  public static List<String> lines(Model model, Logic logic) {
    List<String> lines = new ArrayList<>();
    model
        .sees()
        .forEach(
            (world, others) -> {
              String indent = logic.isClassical() ? "" : "  ";
              if (!logic.isClassical()) {
                lines.add("world " + world + " sees " + listed(others.stream()));
              }
              // An intuitionistic atom is forced only if it stays true.
              List<Term> lasting =
                  logic.family() == Logic.Family.INTUITIONISTIC ? others : List.of(world);
              Stream<Term> facts =
                  requireNonNull(model.facts().get(world)).stream()
                      .filter(
                          atom ->
                              lasting.stream()
                                  .allMatch(
                                      w -> requireNonNull(model.facts().get(w)).contains(atom)));
              lines.add(
                  indent
                      + "individuals: "
                      + listed(requireNonNull(model.domains().get(world)).stream()));
              lines.add(indent + "true: " + listed(facts));
            });
    model.functions().forEach((call, value) -> lines.add(call + " = " + value));
    return lines;
  }

  private static String listed(Stream<Term> terms) {
    String text = terms.map(Term::toString).sorted().collect(Collectors.joining(" "));
    return text.isEmpty() ? "none" : text;
  }
}
