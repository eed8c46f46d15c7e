package weir.smtlib.translate;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.COUNT;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.INT_LESS;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import weir.library.replay.EventFile;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Reader;
import weir.logic.syntax.Translator;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Doc;
import weir.logic.term.Fn;
import weir.logic.term.Integers;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Theory;
import weir.logic.theory.Witnesses;
import weir.smtlib.problem.Type;
import weir.smtlib.syntax.Unsupported;
import weir.waterfall.quantifiers.Skolemiser;

/** Writes a translation as events. */
public final class EventTexts {
  private static final int WIDTH = 80;

  public final Formulas formulas;

  private final Translation translation;
  private final Map<Fn, Item> items;

  /** The declared functions that an axiom mentions. No witness is known to meet it. */
  private final Set<Fn> axiomatised = new HashSet<>();

  EventTexts(Translation translation, boolean forProof) {
    this.translation = translation;
    this.items = translation.functions.items;
    this.formulas = new Formulas(translation, forProof);
    for (Term axiom : forProof ? formulas.axioms : List.<Term>of()) {
      axiomatised.addAll(
          Lists.filter(
              Terms.functions(axiom),
              fn -> items.containsKey(fn) && item(fn).kind == Item.Kind.DECLARED));
    }
    if (Lists.any(items.values(), item -> Skolemiser.isQuantified(item.body))) {
      throw new Unsupported("a quantifier inside a definition is not supported");
    }
  }

  private Item item(Fn fn) {
    return requireNonNull(items.get(fn));
  }

  /** The events that come before any function. */
  public List<String> preamble() {
    List<Term> terms =
        Lists.concat(
            Lists.map(items.values(), item -> item.body),
            Lists.concat(formulas.axioms, List.of(formulas.goal)));
    Set<Fn> used =
        terms.stream().flatMap(term -> Terms.functions(term).stream()).collect(Collectors.toSet());
    boolean division =
        !translation.divisors.isEmpty()
            || Lists.any(used, fn -> fn.id() < 0 && fn.name().startsWith("INT{"));
    List<String> events = new ArrayList<>(List.of("(boot-strap nqthm)"));
    if (division || used.contains(INT_LESS) || Lists.any(used, Integers::isOperation)) {
      events.addAll(library("integers"));
    }
    events.addAll(division ? library("integer-division") : List.of());
    translation.divisors.forEach(
        (divisor, signed) -> events.addAll(Arithmetic.lemmas(divisor, signed)));
    events.addAll(translation.encodings.events());
    return events;
  }

  /**
   * A bundled library's events after its first. They are copied in so that the translation stands
   * alone.
   */
  private static List<String> library(String name) {
    return Lists.map(
        Lists.without(Reader.all(EventFile.bundledText(name)), 0),
        event -> Printer.doc(event).fit(0, WIDTH));
  }

  /** The functions in groups that call each other, each after those that it needs. */
  public List<List<Item>> groups() {
    return Components.of(
        items.values(),
        item ->
            Lists.map(Lists.filter(Terms.functions(item.body), items::containsKey), this::item));
  }

  /** The event that introduces the group as the problem has it. */
  public String introduction(List<Item> group) {
    Item first = group.get(0);
    if (first.kind != Item.Kind.DEFINED) {
      return axiomatised.contains(first.fn)
          ? declaration(first)
          : constraint(first.fn, first.formals, first.result, first.body);
    }
    return (group.size() == 1
            ? defn(first, first.body, List.of())
            : Doc.call(
                "mutual-recursion", Lists.map(group, item -> defn(item, item.body, List.of()))))
        .fit(0, WIDTH);
  }

  private static Doc formals(List<Var> formals) {
    return Doc.list(Lists.map(Names.readable(formals).apply(formals), Printer::doc));
  }

  private static Doc defn(Item item, Term body, List<Term> measure) {
    Bindings names = Names.readable(item.formals);
    List<Doc> parts = new ArrayList<>(List.of(Printer.doc(names.apply(body))));
    measure.forEach(
        term ->
            parts.add(
                Doc.list(List.of(Doc.call("lessp", List.of(Printer.doc(names.apply(term))))))));
    return Doc.call("defn " + item.fn + " " + formals(item.formals).line(), parts);
  }

  private Term typing(Fn fn, List<Var> formals, Type result) {
    return translation.encodings.of(result).guard(fn.of(Names.readable(formals).apply(formals)));
  }

