package weir.library.describe;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.events.explain.Prose;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Reader;
import weir.logic.syntax.Sexp;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Shell;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.logic.theory.Definition;
import weir.logic.theory.Entry;
import weir.logic.theory.FnInfo;
import weir.logic.theory.Name;
import weir.logic.theory.Notation;
import weir.logic.theory.Quantifier;
import weir.logic.theory.Reading;
import weir.logic.theory.RewriteRule;
import weir.logic.theory.Rule;
import weir.logic.theory.Theory;

/** Says what a theory holds under a name, for the REPL and the editor. Each is used once. */
public final class Description {
  /** The functions of ground zero that have neither a definition nor a shell. */
  private static final Map<String, String> PRIMITIVES =
      Map.of(
          "IF", "is z if x is f, and y otherwise",
          "EQUAL", "is t if x and y are the same object, and f otherwise",
          "COUNT", "is the size of x: one for each constructor in it, and none for a base object",
          "SUBRP", "says whether the symbol x names a built-in function",
          "APPLY-SUBR", "applies the built-in function that x names to the list y",
          "FORMALS", "is the list of the formals of the defined function that x names",
          "BODY", "is the quoted body of the defined function that x names");

  private final Theory theory;
  private final Prose prose;
  private final int width;

  public Description(Theory theory, int width) {
    this.theory = theory;
    this.width = width;
    this.prose = new Prose(theory, width);
  }

  /** The event's command and name. */
  public static String title(Entry entry) {
    return Printer.name(entry.kind()) + " " + entry.name();
  }

  /** A call of the function on its formals, or on made-up variables if it has none. */
  public static String signature(FnInfo info) {
    Definition definition = info.definition();
    int arity = info.fn().arity();
    Stream<String> formals =
        definition != null
            ? definition.formals().stream().map(Var::toString)
            : IntStream.range(0, arity)
                .mapToObj(i -> arity <= 3 ? "xyz".substring(i, i + 1) : "x" + (i + 1));
    return Stream.concat(Stream.of(info.fn().toString()), formals)
        .collect(Collectors.joining(" ", "(", ")"));
  }

  /** As {@link #name}, after a line on how the function is called and what kind it is. */
  public List<String> function(Fn fn) {
    FnInfo info = theory.info(fn);
    prose.say(signature(info) + " " + kind(info) + ".");
    return name(info.name());
  }

  private static String kind(FnInfo info) {
    Fn fn = info.fn();
    if (info.definition() != null) {
      return "is a defined function";
    }
    return switch (fn.op()) {
      case CONSTRUCTOR -> "makes a " + fn.shell().recognizer();
      case BASE -> "is the base object of " + fn.shell().recognizer();
      case RECOGNIZER ->
          fn.inShell()
              ? "says whether x is of the type that " + fn.shell().constructor() + " makes"
              : "says whether x belongs to a data type";
      case ACCESSOR ->
          "is field "
              + (fn.field() + 1)
              + " of a "
              + fn.shell().constructor()
              + ", and "
              + Printer.line(fn.shell().field(fn.field()).fallback())
              + " of anything else";
      default -> PRIMITIVES.getOrDefault(fn.name(), "is known only by its axioms");
    };
  }

  /** The event or formula that the name stands for, and the rules made from it. */
  public List<String> name(Name name) {
    Entry entry = theory.history().get(name.event());
    Term formula = theory.formula(name);
    Fn fn = theory.function(name.text());
    Reading reading = Reading.of(name.event(), theory);
    Quantifier quantifier =
        fn == null ? null : theory.declarations().quantifiers().getOrElse(fn, null);
    if (fn != null && reading != null && theory.declarations().inductives().containsKey(fn)) {
      return prose
          .verbatim(reading.source.text())
          .say("Its rules are theorems, and so is " + name + "-cases.")
          .lines();
    }
    if (quantifier != null
        && (entry.source().isEmpty() || !Reader.one(entry.source()).head().equals(entry.kind()))) {
      prose.say(
          prose.show(quantifier.fn().of(quantifier.formals()))
              + " stands for "
              + prose.show(quantifier.formula())
              + ". It is defined by:");
      prose.term(quantifier.axiom(), 2);
    } else if (entry.name() == name && !Notation.of(theory).infix()) {
      prose.verbatim(entry.source());
      if (entry.kind().endsWith("DATA")) {
        shells(entry);
      } else {
        expansion(entry);
      }
    } else {
      prose.say(
          name
              + " comes from "
              + (name.event() == 0 ? "ground zero" : title(entry))
              + (formula == null ? "." : ":"));
      if (formula != null) {
        prose.term(formula, 2);
      }
    }
    if (fn != null) {
      type(theory.info(fn));
    }
    theory.rulesOf(name).forEach(rule -> prose.say("Stored as " + describe(rule) + "."));
    return (theory.isEnabled(name) ? prose : prose.say("It is disabled.")).lines();
  }

  private void shells(Entry entry) {
    prose.say("It expands to:");
    List<Fn> recognisers = Lists.map(theory.shells(), Shell::recognizer);
    for (Shell shell : theory.shells()) {
      if (theory.info(shell.constructor()).name().event() == entry.name().event()) {
        prose.verbatim(
            Printer.doc(Reader.one(ShellText.event(shell, recognisers, Printer::line)))
                .fit(2, width));
      }
    }
  }

