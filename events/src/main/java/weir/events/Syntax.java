package weir.events;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Sexp;
import weir.logic.syntax.Translator;
import weir.logic.syntax.Warning;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Notation;
import weir.logic.theory.Theory;
import weir.logic.theory.TypeName;
import weir.shells.data.DataTypes;
import weir.shells.data.Patterns;
import weir.shells.data.TypePredicate;
import weir.waterfall.proof.Clock;
import weir.waterfall.quantifiers.Skolemiser;

/**
 * The term syntax of events: the core, MATCH, the user's abbreviations and, in a statement,
 * quantifiers.
 */
public final class Syntax implements Translator.Extension {
  private final Theory theory;
  private final @Nullable Expansion statement;
  private final Event event;
  private int quantifiers;

  private Syntax(Theory theory, @Nullable Expansion statement, Event event) {
    this.event = event;
    this.theory = theory;
    this.statement = statement;
  }

  /** A term, and the theory with the helpers that its function arguments need. */
  public record Reading(Term term, Theory theory) {}

  /** Reads first-order terms, outside any event. */
  public static Translator translator(Theory theory) {
    return translator(theory, new Event(new Sexp.Word("", 1, 1), "", theory, Clock.NONE));
  }

  /** Reads the event's form as a term on its own. */
  public static Reading read(Event term) {
    List<Term> read = new ArrayList<>();
    Effect effect =
        FunctionArguments.apply(
            term,
            event -> {
              read.add(event.translator(event.theory()).term(event.form()));
              return Effect.of(event.theory());
            });
    return new Reading(read.get(read.size() - 1), effect.theory());
  }

  static Translator translator(Theory theory, Event event) {
    return new Translator(theory, new Syntax(theory, null, event));
  }

  @Override
  public void warn(Warning warning) {
    event.audience().warn(warning);
  }

  @Override
  public void finished(Sexp form, Term term) {
    if (event.isHeard()) {
      new Pitfalls(event, theory, form).check(term);
    }
  }

  @Override
  public void translated(Sexp form, Term term) {
    FunctionArguments functions = event.functions();
    if (functions != null) {
      functions.translated(form);
    }
  }

  /**
   * Reads a formula that may have quantifiers. The predicates that its types need go into the
   * expansion.
   */
  static Term formula(Sexp sexp, Expansion expansion) {
    Theory theory = expansion.event().theory();
    Term formula =
        new Translator(theory, new Syntax(theory, expansion, expansion.event())).term(sexp);
    if (!Skolemiser.isFormula(formula)) {
      throw sexp.error(
          "forall and exists may stand only under not, and, or, implies, iff, if and each other");
    }
    return formula;
  }

  @Override
  public @Nullable Term translate(Sexp.Group form, Translator translator) {
    String head = form.head();
    // A function of the same name comes first: Nqthm does not reserve these words.
    if (theory.function(head) != null) {
      return withFunctions(form, translator);
    }
    if (head.equals("MATCH")) {
      return Patterns.expand(form, translator, theory);
    }
    if (head.equals("FORALL") || head.equals("EXISTS")) {
      return quantified(form, translator);
    }
    Notation.Abbreviation abbreviation = Notation.of(theory).abbreviation(head);
    if (abbreviation == null) {
      return Translator.isSyntax(head, theory) ? null : withFunctions(form, translator);
    }
    int arity = abbreviation.formals().size();
    List<Sexp> items =
        form.list(
            arity + 1, arity + 1, Printer.name(head) + " with " + Printer.count(arity, "argument"));
    return Bindings.of(abbreviation.formals(), translator.terms(Lists.without(items, 0)))
        .apply(abbreviation.body());
  }

  private @Nullable Term withFunctions(Sexp.Group form, Translator translator) {
    FunctionArguments functions = event.functions();
    return functions == null ? null : functions.translate(form, translator, theory);
  }

  private Term quantified(Sexp.Group form, Translator translator) {
    if (statement == null) {
      throw form.error(
          Printer.name(form.head()) + " belongs in a conjecture, an axiom or a defn-sk");
    }
    List<Sexp> items =
        form.list(
            3, 3, "(" + Printer.name(form.head()) + " (variable-or-typed-variable ...) formula)");
    List<Sexp> declarations =
        items.get(1) instanceof Sexp.Word && !items.get(1).is("NIL")
            ? items.subList(1, 2)
            : items.get(1).list("a list of variables");
    boolean universal = form.head().equals("FORALL");
    List<Var> variables = new ArrayList<>();
    List<Term> guards = new ArrayList<>();
    for (Sexp declaration : declarations) {
      List<Sexp> parts =
          declaration instanceof Sexp.Group
              ? declaration.list(2, 2, "(variable type)")
              : List.of(declaration);
      variables.add(Translator.variable(parts.get(0)));
      guards.add(
          parts.size() == 1
              ? T
              : guard(variables.get(variables.size() - 1), parts.get(1), statement));
    }
    guards.removeIf(guard -> guard == T);
    Term body = translator.term(items.get(2));
    if (universal && !guards.isEmpty() && body.is(IMPLIES)) {
      guards.add(body.arg(0));
      body = body.arg(1);
    }
    body =
        universal
            ? Literals.implication(guards, body)
            : Terms.nest(AND, Lists.concat(guards, List.of(body)), T);
    for (Var variable : Lists.reversed(variables)) {
      Var bound = Skolemiser.bound(variable, Integer.toString(quantifiers++));
      body =
          (universal ? Skolemiser.FORALL : Skolemiser.EXISTS)
              .of(bound, Bindings.of(variable, bound).apply(body));
    }
    return body;
  }

  private Term guard(Var variable, Sexp written, Expansion expansion) {
    TypeName type = DataTypes.read(written, theory, Map.of());
    TypePredicate predicate = new TypePredicate(expansion.event().theory(), written);
    predicate.definitions(type).forEach(expansion::add);
    return Translator.parse(predicate.test(type, variable.name()), expansion.event().theory());
  }
}