  private String constraint(Fn fn, List<Var> formals, Type result, Term witness) {
    Doc lambda =
        Doc.call(
            "lambda",
            List.of(formals(formals), Printer.doc(Names.readable(formals).apply(witness))));
    return Doc.call(
            "constrain " + fn + "-sort (rewrite)",
            List.of(
                Printer.doc(typing(fn, formals, result)),
                Doc.list(List.of(Doc.call(fn.toString(), List.of(lambda))))))
        .fit(0, WIDTH);
  }

  public static String bareDeclaration(Item item) {
    return "(dcl " + item.fn + " " + formals(item.formals).line() + ")";
  }

  /** Events that say only of what sort the function's values are. */
  public String declaration(Item item) {
    Term typing = typing(item.fn, item.formals, item.result);
    return bareDeclaration(item)
        + (typing == T ? "" : "\n(add-axiom " + item.fn + "-sort (rewrite) " + typing + ")");
  }

  /**
   * Events for a function that was not shown to terminate; empty if no argument could serve as a
   * measure. Each recursive call is made only if it lowers the measure, and otherwise goes to an
   * unspecified function. In a model of the problem, take that to be the function itself: by
   * induction, so is this.
   */
  public String guarded(Item item) {
    List<App> calls = new ArrayList<>();
    Terms.forEachApp(item.body, app -> calls.addAll(app.is(item.fn) ? List.of(app) : List.of()));
    for (Var formal : item.formals) {
      if (Lists.all(calls, call -> call.arg(item.formals.indexOf(formal)) != formal)) {
        boolean data =
            Terms.anyApp(
                item.body,
                app ->
                    app.fn().id() < 0
                        && !items.containsKey(app.fn())
                        && app.fn().arity() == 1
                        && app.arg(0) == formal
                        && !app.fn().name().startsWith("INT{"));
        Term measure = data ? COUNT.of(formal) : formal;
        Fn beyond = Names.function(item.fn.name() + "-BEYOND", item.formals.size());
        return constraint(
                beyond, item.formals, item.result, translation.encodings.sample(item.result))
            + "\n"
            + defn(item, guardCalls(item.body, item, measure, beyond), List.of(measure))
                .fit(0, WIDTH);
      }
    }
    return "";
  }

  private static Term guardCalls(Term term, Item item, Term measure, Fn beyond) {
    Term inner =
        term instanceof App app ? app.map(arg -> guardCalls(arg, item, measure, beyond)) : term;
    return inner instanceof App call && call.is(item.fn)
        ? IF.of(
            LESSP.of(Bindings.of(item.formals, call.args()).apply(measure), measure),
            call,
            beyond.of(call.args()))
        : inner;
  }

  /** The theory, in which the function is declared, with its body as the way to evaluate it. */
  public static Theory withBodyAsWitness(Theory theory, Item item) {
    Bindings names = Names.readable(item.formals);
    return Witnesses.with(
        theory,
        requireNonNull(theory.function(item.fn.name())),
        Lists.map(names.apply(item.formals), Var.class::cast),
        Translator.parse(names.apply(item.body).toString(), theory));
  }

  /**
   * Whether some functions satisfy the group's equations, though they may not terminate. Tail
   * recursion has a solution: any constant where it loops. So have predicates whose calls are all
   * positive: the least.
   */
  public static boolean isSolvable(List<Item> group) {
    Predicate<Term> recurs =
        term -> Terms.anyApp(term, app -> Lists.any(group, item -> app.is(item.fn)));
    return Lists.all(
        group, item -> isMonotone(item.body, recurs, group, item.result.equals(Type.BOOL)));
  }

  private static boolean isMonotone(
      Term term, Predicate<Term> recurs, List<Item> group, boolean predicate) {
    if (!recurs.test(term)) {
      return true;
    }
    List<Term> args = Arrays.asList(((App) term).args());
    if (Lists.any(group, item -> term.is(item.fn))) {
      return !Lists.any(args, recurs);
    }
    boolean connective =
        term.is(IF)
            && (!recurs.test(term.arg(0)) || (predicate && (term.arg(1) == T || term.arg(2) == F)));
    return (connective || (predicate && (term.is(AND) || term.is(OR))))
        && Lists.all(args, arg -> isMonotone(arg, recurs, group, predicate));
  }

  /** An event with a name, rule classes and a formula. */
  public static String statement(String command, String name, String classes, Term formula) {
    return "("
        + command
        + " "
        + name
        + " "
        + classes
        + "\n"
        + Printer.doc(formula).fit(2, WIDTH - 1)
        + ")";
  }

  /** The definitions of a model, in the problem's own syntax. */
  public Map<String, String> model(Map<Var, Value> values) {
    return new ModelText(translation).of(formulas.unknowns, values);
  }
}
