package weir.events;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.INTP;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.definitions.PartialDefinition;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Sexp;
import weir.logic.syntax.Translator;
import weir.logic.syntax.Warning;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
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
import weir.shells.data.VariableTypes;
import weir.waterfall.limits.Clock;
import weir.waterfall.quantifiers.Skolemiser;

/**
 * The term syntax of events: the core, MATCH, the user's abbreviations and, in a statement,
 * quantifiers.
 */
public final class Syntax implements Translator.Extension {
  private final Theory theory;
  private final @Nullable Expansion statement;
  private final Event event;
  private final VariableTypes types;
  private final HiddenFunctions hidden;

  /** What checks the terms; null in a hint, and in a text that Weir wrote. */
  private @Nullable Scrutiny scrutiny;

  /** Terms that say which of the formals are declared to hold integers. */
  private final List<Term> typings = new ArrayList<>();

  private int quantifiers;

  private Syntax(Theory theory, @Nullable Expansion statement, Event event) {
    FunctionArguments functions = event.functions();
    this.scrutiny = functions == null ? null : functions.scrutiny();
    this.types = new VariableTypes(theory);
    this.hidden = new HiddenFunctions(theory);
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

  /** Reads the event's hints. They change no meaning, so nothing in them is refused as doubtful. */
  static Translator ofHints(Event event) {
    Syntax syntax = new Syntax(event.theory(), null, event);
    syntax.scrutiny = null;
    return new Translator(event.theory(), syntax);
  }

  /** Reads the body of a definition, in a theory that declares its function. */
  static Term body(Sexp sexp, Map<Var, TypeName> formals, Theory declared, Event event) {
    Syntax syntax = new Syntax(declared, null, event);
    syntax.types.declare(formals);
    formals.forEach(
        (formal, type) -> {
          if (syntax.types.holdsIntegers(type)) {
            syntax.typings.add(INTP.of(formal));
          }
        });
    return new Translator(declared, syntax).term(sexp);
  }

  @Override
  public void bind(Map<Var, Term> values) {
    types.bind(values);
  }

  @Override
  public void unbind() {
    types.unbind();
  }

  @Override
  public Term after(Term value, Term body) {
    Fn partial = PartialEvents.function(event, theory);
    return partial == null ? body : PartialDefinition.after(value, body, partial);
  }

  @Override
  public void warn(Warning warning) {
    event.audience().warn(warning);
  }

  @Override
  public void finished(Sexp form, Term term) {
    if (scrutiny != null) {
      scrutiny.add(form, term, typings);
    }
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
    FunctionArguments functions = event.functions();
    if (functions != null && functions.binds(head)) {
      return withFunctions(form, translator);
    }
    // A name of the user's comes before the syntax: Nqthm does not reserve these words.
    Fn fn = theory.function(head);
    if (fn != null) {
      if (scrutiny != null) {
        hidden.checkCall(fn, form.items().get(0));
      }
      return withFunctions(form, translator);
    }
    Notation.Abbreviation abbreviation = Notation.of(theory).abbreviation(head);
    if (abbreviation != null) {
      return abbreviated(form, abbreviation, translator);
    }
    Sexp type =
        statement == null || form.items().size() != 2
            ? null
            : TypePredicate.spelt(form.items().get(0));
    if (type != null) {
      // Goals show these predicates, which are defined only when some statement first needs them.
      Var subject = Var.of("X");
      Term test = requireNonNull(statement).test(DataTypes.read(type, theory), subject, form);
      return Bindings.of(subject, translator.term(form.items().get(1))).apply(test);
    }
    if (scrutiny != null) {
      scrutiny.checkBinder(form, theory);
    }
    return switch (head) {
      case "MATCH" -> Patterns.expand(form, translator, theory, types);
      case "FORALL", "EXISTS" -> quantified(form, translator);
      default -> Translator.isSyntax(head, theory) ? null : withFunctions(form, translator);
    };
  }

  private static Term abbreviated(
      Sexp.Group form, Notation.Abbreviation abbreviation, Translator translator) {
    String head = form.head();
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
    Map<Var, TypeName> declared = new HashMap<>();
    for (Sexp declaration : declarations) {
      List<Sexp> parts =
          declaration instanceof Sexp.Group
              ? declaration.list(2, 2, "(variable type)")
              : List.of(declaration);
      Var variable = Translator.variable(parts.get(0));
      TypeName type = parts.size() == 1 ? TypeName.ANY : DataTypes.read(parts.get(1), theory);
      TypeName earlier = declared.put(variable, type);
      if (earlier != null && !earlier.equals(type)) {
        throw declaration.error(
            "the variable " + variable + " is listed twice, with different types");
      }
      variables.add(variable);
      if (parts.size() == 2) {
        guards.add(statement.test(type, variable, parts.get(1)));
      }
    }
    guards.removeIf(guard -> guard == T);
    types.declare(declared);
    Term body = translator.term(items.get(2));
    types.unbind();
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
}
