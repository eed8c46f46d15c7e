package weir.smtlib.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.smtlib.syntax.Node;

/** Reads the declarations of sorts, datatypes and variables. */
public final class Declarations {
  private final Problem problem;
  private final BiConsumer<Node, Symbol> symbols;

  Declarations(Problem problem, BiConsumer<Node, Symbol> symbols) {
    this.problem = problem;
    this.symbols = symbols;
  }

  /** The parameters of {@code (par (name ...) thing)}; none for any other node. */
  static List<Type> parameters(Node node) {
    return node.head().equals("par")
        ? names(node.list(3, 3, "(par (name ...) thing)").get(1))
        : List.of();
  }

  /** The thing in {@code (par (name ...) thing)}; any other node itself. */
  static Node underPar(Node node) {
    return node.head().equals("par") ? node.list(3, 3, "(par (name ...) thing)").get(2) : node;
  }

  private static List<Type> names(Node list) {
    List<Type> parameters =
        Lists.map(
            list.list(0, "a list of parameters").items(),
            name -> Type.parameter(name.symbol("a parameter")));
    if (Set.copyOf(parameters).size() < parameters.size()) {
      throw list.error("a parameter is listed twice");
    }
    return parameters;
  }

  /** Reads {@code ((variable sort) ...)}. */
  public static Map<String, Type> variables(
      Node list, Problem problem, Map<Type, Type> parameters) {
    Map<String, Type> variables = new LinkedHashMap<>();
    for (Node pair : list.list(0, "a list of (variable sort) pairs").items()) {
      if (variables.put(
              pair.list(2, 2, "(variable sort)").get(0).symbol("a variable"),
              problem.type(pair.get(1), parameters))
          != null) {
        throw pair.error(pair.get(0) + " is listed twice");
      }
    }
    return variables;
  }

  void sort(Node command) {
    if (command.head().equals("declare-sort")) {
      add(
          command.list(2, 3, "(declare-sort name numeral)").get(1),
          command.items().size() == 2 ? List.of() : numbered(command.get(2)),
          null);
      return;
    }
    List<Type> parameters =
        names(command.list(4, 4, "(define-sort name (parameter ...) sort)").get(2));
    add(
        command.get(1),
        parameters,
        problem.type(command.get(3), Type.pair(parameters, parameters)));
  }

  private static List<Type> numbered(Node arity) {
    if (arity.kind() != Node.Kind.NUMERAL || arity.text().length() > 2) {
      throw arity.unexpected("an arity");
    }
    return IntStream.range(0, Integer.parseInt(arity.text()))
        .mapToObj(i -> Type.parameter("p" + i))
        .toList();
  }

  private void add(Node name, List<Type> parameters, @Nullable Type meaning) {
    if (name.is("=>")
        || problem.sorts.putIfAbsent(
                name.symbol("the name of a sort"),
                new Problem.SortSymbol(parameters, new ArrayList<>(), meaning))
            != null) {
      throw name.error("the sort " + name + " is already declared");
    }
  }

  void datatypes(Node command) {
    command.list(3, 3, "(" + command.head() + " names constructors)");
    List<Node> names = new ArrayList<>();
    List<Node> bodies = new ArrayList<>();
    if (command.head().equals("declare-datatype")) {
      names.add(command.get(1));
      bodies.add(command.get(2));
    } else if (Lists.all(
        command.get(1).list(0, "a list of (name arity) pairs").items(), Node::isSymbol)) {
      // Before version 2.6: the parameters come first, and each datatype starts with its name.
      for (Node old : command.get(2).list(1, "a list of datatypes").items()) {
        names.add(old.list(2, "(name constructor ...)").get(0));
        bodies.add(old.call("par", command.get(1), old.group(old.from(1))));
      }
    } else {
      bodies.addAll(
          command
              .get(2)
              .list(
                  command.get(1).items().size(),
                  command.get(1).items().size(),
                  "constructors for each datatype")
              .items());
      for (Node pair : command.get(1).items()) {
        if (numbered(pair.list(2, 2, "(name arity)").get(1)).size()
            != parameters(bodies.get(names.size())).size()) {
          throw pair.error("this arity is not the number of the datatype's parameters");
        }
        names.add(pair.get(0));
      }
    }
    IntStream.range(0, names.size())
        .forEach(i -> add(names.get(i), parameters(bodies.get(i)), null));
    IntStream.range(0, names.size())
        .forEach(
            i ->
                underPar(bodies.get(i))
                    .list(1, "a list of constructors")
                    .items()
                    .forEach(
                        each ->
                            constructor(
                                each, new Type(names.get(i).text(), parameters(bodies.get(i))))));
    checkInhabited(names);
  }

  private void constructor(Node written, Type type) {
    Node name =
        written.isList() ? written.list(1, "(constructor (selector sort) ...)").get(0) : written;
    List<Node> fields = written.isList() ? written.from(1) : List.of();
    Map<String, Type> selectors =
        variables(written.group(fields), problem, Type.pair(type.args(), type.args()));
    Symbol constructor =
        new Symbol(
            name.symbol("a constructor"),
            Symbol.Role.CONSTRUCTOR,
            problem.symbols.size(),
            type.args(),
            List.copyOf(selectors.values()),
            type,
            "",
            List.copyOf(selectors.keySet()),
            null);
    symbols.accept(name, constructor);
    problem.constructors(type).add(constructor);
    for (int i = 0; i < fields.size(); i++) {
      symbols.accept(
          fields.get(i).get(0),
          new Symbol(
              constructor.formals().get(i),
              Symbol.Role.SELECTOR,
              problem.symbols.size(),
              type.args(),
              List.of(type),
              constructor.args().get(i),
              constructor.name(),
              List.of(),
              null));
    }
  }

  private void checkInhabited(List<Node> names) {
    List<Node> empty = new ArrayList<>(names);
    for (int round = 0; round < names.size(); round++) {
      List<String> waiting = Lists.map(empty, Node::text);
      empty.removeIf(
          name ->
              Lists.any(
                  problem.constructors(new Type(name.text(), List.of())),
                  c -> Lists.all(c.args(), field -> !waiting.contains(field.name()))));
    }
    if (!empty.isEmpty()) {
      throw empty
          .get(0)
          .error(
              "the datatype "
                  + empty.get(0)
                  + " has no values: every constructor needs one already");
    }
  }
}
