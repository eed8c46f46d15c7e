package weir.events;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.events.explain.Prose;
import weir.logic.syntax.InputError;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Sexp;
import weir.logic.syntax.Spelling;
import weir.logic.syntax.Translator;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Definition;
import weir.logic.theory.Functionals;
import weir.logic.theory.Name;
import weir.logic.theory.Recursion;
import weir.logic.theory.Theory;
import weir.waterfall.limits.Stop;
import weir.waterfall.proof.Hints;
import weir.waterfall.quantifiers.GivenWitnesses;
import weir.waterfall.quantifiers.Quantifiers;
import weir.waterfall.rules.RuleMaker;
import weir.waterfall.tactics.InductionByCases;

/** Reads the hints of PROVE-LEMMA and its kin. */
final class HintReader {
  private static final List<String> KINDS =
      List.of(
          "USE",
          "EXPAND",
          "ENABLE",
          "DISABLE",
          "ENABLE-THEORY",
          "DISABLE-THEORY",
          "HANDS-OFF",
          "INDUCT",
          "DO-NOT-INDUCT",
          "DO-NOT-GENERALIZE",
          "NO-BUILT-IN-ARITH",
          "MULTIPLY-OUT",
          "OPEN-EAGERLY",
          "WITNESS",
          "PROOF");

  private final Event event;
  private final Theory theory;
  private final Translator translator;
  private final Map<String, Sexp> written = new HashMap<>();

  HintReader(Event event) {
    this.event = event;
    this.theory = event.theory();
    this.translator = Syntax.ofHints(event);
  }

  /**
   * The hints, checked.
   *
   * @param sparing whether, as for LEMMA, all but ground zero is disabled unless the hints say
   *     otherwise
   */
  static Hints read(Event event, Term goal, @Nullable Sexp hints, boolean sparing) {
    HintReader reader = new HintReader(event);
    for (Sexp hint : hints == null ? List.<Sexp>of() : hints.list("a list of hints")) {
      if (hint.head().isEmpty()) {
        throw hint.unexpected("a hint in parentheses of its own, as in ((induct (f x)))");
      }
      if (!KINDS.contains(hint.head())) {
        throw hint.error(
            InputError.Kind.UNKNOWN_NAME,
            "unknown hint " + Printer.name(hint.head()) + Spelling.suggestion(hint.head(), KINDS));
      }
      if (reader.written.put(hint.head(), hint) != null) {
        throw hint.error("there are two " + Printer.name(hint.head()) + " hints; join them");
      }
    }
    return reader.hints(goal, sparing);
  }

  private Hints hints(Term goal, boolean sparing) {
    BitSet disabled = disabled(sparing);
    List<Hints.Instance> uses = instances(arguments("USE"), goal);
    List<Term> expand = expansions();
    List<Hints.Instance> opened =
        Lists.concat(witnessed(goal), GivenWitnesses.definitions(expand, theory));
    // The rule of a DEFN-SK would rewrite its own instance away.
    opened.forEach(
        each ->
            disabled.set(
                each.name().id(),
                disabled.get(each.name().id()) || !theory.rulesOf(each.name()).isEmpty()));
    Hints.Induct induct = induction(goal);
    Set<Hints.Flag> flags = flags();
    if (induct != null && induct.byCases()) {
      flags.add(Hints.Flag.OPEN_EAGERLY);
    }
    return new Hints(
        disabled,
        Lists.concat(uses, opened),
        Lists.filter(expand, call -> definition(call) != null),
        Set.copyOf(Lists.map(arguments("HANDS-OFF"), translator::function)),
        induct,
        flags,
        Lists.map(arguments("PROOF"), new TacticReader(event)::read));
  }

  private List<Hints.Instance> witnessed(Term goal) {
    List<Sexp> pairs = arguments("WITNESS");
    if (pairs.isEmpty()) {
      return List.of();
    }
    Map<Var, Term> chosen = witnesses(pairs);
    Set<Var> wanted = GivenWitnesses.choices(goal, theory);
    for (Sexp pair : pairs) {
      Var variable = Var.of(pair.head());
      if (!wanted.contains(variable)) {
        throw pair.error(
            "the conjecture asks for no witness "
                + variable
                + (wanted.isEmpty() ? "" : "; it asks for " + Prose.listed(wanted)));
      }
    }
    return GivenWitnesses.instances(goal, chosen, theory);
  }

