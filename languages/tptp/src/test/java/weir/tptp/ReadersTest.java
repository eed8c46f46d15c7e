package weir.tptp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.logic.syntax.InputError;
import weir.matrix.Answer;
import weir.matrix.Prover;
import weir.matrix.formula.Logic;
import weir.matrix.formula.Meter;

class ReadersTest {
  private static Prover prover(String text, String logic) {
    Meter meter = Meter.unlimited();
    return new Prover(
        TptpReader.read(text, Path.of("t.p"), Logic.named(logic), List.of(), meter).problem(),
        meter);
  }

  /**
   * The formulas by which the logics are told apart: one in which each holds, and one in which not.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      classical     ; intuitionistic ; ((p => q) => p) => p
      classical     ; intuitionistic ; (~ ! [X] : p(X)) => ? [X] : ~ p(X)
      d             ; k              ; (#box : p) => (#dia : p)
      t             ; d4             ; (#box : p) => p
      k4            ; t              ; (#box : p) => (#box : (#box : p))
      s5            ; s4             ; (#dia : p) => (#box : (#dia : p))
      s4-constant   ; s4-cumulative  ; (! [X] : (#box : p(X))) => (#box : (! [X] : p(X)))
      d-cumulative  ; d-varying      ; (#box : (! [X] : p(X))) => (! [X] : (#box : p(X)))
      """)
  void theLogicsDiffer(String stronger, String weaker, String formula) {
    String text = "qmf(goal, conjecture, " + formula + ").";
    assertEquals(Answer.Status.THEOREM, prover(text, stronger).solve().status());
    assertEquals(Answer.Status.NON_THEOREM, prover(text, weaker).solve().status());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      THEOREM     ; classical      ; ? [X] : (p(X) => ! [Y] : p(Y))
      THEOREM     ; classical      ; (a = b & f(b) = c) => (p(f(a)) => p(c))
      NON_THEOREM ; classical      ; (! [X] : ? [Y] : r(X, Y)) => ? [Y] : ! [X] : r(X, Y)
      NON_THEOREM ; classical      ; f(a) = f(b) => a = b
      THEOREM     ; intuitionistic ; ~ ~ (p | ~ p)
      THEOREM     ; mll            ; (A * (A -o B)) -o B
      NON_THEOREM ; mll            ; A -o (A * A)
      """)
  void aConjectureHasItsStatus(Answer.Status status, String logic, String formula) {
    assertEquals(status, prover("fof(goal, conjecture, " + formula + ").", logic).solve().status());
  }

  @Test
  void anIntuitionisticProofHasAProgram() {
    Prover prover = prover("fof(swap, conjecture, (p & q) => (q & p)).", "intuitionistic");
    prover.solve();
    List<String> proof = prover.proof();
    assertEquals("program: \\h1. (h1.2, h1.1)", proof.get(proof.size() - 1));
  }

  @Test
  void aCyclicOntologyEndsByBlocking() {
    String ontology =
        "Ontology(SubClassOf(:P ObjectSomeValuesFrom(:parent :P)) ClassAssertion(:P :a) %s)";
    Meter meter = Meter.unlimited();
    String prefix = "Prefix(:=<urn:t#>) ";
    assertEquals(
        Answer.Status.NON_THEOREM,
        OwlReader.read(prefix + ontology.formatted(""), meter).solve(meter).status());
    String orphan =
        "ClassAssertion(ObjectAllValuesFrom(:parent ObjectAllValuesFrom(:parent ObjectComplementOf(:P))) :a)";
    assertEquals(
        Answer.Status.THEOREM,
        OwlReader.read(prefix + ontology.formatted(orphan), meter).solve(meter).status());
    assertThrows(
        InputError.class,
        () ->
            OwlReader.read(
                prefix + ontology.formatted("TransitiveObjectProperty(:parent)"), meter));
  }

  @Test
  void aFaultHasItsLineAndColumn() {
    InputError fault =
        assertThrows(
            InputError.class, () -> prover("% a comment\nfof(a, axiom, p & ).", "classical"));
    assertEquals(List.of(2, 19), List.of(fault.line(), fault.column()));
  }

  @Test
  void clausesMaySpanLines() {
    Dimacs read = Dimacs.read("c note\np cnf 2 2\n1\n-2 0 2 0\n", Meter.unlimited());
    assertEquals(List.of("[1, -2]", "[2]"), read.clauses().stream().map(Arrays::toString).toList());
    assertThrows(InputError.class, () -> Dimacs.read("p cnf 1 1\n1 x 0\n", Meter.unlimited()));
  }

  @Test
  void aFileWithNoFormulaHasNoStatus() {
    assertEquals(
        "there is no formula here",
        assertThrows(InputError.class, () -> prover("% a comment\n", "classical")).reason());
  }
}
