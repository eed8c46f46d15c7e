package weir.acl2.proof;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.F;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.acl2.syntax.BookError;
import weir.acl2.syntax.Data;
import weir.acl2.syntax.DataText;
import weir.acl2.syntax.Names;
import weir.acl2.translate.Internals;
import weir.acl2.translate.Translator;
import weir.acl2.world.Meaning;
import weir.acl2.world.Operator;
import weir.events.Effect;
import weir.events.FunctionalInstance;
import weir.events.FunctionalSubstitution;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Text;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.waterfall.proof.Hints;

/** Reads what USE and BY hints name. Whatever needs a proof becomes a lemma of its own first. */
final class LemmaInstances {
  private static final int ANY = Integer.MAX_VALUE;
  private final Draft draft;
  private final String stem;

  /** The hints with which those lemmas are proved. */
  private final Guidance guidance;

  LemmaInstances(Draft draft, String stem, Guidance guidance) {
    this.draft = draft;
    this.stem = stem;
    this.guidance = guidance;
  }

  /** The instances in a hint that gives one, or a list of them. */
  List<Hints.Instance> all(Value hint) {
    boolean several = hint == F || (Lisp.isPair(hint) && !Data.isKeyword(hint.part(0)));
    return Lists.map(
        several ? Data.items(hint, "a list of lemma instances") : List.of(hint), this::read);
  }

  Hints.Instance read(Value form) {
    List<Value> args =
        Lisp.isPair(form) ? Data.arguments(form, 1, ANY, "a lemma instance") : List.of(form);
    List<Value> rest = args.subList(1, args.size());
    return switch (Data.head(form)) {
      case ":INSTANCE" -> instance(read(args.get(0)), rest);
      case ":THEOREM" ->
          whole(
              draft.establish(
                  stem, draft.term(args.get(0)), "the :theorem in its hints", () -> guidance));
      case ":FUNCTIONAL-INSTANCE" -> functional(read(args.get(0)), rest);
      case "",
          ":REWRITE",
          ":LINEAR",
          ":DEFINITION",
          ":TYPE-PRESCRIPTION",
          ":FORWARD-CHAINING",
          ":ELIM",
          ":GENERALIZE",
          ":CONGRUENCE",
          ":EQUIVALENCE",
          ":COMPOUND-RECOGNIZER" ->
          whole(fact(args.get(0)));
      default ->
          throw new BookError(
              form, "a lemma instance of this kind is not supported: " + DataText.excerpt(form));
    };
  }

  private Name fact(Value name) {
    Meaning meaning = draft.world.find(draft.world.unaliased(Data.word(name)));
    Name fact =
        meaning instanceof Meaning.Theorem theorem
            ? theorem.fact()
            : meaning instanceof Operator operator ? operator.fact() : null;
    if (fact == null) {
      throw new BookError(
          name, DataText.excerpt(name) + " is not a theorem, an axiom or a definition");
    }
    return fact;
  }

  private Hints.Instance whole(Name fact) {
    return new Hints.Instance(
        fact, Bindings.NONE, requireNonNull(draft.world.theory().formula(fact)));
  }

  /** The two substitutions are composed, so that the result is one instance of the named fact. */
  private Hints.Instance instance(Hints.Instance inner, List<Value> pairs) {
    Bindings outer = Bindings.NONE;
    Set<Var> present = Terms.variables(inner.formula());
    for (Value pair : Lists.filter(pairs, each -> !Data.word(each).equals(":EXTRA-BINDINGS-OK"))) {
      Value value = Data.arguments(pair, 1, 1, "(variable term)").get(0);
      outer = outer.with(variable(pair.part(0), present), draft.term(value));
    }
    Term formula = whole(inner.name()).formula();
    Bindings composed = Bindings.NONE;
    for (Var variable : Terms.variables(formula)) {
      composed = composed.with(variable, outer.apply(inner.bindings().apply(variable)));
    }
    return new Hints.Instance(inner.name(), composed, composed.apply(formula));
  }

  /**
   * As in ACL2, a variable that the formula lacks means the one of that name in another package.
   */
  private static Var variable(Value symbol, Set<Var> present) {
    Var written = Translator.variable(symbol);
    List<Var> namesakes =
        Lists.filter(
            present, each -> Text.name(Data.symbol(Names.word(each))).equals(Text.name(symbol)));
    return present.contains(written) || namesakes.size() != 1 ? written : namesakes.get(0);
  }

  private Hints.Instance functional(Hints.Instance inner, List<Value> pairs) {
    Name old =
        inner.bindings() == Bindings.NONE
            ? inner.name()
            : draft.establish(
                stem,
                inner.formula(),
                "an instance in its hints",
                () ->
                    Guidance.only(new BitSet(), draft.world)
                        .using(inner.name(), inner.bindings(), draft.world));
    Map<Fn, FunctionalSubstitution.Lambda> replacements = new LinkedHashMap<>();
    for (Value pair : pairs) {
      FunctionalSubstitution.Lambda lambda =
          lambda(Data.arguments(pair, 1, 1, "(function replacement)").get(0));
      Fn fn = replaceable(pair.part(0));
      if (fn.arity() != lambda.formals().size() || replacements.put(fn, lambda) != null) {
        throw new BookError(pair, "a function is replaced once, by one with as many arguments");
      }
    }
    FunctionalSubstitution substitution = new FunctionalSubstitution(replacements);
    Name name =
        draft.begin(
            stem,
            Name.Origin.FUNCTIONALLY_INSTANTIATE,
            "FUNCTIONALLY-INSTANTIATE",
            guidance.enabled());
    draft.state(name, substitution.apply(inner.formula()));
    Theory stated = draft.world.theory();
    Effect effect =
        FunctionalInstance.of(
            stated,
            old,
            substitution,
            guidance.hints(draft.world, stated.lastEvent().before()),
            Set.of(old));
    draft.update(theory -> effect.theory());
    draft.used.addAll(effect.used());
    draft.prove(requireNonNull(effect.conjecture()), "a constraint of its functional instance");
    return whole(name);
  }

  private Operator operator(Value name) {
    if (draft.world.find(draft.world.unaliased(Data.word(name))) instanceof Operator operator
        && operator.kind() != Operator.Kind.PROGRAM) {
      return operator;
    }
    throw BookError.expected("a function in logic mode", name);
  }

  /** The axioms of a primitive are built in, and those of an abbreviation are in every formula. */
  private Fn replaceable(Value name) {
    Operator operator = operator(name);
    Theory theory = draft.world.theory();
    int event = theory.info(operator.fn()).name().event();
    if (operator.kind() != Operator.Kind.LOGIC
        || event == 0
        || draft.world.get(Internals.DECLARED, Data.symbol(draft.world.word(operator.fn()))) != F
        || List.of("LISP", "GIVEN").contains(theory.history().get(event).kind())) {
      throw new BookError(name, DataText.excerpt(name) + " is built in, and cannot be replaced");
    }
    return operator.fn();
  }

  private FunctionalSubstitution.Lambda lambda(Value form) {
    if (Data.head(form).equals("LAMBDA")) {
      List<Value> parts = Data.arguments(form, 2, ANY, "(lambda formals body)");
      return new FunctionalSubstitution.Lambda(
          Translator.formals(parts.get(0)), draft.term(parts.get(parts.size() - 1)));
    }
    Operator operator = operator(form);
    return new FunctionalSubstitution.Lambda(
        operator.formals(), Translator.call(operator, operator.formals(), draft.world));
  }
}
