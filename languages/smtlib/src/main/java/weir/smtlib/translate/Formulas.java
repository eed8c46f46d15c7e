package weir.smtlib.translate;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.smtlib.problem.Type;
import weir.smtlib.syntax.Unsupported;
import weir.waterfall.quantifiers.Skolemiser;

/** The goal and the axioms of a translation, with each variable restricted to its sort. */
public final class Formulas {
  /** The goal, with the variables that could be freed from its quantifiers. */
  public final Term goal;

  public final List<Term> axioms = new ArrayList<>();

  /**
   * That each defined function keeps to the sorts that have predicates. They help a proof, if they
   * can be proved.
   */
  public final List<Term> typings = new ArrayList<>();

  /** What each variable of the goal stands for. */
  public final Map<Var, Translation.Unknown> unknowns = new LinkedHashMap<>();

  private final Translation translation;

  /** The uninterpreted sorts whose values are only some of the objects. */
  private final Set<Type> restricted = new HashSet<>();

  /**
   * An uninterpreted sort may be finite, so what is assumed of all its values cannot be assumed of
   * all objects: in a proof, such a sort gets a predicate. Elsewhere, taking a sort to be all
   * objects makes the goal stronger, or picks one model.
   */
  Formulas(Translation translation, boolean forProof) {
    this.translation = translation;
    Term claim = free(claim(translation.hypotheses), true);
    List<Type> assumed = new ArrayList<>();
    for (Term formula :
        forProof ? Lists.concat(List.of(claim), translation.axioms) : List.<Term>of()) {
      Terms.forEachApp(
          formula,
          app ->
              assumed.addAll(
                  Skolemiser.isQuantifier(app)
                      ? List.of(unknown((Var) app.arg(0)).type())
                      : List.of()));
    }
    restricted.addAll(
        Lists.filter(translation.encodings.parts(assumed), translation.problem::isUninterpreted));
    Term closed = close(claim);
    Bindings names = Names.readable(Terms.variables(closed));
    Skolemiser.freeVariables(claim)
        .forEach(variable -> unknowns.put((Var) names.apply(variable), unknown(variable)));
    goal = names.apply(closed);
    translation.axioms.forEach(axiom -> axioms.add(readable(close(free(axiom, true)))));
    for (Item item :
        Lists.filter(
            translation.functions.items.values(),
            each -> each.kind != Item.Kind.DEFINED && isRestricted(each.result))) {
      axioms.add(readable(guard(item.result, item.fn.of(item.formals))));
    }
    for (Item item :
        Lists.filter(
            translation.functions.items.values(),
            each -> each.isDefined() && isRestricted(each.result))) {
      List<Term> guards =
          Lists.filter(
              Lists.map(item.sorts.entrySet(), formal -> guard(formal.getValue(), formal.getKey())),
              guard -> guard != T);
      typings.add(
          readable(
              Literals.implication(guards, membership(item.result, item.fn.of(item.formals)))));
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
  private Term free(Term formula, boolean positive) {
    if (!(formula instanceof App app) || !Skolemiser.isQuantified(app)) {
      return formula;
    }
    if (app.is(positive ? Skolemiser.FORALL : Skolemiser.EXISTS)) {
      Translation.Unknown bound = unknown((Var) app.arg(0));
      return free(
          Bindings.of((Var) app.arg(0), translation.variable(bound.symbol(), bound.type()))
              .apply(app.arg(1)),
          positive);
    }
    if (!app.is(AND) && !app.is(OR) && !app.is(NOT) && !app.is(IMPLIES)) {
      return app;
    }
    Term first = free(app.arg(0), positive != (app.is(NOT) || app.is(IMPLIES)));
    return app.is(NOT) ? NOT.of(first) : app.fn().of(first, free(app.arg(1), positive));
  }

  private Term close(Term formula) {
    if (!Skolemiser.isFormula(formula)) {
      throw new Unsupported("a quantifier inside a term is not supported");
    }
    List<Term> hypotheses =
        Lists.filter(
            Lists.map(
                Skolemiser.freeVariables(formula),
                variable -> guard(unknown(variable).type(), variable)),
            guard -> guard != T);
    Term conclusion = relativise(formula);
    for (; conclusion.is(IMPLIES); conclusion = conclusion.arg(1)) {
      hypotheses.addAll(Terms.operands(AND, conclusion.arg(0)));
    }
    return Literals.implication(hypotheses, conclusion);
  }

  private Term relativise(Term formula) {
    if (!(formula instanceof App app) || !Skolemiser.isQuantified(app)) {
      return formula;
    }
    if (!Skolemiser.isQuantifier(app)) {
      return app.map(this::relativise);
    }
    Term guard = guard(unknown((Var) app.arg(0)).type(), app.arg(0));
    Term body = relativise(app.arg(1));
    return app.with(
        1, guard == T ? body : (app.is(Skolemiser.FORALL) ? IMPLIES : AND).of(guard, body));
  }

  private boolean isRestricted(Type type) {
    return !Collections.disjoint(translation.encodings.parts(List.of(type)), restricted);
  }

  private Term guard(Type type, Term term) {
    Term plain = translation.encodings.of(type).guard(term);
    return !isRestricted(type)
        ? plain
        : plain == T ? membership(type, term) : AND.of(plain, membership(type, term));
  }

  private Term membership(Type type, Term term) {
    Item.Kind kind = restricted.contains(type) ? Item.Kind.DECLARED : Item.Kind.DEFINED;
    return translation
        .functions
        .item(
            type,
            "is_" + type.name(),
            kind,
            1,
            Type.BOOL,
            item -> {
              item.body = T;
              Encoding encoding = translation.encodings.of(type);
              for (Encoding.Variant variant : encoding.variants) {
                List<Term> parts =
                    IntStream.range(0, variant.fields().size())
                        .filter(i -> isRestricted(variant.fields().get(i)))
                        .mapToObj(
                            i ->
                                membership(
                                    variant.fields().get(i),
                                    variant.accessors().get(i).of(item.formals)))
                        .toList();
                item.body =
                    parts.isEmpty()
                        ? item.body
                        : IF.of(
                            variant.recognizer().of(item.formals),
                            Terms.nest(AND, parts, T),
                            item.body);
              }
            })
        .fn
        .of(term);
  }
}
