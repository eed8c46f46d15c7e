package weir.acl2.found;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import weir.acl2.syntax.BookReader;
import weir.acl2.syntax.Data;
import weir.acl2.syntax.PackageView;
import weir.acl2.syntax.Packages;
import weir.events.explain.FoundEvent;
import weir.events.explain.Hint;
import weir.events.found.FoundProof;
import weir.logic.term.Lists;

class AmendmentsTest {
  private static final PackageView VIEW = new PackageView(Packages.initial(), Data.ACL2);
  private static final FoundProof PROOF =
      new FoundProof(
          List.of(new FoundEvent(false, false, "l", "p", List.of(), "(defthm l p)")),
          List.of(new Hint("\"Goal\"", List.of(":use l"))),
          true);

  private static String amended(String book, int line, String name) {
    return Amendments.applied(book, line, name, PROOF).replaceAll("\\s+", " ");
  }

  @Test
  void hintsAreAddedOrTakeThePlaceOfTheOld() {
    assertEquals(
        "(defthm l p) (defthm a q :hints ((\"Goal\" :use l)))", amended("(defthm a q)", 1, "a"));
    assertEquals(
        "#| (defthm a r) |# (defthm l p) (DEFTHMD m::A #\\) :hints ((\"Goal\" :use l)) :otf-flg t)",
        amended("#| (defthm a r) |# (DEFTHMD m::A #\\) :HINTS nil :otf-flg t)", 1, "m::a"));
  }

  @Test
  void lemmasInsideAnotherEventAreLocal() {
    assertEquals(
        "(encapsulate ((f (x) t)) (defthm b q) (local (defthm l p)) (defthm a q :hints ((\"Goal\" :use l))))",
        amended("(encapsulate ((f (x) t))\n (defthm b q)\n (defthm a q))", 3, "a"));
  }

  @Test
  void theLineTellsNamesakesApart() {
    assertEquals(
        "(thm p) (defthm l p) (thm q :hints ((\"Goal\" :use l)))",
        amended("(thm p)\n(thm q)", 2, ""));
  }

  @Test
  void aTheoremThatAMacroMakesIsLeftAlone() {
    for (String book : List.of("(make-law a q)", "(twice (defthm a q))")) {
      assertEquals(book, amended(book, 1, "a"));
    }
  }

  private static String merged(String given) {
    HintForms hints = new HintForms(BookReader.plain(given));
    hints.add(":USE", List.of(Data.symbol("L")));
    hints.adjustTheory(List.of(Data.symbol("F")), List.of(Data.symbol("G")));
    return String.join(" ", Lists.map(hints.written(VIEW, 200), Hint::toString))
        .replaceAll("\\s+", " ");
  }

  @Test
  void aTheoremsOwnHintsAreKept() {
    assertEquals(
        "(\"Goal\" :use ((:instance k (x y)) l) :in-theory (e/d (f) (h g))) (\"Subgoal 2\" :use m)",
        merged(
            "((\"Subgoal 2\" :use m) (\"goal\" :use (:instance k (x y)) :in-theory (disable f h)))"));
    assertEquals(
        "(\"Goal\" :in-theory (set-difference-theories (union-theories (theory 'mine) '(f)) '(g)) :use (l))",
        merged("((\"Goal\" :in-theory (theory 'mine)))"));
  }
}
