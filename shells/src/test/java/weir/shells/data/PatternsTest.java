package weir.shells.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.shells.Sketch;

class PatternsTest {
  private final Sketch sketch =
      new Sketch(
          "(defdata light on off)",
          "(defdata tree leaf (node tree int tree))",
          "(defdata entry (entry symbol nat))");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          (match x (nil 0) ((cons a _) a))         | (if (listp x) (car x) 0)
          (match x (0 1) ((add1 k) k))             | (if (not (zerop x)) (sub1 x) 1)
          (match x (0 1) (_ (sub1 x)))             | (if (not (zerop x)) (sub1 x) 1)
          (match x (0 1) (_ 2))                    | (if (equal x 0) 1 2)
          (match x (nil 1) (_ (cdr x)))            | (if (listp x) (cdr x) 1)
          (match x (nil 1) (v v))                  | (if (equal x nil) 1 x)
          (match x (f 1) (v v))                    | (if (falsep x) 1 x)
          (match x (leaf 0) ((node _ v _) v))      | (if (nodep x) (node-2 x) 0)
          (match x ((entry _ 0) 1) (_ 2))          | (if (not (zerop (entry-2 x))) 2 1)
          (match x ((entry nil _) 1) (_ 2))        | (if (equal (entry-1 x) nil) 1 2)
          (match (list x y) ((list on _) y) ((list off _) x)) | (if (offp x) x y)
          """)
  void aMatchBecomesTests(String match, String tests) {
    assertEquals(sketch.term(tests), sketch.term(match));
    assertEquals(List.of(), sketch.warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          (match x (nil 0) ((cons _ _) 1))                            | 'a                 | 0
          (match x (nil 0) ((cons _ _) 1) (_ 2))                      | 'a                 | 2
          (match x (0 0) ((add1 _) 1) (_ 2))                          | (int{negative} 0)  | 2
          (match x (0 0) ((add1 _) 1) ((int{negative} _) 2))          | (int{negative} 0)  | 2
          (match x (0 0) (_ (if (int{<} x 0) 2 (sub1 x))))            | (int{negative} 0)  | 2
          (match x ('b 0) (0 1) (_ (add1 (add1 x))))                  | 'a                 | 2
          (match x (1 0) (20 1) (_ 2))                                | 20                 | 1
          (match x (20 0) (0 1) ((add1 k) k))                         | 21                 | 20
          (match x (leaf 0) (_ 1))                                    | 7                  | 0
          """)
  void anObjectOutsideTheTypeIsTheBaseCaseUnlessAClauseIsMeantForIt(
      String match, String object, String value) {
    assertEquals(sketch.term(value), sketch.at(match, object));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          (match x (on 1))                                       | no clause for off
          (match (list x y) ((list on _) 1) ((list _ on) 2))     | no clause for (list off off)
          (match x (leaf 0) ((node leaf _ _) 1))                 | for (node (node _ _ _) _ _)
          (match x ('a 1))                                       | other objects; add (_ term)
          (match x ((cons a a) 1) (_ 2))                         | variables that appear once
          (match x ((car a) 1) (_ 2))                            | made of constructors
          """)
  void aFaultyMatchIsRefused(String match, String cause) {
    String error = Sketch.error(() -> sketch.term(match));
    assertTrue(error.contains(cause), error);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (match x (onn 1) (off 2))                              | did you mean on?
          (match x ((node laef _ _) 1) ((node _ _ _) 2) (leaf 3)) | did you mean leaf?
          (match x (on 1) (off 2) (_ 3))                         | this clause is unreachable
          (match x ((add1 k) 1) (3 2) (0 3))                     | this clause is unreachable
          (match x (leaf 0) ((node _ 0 _) 1) ((node _ (add1 k) _) 2)) | a negative integer
          """)
  void aDoubtfulMatchDrawsOneWarning(String match, String text) {
    sketch.term(match);
    assertEquals(1, sketch.warnings.size());
    assertTrue(sketch.warnings.get(0).text().contains(text), sketch.warnings.toString());
  }

  @Test
  void inALargeTypeOnlyTheNamedConstructorsAreTested() {
    sketch.declare(
        IntStream.range(0, 500)
            .mapToObj(i -> "k" + i)
            .collect(Collectors.joining(" ", "(defdata large ", ")")));
    assertEquals(sketch.term("(if (k250p x) 1 2)"), sketch.term("(match x (k250 1) (_ 2))"));
    assertEquals(sketch.term("(if (k0p x) 1 2)"), sketch.term("(match x (k0 1) (_ 2))"));
  }
}
