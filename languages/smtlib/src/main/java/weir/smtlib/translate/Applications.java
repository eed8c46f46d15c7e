package weir.smtlib.translate;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.IF;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weir.logic.syntax.Printer;
import weir.logic.term.Core;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.smtlib.problem.Symbol;
import weir.smtlib.problem.Type;
import weir.smtlib.syntax.Node;
import weir.smtlib.syntax.Unsupported;

/** Translates a symbol, plain or qualified, applied to arguments. */
final class Applications {
  /** The key of a function for one instance of a symbol. */
  private record Key(String symbol, List<Type> types) {}

  private final Translation owner;

  Applications(Translation owner) {
    this.owner = owner;
  }

  Typed apply(Node head, List<Node> written, Node form, Context context) {
    if (head.head().equals("_") && head.list(3, "(_ symbol index ...)").get(1).is("is")) {
      return tester(head.get(2), written, form, context);
    }
    if (head.head().equals("_") && head.get(1).is("divisible") && written.size() == 1) {
      return owner.terms.translate(
          form.call(
              "=",
              form.call("mod", written.get(0), head.get(2)),
              new Node(Node.Kind.NUMERAL, "0", List.of(), form.line(), form.column())),
          context);
    }
    Node name =
        head.head().equals("_")
            ? head.get(1)
            : head.head().equals("as") ? head.list(3, 3, "(as term sort)").get(1) : head;
    Type asked =
        head.head().equals("as") ? owner.problem.type(head.get(2), context.parameters()) : null;
    if (asked != null && !name.isSymbol() && written.isEmpty()) {
      return owner.terms.expect(name, asked, context);
    }
    Typed local = context.variables().getOrElse(name.symbol("a function symbol"), null);
    Symbol symbol = owner.problem.symbols.get(name.text());
    Typed value;
    if (local != null) {
      value =
          written.isEmpty() ? local : owner.values.apply(local, arguments(written, context), form);
    } else if (symbol != null && symbol.index() < context.known()) {
      value = declared(symbol, head, written, form, context);
    } else {
      value = predefined(name, written, form, context);
    }
    return asked == null ? value : TermTranslator.checked(value, asked, form);
  }

  private List<Typed> arguments(List<Node> written, Context context) {
    return Lists.map(written, arg -> owner.terms.translate(arg, context));
  }

  private Typed predefined(Node name, List<Node> written, Node form, Context context) {
    String text = name.text();
    if (Arithmetic.SYMBOLS.contains(text)) {
      return owner.arithmetic.apply(
          text,
          Lists.map(written, arg -> owner.terms.expect(arg, Type.INT, context)),
          form,
          context);
    }
    if (written.isEmpty()
        && (text.equals("true") || text.equals("false") || text.matches("-\\d+"))) {
      return text.startsWith("-")
          ? Arithmetic.constant(Num.of(new BigInteger(text)))
          : Typed.bool(Core.truth(text.equals("true")));
    }
    if (text.startsWith("is-") && owner.problem.symbols.containsKey(text.substring(3))) {
      return tester(name.word(text.substring(3)), written, form, context);
    }
    if (owner.problem.symbols.containsKey(text)) {
      throw name.error(
          name
              + " is used before it is declared; a definition that calls itself needs define-fun-rec");
    }
    throw Unsupported.unknown(
        "symbol", name, context.variables().keySet().addAll(owner.problem.symbols.keySet()));
  }

  private Typed tester(Node constructor, List<Node> written, Node form, Context context) {
    if (written.size() != 1) {
      throw form.error("a tester takes 1 argument");
    }
    Typed subject = owner.terms.translate(written.get(0), context);
    String name = constructor.symbol("a constructor");
    if (!Lists.any(owner.problem.constructors(subject.type()), each -> each.name().equals(name))) {
      throw constructor.unexpected("a constructor of " + subject.type());
    }
    Encoding encoding = owner.encodings.of(subject.type());
    return Typed.bool(owner.encodings.test(encoding, encoding.variant(name), subject.term()));
  }

