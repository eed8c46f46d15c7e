package weir.smtlib.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.logic.syntax.Printer;
import weir.logic.term.Lists;
import weir.smtlib.syntax.Node;
import weir.smtlib.syntax.Unsupported;

/** What a script has declared and asserted by the time of its question. */
public final class Problem {
  /**
   * A formula that a model must satisfy.
   *
   * @param parameters it holds for all sorts in their place
   * @param known how many symbols had been declared before it
   */
  public record Assertion(Node formula, List<Type> parameters, int known) {}

  /**
   * A declared sort: a datatype if it has constructors, an abbreviation if it has a meaning, and
   * else uninterpreted.
   */
  record SortSymbol(List<Type> parameters, List<Symbol> constructors, @Nullable Type meaning) {}

  public final Map<String, Symbol> symbols = new LinkedHashMap<>();
  public final List<Assertion> assertions = new ArrayList<>();

  /**
   * What PROVE asks for. A model must falsify one of them, for some sorts in place of its
   * parameters.
   */
  public final List<Assertion> conjectures = new ArrayList<>();

  /** Whether it is in the TIP dialect, which has PROVE. */
  public boolean isTip;

  final Map<String, SortSymbol> sorts = new LinkedHashMap<>();

  /** The constructors of a datatype; none for any other sort. */
  public List<Symbol> constructors(Type type) {
    SortSymbol declared = sorts.get(type.name());
    return declared == null ? List.of() : declared.constructors;
  }

  /** The sorts of a constructor's fields in an instance of its datatype. */
  public static List<Type> fields(Symbol constructor, Type type) {
    return Lists.map(
        constructor.args(),
        field -> field.instance(Type.pair(constructor.parameters(), type.args())));
  }

  public boolean isUninterpreted(Type type) {
    return !type.equals(Type.BOOL)
        && !type.equals(Type.INT)
        && !type.isFunction()
        && constructors(type).isEmpty();
  }

  /** Reads a sort, with the parameters that are in scope standing for what the map gives. */
  public Type type(Node node, Map<Type, Type> parameters) {
    Node head = node.isList() ? node.list(2, "a sort").get(node.head().equals("_") ? 1 : 0) : node;
    String name = head.symbol("a sort");
    if (!node.isList() && parameters.containsKey(Type.parameter(name))) {
      return Type.parameter(name).instance(parameters);
    }
    SortSymbol declared = sorts.get(name);
    boolean arrow =
        declared == null && (name.equals("=>") || name.equals("->")) && node.items().size() > 2;
    if (declared == null && !arrow) {
      throw Unsupported.unknown("sort", head, sorts.keySet());
    }
    List<Type> args =
        Lists.map(node.isList() ? node.from(1) : List.of(), arg -> type(arg, parameters));
    if (declared == null) {
      return Type.function(args.subList(0, args.size() - 1), args.get(args.size() - 1));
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
    return declared.meaning == null
        ? new Type(name, args)
        : declared.meaning.instance(Type.pair(declared.parameters, args));
  }
}
