package weir.events;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NIL;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import weir.logic.syntax.Limits;
import weir.logic.syntax.Sexp;
import weir.logic.syntax.Translator;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.TermText;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.InductivePredicate;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.shells.NewNames;

/**
 * DEFPRED, which expands into the events of predicate.txt and then some for each rule. They are all
 * definitions and theorems, so the extension is conservative and the checker needs nothing new.
 */
final class PredicateEvents {
  private static final String FORM = "(defpred name (formals) (rule formula) ...)";

  /** The lemmas about the rules hold by logic alone, whatever the user's terms are. */
  private static final String ONLY =
      "(disable-theory t) (do-not-induct t) (enable and or not implies %s)";

  private final Expansion expansion;
  private final NewNames names;
  private final Fn predicate;
  private final List<Var> formals;
  private final List<PredicateRule> rules = new ArrayList<>();
  private final Var derivation;
  private final Map<String, String> texts = new HashMap<>();

  /** By name, the functions that give the rules' variables in the smallest derivation. */
  private final Map<String, Var> witnesses = new LinkedHashMap<>();

  private PredicateEvents(Event event, List<Sexp> items) {
    this.expansion = new Expansion(event);
    this.names = new NewNames(event.theory());
    this.formals = Translator.formals(items.get(2));
    if (formals.size() >= Limits.ARITY - 1) {
      throw items.get(2).error("a defpred may have at most " + (Limits.ARITY - 2) + " arguments");
    }
    String name = names.claim(items.get(1));
    names.claim(name + "-CASES", items.get(1));
    this.predicate = new Fn(name, formals.size(), event.theory().functionCount());
    this.derivation = Var.fresh("D", formals::contains);
    Translator translator =
        event.translator(
            event.begin(name, Name.Origin.OTHER).declare(predicate, Name.Origin.OTHER));
    for (Sexp item : items.subList(3, items.size())) {
      List<Sexp> parts =
          item.list(2, 2, "a rule and its name, as in (base (" + predicate + " ...))");
      String own = names.claim(parts.get(0));
      rules.add(
          PredicateRule.of(
              own, translator.term(parts.get(1)), predicate, formals, event.theory(), item));
    }
  }

  static Effect define(Event event) {
    return new PredicateEvents(event, event.items(3, Integer.MAX_VALUE, FORM)).expand();
  }

  /** The text for a blank. One in capitals names a helper. */
  private String text(String blank) {
    return switch (blank) {
      case "some" -> witnessOf("EXISTS");
      case "better" -> witnessOf("BEATEN");
      default ->
          texts.computeIfAbsent(blank, key -> names.fresh(predicate.name() + "{" + key + "}", "-"));
    };
  }

  private String witnessOf(String helper) {
    Theory theory = expansion.event().theory();
    Fn fn = requireNonNull(theory.function(text(helper)));
    List<Term> replacements = theory.declarations().quantifiers().get(fn).get().replacements();
    return replacements.get(replacements.size() - 1).toString();
  }

  /** A call of a helper that may be yet to be defined, to be written out. */
  private Term call(String blank, List<? extends Term> args) {
    return new Fn(text(blank), args.size(), 0).of(args);
  }

  private Term part(int index, Term whole) {
    return call("PART", List.of(Num.of(index), whole));
  }

  private static String exact(Term term) {
    return TermText.exact(term).line();
  }

  private Effect expand() {
    Theory before = expansion.event().theory();
    Term best = call("BEST", formals);
    Term body = F;
    List<Term> numbers = new ArrayList<>();
    for (int i = rules.size() - 1; i >= 0; i--) {
      body = IF.of(EQUAL.of(part(0, derivation), Num.of(i)), derives(rules.get(i)), body);
      numbers.add(0, EQUAL.of(part(0, best), Num.of(i)));
    }
    texts.put("p", predicate.name());
    texts.put("xs", String.join(" ", Lists.map(formals, Var::name)));
    texts.put("d", derivation.name());
    texts.put("e", Var.fresh("E", formals::contains).name());
    texts.put("derives-body", exact(body));
    texts.put("range", exact(Terms.nest(OR, numbers, F)));
    texts.put("only", ONLY.formatted(""));
    expansion.addAll("predicate.txt", this::text);
    List<Term> deep = new ArrayList<>();
    List<Term> plain = new ArrayList<>();
    List<String> inversions = new ArrayList<>(List.of(text("RANGE")));
    for (int i = 0; i < rules.size(); i++) {
      inversions.add(text("RULE-" + i));
      List<Term> facts = invert(i, numbers.get(i), best);
      deep.add(Terms.nest(AND, facts, T));
      plain.add(
          Terms.nest(AND, facts.subList(0, facts.size() - rules.get(i).premises().size()), T));
    }
    Term holds = predicate.of(formals);
    lemma(text("INVERSION"), "()", IMPLIES.of(holds, Terms.nest(OR, deep, F)), inversions, "");
    String cases = predicate.name() + "-CASES";
    lemma(cases, "()", IMPLIES.of(holds, Terms.nest(OR, plain, F)), inversions, "");
    IntStream.range(0, rules.size()).forEach(this::introduce);
    return finish(before);
  }

