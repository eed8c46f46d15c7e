package weir.events;

import static weir.logic.term.Core.T;

import java.util.List;
import weir.logic.syntax.InputError;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Sexp;
import weir.logic.syntax.Spelling;
import weir.logic.syntax.Translator;
import weir.logic.term.App;
import weir.logic.term.Lists;
import weir.waterfall.proof.ScriptStep;

/** Reads the steps of the goal editor and of the PROOF hint. */
public final class TacticReader {
  /** The words that start a step. */
  public static final List<String> WORDS =
      List.of(
          "SIMPLIFY ELIMINATE INVERT FERTILISE GENERALISE DROP-IRRELEVANT INDUCT PROVE SKIP ROTATE SPLIT EXPAND REWRITE USE WITNESS SUBSTITUTE THEN ORELSE REPEAT"
              .split(" "));

  private final Event event;
  private final HintReader hints;
  private final Translator translator;

  public TacticReader(Event event) {
    this.event = event;
    this.hints = new HintReader(event);
    this.translator = Syntax.ofHints(event);
  }

  /** The word that starts the step, with -IZE read as -ISE; empty if there is none. */
  public static String word(Sexp sexp) {
    return (sexp instanceof Sexp.Word word ? word.text() : sexp.head()).replace("LIZE", "LISE");
  }

  public ScriptStep read(Sexp sexp) {
    String word = word(sexp);
    if (!WORDS.contains(word)) {
      throw sexp.error(
          InputError.Kind.UNKNOWN_NAME,
          "unknown proof step " + Printer.excerpt(sexp) + Spelling.suggestion(word, WORDS));
    }
    if (sexp instanceof Sexp.Word || sexp.list("a proof step").size() == 1) {
      for (ScriptStep.Basic basic : ScriptStep.Basic.values()) {
        if (basic.name().equals(word.replace('-', '_'))) {
          return basic;
        }
      }
    }
    return switch (word) {
      case "SPLIT" -> new ScriptStep.Split(translator.term(one(sexp, "(split term)")));
      case "EXPAND" ->
          new ScriptStep.Expand(Lists.map(some(sexp, "(expand call ...)"), hints::definedCall));
      case "REWRITE" -> new ScriptStep.Rewrite(event.name(one(sexp, "(rewrite name)")));
      case "USE" ->
          new ScriptStep.Use(
              hints.instances(some(sexp, "(use (name (variable term) ...) ...)"), T));
      case "GENERALISE" -> generalise(sexp.list(3, 3, "(generalise term variable)"));
      case "INDUCT" -> new ScriptStep.InductOn(hints.induction(sexp));
      case "WITNESS" ->
          new ScriptStep.Witness(hints.witnesses(some(sexp, "(witness (variable term) ...)")));
      case "SUBSTITUTE" ->
          new ScriptStep.Substitute(translator.term(one(sexp, "(substitute term)")));
      case "THEN" -> new ScriptStep.Then(Lists.map(some(sexp, "(then step ...)"), this::read));
      case "ORELSE" ->
          new ScriptStep.OrElse(Lists.map(some(sexp, "(orelse step ...)"), this::read));
      case "REPEAT" -> new ScriptStep.Repeat(read(one(sexp, "(repeat step)")));
      default -> throw sexp.error(Printer.name(word) + " takes no arguments");
    };
  }

  private ScriptStep generalise(List<Sexp> items) {
    if (!(translator.term(items.get(1)) instanceof App term)) {
      throw items.get(1).unexpected("a call to generalise");
    }
    return new ScriptStep.Generalise(term, Translator.variable(items.get(2)));
  }

  private static Sexp one(Sexp sexp, String shape) {
    return sexp.list(2, 2, shape).get(1);
  }

  private static List<Sexp> some(Sexp sexp, String shape) {
    List<Sexp> items = sexp.list(2, Integer.MAX_VALUE, shape);
    return items.subList(1, items.size());
  }
}
