package weir.smtlib.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import weir.logic.syntax.Printer;
import weir.logic.term.Lists;
import weir.smtlib.syntax.Node;
import weir.smtlib.syntax.Theories;
import weir.typed.lang.DataType;
import weir.typed.lang.Expr;
import weir.typed.lang.Function;
import weir.typed.lang.Type;
import weir.typed.lang.Unsupported;
import weir.typed.lang.Variable;

/** The sorts and symbols that a script has declared. Every change can be taken back. */
final class Signature {
  /** The most names in a sort. Abbreviations can double that at each step. */
  private static final int LARGEST_SORT = 200;

  private static final Set<String> PREDEFINED =
      Set.of("true", "false", "not", "and", "or", "xor", "=>", "=", "distinct", "ite");

  /** A sort symbol, and what it means in terms of its parameters. */
  private record Sort(List<Type> parameters, Type meaning) {}

  /** A sort or a symbol. */
  record Name(String kind, String text) {}

  /** The last name that was found to have no meaning. */
  @Nullable Name missed;

  final Map<String, DataType> dataTypes = new LinkedHashMap<>();
  final Map<String, Function> functions = new LinkedHashMap<>();
  final Map<String, Symbol> symbols = new HashMap<>();

  /** The terms that have been given names. */
  final Map<String, Expr> named = new LinkedHashMap<>();

  /** The names whose declarations need a theory that is not supported, in the order of those. */
  final Map<String, Unsupported> unsupported = new LinkedHashMap<>();

  private final Map<String, Sort> sorts = new HashMap<>();
  private final Deque<Runnable> undo = new ArrayDeque<>();

  /** The parameters that stand for Int in the definition that is being read. */
  private List<Type> integers = List.of();

  Signature() {
    sorts.put("Bool", new Sort(List.of(), Type.BOOL));
    sorts.put("Int", new Sort(List.of(), Type.INT));
  }

  /** Reads a definition with Int for some of its parameters. */
  void withIntegers(List<Type> parameters, Runnable reader) {
    integers = parameters;
    try {
      reader.run();
    } finally {
      integers = List.of();
    }
  }

  /** Those of the parameters that do not stand for Int. */
  List<Type> open(List<Type> parameters) {
    return Lists.filter(parameters, each -> !integers.contains(each));
  }

  /** A state to which it can return. */
  int mark() {
    return undo.size();
  }

  void returnTo(int mark) {
    while (undo.size() > mark) {
      undo.pop().run();
    }
  }

  /** Adds to one of the tables, unless the name is there. */
  <V> boolean put(Map<String, V> table, String name, V value) {
    boolean added = table.putIfAbsent(name, value) == null;
    if (added) {
      undo.push(() -> table.remove(name));
    }
    return added;
  }

  void addSort(Node name, List<Type> parameters, Type meaning) {
    if (name.is("=>")
        || !put(sorts, name.symbol("the name of a sort"), new Sort(parameters, meaning))) {
      throw name.error("the sort " + name + " is already declared");
    }
  }

  boolean isTaken(String name) {
    return PREDEFINED.contains(name) || symbols.containsKey(name);
  }

  void add(Node name, Symbol symbol) {
    if (isTaken(symbol.name())) {
      throw name.error("the symbol " + name + " is already declared");
    }
    put(symbols, symbol.name(), symbol);
  }

  /** Whether the data type has a constructor of that name. */
  boolean constructs(String name, Type type) {
    Symbol symbol = symbols.get(name);
    return symbol != null
        && symbol.role() == Symbol.Role.CONSTRUCTOR
        && symbol.result().match(type, new HashMap<>());
  }

  /** What to throw for a name that has no meaning. */
  RuntimeException unknown(String kind, Node name, Iterable<String> known) {
    missed = new Name(kind, name.text());
    Unsupported cause = unsupported.get(name.text());
    return cause != null ? cause : Theories.unknown(kind, name, known);
  }

  /** Reads a sort, in the scope of the parameters. */
  Type type(Node node, List<Type> parameters) {
    Node head = node.isList() ? node.list(2, "a sort").get(node.head().equals("_") ? 1 : 0) : node;
    String name = head.symbol("a sort");
    if (!node.isList() && parameters.contains(Type.parameter(name))) {
      return Type.parameter(name);
    }
    if (!node.isList() && integers.contains(Type.parameter(name))) {
      return Type.INT;
    }
    Sort declared = sorts.get(name);
    boolean arrow = (name.equals("=>") || name.equals("->")) && node.items().size() > 2;
    if (declared == null && !arrow) {
      throw unknown("sort", head, new TreeSet<>(sorts.keySet()));
    }
    if (node.head().equals("_")) {
      throw node.error("the sort " + head + " takes no indices");
    }
    List<Type> args =
        Lists.map(node.isList() ? node.from(1) : List.of(), arg -> type(arg, parameters));
    if (declared == null) {
      return small(
          Type.function(args.subList(0, args.size() - 1), args.get(args.size() - 1)), node);
    }
    if (args.size() != declared.parameters.size()) {
      throw node.error(
          "the sort "
              + head
              + " takes "
              + Printer.count(declared.parameters.size(), "argument")
              + ", but is given "
              + args.size());
    }
    return small(declared.meaning.instance(Type.pair(declared.parameters, args)), node);
  }

  static Type small(Type type, Node place) {
    if (type.size() > LARGEST_SORT) {
      throw new Unsupported(
          "a sort on line " + place.line() + " has more than " + LARGEST_SORT + " parts");
    }
    return type;
  }

  /** Reads {@code ((variable sort) ...)}. */
  List<Variable> variables(Node list, List<Type> parameters) {
    Set<String> seen = new HashSet<>();
    List<Variable> variables = new ArrayList<>();
    for (Node pair : list.list(0, "a list of (variable sort) pairs").items()) {
      String name = pair.list(2, 2, "(variable sort)").get(0).symbol("a variable");
      if (!seen.add(name)) {
        throw pair.error(pair.get(0) + " is listed twice");
      }
      variables.add(new Variable(name, type(pair.get(1), parameters)));
    }
    return variables;
  }
}