  /** Each of the rule's variables as its part of the derivation. */
  private Bindings parts(PredicateRule rule, Term whole) {
    List<Var> variables = rule.variables();
    return Bindings.of(variables, Lists.map(variables, v -> part(1 + variables.indexOf(v), whole)));
  }

  private Term premise(PredicateRule rule, int index, Term whole) {
    return part(1 + rule.variables().size() + index, whole);
  }

  /** That the derivation ends with the rule. */
  private Term derives(PredicateRule rule) {
    Bindings parts = parts(rule, derivation);
    List<Term> all = parts.apply(rule.conditions());
    for (int i = 0; i < rule.premises().size(); i++) {
      List<Term> args = parts.apply(List.of(rule.premises().get(i).args()));
      all.add(call("DERIVES", Lists.concat(List.of(premise(rule, i, derivation)), args)));
    }
    return Terms.nest(AND, all, T);
  }

  /** Proves what holds if the smallest derivation ends with the rule; the depths come last. */
  private List<Term> invert(int number, Term chosen, Term best) {
    PredicateRule rule = rules.get(number);
    Map<Var, Term> values = new LinkedHashMap<>();
    List<String> opened = new ArrayList<>(List.of(text("PART-FALLS")));
    for (Var variable : rule.variables()) {
      String name = names.fresh(rule.name() + "-" + variable.name(), "-");
      expansion.add(
          "(defn %s (%s) %s)".formatted(name, text("xs"), parts(rule, best).apply(variable)));
      values.put(variable, new Fn(name, formals.size(), 0).of(formals));
      witnesses.put(name, variable);
      opened.add(name);
    }
    Bindings named = Bindings.of(values);
    List<Term> premises = named.apply(rule.premises());
    List<Term> facts = Lists.concat(named.apply(rule.conditions()), premises);
    List<String> uses = new ArrayList<>(List.of(text("BEST-DERIVES"), text("DEPTH")));
    uses.add(instance("DERIVES", best, formals));
    for (int i = 0; i < premises.size(); i++) {
      List<Term> args = Terms.parts(premises.get(i));
      facts.add(LESSP.of(call("DEPTH", args), call("DEPTH", formals)));
      uses.add(instance("DERIVED", premise(rule, i, best), args));
    }
    Term formula = IMPLIES.of(AND.of(predicate.of(formals), chosen), Terms.nest(AND, facts, T));
    lemma(text("RULE-" + number), "()", formula, uses, String.join(" ", opened));
    return facts;
  }

  /** Proves the rule itself, by making a derivation from those of its premises. */
  private void introduce(int number) {
    PredicateRule rule = rules.get(number);
    List<Term> parts =
        Lists.concat(List.of(Num.of(number)), rule.renaming().apply(rule.variables()));
    List<String> uses = new ArrayList<>();
    for (Term premise : rule.renaming().apply(rule.premises())) {
      parts.add(call("BEST", Terms.parts(premise)));
      uses.add(instance("BEST-DERIVES", derivation, Terms.parts(premise)));
    }
    for (String fact : List.of("DERIVES", "DERIVED")) {
      uses.add(instance(fact, Terms.list(parts, NIL), rule.renaming().apply(formals)));
    }
    lemma(rule.name(), "(rewrite)", rule.written(), uses, text("PART-IS"));
  }

  private String instance(String blank, Term whole, List<? extends Term> args) {
    StringBuilder text = new StringBuilder("(" + text(blank));
    text.append(" (" + derivation + " " + exact(whole) + ")");
    for (int i = 0; i < formals.size(); i++) {
      text.append(" (" + formals.get(i) + " " + exact(args.get(i)) + ")");
    }
    return text.append(')').toString();
  }

  private void lemma(String name, String classes, Term formula, List<String> uses, String enabled) {
    expansion.add(
        "(prove-lemma %s %s %s ((use %s) %s))"
            .formatted(
                name, classes, exact(formula), String.join(" ", uses), ONLY.formatted(enabled)));
  }

  /** Only the rules are left enabled, so that no proof looks inside a derivation. */
  private Effect finish(Theory before) {
    Theory theory = expansion.event().theory();
    Map<Fn, Var> functions = new LinkedHashMap<>();
    witnesses.forEach((name, v) -> functions.put(requireNonNull(theory.function(name)), v));
    InductivePredicate defined =
        new InductivePredicate(
            requireNonNull(theory.function(predicate.name())),
            theory.name(text("INVERSION")),
            theory.name(predicate.name() + "-CASES"),
            requireNonNull(theory.function(text("DEPTH"))),
            functions);
    List<Name> hidden =
        Lists.filter(
            theory.names().subList(before.names().size(), theory.names().size()),
            name -> !Lists.any(rules, rule -> rule.name().equals(name.text())));
    return expansion.finish(
        Effect.of(StatusEvents.set(theory, hidden, false).declaring(all -> all.with(defined))));
  }
}
