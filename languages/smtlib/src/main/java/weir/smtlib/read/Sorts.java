package weir.smtlib.read;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import weir.logic.term.Deadline;
import weir.logic.term.Lists;
import weir.smtlib.syntax.Node;
import weir.typed.lang.DataType;
import weir.typed.lang.Type;
import weir.typed.lang.Variable;

/** Reads the declarations of sorts and data types. */
final class Sorts {
  private static final String PAR = "(par (name ...) thing)";

  private final Signature signature;

  Sorts(Signature signature) {
    this.signature = signature;
  }

  /** The parameters of {@code (par (name ...) thing)}; none for any other node. */
  static List<Type> parameters(Node node) {
    return node.head().equals("par") ? names(node.list(3, 3, PAR).get(1)) : List.of();
  }

  /** The thing in {@code (par (name ...) thing)}; any other node itself. */
  static Node underPar(Node node) {
    return node.head().equals("par") ? node.list(3, 3, PAR).get(2) : node;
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

  private static List<Type> numbered(Node arity) {
    if (arity.kind() != Node.Kind.NUMERAL || arity.text().length() > 2) {
      throw arity.unexpected("an arity");
    }
    return IntStream.range(0, Integer.parseInt(arity.text()))
        .mapToObj(i -> Type.parameter("p" + i))
        .toList();
  }

  void declare(Node command) {
    Node name = command.list(2, 3, "(declare-sort name numeral)").get(1);
    List<Type> parameters = command.items().size() == 2 ? List.of() : numbered(command.get(2));
    signature.addSort(name, parameters, Type.uninterpreted(name.text(), parameters));
  }

  void define(Node command) {
    List<Type> parameters =
        names(command.list(4, 4, "(define-sort name (parameter ...) sort)").get(2));
    signature.addSort(command.get(1), parameters, signature.type(command.get(3), parameters));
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
      oldStyle(command, names, bodies);
    } else {
      int count = command.get(1).items().size();
      bodies.addAll(command.get(2).list(count, count, "constructors for each datatype").items());
      for (Node pair : command.get(1).items()) {
        if (numbered(pair.list(2, 2, "(name arity)").get(1)).size()
            != parameters(bodies.get(names.size())).size()) {
          throw pair.error("this arity is not the number of the datatype's parameters");
        }
        names.add(pair.get(0));
      }
    }
    for (int i = 0; i < names.size(); i++) {
      List<Type> parameters = parameters(bodies.get(i));
      signature.addSort(names.get(i), parameters, Type.data(names.get(i).text(), parameters));
    }
    for (int i = 0; i < names.size(); i++) {
      Type type = Type.data(names.get(i).text(), parameters(bodies.get(i)));
      List<DataType.Constructor> constructors =
          Lists.map(
              underPar(bodies.get(i)).list(1, "a list of constructors").items(),
              each -> constructor(each, type));
      signature.put(
          signature.dataTypes,
          type.name(),
          new DataType(type.name(), type.args(), constructors, names.get(i).position()));
    }
    checkInhabited(names);
  }

  /**
   * Before version 2.6 the parameters come first, each data type starts with its name, and inside
   * the declaration that name alone means the type at those parameters.
   */
  private static void oldStyle(Node command, List<Node> names, List<Node> bodies) {
    List<Node> types = command.get(2).list(1, "a list of datatypes").items();
    types.forEach(old -> names.add(old.list(2, "(name constructor ...)").get(0)));
    Set<String> own = new HashSet<>(Lists.map(names, Node::text));
    List<Node> parameters = command.get(1).items();
    UnaryOperator<Node> field =
        pair ->
            pair.items().size() == 2 && !parameters.isEmpty()
                ? pair.group(List.of(pair.get(0), applied(pair.get(1), own, parameters)))
                : pair;
    for (Node old : types) {
      List<Node> constructors =
          Lists.map(
              old.from(1),
              each -> each.isList() ? each.group(Lists.map(each.items(), field)) : each);
      bodies.add(old.call("par", command.get(1), old.group(constructors)));
    }
  }

  private static Node applied(Node sort, Set<String> own, List<Node> parameters) {
    if (sort.items().isEmpty()) {
      return own.contains(sort.text()) ? sort.group(Lists.concat(List.of(sort), parameters)) : sort;
    }
    List<Node> args = Lists.map(sort.from(1), arg -> applied(arg, own, parameters));
    return sort.group(Lists.concat(List.of(sort.get(0)), args));
  }

  private DataType.Constructor constructor(Node written, Type type) {
    Node name =
        written.isList() ? written.list(1, "(constructor (selector sort) ...)").get(0) : written;
    List<Node> pairs = written.isList() ? written.from(1) : List.of();
    List<Variable> fields = signature.variables(written.group(pairs), type.args());
    signature.add(
        name,
        new Symbol(
            name.symbol("a constructor"),
            Symbol.Role.CONSTRUCTOR,
            type.args(),
            Lists.map(fields, Variable::type),
            type));
    for (int i = 0; i < fields.size(); i++) {
      Variable field = fields.get(i);
      signature.add(
          pairs.get(i).get(0),
          new Symbol(
              field.name(),
              Symbol.Role.SELECTOR,
              type.args(),
              List.of(type),
              field.type(),
              name.text(),
              i));
    }
    return new DataType.Constructor(
        name.text(), Lists.map(fields, field -> new DataType.Field(field.name(), field.type())));
  }

  private void checkInhabited(List<Node> names) {
    Set<String> empty = new LinkedHashSet<>(Lists.map(names, Node::text));
    for (int before = 0; before != empty.size(); ) {
      before = empty.size();
      for (String name : Lists.concat(List.copyOf(empty), Lists.reversed(empty))) {
        Deadline.poll();
        if (hasConstructor(
            requireNonNull(signature.dataTypes.get(name)), Map.of(), empty, List.of())) {
          empty.remove(name);
        }
      }
    }
    for (Node name : Lists.filter(names, each -> empty.contains(each.text()))) {
      throw name.error(
          "the datatype " + name + " has no values: every constructor needs one already");
    }
  }

  /**
   * Whether it has a constructor that needs no value of the empty types, nor of those on the way.
   */
  private boolean hasConstructor(
      DataType data, Map<Type, Type> actuals, Set<String> empty, List<Type> way) {
    return Lists.any(
        data.constructors(),
        each ->
            Lists.all(
                each.fields(), field -> hasValue(field.type().instance(actuals), empty, way)));
  }

  private boolean hasValue(Type type, Set<String> empty, List<Type> way) {
    Deadline.poll();
    if (!mentions(type, empty) || type.kind() == Type.Kind.UNINTERPRETED) {
      return true;
    }
    if (type.isFunction()) {
      return hasValue(type.range(), empty, way);
    }
    DataType data = requireNonNull(signature.dataTypes.get(type.name()));
    return !empty.contains(type.name())
        && !Lists.any(way, outer -> outer.name().equals(type.name()) && outer.size() <= type.size())
        && hasConstructor(
            data,
            Type.pair(data.parameters(), type.args()),
            empty,
            Lists.concat(way, List.of(type)));
  }

  private static boolean mentions(Type type, Set<String> names) {
    return (type.kind() == Type.Kind.DATA && names.contains(type.name()))
        || Lists.any(type.args(), arg -> mentions(arg, names));
  }
}
