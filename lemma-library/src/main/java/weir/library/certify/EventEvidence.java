package weir.library.certify;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.V_AND_C;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import weir.events.GroundZero;
import weir.logic.evidence.Citation;
import weir.logic.evidence.Conversion;
import weir.logic.evidence.Refutation;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Shell;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.logic.theory.Definition;
import weir.logic.theory.FnInfo;
import weir.logic.theory.Measure;
import weir.logic.theory.Name;
import weir.logic.theory.Quantifier;
import weir.logic.theory.Recursion;
import weir.logic.theory.Rule;
import weir.logic.theory.Termination;
import weir.logic.theory.Theory;
import weir.logic.theory.Warrant;
import weir.logic.theory.Witnesses;
import weir.search.Verdict;
import weir.search.graph.Auxiliary;
import weir.waterfall.quantifiers.Quantifiers;
import weir.waterfall.rules.RuleEvidence;

/** The certificate's lines for one entry of a theory's history. */
public final class EventEvidence {
  private final Theory before;
  private final Theory after;
  private final Name name;
  private final List<String> lines = new ArrayList<>();

  private EventEvidence(Theory after) {
    this.after = after;
    this.before = after.lastEvent().before();
    this.name = after.lastEvent().name();
  }

  /** That line for a proof that the search found, after those of any functions that it defined. */
  public static String proved(Theory after, Term goal, Verdict verdict) {
    List<Auxiliary> helpers =
        Lists.concat(verdict.borrowing().definitions(), verdict.definitions());
    if (helpers.isEmpty()) {
      return conjectureLine(
          after, goal, Refutation.contradicts(verdict.claim(after), Bindings.NONE));
    }
    List<String> lines = new ArrayList<>();
    Theory helped = after;
    for (Auxiliary helper : helpers) {
      helped = helper.after();
      lines(helped, "").forEach(line -> lines.add(line.replaceFirst("^define ", "helper ")));
    }
    Script theorem = new Script("theorem", helped).word(after.lastEvent().name().text()).term(goal);
    lines.add(
        theorem
            .word(":")
            .refutation(Refutation.contradicts(verdict.claim(helped), Bindings.NONE))
            .toString());
    return String.join("\n", lines);
  }

  /** The line that states the last event's conjecture and proves it. */
  public static String conjectureLine(Theory after, Term goal, Refutation proof) {
    Name name = after.lastEvent().name();
    Script line;
    if (name.origin() == Name.Origin.FUNCTIONALLY_INSTANTIATE) {
      line = new Script("derived", after).word(obligationsName(name)).terms(List.of(goal));
    } else if (name.origin() == Name.Origin.CONSTRAIN) {
      Script out = new Script("constrain", after).word(name.text());
      List<Definition> witnesses =
          Lists.map(
              new EventEvidence(after).functions(),
              fn -> requireNonNull(Witnesses.meaning(after, fn)));
      out.<Definition>list(
          witnesses, witness -> out.word(witness.fn().name()).terms(witness.formals()));
      witnesses.forEach(witness -> out.term(witness.body()));
      line = out.term(requireNonNull(after.formula(name)));
    } else {
      line = new Script("theorem", after).word(name.text()).term(goal);
    }
    return line.word(":").refutation(proof).toString();
  }

  private static String obligationsName(Name instance) {
    return instance.text() + "/obligations";
  }

  /** The lines for the theory's last entry, given the one for its conjecture if it has one. */
  public static List<String> lines(Theory after, String conjectureLine) {
    EventEvidence evidence = new EventEvidence(after);
    evidence.introduce(conjectureLine);
    after.namesOf(evidence.name.event()).forEach(evidence::derive);
    return evidence.lines;
  }

  /** The lines that derive, from the checker's axioms, all that the prover's ground zero holds. */
  public static List<String> groundZero(Theory.Mode mode) {
    EventEvidence evidence = new EventEvidence(GroundZero.of(mode));
    evidence.lines.add("boot " + mode.name());
    evidence.after.names().forEach(evidence::derive);
    return evidence.lines;
  }

