package weir.typed.translate;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IFF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.INTP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.NUMBERP;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.T;
import static weir.logic.term.Core.TRUEP;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.typed.lang.Type;
import weir.waterfall.quantifiers.Skolemiser;

/** The goal and the facts of a translation, with each variable restricted to its type. */
final class Formulas {
  /** The guard of a Boolean variable doubles the cases of a proof. */
  private static final int MOST_SPLIT_FLAGS = 3;

  /** The goal, with the variables that could be freed from its quantifiers. */
  final Term goal;

  final List<Fact> facts = new ArrayList<>();

  /**
   * That each defined function keeps to the types that have predicates, and that each confined one
   * ends. They help a proof, if they can be proved.
   */
  final List<Term> typings = new ArrayList<>();

  /** What each variable of the goal stands for. */
  final Map<Var, Translation.Unknown> unknowns = new LinkedHashMap<>();

  private final Translation translation;

  /** The opaque types whose values are only some of the objects. */
  private final Set<Type> restricted = new LinkedHashSet<>();

  /** The key of the predicate for a quantified formula. */
  private record Lifted(Term formula) {}

  /**
   * An opaque type may be finite, so what is assumed of all its values cannot be assumed of all
   * objects: in a proof, such a type gets a predicate. Elsewhere, taking a type to be all objects
   * makes the goal stronger. A lemma holds in every model of the axioms, that one included, so it
   * needs no predicate of its own.
   */
  Formulas(Translation translation) {
    this.translation = translation;
    Term claim = free(claim(translation.hypotheses));
    List<Item> items = List.copyOf(translation.functions.items.values());
    if (translation.style.purpose != Style.Purpose.SEARCH) {
      restrict(claim);
      items.forEach(item -> restrict(item.body));
      for (Fact fact : translation.facts) {
        restrict(fact.isAssertion() ? fact.formula() : free(fact.formula()));
      }
    }
    items.forEach(item -> item.body = lifted(item.body));
    items.forEach(this::sayItEnds);
    Term closed = close(claim, inhabitants(claim), flags(claim));
    Bindings names = Names.readable(Terms.variables(closed));
    Skolemiser.freeVariables(claim)
        .forEach(variable -> unknowns.put((Var) names.apply(variable), unknown(variable)));
    goal = names.apply(closed);
    for (Fact fact : translation.facts) {
      Term freed = free(fact.formula());
      for (Term part : Terms.operands(AND, freed)) {
        facts.add(fact.with(readable(close(part, List.of(), Set.of()))));
      }
    }
    for (Item item : Lists.filter(items, each -> isRestricted(each.result))) {
      addTyping(item);
    }
  }

  private void restrict(Term formula) {
    List<Type> bound =
        Lists.map(
            Terms.apps(formula, Skolemiser::isQuantifier),
            each -> unknown((Var) each.arg(0)).type());
    restricted.addAll(
        Lists.filter(
            translation.encodings.parts(bound),
            type -> type.isOpaque() && translation.style.size(type) == 0));
  }

  /** Every type has a value, so the goal may suppose one for each that it does not mention. */
  private List<Var> inhabitants(Term claim) {
    List<Type> present = Lists.map(Skolemiser.freeVariables(claim), each -> unknown(each).type());
    return Lists.map(
        Lists.filter(restricted, type -> !present.contains(type)),
        type -> translation.variable(new Translation.Unknown("some", type, type)));
  }

  private void addTyping(Item item) {
    Term call = item.fn.of(item.formals);
    if (!item.isDefined()) {
      facts.add(new Fact("", Fact.Role.AXIOM, readable(guard(item.result, call)), false));
      return;
    }
    List<Term> guards =
        Lists.filter(
            Lists.map(item.sorts.entrySet(), formal -> guard(formal.getValue(), formal.getKey())),
            guard -> guard != T);
    typings.add(readable(Literals.implication(guards, membership(item.result, call))));
  }

  /** The twin of a confined function mostly holds all over its domain. */
  private void sayItEnds(Item item) {
    if (item.domain != null && item.key instanceof Item) {
      List<Term> hypotheses = new ArrayList<>(Terms.operands(AND, item.domain));
      for (Var formal : Terms.variables(item.domain)) {
        hypotheses.addAll(
            hypotheses.contains(NUMBERP.of(formal)) ? List.of() : List.of(INTP.of(formal)));
      }
      typings.add(readable(Literals.implication(hypotheses, item.fn.of(item.formals))));
    }
  }

  private static Term readable(Term formula) {
    return Names.readable(Terms.variables(formula)).apply(formula);
  }

  private static Term claim(List<Term> hypotheses) {
    List<Term> ordered =
        Lists.concat(
            Lists.filter(hypotheses, h -> !h.is(NOT)), Lists.filter(hypotheses, h -> h.is(NOT)));
    return Literals.formula(Literals.negate(ordered));
  }

