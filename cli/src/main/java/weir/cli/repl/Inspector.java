package weir.cli.repl;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import weir.events.Event;
import weir.events.explain.Prose;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Sexp;
import weir.logic.syntax.Translator;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.theory.Definition;
import weir.logic.theory.Entry;
import weir.logic.theory.FnInfo;
import weir.logic.theory.Name;
import weir.logic.theory.Notation;
import weir.logic.theory.RewriteRule;
import weir.logic.theory.Rule;
import weir.logic.theory.Theory;
import weir.waterfall.proof.Clock;

/** Answers questions about a session's theory. */
final class Inspector {
  private final Session session;
  private final Theory theory;
  private final Prose prose;

  Inspector(Session session, int width) {
    this.session = session;
    this.theory = session.theory();
    this.prose = new Prose(theory, width);
  }

  private Name name(Sexp written) {
    return new Event(written, "", theory, Clock.NONE).name(written);
  }

  List<String> show(Sexp written) {
    Name name = name(written);
    Entry entry = theory.history().get(name.event());
    Term formula = theory.formula(name);
    if (entry.name() == name && !Notation.of(theory).infix()) {
      prose.verbatim(entry.source());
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
    Fn fn = theory.function(name.text());
    if (fn != null) {
      type(theory.info(fn));
    }
    theory.rulesOf(name).forEach(rule -> prose.say("Stored as " + describe(rule) + "."));
    return (theory.isEnabled(name) ? prose : prose.say("It is disabled.")).lines();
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
  List<String> rules(Sexp written) {
    Fn fn = new Translator(theory).function(written);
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

  List<String> history(int most) {
    List<Entry> history = theory.history();
    return IntStream.range(Math.max(0, history.size() - most), history.size())
        .mapToObj(
            i ->
                StringUtils.leftPad(Integer.toString(i), 5)
                    + "  "
                    + title(history.get(i))
                    + (theory.isEnabled(history.get(i).name()) ? "" : " (disabled)"))
        .toList();
  }

  private static String title(Entry entry) {
    return Printer.name(entry.kind()) + " " + entry.name();
  }

  /** What the event rests on, and what rests on it. */
  List<String> dependencies(Sexp written) {
    List<Entry> history = theory.history();
    Name event = history.get(name(written).event()).name();
    List<Name> direct = new ArrayList<>();
    Set<Name> all = new LinkedHashSet<>(List.of(event));
    for (Entry later : history.subList(event.event() + 1, history.size())) {
      List<Name> used = session.uses(later.name());
      if (used.contains(event)) {
        direct.add(later.name());
      }
      if (Lists.any(used, all::contains)) {
        all.add(later.name());
      }
    }
    List<Name> indirect = Lists.filter(all, name -> name != event && !direct.contains(name));
    List<Name> used = session.uses(event);
    prose.say(event + " uses " + (used.isEmpty() ? "only ground zero" : Prose.listed(used)) + ".");
    return prose
        .say(
            direct.isEmpty()
                ? "Nothing uses it."
                : "It is used by "
                    + Prose.listed(direct)
                    + (indirect.isEmpty()
                        ? "."
                        : "; and through those by " + Prose.listed(indirect) + "."))
        .lines();
  }
}