  private Script line(String kind) {
    return new Script(kind, after);
  }

  private void add(Script line) {
    lines.add(line.toString());
  }

  private List<Fn> functions() {
    return after.namesOf(name.event()).stream()
        .map(each -> after.function(each.text()))
        .filter(Objects::nonNull)
        .toList();
  }

  private void introduce(String conjectureLine) {
    switch (after.lastEvent().kind()) {
      case "ADD-SHELL", "DEFDATA", "MUTUAL-DATA" -> shells();
      case "DEFN", "MUTUAL-RECURSION" -> define();
      case "DEFN-SK" -> choose();
      case "LISP" -> lines.add("lisp ACL2");
      case "DCL" ->
          add(
              line("declare")
                  .word(name.text())
                  .terms(
                      IntStream.range(0, functions().get(0).arity())
                          .mapToObj(i -> Var.of("X" + i))
                          .toList()));
      case "DEFCHOOSE" -> witness();
      case "ADD-AXIOM", "AXIOM", "DEFAXIOM" ->
          add(line("axiom").word(name.text()).term(requireNonNull(after.formula(name))));
      case "PROVE-LEMMA", "LEMMA", "CONSTRAIN" -> lines.add(conjectureLine);
      case "FUNCTIONALLY-INSTANTIATE" -> {
        lines.add(conjectureLine);
        instance();
      }
      default -> {}
    }
  }

  private void shells() {
    Script out = line("shells");
    out.<Shell>list(
        after.shells().subList(before.shells().size(), after.shells().size()),
        shell -> {
          out.word(shell.constructor().name())
              .word(shell.hasBase() ? shell.baseObject().maker().name() : "-")
              .word(shell.recognizer().name());
          out.<Shell.Field>list(
              shell.fields(),
              field -> {
                boolean own = shell.hasBase() && field.fallback() == shell.baseObject();
                out.word(field.accessor().name()).set(field.allowed()).word(own ? "base" : "value");
                if (!own) {
                  out.term(field.fallback());
                }
              });
        });
    add(
        out.<Fn>list(
            after.unions().subList(before.unions().size(), after.unions().size()),
            union -> out.word(union.name()).set(union.recognised())));
  }

  private void define() {
    List<Definition> clique =
        Lists.map(functions(), fn -> requireNonNull(after.info(fn).definition()));
    List<Termination> reasons = Lists.map(clique, EventEvidence::termination);
    Script out = line("define");
    out.<Definition>list(
        clique, definition -> out.word(definition.fn().name()).terms(definition.formals()));
    clique.forEach(definition -> out.term(definition.body()));
    out.word(":").function(reasons.get(0).measure().relation());
    reasons.forEach(reason -> out.terms(reason.measure().tuple()));
    reasons.forEach(
        reason ->
            out.term(reason.body())
                .instances(Lists.map(reason.falls(), fall -> Citation.Instance.of(fall.claim()))));
    add(out);
  }

  private static Termination termination(Definition definition) {
    Recursion recursion = definition.recursion();
    return recursion != null
        ? requireNonNull(recursion.termination())
        : new Termination(Measure.of(Num.ZERO), definition.body(), List.of());
  }

  private void choose() {
    Fn predicate = requireNonNull(after.function(name.text()));
    Quantifier quantifier = Quantifiers.of(after).byFunction().get(predicate).get();
    Script out =
        line("choose").term(quantifier.formula()).word(name.text()).terms(quantifier.formals());
    for (Term value : quantifier.replacements()) {
      if (value instanceof App witness) {
        out.word(witness.fn().name()).terms(Arrays.asList(witness.args()));
      } else {
        out.term(value);
      }
    }
    List<Name> names = after.namesOf(name.event());
    Name typeName = names.get(names.size() - 1);
    add(out.word(typeName.text()));
    typing(
        typeName,
        new Rule.Type(name, predicate, TypeSet.BOOLEAN, 0),
        new RuleEvidence(Citation.of(typeName), requireNonNull(after.formula(typeName)), after));
  }

