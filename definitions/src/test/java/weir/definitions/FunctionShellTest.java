package weir.definitions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.COUNT;
import static weir.logic.term.Core.DIFFERENCE;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.LISTP;
import static weir.logic.term.Core.NLISTP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.NUMBERP;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.PLUS;
import static weir.logic.term.Core.QUOTIENT;
import static weir.logic.term.Core.REMAINDER;
import static weir.logic.term.Core.T;
import static weir.logic.term.Core.TIMES;
import static weir.logic.term.Core.ZEROP;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weir.logic.syntax.Reader;
import weir.logic.syntax.Translator;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Shell;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.logic.theory.Branch;
import weir.logic.theory.Definition;
import weir.logic.theory.FnInfo;
import weir.logic.theory.Name;
import weir.logic.theory.Recursion;
import weir.logic.theory.Theory;
import weir.shells.ShellAxioms;

class FunctionShellTest {
  private static final Var X = Var.of("X");
  private static final Var Y = Var.of("Y");

  /** The primitives. The evaluator knows their values, so they need no definitions. */
  private static Theory primitives() {
    Theory theory = new Theory(Theory.Mode.NQTHM).begin("START", Name.Origin.BOOT_STRAP, "", "");
    for (Shell shell : Core.shells()) {
      theory = ShellAxioms.declare(theory, shell);
    }
    Map<TypeSet, List<Fn>> byType =
        Map.of(
            TypeSet.ANY, List.of(IF),
            TypeSet.BOOLEAN, List.of(EQUAL, NOT, AND, OR, IMPLIES, ZEROP, NLISTP, LESSP),
            TypeSet.NUMBER, List.of(COUNT, PLUS, DIFFERENCE, TIMES, QUOTIENT, REMAINDER));
    for (TypeSet type : List.of(TypeSet.ANY, TypeSet.BOOLEAN, TypeSet.NUMBER)) {
      for (Fn fn : byType.get(type)) {
        theory = theory.declare(fn, Name.Origin.BOOT_STRAP).update(fn, i -> i.asPrimitive(type));
      }
    }
    // The normaliser opens these.
    Map<Fn, Term> bodies =
        Map.of(
            NOT, IF.of(X, F, T),
            AND, IF.of(X, IF.of(Y, T, F), F),
            OR, IF.of(X, T, IF.of(Y, T, F)),
            ZEROP, IF.of(EQUAL.of(X, Num.ZERO), T, IF.of(NUMBERP.of(X), F, T)));
    for (Fn fn : List.of(NOT, AND, OR, ZEROP)) {
      Term body = bodies.get(fn);
      Definition opened =
          new Definition(fn, List.of(X, Y).subList(0, fn.arity()), body, body, null);
      theory = theory.update(fn, info -> info.with(opened));
    }
    return theory;
  }

  /** Admits G, of X and Y. */
  private static FnInfo admit(String body) {
    Theory before = primitives().begin("G", Name.Origin.DEFN, "DEFN", "");
    Fn fn = new Fn("G", 2, Core.functions().size());
    Theory theory = before.declare(fn, Name.Origin.DEFN);
    Term term = new Translator(theory).term(Reader.one(body));
    FunctionShell shell =
        new FunctionShell(
            theory, List.of(new Proposal(fn, List.of(X, Y), term, List.of())), new ByEvaluation());
    FunctionShell.Admission admission = shell.admit();
    return (admission != null ? admission : shell.persist()).theory().info(fn);
  }

  private static Recursion recursion(String body) {
    return admit(body).definition().recursion();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (if (listp x) (g (cdr x) (add1 y)) y)                                | [(count x)]
          (if (and (listp x) (listp y)) (g (cdr x) (cdr y)) 0)                 | [(count x), (count y)]
          (if (lessp x y) (g (add1 x) y) x)                                    | [(difference y x)]
          (and (listp x) (g (cdr x) y))                                        | [(count x)]
          (or (zerop y) (g x (sub1 y)))                                        | [(count y)]
          (if (listp x) (g y (cdr x)) y)                                       | [(plus (count x) (count y))]
          (if (listp x) (if (zerop (car x)) 0 (g (cons (sub1 (car x)) x) y)) 0) | [(count (car x))]
          """)
  void findsTheMeasures(String body, String measures) {
    assertEquals(measures, recursion(body).measures().toString());
  }

  @Test
  void aTupleJustifiesWhatNoOneMeasureDoes() {
    Recursion found =
        recursion("(cond ((zerop x) y) ((zerop y) (g (sub1 x) 5)) (t (g x (sub1 y))))");
    assertEquals(List.of(COUNT.of(X), COUNT.of(Y)), found.measures().get(0).tuple());
  }

  @Test
  void theDualInductionHasABranchForEachWayThroughTheTests() {
    List<Branch> dual =
        recursion("(if (listp x) (if (equal (car x) y) t (or (g (car x) y) (g (cdr x) y))) f)")
            .dual();
    assertEquals(List.of(0, 2, 0), Lists.map(dual, branch -> branch.calls().size()));
  }

  @Test
  void theTypeOfTheResultIsInferred() {
    assertEquals(TypeSet.NUMBER, admit("(if (listp x) (add1 (g (cdr x) y)) 0)").type().set());
    assertEquals(2, admit("(if (listp x) (cons 0 (g (cdr x) y)) y)").type().arguments());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(if (equal x nil) 0 (g (cdr x) y))",
        "(if (zerop x) 0 (g y x))",
        "(and (g (cdr x) y) (listp x))",
        "(if (g (cdr x) y) (listp x) f)"
      })
  void aRecursionThatLoopsIsRefusedWithItsRun(String body) {
    assertTrue(assertThrows(Refusal.class, () -> admit(body)).findings().run().loops());
  }

  @Test
  void overlappingCasesAreCompletedToATree() {
    List<CaseTree.Case<String>> leaves =
        CaseTree.complete(
            List.of(
                new CaseTree.Case<>(List.of(LISTP.of(X)), List.of("x")),
                new CaseTree.Case<>(List.of(LISTP.of(Y)), List.of("y"))));
    assertEquals(
        List.of(List.of(), List.of("y"), List.of("x"), List.of("x", "y")),
        Lists.map(leaves, CaseTree.Case::hypotheses));
  }
}
