package weir.haskell.print;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import weir.haskell.check.Program;
import weir.haskell.check.Vocabulary;
import weir.haskell.core.Core;
import weir.haskell.core.Global;
import weir.haskell.core.Type;
import weir.haskell.syntax.Place;
import weir.haskell.translate.Translator;
import weir.logic.term.Lists;
import weir.typed.lang.Expr;
import weir.typed.lang.Exprs;
import weir.typed.lang.Function;
import weir.typed.lang.Operator;
import weir.typed.lang.Position;

/** Goals and lemmas in Haskell. Each is the translation of a Haskell function, written back. */
class StatementsTest {
  private static final String MODULE =
      """
      import Data.List (foldl'); import Data.Char (isSpace); import qualified Data.Set as S
      import Test.QuickCheck
      data Tree = Leaf | Node Tree Integer Tree deriving Eq
      size Leaf = 0
      size (Node l _ r) = size l + 1 + size r :: Integer
      keys t = go t [] where { go Leaf a = a; go (Node l k r) a = go l (k : go r a) }
      depth t = go t 0 where { go Leaf n = n :: Integer; go (Node l _ _) n = go l (n + 1) }
      doubled xs = map (* 2) (xs :: [Integer])
      """;

  private final Program program = Program.load(Path.of("M.hs"), MODULE, List.of(), path -> {});
  private final Translator translator = new Translator(program.basics(), program::builtIn);

  private Vocabulary.Phrase phrase(String equation) {
    return program
        .vocabulary()
        .declared(List.of(Vocabulary.UNUSED + " " + equation), new Type.Unknown(0));
  }

  private Function translated(String equation) {
    Core core = phrase(equation).core();
    Global global = new Global("goal", new Place("M.hs", 1, 1), 0, 0, () -> core);
    return translator.function(global, core, phrase(equation).type().domain().size());
  }

  private Statements knowing(String uses) {
    return new Statements(program, translator, phrase("= " + uses).core());
  }

  private List<String> stuck(String equation, String uses) {
    return Lists.map(
        Lists.without(knowing(uses).stuck(translated(equation).body()), 0), String::strip);
  }

  private List<String> lemma(String equation) {
    return knowing("doubled").lemmas(List.of(translated(equation).body())).stream()
        .flatMap(each -> each.lines().stream())
        .toList();
  }

  @Test
  void testsAndSelectorsBecomePatterns() {
    Expr.Call size = (Expr.Call) translated("t = size t").body();
    Expr tree = size.args().get(0);
    Expr left = new Expr.Select("Node", 0, tree, tree.type(), Position.NOWHERE);
    Expr goal =
        Exprs.of(
            Operator.IMPLIES,
            Exprs.not(new Expr.Test("Leaf", tree, Position.NOWHERE)),
            Exprs.of(Operator.LESS, Exprs.map(size, arg -> left), size));
    assertEquals(
        List.of("The proof is stuck at:", "    size l < size (Node l x r)"),
        knowing("()").stuck(goal));
  }

  @Test
  void theUsersFunctionsArePutBack() {
    String goal = "t xs = keys t == doubled (reverse xs)";
    assertEquals(List.of("keys t == doubled (reverse xs)"), stuck(goal, "(keys, doubled)"));
  }

  @Test
  void aNearMissOfADefinitionStaysOpen() {
    assertEquals(
        List.of("map (* 3) xs == xs"), stuck("xs = map (* 3) xs == (xs :: [Integer])", "doubled"));
  }

  @Test
  void twoLocalFunctionsOfOneNameAreToldApart() {
    assertEquals(
        List.of(
            "keys_go t [] == [depth_go t 0]",
            "keys_go is the local function go of keys (line 6).",
            "depth_go is the local function go of depth (line 7)."),
        stuck("t = keys t == [depth t]", "()"));
  }

  @Test
  void theLibrarysFunctionsHaveTheirOwnNames() {
    assertEquals(
        List.of("foldl' (+) 0 xs == foldr (+) 0 (filter (x <) xs)"),
        stuck(
            "xs k = foldl' (+) 0 xs == foldr (+) 0 (filter (\\y -> k < y) (xs :: [Integer]))",
            "()"));
  }

  @Test
  void aLemmaIsADeclarationNamedForWhatItSays() {
    assertEquals(
        List.of(
            "prop_doubled_append :: [Integer] -> [Integer] -> Bool",
            "prop_doubled_append xs ys = doubled (xs ++ ys) == doubled xs ++ doubled ys"),
        lemma("a b = doubled (a ++ b) == doubled a ++ doubled b"));
    assertEquals(
        "prop_append_assoc xs ys zs = (xs ++ ys) ++ zs == xs ++ (ys ++ zs)",
        lemma("a b c = (a ++ b) ++ c == a ++ b ++ (c :: [Integer])").get(1));
  }

  @Test
  void aLemmaThatWouldThrowOrNotCompileIsLeftOut() {
    assertEquals(List.of(), lemma("xs = minimum xs <= maximum (xs :: [Integer])"));
    assertEquals(List.of(), lemma("t = 0 <= depth t"));
  }

  @Test
  void adviceHasTheFirstGoalAndTheLeadsThatPassTheirTests() {
    Expr goal = translated("t = 0 <= size t").body();
    Expr wrong = translated("t = size t < 2").body();
    assertEquals(
        List.of(
            "The proof is stuck at:",
            "    0 <= size t",
            "Try one of these, placed before it. They pass their tests, and are not proved:",
            "    prop_size :: Tree -> Bool",
            "    prop_size t = 0 <= size t"),
        knowing("()").advice(List.of(Exprs.truth(true), goal, wrong), List.of(wrong, goal)));
  }

  @Test
  void aLargeFunctionOfTheLibrarysIsPutBack() {
    assertEquals(List.of("all isSpace xs"), stuck("s = all isSpace (s :: String)", "words"));
  }

  @Test
  void aSetIsWrittenWithItsPublicFunctions() {
    assertEquals(
        List.of("S.insert x S.empty /= s"), stuck("k s = S.singleton (k :: Integer) /= s", "()"));
  }

  @Test
  void aLongLambdaIsWrittenOnce() {
    String test =
        "(\\n -> n * n + n * 1000000 < 2000000 * n + 3000000 * (n + 4000000) * (n - 5000000000))";
    List<String> lines =
        stuck("xs = filter " + test + " xs == takeWhile " + test + " (xs :: [Integer])", "()");
    assertEquals("filter p xs == takeWhile p xs", lines.get(0));
    assertEquals(2, lines.size());
  }
}