  /**
   * What the event's functions or statement were read as, where that is not plain from its text. It
   * is what a certificate states, so it is shown with no abbreviation or function argument.
   */
  private void expansion(Entry entry) {
    List<Term> formulas = new ArrayList<>();
    for (Name name :
        entry.kind().equals("MUTUAL-RECURSION")
            ? theory.namesOf(entry.name().event())
            : List.of(entry.name())) {
      Term formula = theory.formula(name);
      if (formula != null && entry.name().event() > 0 && !isAsWritten(formula, entry)) {
        formulas.add(formula);
      }
    }
    Notation.Abbreviation abbreviation = Notation.of(theory).abbreviation(entry.name().text());
    if (abbreviation != null && !isAsWritten(abbreviation.body(), entry)) {
      formulas.add(abbreviation.body());
    }
    Fn fn = theory.function(entry.name().text());
    Definition definition = fn == null ? null : theory.info(fn).definition();
    String equation = definition == null ? null : definition.equation();
    if (equation != null) {
      prose.say("It is proved to unfold by:");
      formulas = List.of(requireNonNull(theory.formula(theory.name(equation))));
    } else if (!formulas.isEmpty()) {
      prose.say("It expands to:");
    }
    formulas.forEach(formula -> prose.verbatim(Printer.doc(formula).fit(2, width)));
  }

  /**
   * Whether the event's text has the formula, or the definition's two sides, as they are printed.
   */
  private static boolean isAsWritten(Term formula, Entry entry) {
    List<Sexp> items =
        entry.source().isEmpty() ? List.of() : Reader.one(entry.source()).list("an event");
    if (items.size() < 4 || entry.kind().equals("MUTUAL-RECURSION")) {
      return false;
    }
    String written = Printer.doc(items.get(3)).line();
    if (!entry.kind().equals("DEFN")) {
      return written.equals(Printer.line(formula));
    }
    return written.equals(Printer.line(formula.arg(1)))
        && items.get(2).list("formals").size() == ((App) formula.arg(0)).fn().arity();
  }

  private void type(FnInfo info) {
    Definition definition = info.definition();
    Rule.Type type = info.type();
    if (!type.set().isOpen()) {
      List<String> options =
          new ArrayList<>(type.set().isEmpty() ? List.of() : List.of(recognisers(type.set())));
      for (int i = 0; i < info.fn().arity(); i++) {
        options.addAll(
            (type.arguments() >> i & 1) == 0
                ? List.of()
                : List.of(
                    "its argument " + (definition == null ? i + 1 : definition.formals().get(i))));
      }
      prose.say("Its value is " + String.join(" or ", options) + ".");
    }
  }

  private String recognisers(TypeSet set) {
    return set == TypeSet.BOOLEAN
        ? "t or f"
        : String.join(
            " or ",
            Lists.map(
                Lists.filter(theory.shells(), shell -> shell.type().meets(set)),
                shell -> "a " + shell.recognizer()));
  }

  private String describe(Rule rule) {
    if (rule instanceof RewriteRule rewrite) {
      return rewrite.metafunction() != null
          ? "a meta rule on " + rewrite.left().fn()
          : "a rewrite rule: "
              + prose.show(rewrite.left())
              + " becomes "
              + prose.show(rewrite.right())
              + when(rewrite.hypotheses());
    }
    if (rule instanceof Rule.Linear linear) {
      return "a linear rule on "
          + prose.show(linear.trigger())
          + ": "
          + prose.show(linear.conclusion())
          + when(linear.hypotheses());
    }
    if (rule instanceof Rule.Elim elim) {
      return "an elim rule: "
          + elim.variable()
          + " becomes "
          + prose.show(elim.built())
          + when(elim.hypotheses());
    }
    if (rule instanceof Rule.Relational law) {
      return "a "
          + Printer.name(law.law().name())
          + " rule: "
          + prose.show(law.conclusion())
          + when(law.hypotheses());
    }
    if (rule instanceof Rule.Induction induction) {
      return "an induction lemma for the measure " + prose.show(induction.measure());
    }
    return rule instanceof Rule.Generalize
        ? "a generalize rule"
        : rule instanceof Rule.Type type
            ? "a type rule for " + type.fn()
            : "a recogniser rule for " + ((Rule.Recognizer) rule).fn();
  }

  private String when(List<Term> hypotheses) {
    return hypotheses.isEmpty() ? "" : ", when " + Prose.listed(Lists.map(hypotheses, prose::show));
  }

  /** The rules whose formulas call the function, in the order in which they are tried. */
  public List<String> rules(Fn fn) {
    for (Name name : Lists.reversed(theory.names())) {
      Term formula = theory.formula(name);
      if (formula != null
          && Terms.calls(formula, fn)
          && (name.event() > 0 || theory.info(fn).name().event() == 0)) {
        theory
            .rulesOf(name)
            .forEach(
                rule ->
                    prose.say(
                        name + (theory.isEnabled(name) ? ", " : " (disabled), ") + describe(rule)));
      }
    }
    return prose.lines().isEmpty() ? List.of("No rule mentions " + fn + ".") : prose.lines();
  }
}
