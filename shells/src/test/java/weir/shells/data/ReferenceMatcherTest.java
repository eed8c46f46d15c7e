package weir.shells.data;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static weir.logic.term.Core.CONS;
import static weir.logic.term.Core.NIL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.shells.Sketch;

/** Compares MATCH, on seeded random clauses, with a matcher that tries each pattern in turn. */
class ReferenceMatcherTest {
  private static final int MATCHES = 150;
  private static final int VALUES = 40;

  /**
   * For each type, its forms. A word in capitals stands for something of that type. A pattern of
   * ADD1 says that its subject is a natural number, unless that is a FIELD declared an integer.
   */
  private static final Map<String, List<String>> FORMS =
      Map.of(
          "NAT", List.of("0", "1", "2", "17", "18", "(add1 NAT)", "(add1 (add1 NAT))"),
          "INT", List.of("0", "1", "17", "(int{negative} 0)", "(int{negative} 2)"),
          "FIELD",
              List.of("0", "1", "17", "(add1 NAT)", "(int{negative} 0)", "(int{negative} NAT)"),
          "BOOL", List.of("t", "f"),
          "SYMBOL", List.of("nil", "'a", "'b"),
          "LIST", List.of("nil", "(cons INT LIST)", "(list INT)", "(list INT INT)", "'(0 1)"),
          "TREE", List.of("(leaf)", "(tip SYMBOL)", "(node TREE FIELD TREE)", "(box POINT)"),
          "POINT", List.of("(point NAT BOOL)"),
          "ATOM", List.of("0", "t", "f", "nil", "'a", "-3", "(minus 2)", "17", "(int{negative} 1)"),
          "PAIR", List.of("(cons TREE LIST)"));

  private final Sketch sketch =
      new Sketch(
          "(defdata point (point nat bool))",
          "(defdata tree leaf (tip symbol) (node tree int tree) (box point))");
  private final SplittableRandom random = new SplittableRandom(1);
  private int variables;

  private String write(String type, int depth, boolean pattern) {
    if (pattern && (depth <= 0 || (depth < 3 && random.nextInt(3) == 0))) {
      return "v" + variables++;
    }
    List<String> forms = requireNonNull(FORMS.get(type));
    return Pattern.compile("[A-Z]+")
        .matcher(forms.get(depth <= 0 ? 0 : random.nextInt(forms.size())))
        .replaceAll(part -> write(part.group(), depth - 1, pattern));
  }

  private static boolean matches(Term pattern, Value object, Map<Var, Value> bound) {
    if (pattern instanceof Var variable) {
      bound.put(variable, object);
      return true;
    }
    return pattern instanceof App app
        ? object.maker() == app.fn()
            && IntStream.range(0, app.fn().arity())
                .allMatch(i -> matches(app.arg(i), object.part(i), bound))
        : pattern.equals(object);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NAT",
        "INT",
        "BOOL",
        "SYMBOL",
        "LIST",
        "TREE",
        "POINT",
        "ATOM",
        "PAIR",
        "NAT NAT",
        "INT BOOL LIST",
        "TREE TREE",
        "ATOM ATOM"
      })
  void theFirstClauseThatMatchesIsTaken(String signature) {
    List<String> types = List.of(signature.split(" "));
    List<Var> subjects = IntStream.range(0, types.size()).mapToObj(i -> Var.of("X" + i)).toList();
    for (int round = 0; round < MATCHES / types.size(); round++) {
      List<String> patterns = new ArrayList<>();
      for (int clauses = 1 + random.nextInt(4); clauses > 0; clauses--) {
        patterns.add(tuple(Lists.map(types, type -> write(type, 4 - types.size(), true))));
      }
      patterns.add("other");
      StringBuilder text = new StringBuilder("(match " + tuple(Lists.map(subjects, Var::name)));
      List<Term> results = new ArrayList<>();
      for (String pattern : patterns) {
        List<Term> bound = List.copyOf(Terms.variables(sketch.term(pattern)));
        results.add(CONS.of(Num.of(results.size()), Terms.list(bound, NIL)));
        text.append(" (" + pattern + " " + results.get(results.size() - 1) + ")");
      }
      Term compiled = sketch.term(text + ")");
      List<Term> read = Lists.map(patterns, sketch::term);
      for (int trial = 0; trial < VALUES; trial++) {
        List<String> objects = Lists.map(types, type -> write(type, 3, false));
        Map<Var, Value> assignment = new HashMap<>();
        subjects.forEach(
            x -> assignment.put(x, (Value) sketch.term(objects.get(subjects.indexOf(x)))));
        Value whole = (Value) sketch.term(tuple(objects));
        Map<Var, Value> bound = new HashMap<>();
        int clause = 0;
        while (!matches(read.get(clause), whole, bound)) {
          clause++;
        }
        assertEquals(
            Bindings.of(bound).apply(results.get(clause)),
            sketch.value(compiled, assignment),
            () -> text + ") at " + objects);
      }
    }
  }

  private static String tuple(List<String> parts) {
    return parts.size() == 1 ? parts.get(0) : "(list " + String.join(" ", parts) + ")";
  }
}