  private Typed declared(Symbol symbol, Node head, List<Node> written, Node form, Context context) {
    List<Typed> args = arguments(written, context);
    if (symbol.args().isEmpty() && !args.isEmpty() && symbol.result().isFunction()) {
      return owner.values.apply(declared(symbol, head, List.of(), form, context), args, form);
    }
    if (args.size() != symbol.args().size()) {
      throw form.error(
          Node.spelled(symbol.name())
              + " takes "
              + Printer.count(symbol.args().size(), "argument")
              + ", but is given "
              + args.size());
    }
    Map<Type, Type> parameters = instance(symbol, head, context);
    for (int i = 0; i < args.size(); i++) {
      if (!symbol.args().get(i).match(args.get(i).type(), parameters)) {
        TermTranslator.checked(
            args.get(i), symbol.args().get(i).instance(parameters), written.get(i));
      }
    }
    if (!parameters.keySet().containsAll(symbol.parameters())) {
      throw form.error(
          "the sort of "
              + Node.spelled(symbol.name())
              + " is ambiguous here; write (as "
              + Node.spelled(symbol.name())
              + " sort)");
    }
    Type result = symbol.result().instance(parameters);
    Key key =
        new Key(
            symbol.name(),
            Lists.map(symbol.parameters(), parameter -> parameter.instance(parameters)));
    return switch (symbol.role()) {
      case DEFINED, RECURSIVE -> owner.functions.call(symbol, parameters, args);
      case CONSTRUCTOR ->
          Typed.of(
              result,
              owner
                  .encodings
                  .of(result)
                  .variant(symbol.name())
                  .maker()
                  .of(Lists.map(args, owner.values::object)));
      case SELECTOR -> owner.values.of(result, select(symbol, args.get(0), key, result, context));
      case DECLARED -> uninterpreted(symbol, key, args, result, form);
    };
  }

  /** The parameters that a qualifier fixes. */
  private Map<Type, Type> instance(Symbol symbol, Node head, Context context) {
    if (head.head().equals("_")) {
      head.list(
          symbol.parameters().size() + 2,
          symbol.parameters().size() + 2,
          Printer.count(symbol.parameters().size(), "sort") + " after " + head.get(1));
      return Type.pair(
          symbol.parameters(),
          Lists.map(head.from(2), sort -> owner.problem.type(sort, context.parameters())));
    }
    Map<Type, Type> parameters = new HashMap<>();
    if (head.head().equals("as")
        && !symbol
            .result()
            .match(owner.problem.type(head.get(2), context.parameters()), parameters)) {
      throw head.error(head.get(1) + " does not have that sort");
    }
    return parameters;
  }

  /**
   * A shell's accessor gives a default on other constructors, where SMT-LIB fixes no value; so it
   * is used only under the test.
   */
  private Term select(Symbol selector, Typed subject, Key key, Type result, Context context) {
    Encoding encoding = owner.encodings.of(subject.type());
    Encoding.Variant variant = encoding.variant(selector.owner());
    Term field =
        variant
            .accessors()
            .get(
                requireNonNull(owner.problem.symbols.get(selector.owner()))
                    .formals()
                    .indexOf(selector.name()))
            .of(subject.term());
    Term test = owner.encodings.test(encoding, variant, subject.term());
    return context.knows(test)
        ? field
        : IF.of(
            test,
            field,
            owner.functions.unspecified(
                key,
                selector.name() + "_elsewhere",
                Item.Kind.UNSPECIFIED,
                result,
                List.of(subject.term())));
  }

  private Typed uninterpreted(Symbol symbol, Key key, List<Typed> args, Type result, Node form) {
    Typed variable = owner.asVariable(symbol);
    if (variable != null) {
      return args.isEmpty() ? variable : owner.values.apply(variable, args, form);
    }
    return owner.values.of(
        result,
        owner.functions.unspecified(
            key, symbol.name(), Item.Kind.DECLARED, result, Lists.map(args, owner.values::object)));
  }
}
