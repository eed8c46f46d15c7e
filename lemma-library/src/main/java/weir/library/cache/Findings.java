package weir.library.cache;

import java.util.List;
import java.util.Optional;
import weir.events.Syntax;
import weir.events.explain.FoundEvent;
import weir.events.explain.Hint;
import weir.events.found.FoundProof;
import weir.logic.syntax.InputError;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Reader;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.theory.Theory;
import weir.search.conjecture.Conjecture;

/**
 * What is reported of an event, and so has to be kept with a success.
 *
 * @param inductions for each induction, the variables that it changed
 * @param details a query's answer, or the explanation of a failure
 * @param found the definitions, lemmas and hints that the search found for the proof
 * @param stored the lemmas' statements in the cache's own form, which needs no theory
 */
public record Findings(
    List<List<String>> inductions, List<String> details, FoundProof found, List<Statement> stored) {
  public static final Findings NONE =
      new Findings(List.of(), List.of(), FoundProof.NONE, List.of());

  /** A lemma's formula, with none of its file's notation. */
  public record Statement(String formula, boolean rule) {
    public static Statement of(Conjecture lemma) {
      return new Statement(Printer.line(lemma.formula()), lemma.rule());
    }
  }

  public Findings saying(List<String> lines) {
    return new Findings(inductions, lines, found, stored);
  }

  /** The text of each event that was found. */
  public List<String> lemmas() {
    return Lists.map(found.events(), FoundEvent::text);
  }

  /** The text of each hint that was found. */
  public List<String> hints() {
    return Lists.map(found.hints(), Hint::toString);
  }

  /** The stored lemmas that can be stated in the theory. They are only guesses there. */
  public List<Conjecture> lemmasIn(Theory theory) {
    return stored.stream().flatMap(lemma -> read(lemma, theory).stream()).toList();
  }

  private static Optional<Conjecture> read(Statement lemma, Theory theory) {
    try {
      Term formula = Syntax.translator(theory).term(Reader.one(lemma.formula));
      return Optional.of(new Conjecture(formula, lemma.rule, null));
    } catch (InputError foreign) {
      return Optional.empty();
    }
  }

  void pack(Packer out) {
    out.list(inductions, out::texts).texts(details);
    out.list(
        found.events(),
        each ->
            out.number(each.definition() ? 1 : 0)
                .number(each.rule() ? 1 : 0)
                .text(each.name())
                .text(each.statement())
                .texts(each.cited())
                .text(each.text()));
    out.list(found.hints(), each -> out.text(each.kind()).texts(each.items()));
    out.number(found.replays() ? 1 : 0)
        .list(stored, each -> out.text(each.formula).number(each.rule ? 1 : 0));
  }

  static Findings unpack(Packer.Unpacker in) {
    return new Findings(
        in.list(in::texts),
        in.texts(),
        new FoundProof(
            in.list(
                () ->
                    new FoundEvent(
                        in.number() == 1,
                        in.number() == 1,
                        in.text(),
                        in.text(),
                        in.texts(),
                        in.text())),
            in.list(() -> new Hint(in.text(), in.texts())),
            in.number() == 1),
        in.list(() -> new Statement(in.text(), in.number() == 1)));
  }
}
