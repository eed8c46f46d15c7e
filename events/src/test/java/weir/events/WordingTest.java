package weir.events;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.events.explain.Hint;
import weir.events.explain.Wording;
import weir.events.found.EventText;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Reader;
import weir.logic.term.Term;

/** The names, statements and edits in which what Weir found is offered. */
class WordingTest {
  private final Desk desk =
      new Desk(
          """
          (defdata tree leaf (node tree tree))
          (dcl len (l)) (dcl rev (l)) (dcl sorted (l)) (dcl insert (x l))""");
  private final Wording wording = new Wording(desk.theory, "GOAL", 70);

  private Term term(String text) {
    return Syntax.translator(desk.theory).term(Reader.one(text));
  }

  @ParameterizedTest
  @CsvSource({
    "(equal (append (append a b) c) (append a (append b c))), append-associates",
    "(equal (plus a b) (plus b a)), plus-commutes",
    "(equal (len (rev l)) (len l)), len-of-rev",
    "(implies (sorted l) (sorted (insert x l))), insert-keeps-sorted",
    "(lessp (len (rev l)) 3), len-of-rev-bound",
    "(equal (rev (cons a b)) (cons a b)), rev-of-cons",
    "(equal (car (cons a b)) a), cons-law",
    "(equal x x), lemma"
  })
  void aNameSaysWhatItsLemmaIsAbout(String formula, String name) {
    assertEquals(name + "-for-goal", Printer.name(wording.fresh(term(formula))));
    assertEquals(name + "-for-goal-1", Printer.name(wording.fresh(term(formula))));
  }

  @Test
  void typesAreDeclaredButForAVariableThatAHypothesisBinds() {
    Term formula = term("(implies (and (treep a) (lessp (len a) n) (numberp n)) (sorted a))");
    assertEquals(
        "(forall ((a tree)) (implies (and (lessp (len a) n) (numberp n)) (sorted a)))",
        wording.lemma("P", formula, true, List.of()).statement().strip().replaceAll("\\s+", " "));
  }

  @Test
  void aTypesPredicateIsWrittenAsTheType() {
    Desk typed = new Desk("(prove-lemma p () (forall ((x (list any))) (equal (append x nil) x)))");
    Term formula = requireNonNull(typed.theory.formula(typed.theory.name("P")));
    assertEquals(
        "(forall ((x (list any))) (equal (append x nil) x))",
        new Wording(typed.theory, "GOAL", 70)
            .lemma("Q", formula, true, List.of())
            .statement()
            .strip());
  }

  @Test
  void aHintJoinsOrReplacesTheOneOfItsKind() {
    List<Hint> hints = List.of(new Hint("use", List.of("(b)")), new Hint("induct", List.of("y")));
    assertEquals(
        "(lemma p () t ; why\n ((use (a) (b)) (induct y)))",
        new EventText("(lemma p () t ; why\n ((use (a)) (induct x)))").withHints(hints).toString());
    assertEquals(
        "(local (lemma p () 'a\n  ((use (b))\n   (induct y))))",
        new EventText("(local (lemma p () 'a))").withHints(hints).toString());
  }

  @Test
  void aHypothesisGoesInsideTheQuantifier() {
    assertEquals(
        "(lemma p () (forall (x) (implies (and (q x) a) b)))",
        new EventText("(lemma p () (forall (x) (implies a b)))")
            .withHypothesis("(q x)")
            .toString());
  }
}