  /** The axiom is that a formula implies its instance for the function's value. */
  private void witness() {
    Term axiom = requireNonNull(after.formula(name));
    Term call = Terms.apps(axiom, app -> app.is(functions().get(0))).get(0);
    Set<Var> bound = Terms.variables(axiom.arg(0));
    bound.removeAll(Terms.variables(call));
    add(
        line("witness")
            .term(axiom.arg(0))
            .term(bound.iterator().next())
            .word(name.text())
            .terms(Terms.parts(call)));
  }

  private void instance() {
    Warrant.Instance instance = requireNonNull(after.warrant().instance());
    Script out = line("instance").word(name.text()).fact(Citation.of(instance.old()));
    out.<Warrant.Replacement>list(
        instance.replacements(),
        each -> out.function(each.fn()).terms(each.formals()).term(each.body()));
    add(
        out.term(requireNonNull(after.formula(name)))
            .word(":")
            .<Name>list(instance.provers(), prover -> out.word(obligationsName(prover))));
  }

  /** Adds the lines for the types, the normal body and the rules that go by the name. */
  private void derive(Name each) {
    Fn fn = after.function(each.text());
    Definition definition = fn == null ? null : after.info(fn).definition();
    if (definition != null) {
      types(definition);
      unfolding(definition);
    }
    List<Rule> rules = after.rulesOf(each);
    if (rules.isEmpty()) {
      return;
    }
    RuleEvidence evidence =
        new RuleEvidence(Citation.of(each), requireNonNull(after.formula(each)), after);
    for (int i = 0; i < rules.size(); i++) {
      List<Term> clause = RuleEvidence.clause(rules.get(i));
      if (RuleEvidence.isTyping(rules.get(i))) {
        typing(each, rules.get(i), evidence);
      } else if (!clause.isEmpty()) {
        add(
            line("derived")
                .word(FactNames.rule(each, i))
                .terms(clause)
                .word(":")
                .refutation(evidence.proof(rules.get(i))));
      }
    }
  }

  private void typing(Name source, Rule rule, RuleEvidence evidence) {
    add(
        line("typing")
            .word(source.text())
            .typeRule(evidence.typeRule(rule))
            .word(":")
            .refutation(evidence.proof(rule)));
  }

  private void types(Definition definition) {
    Recursion recursion = definition.recursion();
    List<FnInfo> clique =
        Lists.map(recursion == null ? List.of(definition.fn()) : recursion.clique(), after::info);
    if (clique.get(0).fn() == definition.fn()
        && Lists.any(
            clique,
            info -> info.type().name() == info.name() && info.type().set() != TypeSet.ANY)) {
      Script out = line("types");
      add(
          out.<FnInfo>list(
              clique,
              info ->
                  out.term(info.fn().of(requireNonNull(info.definition()).formals()))
                      .word("value")
                      .set(info.type().set())
                      .number(info.type().arguments())));
    }
  }

  private void unfolding(Definition definition) {
    Fn fn = definition.fn();
    if (definition.equation() == null && !definition.normalBody().equals(definition.body())) {
      Citation axiom = new Citation.Axiom(fn.name() + (fn == V_AND_C ? "/BY-APPLICATION" : ""));
      Conversion written =
          fn == V_AND_C ? Conversion.NONE : Conversion.at(1, Conversion.to(definition.body()));
      add(
          line("derived")
              .word(FactNames.unfolding(definition))
              .terms(List.of(EQUAL.of(fn.of(definition.formals()), definition.normalBody())))
              .word(":")
              .refutation(
                  Refutation.rewrite(written, Refutation.contradicts(axiom, Bindings.NONE))));
    }
  }
}
