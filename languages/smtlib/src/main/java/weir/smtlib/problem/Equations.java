package weir.smtlib.problem;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.smtlib.syntax.Node;

/**
 * Turns a declared function whose assertions give its value on every case into a definition.
 *
 * <p>Each case of the definition is one of the assertions, and each assertion one of the cases, so
 * the problem keeps its models.
 */
public final class Equations {
  private static final int MOST_CASES = 500;

  /**
   * An asserted equation: the patterns still to match, the variables matched so far, and the value.
   */
  private record Row(
      Problem.Assertion source,
      Set<String> variables,
      List<Node> patterns,
      List<Node> bindings,
      Node value) {}

  private final Problem problem;
  private final Set<Problem.Assertion> used = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Problem.Assertion> shadowed =
      Collections.newSetFromMap(new IdentityHashMap<>());
  private int names;

  private Equations(Problem problem) {
    this.problem = problem;
  }

  /** Changes the problem, whose assertions must have been checked. */
  public static void define(Problem problem) {
    for (Symbol symbol : List.copyOf(problem.symbols.values())) {
      if (symbol.role() == Symbol.Role.DECLARED
          && symbol.parameters().isEmpty()
          && !symbol.args().isEmpty()) {
        new Equations(problem).define(symbol);
      }
    }
  }

  private void define(Symbol symbol) {
    List<Row> rows =
        problem.assertions.stream()
            .map(assertion -> row(assertion, symbol))
            .filter(Objects::nonNull)
            .toList();
    if (rows.isEmpty()) {
      return;
    }
    List<Node> formals = Lists.map(symbol.args(), arg -> fresh(rows.get(0).value));
    Node body = cases(formals, rows);
    if (body != null) {
      problem.symbols.put(
          symbol.name(),
          new Symbol(
              symbol.name(),
              Symbol.Role.RECURSIVE,
              symbol.index(),
              List.of(),
              symbol.args(),
              symbol.result(),
              "",
              Lists.map(formals, Node::text),
              body));
      problem.assertions.removeIf(used::contains);
    }
  }

  /** A symbol that no user can write. */
  private Node fresh(Node place) {
    return place.word("x|" + names++);
  }

  private @Nullable Row row(Problem.Assertion assertion, Symbol symbol) {
    Node formula = assertion.formula();
    Set<String> variables = new HashSet<>();
    for (;
        formula.head().equals("forall") || formula.head().equals("!");
        formula = formula.get(formula.head().equals("!") ? 1 : 2)) {
      variables.addAll(
          formula.head().equals("!")
              ? List.of()
              : Lists.map(formula.get(1).items(), pair -> pair.get(0).text()));
    }
    boolean equation = formula.head().equals("=") && formula.items().size() == 3;
    boolean denial = formula.head().equals("not");
    Node call = equation || denial ? formula.get(1) : formula;
    Node value = equation ? formula.get(2) : formula.word(denial ? "false" : "true");
    if (!call.isList()
        || !call.get(0).text().equals(symbol.name())
        || variables.contains(symbol.name())
        || !assertion.parameters().isEmpty()) {
      return null;
    }
    Set<String> unbound = new HashSet<>(variables);
    boolean plain = Lists.all(call.from(1), pattern -> isPattern(pattern, variables, unbound));
    boolean closed =
        Collections.disjoint(value.symbols(), unbound)
            && Collections.disjoint(value.symbols(), Set.of("forall", "exists"));
    return plain && closed ? new Row(assertion, variables, call.from(1), List.of(), value) : null;
  }

  /**
   * Whether it is made of constructors, and of variables that are still unbound and are then bound.
   */
  private boolean isPattern(Node node, Set<String> variables, Set<String> unbound) {
    if (!node.isList() && variables.contains(node.text())) {
      return unbound.remove(node.text());
    }
    return constructor(node) != null
        && Lists.all(parts(node), part -> isPattern(part, variables, unbound));
  }

  private @Nullable Symbol constructor(Node pattern) {
    Node name = !pattern.isList() ? pattern : pattern.get(pattern.head().equals("as") ? 1 : 0);
    Symbol symbol = name.isSymbol() ? problem.symbols.get(name.text()) : null;
    return symbol != null && symbol.role() == Symbol.Role.CONSTRUCTOR ? symbol : null;
  }

  private static List<Node> parts(Node pattern) {
    return !pattern.isList() || pattern.head().equals("as") ? List.of() : pattern.from(1);
  }

  private static boolean isVariable(Node pattern, Row row) {
    return !pattern.isList()
        && (row.variables.contains(pattern.text()) || pattern.text().contains("|"));
  }

  /** The term that picks the first row to match; null if some case has none. */
  private @Nullable Node cases(List<Node> subjects, List<Row> rows) {
    if (rows.isEmpty() || names > MOST_CASES) {
      return null;
    }
    Row first = rows.get(0);
    int column =
        IntStream.range(0, subjects.size())
            .filter(i -> !isVariable(first.patterns.get(i), first))
            .findFirst()
            .orElse(-1);
    if (column < 0) {
      // A row that loses a case to another says more than the definition does, so it stays
      // asserted.
      used.add(first.source);
      rows.subList(1, rows.size()).forEach(row -> shadowed.add(row.source));
      used.removeAll(shadowed);
      List<Node> bindings =
          Lists.concat(
              first.bindings,
              IntStream.range(0, subjects.size())
                  .mapToObj(i -> first.value.group(List.of(first.patterns.get(i), subjects.get(i))))
                  .toList());
      return bindings.isEmpty()
          ? first.value
          : first.value.call("let", first.value.group(bindings), first.value);
    }
    List<Node> clauses = new ArrayList<>();
    for (Symbol constructor :
        problem.constructors(requireNonNull(constructor(first.patterns.get(column))).result())) {
      List<Node> fields = Lists.map(constructor.args(), arg -> fresh(first.value));
      Node branch =
          cases(
              Lists.concat(fields, Lists.without(subjects, column)),
              narrow(rows, column, subjects.get(column), constructor));
      if (branch == null) {
        return null;
      }
      Node name =
          new Node(Node.Kind.QUOTED, constructor.name(), List.of(), branch.line(), branch.column());
      clauses.add(
          branch.group(
              List.of(
                  fields.isEmpty() ? name : branch.group(Lists.concat(List.of(name), fields)),
                  branch)));
    }
    return first.value.call("match", subjects.get(column), first.value.group(clauses));
  }

  private List<Row> narrow(List<Row> rows, int column, Node subject, Symbol constructor) {
    List<Row> kept = new ArrayList<>();
    for (Row row : rows) {
      Node pattern = row.patterns.get(column);
      List<Node> rest = Lists.without(row.patterns, column);
      if (isVariable(pattern, row)) {
        kept.add(
            new Row(
                row.source,
                row.variables,
                Lists.concat(Lists.map(constructor.args(), arg -> fresh(pattern)), rest),
                Lists.concat(row.bindings, List.of(pattern.group(List.of(pattern, subject)))),
                row.value));
      } else if (constructor(pattern) == constructor) {
        kept.add(
            new Row(
                row.source,
                row.variables,
                Lists.concat(parts(pattern), rest),
                row.bindings,
                row.value));
      }
    }
    return kept;
  }
}