  /** The pairs of a WITNESS hint or step. */
  Map<Var, Term> witnesses(List<Sexp> pairs) {
    Map<Var, Term> chosen = new LinkedHashMap<>();
    for (Sexp pair : pairs) {
      List<Sexp> parts = pair.list(2, 2, "(variable term), as in (witness (n (add1 m)))");
      Var variable = Translator.variable(parts.get(0));
      if (chosen.put(variable, translator.term(parts.get(1))) != null) {
        throw pair.error("there are two witnesses for " + variable);
      }
    }
    return chosen;
  }

  private List<Sexp> arguments(String kind) {
    Sexp hint = written.get(kind);
    List<Sexp> items = hint == null ? List.of() : hint.list("a hint with no dot in it");
    return items.isEmpty() ? items : items.subList(1, items.size());
  }

  private Set<Hints.Flag> flags() {
    Set<Hints.Flag> flags = EnumSet.noneOf(Hints.Flag.class);
    for (Hints.Flag flag : Hints.Flag.values()) {
      if (!arguments(flag.name().replace('_', '-')).isEmpty()) {
        flags.add(flag);
      }
    }
    return flags;
  }

  /** Names outrank theories, which outrank T; at each rank, enabling wins. */
  private BitSet disabled(boolean sparing) {
    boolean allOn = isEverything("ENABLE-THEORY");
    boolean bare = sparing && !allOn && !written.containsKey("DISABLE-THEORY");
    boolean allOff = bare || isEverything("DISABLE-THEORY");
    if (allOn && allOff) {
      throw requireNonNull(written.get("ENABLE-THEORY"))
          .error("the hints both enable and disable everything");
    }
    BitSet disabled = allOn ? new BitSet() : theory.disabled();
    if (allOff) {
      disabled.set(0, theory.names().size());
    } else {
      arguments("DISABLE-THEORY").forEach(name -> disabled.or(Theories.closure(name, event)));
    }
    if (bare) {
      disabled.andNot(Theories.groundZero(theory));
    }
    if (!allOn) {
      arguments("ENABLE-THEORY").forEach(name -> disabled.andNot(Theories.closure(name, event)));
    }
    arguments("DISABLE").forEach(name -> disabled.set(event.name(name).id()));
    arguments("ENABLE").forEach(name -> disabled.clear(event.name(name).id()));
    // A copy for particular functions has no status of its own.
    Functionals.of(theory)
        .copies()
        .forEach((copy, name) -> disabled.set(name.id(), disabled.get(copy.original().id())));
    return disabled;
  }

  private boolean isEverything(String kind) {
    return arguments(kind).size() == 1 && arguments(kind).get(0).is("T");
  }

  /** The instances that the items of a USE hint ask for, in a proof of the goal. */
  List<Hints.Instance> instances(List<Sexp> uses, Term goal) {
    List<Hints.Instance> spelt = Lists.map(uses, this::instance);
    if (theory.declarations().quantifiers().isEmpty()) {
      return spelt;
    }
    SkolemSpellings spellings = new SkolemSpellings(event);
    List<Term> context = Lists.concat(List.of(goal), Lists.map(spelt, Hints.Instance::formula));
    List<Hints.Instance> all = new ArrayList<>();
    for (int i = 0; i < uses.size(); i++) {

      Name name = spelt.get(i).name();
      Map<Var, Term> values = spelt.get(i).bindings().toMap();
      values.replaceAll((variable, value) -> spellings.reordered(value, context));
      for (Bindings each : spellings.instances(name, Bindings.of(values), goal)) {
        all.add(new Hints.Instance(name, each, each.apply(requireNonNull(theory.formula(name)))));
      }
    }
    return all;
  }

