package weir.waterfall.simplify;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.ADD1;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.FALSEP;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.PLUS;
import static weir.logic.term.Core.T;
import static weir.logic.term.Core.TRUEP;

import java.util.List;
import weir.logic.evidence.Citation;
import weir.logic.evidence.Claim;
import weir.logic.evidence.Conversion;
import weir.logic.evidence.Refutation;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Num;
import weir.logic.term.Shell;
import weir.logic.term.Sym;
import weir.logic.term.Term;
import weir.logic.term.Var;
import weir.logic.theory.Definition;
import weir.logic.theory.Rule;
import weir.logic.theory.Theory;

/**
 * The laws of IF, EQUAL and PLUS that the rewriter has built in, each with its proof for a
 * certificate.
 */
final class Laws {
  private static final Var P = Var.of("P");
  private static final Var X = Var.of("X");
  private static final Var Y = Var.of("Y");

  static final Conversion SAME_BRANCHES = law(IF.of(P, X, X), X);
  static final Conversion NEGATED_TEST = law(IF.of(IF.of(P, F, T), X, Y), IF.of(P, Y, X));
  static final Conversion JUST_THE_TEST = law(IF.of(P, P, F), P);
  static final Conversion BOOLEAN_TEST = booleanLaw(IF.of(P, T, F));
  static final Conversion EQUAL_T = booleanLaw(EQUAL.of(P, T));
  static final Conversion IS_TRUE = booleanLaw(TRUEP.of(P));
  static final Conversion IS_FALSE = law(FALSEP.of(X), IF.of(X, F, T));
  static final Conversion EQUAL_F = law(EQUAL.of(X, F), IF.of(X, F, T));
  static final Conversion SYMMETRY = law(EQUAL.of(X, Y), EQUAL.of(Y, X));
  static final Conversion EQUAL_EQUATION =
      law(EQUAL.of(P, EQUAL.of(X, Y)), IF.of(EQUAL.of(X, Y), EQUAL.of(P, T), IF.of(P, F, T)));

  /** A sum that has a successor on its right, as the successor of a sum. */
  record Successor(Term left, Term right, Conversion law) {
    Successor(Term left, Term right) {
      this(
          left,
          right,
          Conversion.rule(
              Claim.of(
                  List.of(EQUAL.of(left, right)),
                  Refutation.order(
                      LESSP.of(left, right), absurd(left, right), absurd(right, left)))));
    }

    private static Refutation absurd(Term less, Term more) {
      return new Refutation.Sum(
          List.of(
              new Refutation.Premise(
                  Num.ONE, Refutation.Premise.Kind.HOLDS, LESSP.of(less, more), Refutation.CLOSE)));
    }
  }

  static final List<Successor> SUCCESSORS =
      List.of(
          new Successor(PLUS.of(X, Num.ONE), ADD1.of(X)),
          new Successor(PLUS.of(X, ADD1.of(Y)), ADD1.of(PLUS.of(X, Y))));

  private Laws() {}

  private static Conversion law(Term left, Term right) {
    return Conversion.rule(Claim.of(List.of(EQUAL.of(left, right)), Refutation.CLOSE));
  }

  private static Conversion booleanLaw(Term left) {
    Claim claim =
        Claim.of(
            List.of(NOT.of(OR.of(TRUEP.of(P), FALSEP.of(P))), EQUAL.of(left, P)), Refutation.CLOSE);
    return Conversion.rule(claim, Bindings.NONE, Bindings.NONE, List.of(Refutation.CLOSE));
  }

  /**
   * Turns an equation F, given the conversion to F of the equation between one field of its sides.
   */
  static Conversion fieldDiffers(App equation, Fn accessor, Conversion toFalse) {
    Claim congruence =
        Claim.of(
            List.of(NOT.of(EQUAL.of(X, Y)), EQUAL.of(accessor.of(X), accessor.of(Y))),
            Refutation.CLOSE);
    return Conversion.decided(
        false,
        Refutation.use(
            congruence,
            Bindings.of(List.of(X, Y), equation.args()),
            List.of(Refutation.CLOSE),
            Refutation.rewrite(Conversion.at(0, toFalse), Refutation.CLOSE)));
  }

  /**
   * Turns an equation T, given the conversions to T of the equations between the fields of its
   * sides.
   */
  static Conversion fieldsAgree(App equation, Shell shell, List<Conversion> toTrue, Theory theory) {
    Refutation proof = Refutation.CLOSE;
    for (int i = 0; i < toTrue.size(); i++) {
      Fn accessor = shell.field(i).accessor();
      proof =
          Refutation.cases(
              EQUAL.of(accessor.of(equation.arg(0)), accessor.of(equation.arg(1))),
              proof,
              Refutation.rewrite(toTrue.get(i), Refutation.CLOSE));
    }
    for (Term side : toTrue.isEmpty() ? new Term[0] : equation.args()) {
      Rule.Elim elim = requireNonNull(theory.info(shell.field(0).accessor()).elim());
      proof =
          Refutation.use(
              Citation.of(elim),
              Bindings.of(elim.variable(), side),
              List.of(Refutation.CLOSE),
              proof);
    }
    return Conversion.decided(true, proof);
  }

  /** Turns the flag of EVAL$ or V&amp;C$, which is not LIST, into T. */
  static Conversion plainFlag(Definition definition) {
    App call = (App) definition.fn().of(definition.formals());
    Conversion opened =
        Conversion.sequence(Conversion.rule(Citation.of(definition)), Conversion.ELSE);
    Claim claim =
        Claim.of(
            List.of(EQUAL.of(call.arg(0), Sym.LIST), EQUAL.of(call, call.with(0, T))),
            Refutation.rewrite(
                Conversion.sequence(Conversion.at(0, opened), Conversion.at(1, opened)),
                Refutation.CLOSE));
    return Conversion.rule(claim, Bindings.NONE, Bindings.NONE, List.of(Refutation.CLOSE));
  }

  /** Refutes a clause, given the refutation once what its literal is converted to is F too. */
  static Refutation rewritten(Term literal, Conversion conversion, Refutation rest) {
    return Refutation.cases(literal, Refutation.CLOSE, Refutation.rewrite(conversion, rest));
  }

  /**
   * Refutes a clause, one of whose literals has been rewritten under side conditions and split into
   * segments.
   *
   * @param rest for each segment, the refutation once its literals are F too
   */
  static Refutation rewritten(
      Term literal,
      Conversion conversion,
      List<Term> conditions,
      boolean plain,
      List<List<Term>> segments,
      List<Refutation> rest) {
    boolean single = conditions.isEmpty() && segments.size() == 1;
    if (single && (segments.get(0).isEmpty() || segments.get(0).equals(List.of(literal)))) {
      return rest.get(0);
    }
    Refutation cover =
        rewritten(literal, conversion, single && plain ? rest.get(0) : Refutation.SPLIT);
    return single && plain
        ? cover
        : Refutation.cut(
            segments, rest, Refutation.provided(conditions, cover, condition -> Refutation.CLOSE));
  }
}
