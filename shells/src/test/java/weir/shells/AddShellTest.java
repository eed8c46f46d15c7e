package weir.shells;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static weir.logic.term.Core.T;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.logic.syntax.Reader;
import weir.logic.term.Lists;
import weir.logic.term.Shell;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.term.Var;

class AddShellTest {
  private final Sketch sketch = new Sketch();

  private Shell read(String form) {
    return AddShell.read(Reader.one(form), sketch.theory, new NewNames(sketch.theory));
  }

  @Test
  void everyAxiomOfAShellHoldsOfItsObjectsAndOfOthers() {
    Shell shell =
        read(
            "(add-shell push empty stackp ((top (none-of listp) zero) (pop (one-of stackp) empty)))");
    sketch.theory = ShellAxioms.declare(sketch.theory, shell);
    List<Value> objects =
        Lists.map(
            List.of("0", "'(1)", "(empty)", "(push 2 (empty))", "(push t (push 0 (empty)))"),
            text -> (Value) sketch.term(text));
    SplittableRandom random = new SplittableRandom(1);
    List<Axiom> axioms = ShellAxioms.of(shell, sketch.theory);
    assertTrue(Lists.any(axioms, axiom -> axiom.use() == Axiom.Use.ELIM));
    for (Axiom axiom : axioms) {
      for (int trial = 0; trial < 100; trial++) {
        Map<Var, Value> values = new HashMap<>();
        Terms.variables(axiom.formula())
            .forEach(x -> values.put(x, objects.get(random.nextInt(objects.size()))));
        assertEquals(T, sketch.value(axiom.formula(), values), axiom.name() + values);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (add-shell k nil kp ((a (one-of listp) zero)))   | breaks its type restriction
          (add-shell k nil kp ((a (one-of car) zero)))     | not the recogniser of a shell
          (add-shell k nil kp ((a (none-of) car)))         | a default must be
          (add-shell k nil k ())                           | twice
          (add-shell k nil kp ((a- (none-of) zero)))       | cannot end with a hyphen
          (add-shell cons nil kp ())                       | already in use
          """)
  void aFaultyShellIsRefused(String form, String cause) {
    String error = Sketch.error(() -> read(form));
    assertTrue(error.contains(cause), error);
  }
}
