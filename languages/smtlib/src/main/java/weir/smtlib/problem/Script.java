package weir.smtlib.problem;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import weir.logic.syntax.InputError;
import weir.logic.term.Lists;
import weir.smtlib.syntax.Node;
import weir.smtlib.syntax.NodeReader;
import weir.smtlib.syntax.Unsupported;

/**
 * Reads a script's commands, up to its first question. Terms are checked when they are translated.
 */
public final class Script {
  private static final Set<String> IGNORED =
      Set.of(
          "set-logic set-info set-option get-model get-info get-option get-value get-proof get-assertions get-assignment get-unsat-core echo"
              .split(" "));
  private static final Set<String> PREDEFINED =
      Set.of("true false not and or xor => = distinct ite".split(" "));
  private static final int MOST_LEVELS = 100_000;

  private final Problem problem = new Problem();
  private final Declarations declarations = new Declarations(problem, this::add);

  private Script() {
    List.of(Type.BOOL, Type.INT)
        .forEach(
            type ->
                problem.sorts.put(type.name(), new Problem.SortSymbol(List.of(), List.of(), null)));
  }

  /** The problem; throws {@link InputError} or {@link Unsupported}. */
  public static Problem read(String text) {
    Script script = new Script();
    List<Node> commands = NodeReader.read(text);
    if (commands.isEmpty()) {
      throw new InputError(1, 1, "the file has no commands");
    }
    inForce(commands).forEach(script::command);
    return script.problem;
  }

  /** The commands before the first CHECK-SAT that no POP has taken back. */
  private static List<Node> inForce(List<Node> commands) {
    List<Node> kept = new ArrayList<>();
    Deque<Integer> levels = new ArrayDeque<>();
    for (Node command : commands) {
      switch (command.head()) {
        case "check-sat", "exit" -> {
          return kept;
        }
        case "check-sat-assuming" -> {
          return Lists.concat(
              kept,
              Lists.map(
                  command
                      .list(2, 2, "(check-sat-assuming (literal ...))")
                      .get(1)
                      .list(0, "a list of literals")
                      .items(),
                  literal -> literal.call("assert", literal)));
        }
        case "push" ->
            IntStream.range(0, levels(command, MOST_LEVELS)).forEach(i -> levels.push(kept.size()));
        case "pop" ->
            IntStream.range(0, levels(command, levels.size()))
                .forEach(i -> kept.subList(levels.pop(), kept.size()).clear());
        case "reset", "reset-assertions" -> {
          kept.clear();
          levels.clear();
        }
        default -> kept.add(command);
      }
    }
    return kept;
  }

  private static int levels(Node command, int most) {
    String count =
        command.list(1, 2, "(" + command.head() + " numeral)").items().size() == 1
            ? "1"
            : command.get(1).text();
    if (!count.matches("\\d{1,6}") || Integer.parseInt(count) > most) {
      throw command.unexpected("a number of levels from 0 to " + most);
    }
    return Integer.parseInt(count);
  }

  private void command(Node command) {
    problem.isTip |= command.head().equals("prove");
    switch (command.head()) {
      case "declare-sort", "define-sort" -> declarations.sort(command);
      case "declare-datatype", "declare-datatypes" -> declarations.datatypes(command);
      case "declare-codatatype", "declare-codatatypes" ->
          throw Unsupported.theory("Codatatypes", command);
      case "declare-fun", "declare-const" ->
          declare(command.list(3, 4, "(declare-fun name (sort ...) sort)"));
      case "define-const" ->
          define(
              command
                  .list(4, 4, "(define-const name sort term)")
                  .call(
                      "", command.get(1), command.group(List.of()), command.get(2), command.get(3))
                  .from(1),
              Symbol.Role.DEFINED,
              command);
      case "define-fun", "define-fun-rec" ->
          define(
              command.list(2, "(define-fun name ((variable sort) ...) sort term)").from(1),
              command.head().endsWith("rec") ? Symbol.Role.RECURSIVE : Symbol.Role.DEFINED,
              command);
      case "define-funs-rec" ->
          defineTogether(command.list(3, 3, "(define-funs-rec (declaration ...) (term ...))"));
      case "assert" -> problem.assertions.add(assertion(command));
      case "prove", "assert-not" -> problem.conjectures.add(assertion(command));
      default -> {
        if (!IGNORED.contains(command.head())) {
          throw command.head().isEmpty()
              ? command.unexpected("a command")
              : Unsupported.unknown(
                  "command",
                  command.get(0),
                  List.of(
                      "declare-sort declare-datatype declare-datatypes declare-fun declare-const define-fun define-fun-rec define-funs-rec assert prove check-sat"
                          .split(" ")));
        }
      }
    }
  }

