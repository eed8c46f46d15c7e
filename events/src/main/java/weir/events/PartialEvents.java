package weir.events;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.APPLY;
import static weir.logic.term.Core.EVAL;
import static weir.logic.term.Core.FOR;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.PLUS;
import static weir.logic.term.Core.SUB1;
import static weir.logic.term.Core.V_AND_C;
import static weir.logic.term.Core.V_AND_C_APPLY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import weir.definitions.PartialDefinition;
import weir.definitions.Proposal;
import weir.logic.syntax.Limits;
import weir.logic.syntax.Sexp;
import weir.logic.term.App;
import weir.logic.term.Cons;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Sym;
import weir.logic.term.Term;
import weir.logic.term.TermText;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.FnInfo;
import weir.logic.theory.Name;
import weir.logic.theory.Recursion;
import weir.logic.theory.Theory;
import weir.search.ObligationProver;
import weir.shells.NewNames;

/** DEFN-PARTIAL, which expands into the events of partial.txt. */
final class PartialEvents {
  private static final String FORM = "(defn-partial name (formals) body)";
  private static final Set<Fn> INTERPRETER = Set.of(FOR, EVAL, APPLY, V_AND_C, V_AND_C_APPLY);

  private final Expansion expansion;
  private final NewNames names;
  private final Proposal proposal;

  /** The text for each blank. */
  private final Map<String, String> texts = new HashMap<>();

  private PartialEvents(Event event, Proposal proposal) {
    this.expansion = new Expansion(event);
    this.names = new NewNames(event.theory());
    this.proposal = proposal;
  }

  static Effect define(Event event) {
    List<Sexp> items = event.items(3, 3, FORM);
    Formals formals = new Formals(items.get(2), event.theory());
    if (formals.variables().size() >= Limits.ARITY) {
      throw items
          .get(2)
          .error("a partial function may have at most " + (Limits.ARITY - 1) + " arguments");
    }
    FunctionEvents.Draft draft = FunctionEvents.draft(event, List.of(items), List.of(formals));
    Proposal proposal = draft.proposals().get(0);
    checkInterpreter(proposal, items.get(3));
    if (!Terms.calls(proposal.body(), proposal.fn())) {
      throw items
          .get(1)
          .error(proposal.fn() + " does not call itself, so it always ends; define it with defn");
    }
    PartialEvents events = new PartialEvents(event, proposal);
    events.names.claim(proposal.fn().name() + "-ENDS", items.get(1));
    events.fill(new PartialDefinition(proposal, draft.theory(), event.budget()::step));
    return events.expand();
  }

  /** The function that the event defines, if it is a DEFN-PARTIAL and the theory declares it. */
  static @Nullable Fn function(Event event, Theory declared) {
    return event.form().head().equals("DEFN-PARTIAL")
        ? declared.function(event.form().list(FORM).get(1).word("a name"))
        : null;
  }

  /** A call through the interpreter is a constant, which the count of levels would not see. */
  private static void checkInterpreter(Proposal proposal, Sexp body) {
    Sym own = Sym.of(proposal.fn().name());
    if (Terms.anyApp(
        proposal.body(),
        call ->
            INTERPRETER.contains(call.fn())
                && Lists.any(Arrays.asList(call.args()), arg -> quotes(arg, own)))) {
      throw body.error(
          "a partial function cannot recur inside for, or through the interpreter; write the loop as a recursion");
    }
  }

  private static boolean quotes(Term term, Sym name) {
    if (term instanceof App app) {
      return Lists.any(Arrays.asList(app.args()), arg -> quotes(arg, name));
    }
    return term == name
        || (term instanceof Cons list && Lists.any(list.elements(), each -> quotes(each, name)));
  }

  /** The text for a blank. One in capitals names a helper. */
  private String text(String blank) {
    if (blank.equals("recursion")) {
      return recursion();
    }
    if (blank.equals("witness")) {
      Theory theory = expansion.event().theory();
      Fn exists = requireNonNull(theory.function(text("EXISTS")));
      return theory.declarations().quantifiers().get(exists).get().necessary().arg(0).toString();
    }
    return texts.computeIfAbsent(
        blank, key -> names.fresh(proposal.fn().name() + "{" + key + "}", "-"));
  }

  /** The call along which the levels are inducted on. It recurs unless no run can make a call. */
  private String recursion() {
    Event event = expansion.event();
    Recursion recursion =
        event.theory().info(requireNonNull(event.theory().function(text("WITHIN")))).recursion();
    if (recursion == null || recursion.dual().isEmpty()) {
      throw event
          .form()
          .error(
              "the tests in "
                  + proposal.fn()
                  + " rule out each of its recursive calls, so it always ends; define it with defn");
    }
    return "(" + text("WITHIN") + " " + text("k") + " " + text("xs") + ")";
  }

  /** A symbol for writing calls of a function that is yet to be defined. */
  private Fn symbol(String blank, int more) {
    return new Fn(text(blank), proposal.fn().arity() + more, 0);
  }

  private void fill(PartialDefinition partial) {
    List<Var> formals = proposal.formals();
    Var levels = Var.fresh("K", formals::contains);
    texts.put("f", proposal.fn().name());
    texts.put("ends", proposal.fn().name() + "-ENDS");
    texts.put("xs", String.join(" ", Lists.map(formals, Var::name)));
    put("k", levels);
    put("j", Var.fresh("J", formals::contains));
    put("base", partial.base());
    put("body", partial.body());
    Fn value = symbol("VALUE", 1);
    Fn within = symbol("WITHIN", 1);
    Fn depth = symbol("DEPTH", 0);
    Fn ends = symbol("ends", 0);
    List<Term> fewer = List.of(SUB1.of(levels));
    UnaryOperator<Term> levelled =
        term -> partial.replacingCalls(term, args -> value.of(Lists.concat(fewer, args)));
    put("value-body", levelled.apply(partial.body()));
    put(
        "within-body",
        levelled.apply(partial.demanding(args -> List.of(within.of(Lists.concat(fewer, args))))));
    put("ends-body", partial.demanding(args -> List.of(ends.of(args))));
    put(
        "falls-body",
        partial.demanding(
            args -> List.of(ends.of(args), LESSP.of(depth.of(args), depth.of(formals)))));
    put(
        "depths",
        Terms.nest(PLUS, Lists.map(partial.calls(), call -> depth.of(call.args())), Num.ZERO));
  }

  private void put(String blank, Term term) {
    // These texts are joined, and an operator in one would change what -1 means in another.
    texts.put(blank, TermText.exact(term).line());
  }

  private Effect expand() {
    Theory before = expansion.event().theory();
    expansion.addAll("partial.txt", this::text);
    Event event = expansion.event();
    Theory theory = event.theory();
    List<Name> added = theory.names().subList(before.names().size(), theory.names().size());
    Theory restated =
        PartialDefinition.restate(
            StatusEvents.set(theory, added, false),
            theory.name(text("EQUATION")),
            theory.name(text("ENDS-EQUATION")),
            theory.name(text("FALLS")),
            requireNonNull(theory.function(text("DEPTH"))),
            new ObligationProver(event.effort(), event.clock()));
    List<Name> shown = new ArrayList<>();
    for (String blank : List.of("f", "ends")) {
      FnInfo info = theory.info(requireNonNull(theory.function(text(blank))));
      shown.addAll(List.of(info.name(), info.counterpart()));
    }
    return expansion.finish(Effect.of(StatusEvents.set(restated, shown, true)));
  }
}