  private Translation.Unknown unknown(Var variable) {
    return requireNonNull(translation.unknowns.get(variable));
  }

  /**
   * Drops each quantifier that is universal in effect and under no other. Its variable is made new,
   * as LET may have copied the quantifier.
   */
  private Term free(Term formula) {
    return Skolemiser.freed(formula, true, bound -> translation.variable(unknown(bound)));
  }

  /** The goal's Boolean variables that fill fields, if a proof should not split on them all. */
  private Set<Var> flags(Term claim) {
    Set<Fn> makers = new HashSet<>();
    for (Encoding encoding : translation.encodings.all()) {
      encoding.variants().forEach(variant -> makers.add(variant.maker()));
    }
    Set<Term> fields = new HashSet<>();
    Terms.forEachApp(
        claim, app -> fields.addAll(makers.contains(app.fn()) ? List.of(app.args()) : List.of()));
    Set<Var> flags = new LinkedHashSet<>(Skolemiser.freeVariables(claim));
    flags.removeIf(
        variable ->
            !fields.contains(variable)
                || translation.encodings.of(unknown(variable).type()).kind
                    != Encoding.Kind.BOOLEAN);
    return flags.size() > MOST_SPLIT_FLAGS && translation.style.purpose != Style.Purpose.SEARCH
        ? flags
        : Set.of();
  }

  /**
   * The formula under a guard for each variable. A flag needs none: it becomes (TRUEP flag), which
   * takes both truth values and no other, so the formula says the same.
   */
  private Term close(Term formula, List<Var> more, Set<Var> flags) {
    List<Term> hypotheses =
        Lists.filter(
            Lists.map(
                Lists.concat(List.copyOf(Skolemiser.freeVariables(formula)), more),
                variable ->
                    flags.contains(variable) ? T : guard(unknown(variable).type(), variable)),
            guard -> guard != T);
    Map<Var, Term> truths = new LinkedHashMap<>();
    flags.forEach(flag -> truths.put(flag, TRUEP.of(flag)));
    Term conclusion = Bindings.of(truths).apply(relativise(formula));
    for (; conclusion.is(IMPLIES); conclusion = conclusion.arg(1)) {
      hypotheses.addAll(Terms.operands(AND, conclusion.arg(0)));
    }
    return Literals.implication(hypotheses, conclusion);
  }

  private Term relativise(Term formula) {
    if (!(formula instanceof App app)) {
      return formula;
    }
    if (!Skolemiser.isQuantifier(app)) {
      return List.of(NOT, AND, OR, IMPLIES, IFF, IF).contains(app.fn())
          ? app.map(this::relativise)
          : lifted(app);
    }
    Term guard = guard(unknown((Var) app.arg(0)).type(), app.arg(0));
    Term body = relativise(app.arg(1));
    return app.with(
        1, guard == T ? body : (app.is(Skolemiser.FORALL) ? IMPLIES : AND).of(guard, body));
  }

  /** The term with a predicate for each quantified formula, as none may stand inside a term. */
  private Term lifted(Term term) {
    if (!Skolemiser.isQuantifier(term)) {
      return term instanceof App app ? app.map(this::lifted) : term;
    }
    List<Var> free = List.copyOf(Skolemiser.freeVariables(term));
    Consumer<Item> fill =
        item -> {
          item.formals.clear();
          item.formals.addAll(free);
          item.body = relativise(term);
        };
    return translation
        .functions
        .item(new Lifted(term), "holds", Item.Kind.QUANTIFIED, free.size(), Type.BOOL, fill)
        .fn
        .of(free);
  }

  private boolean isRestricted(Type type) {
    return !restricted.isEmpty()
        && !Collections.disjoint(translation.encodings.parts(List.of(type)), restricted);
  }

  private Term guard(Type type, Term term) {
    Term plain = translation.encodings.of(type).guard(term);
    return !isRestricted(type)
        ? plain
        : plain == T ? membership(type, term) : AND.of(plain, membership(type, term));
  }

  private Term membership(Type type, Term term) {
    Item.Kind kind = restricted.contains(type) ? Item.Kind.OPEN : Item.Kind.DEFINED;
    return translation
        .functions
        .item(type, "is_" + type.name(), kind, 1, Type.BOOL, item -> describe(type, item))
        .fn
        .of(term);
  }

  private void describe(Type type, Item item) {
    item.body = T;
    for (Encoding.Variant variant : translation.encodings.of(type).variants()) {
      List<Type> fields = variant.storedFields();
      List<Term> parts =
          IntStream.range(0, fields.size())
              .filter(i -> isRestricted(fields.get(i)))
              .mapToObj(i -> membership(fields.get(i), variant.accessors().get(i).of(item.formals)))
              .toList();
      if (!parts.isEmpty()) {
        item.body =
            IF.of(variant.recognizer().of(item.formals), Terms.nest(AND, parts, T), item.body);
      }
    }
  }
}