  private Problem.Assertion assertion(Node command) {
    // TIP allows attributes between the command and its formula.
    Node formula =
        command
            .list(
                2,
                command.items().size() > 2 && command.get(1).kind() == Node.Kind.KEYWORD
                    ? Integer.MAX_VALUE
                    : 2,
                "(" + command.head() + " formula)")
            .get(command.items().size() - 1);
    return new Problem.Assertion(
        Declarations.underPar(formula), Declarations.parameters(formula), problem.symbols.size());
  }

  private void declare(Node command) {
    Node scheme = command.get(2);
    List<Type> parameters = Declarations.parameters(scheme);
    Node signature =
        command.head().equals("declare-const")
            ? command
                .list(3, 3, "(declare-const name sort)")
                .group(List.of(command.group(List.of()), Declarations.underPar(scheme)))
            : scheme.head().equals("par")
                ? Declarations.underPar(scheme)
                : command.group(command.from(2));
    Map<Type, Type> scope = Type.pair(parameters, parameters);
    List<Type> args =
        Lists.map(
            signature
                .list(2, 2, "(sort ...) and then a sort")
                .get(0)
                .list(0, "a list of sorts")
                .items(),
            arg -> problem.type(arg, scope));
    add(
        command.get(1),
        new Symbol(
            command.get(1).symbol("a name"),
            Symbol.Role.DECLARED,
            problem.symbols.size(),
            parameters,
            args,
            problem.type(signature.get(1), scope),
            "",
            List.of(),
            null));
  }

  /** Reads {@code name formals sort body} or {@code name (par parameters (formals sort)) body}. */
  private void define(List<Node> parts, Symbol.Role role, Node place) {
    boolean generic = parts.size() == 3 && parts.get(1).head().equals("par");
    if (!generic && parts.size() != 4) {
      throw place.unexpected("a name, its ((variable sort) ...), its sort and its body");
    }
    List<Type> parameters = generic ? Declarations.parameters(parts.get(1)) : List.of();
    List<Node> signature =
        generic
            ? Declarations.underPar(parts.get(1)).list(2, 2, "(((variable sort) ...) sort)").items()
            : parts.subList(1, 3);
    Map<String, Type> formals =
        Declarations.variables(signature.get(0), problem, Type.pair(parameters, parameters));
    add(
        parts.get(0),
        new Symbol(
            parts.get(0).symbol("a name"),
            role,
            problem.symbols.size(),
            parameters,
            List.copyOf(formals.values()),
            problem.type(signature.get(1), Type.pair(parameters, parameters)),
            "",
            List.copyOf(formals.keySet()),
            parts.get(parts.size() - 1)));
  }

  private void defineTogether(Node command) {
    List<Node> heads = command.get(1).list(1, "a list of declarations").items();
    List<Node> bodies =
        command.get(2).list(heads.size(), heads.size(), "a body for each declaration").items();
    for (int i = 0; i < heads.size(); i++) {
      Node head = heads.get(i).list(2, 3, "(name ((variable sort) ...) sort)");
      Node inner = Declarations.underPar(head).list(2, 3, "(name ((variable sort) ...) sort)");
      List<Node> parts =
          inner == head
              ? head.items()
              : List.of(inner.get(0), head.call("par", head.get(1), head.group(inner.from(1))));
      define(Lists.concat(parts, List.of(bodies.get(i))), Symbol.Role.RECURSIVE, head);
    }
  }

  private void add(Node name, Symbol symbol) {
    if (PREDEFINED.contains(symbol.name())
        || problem.symbols.putIfAbsent(symbol.name(), symbol) != null) {
      throw name.error("the symbol " + name + " is already declared");
    }
  }
}