  private Hints.Instance instance(Sexp use) {
    List<Sexp> items =
        use instanceof Sexp.Group ? use.list("(name (variable term) ...)") : List.of(use);
    List<Sexp> pairs = Lists.without(items, 0);
    FunctionArguments functions = event.functions();
    Map.Entry<Name, Bindings> copy =
        functions == null
            ? Map.entry(event.name(items.get(0)), Bindings.NONE)
            : functions.used(event.name(items.get(0)), pairs, translator);
    Name name = copy.getKey();
    Term formula = theory.formula(name);
    if (formula == null) {
      throw items.get(0).error(name + " is not a theorem, an axiom or a definition");
    }
    Bindings bindings = copy.getValue();
    for (Sexp pair : pairs) {
      List<Sexp> parts = pair.list(2, 2, "(variable term)");
      Var variable = Translator.variable(parts.get(0));
      if (bindings.get(variable) != null) {
        throw pair.error("this instance gives " + variable + " twice");
      }
      bindings = bindings.with(variable, translator.term(parts.get(1)));
    }
    return new Hints.Instance(name, bindings, bindings.apply(formula));
  }

  private List<Term> expansions() {
    Set<Term> calls = new LinkedHashSet<>();
    for (Sexp item : arguments("EXPAND")) {
      Term call = definedCall(item);
      calls.add(call);
      calls.add(RuleMaker.evaluateIdentities(call, theory, event.clock()));
    }
    return List.copyOf(calls);
  }

  Term definedCall(Sexp item) {
    Term call = translator.term(item);
    if (definition(call) == null && Quantifiers.of(theory).find(call) == null) {
      throw item.unexpected("a call of a defined function");
    }
    return call;
  }

  private @Nullable Definition definition(Term term) {
    return term instanceof App app ? theory.info(app.fn()).definition() : null;
  }

  private Hints.@Nullable Induct induction(Term goal) {
    Sexp hint = written.get("INDUCT");
    if (hint == null) {
      return null;
    }
    Hints.Induct induct = induction(hint);
    if (induct.byCases() && written.containsKey("PROOF")) {
      throw hint.error("with a proof hint, make this induction its first step");
    }
    for (Var variable :
        Lists.concat(
            induct.arbitrary(),
            induct.subject() instanceof Var own ? List.of(own) : List.<Var>of())) {
      if (!Terms.contains(goal, variable)) {
        throw hint.error("the conjecture has no variable " + variable);
      }
    }
    try {
      InductionByCases.schema(induct, goal, theory);
    } catch (Stop unsuitable) {
      throw unsuitable.reason().isFinal() ? unsuitable : hint.error(unsuitable.explanation());
    }
    return induct;
  }

  /** An INDUCT hint or step. */
  Hints.Induct induction(Sexp hint) {
    List<Sexp> items =
        hint.list(
            2,
            3,
            "(induct variable) or (induct (function variable ...)), then perhaps (arbitrary variable ...)");
    List<Var> arbitrary = List.of();
    if (items.size() == 3) {
      if (!items.get(2).head().equals("ARBITRARY")) {
        throw items.get(2).unexpected("(arbitrary variable ...)");
      }
      arbitrary =
          Lists.lastOccurrences(
              Lists.map(
                  Lists.without(items.get(2).list("(arbitrary variable ...)"), 0),
                  Translator::variable));
    }
    Sexp item = items.get(1);
    if (item instanceof Sexp.Word) {
      return new Hints.Induct(Translator.variable(item), arbitrary, true);
    }
    Term call = translator.term(item);
    boolean ruled =
        call instanceof App app && theory.declarations().inductives().containsKey(app.fn());
    Definition definition = definition(call);
    Recursion recursion = definition == null ? null : definition.recursion();
    if (!ruled && (recursion == null || recursion.dual().isEmpty())) {
      throw item.error(
          "an induct hint needs a call of a recursive function or of a defpred, or a variable");
    }
    // With any other arguments, the function's measure would say nothing about the induction.
    if (!Terms.distinctVariables(((App) call).args())) {
      throw item.error("the arguments in an induct hint must be distinct variables");
    }
    return new Hints.Induct(call, arbitrary, ruled || items.size() == 3);
  }
}
