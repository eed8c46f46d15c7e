package weir.smtlib.translate;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IFF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.T;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.logic.syntax.Printer;
import weir.logic.term.Core;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.smtlib.problem.Declarations;
import weir.smtlib.problem.Type;
import weir.smtlib.syntax.Node;
import weir.smtlib.syntax.Unsupported;
import weir.waterfall.quantifiers.Skolemiser;

/** Checks the sorts of a term, and translates it. */
final class TermTranslator {
  private static final int LARGEST_TERM = 2_000_000;

  private final Translation owner;
  private final Applications applications;

  TermTranslator(Translation owner) {
    this.owner = owner;
    this.applications = new Applications(owner);
  }

  Typed expect(Node node, Type type, Context context) {
    return checked(translate(node, context), type, node);
  }

  static Typed checked(Typed value, Type type, Node node) {
    if (!value.type().equals(type)) {
      throw node.error("expected a term of sort " + type + ", but this has sort " + value.type());
    }
    return value;
  }

  Typed translate(Node node, Context context) {
    Typed value =
        switch (node.kind()) {
          case NUMERAL -> Arithmetic.constant(Num.of(new BigInteger(node.text())));
          case DECIMAL -> throw Unsupported.theory("Reals", node);
          case BITS -> throw Unsupported.theory("FixedSizeBitVectors", node);
          case STRING -> throw Unsupported.theory("Strings", node);
          case KEYWORD -> throw node.unexpected("a term");
          case SYMBOL, QUOTED -> applications.apply(node, List.of(), node, context);
          case LIST -> form(node.list(2, "a term"), context);
        };
    if (value.term().nodes() > LARGEST_TERM) {
      throw new Unsupported(
          "the term on line " + node.line() + " expands to more than " + LARGEST_TERM + " nodes");
    }
    return value;
  }

  private Typed form(Node form, Context context) {
    boolean shadowed =
        List.of("lambda", "@").contains(form.head())
            && (context.variables().containsKey(form.head())
                || owner.problem.symbols.containsKey(form.head()));
    return switch (shadowed ? "" : form.head()) {
      case "!" -> translate(form.get(1), context);
      case "_", "as" -> applications.apply(form, List.of(), form, context);
      case "let" -> let(form.list(3, 3, "(let ((variable term) ...) term)"), context);
      case "forall", "exists" ->
          quantified(
              form.list(3, 3, "(" + form.head() + " ((variable sort) ...) formula)"), context);
      case "match" -> match(form.list(3, 3, "(match term ((pattern term) ...))"), context);
      case "lambda" -> owner.values.lambda(form, context);
      case "@" ->
          owner.values.apply(
              translate(form.get(1), context),
              Lists.map(form.from(2), arg -> translate(arg, context)),
              form);
      case "ite" -> conditional(form.list(4, 4, "(ite test term term)"), context);
      case "not" ->
          Typed.bool(
              Literals.negate(
                  expect(form.list(2, 2, "(not formula)").get(1), Type.BOOL, context).term()));
      case "and", "or", "=>" -> Typed.bool(connective(form.head(), form.from(1), context));
      case "=", "distinct", "xor" ->
          Typed.bool(comparison(form.list(3, "two or more terms to compare"), context));
      default -> applications.apply(form.get(0), form.from(1), form, context);
    };
  }

  private Typed let(Node form, Context outer) {
    Context context = outer;
    Set<String> seen = new HashSet<>();
    for (Node binding : form.get(1).list(0, "a list of (variable term) pairs").items()) {
      String name = binding.list(2, 2, "(variable term)").get(0).symbol("a variable");
      if (!seen.add(name)) {
        throw binding.error(binding.get(0) + " is bound twice");
      }
      context = context.with(name, translate(binding.get(1), outer));
    }
    return translate(form.get(2), context);
  }

  private Typed conditional(Node form, Context context) {
    Term test = expect(form.get(1), Type.BOOL, context).term();
    Typed yes = translate(form.get(2), context.assuming(test, true));
    return owner.values.choose(
        test, yes, expect(form.get(3), yes.type(), context.assuming(test, false)));
  }

  private Term connective(String word, List<Node> operands, Context context) {
    Term first = expect(operands.get(0), Type.BOOL, context).term();
    if (operands.size() == 1) {
      return first;
    }
    Term rest =
        connective(
            word,
            operands.subList(1, operands.size()),
            context.assuming(first, !word.equals("or")));
    if (context.inDefinition()
        && Terms.anyApp(rest, app -> owner.functions.items.containsKey(app.fn()))) {
      return word.equals("or")
          ? IF.of(first, T, rest)
          : IF.of(first, rest, Core.truth(word.equals("=>")));
    }
    return (word.equals("or") ? OR : word.equals("and") ? AND : IMPLIES).of(first, rest);
  }

  private Term comparison(Node form, Context context) {
    Typed first =
        form.head().equals("xor")
            ? expect(form.get(1), Type.BOOL, context)
            : translate(form.get(1), context);
    List<Typed> all =
        Lists.concat(
            List.of(first), Lists.map(form.from(2), node -> expect(node, first.type(), context)));
    if (Lists.any(owner.encodings.parts(List.of(first.type())), Type::isFunction)) {
      throw new Unsupported(
          "the equality of functions, on line " + form.line() + ", is not supported");
    }
    if (form.head().equals("xor")) {
      return all.stream()
          .map(Typed::term)
          .reduce((a, b) -> NOT.of(equal(Type.BOOL, a, b, context)))
          .orElseThrow();
    }
    List<Term> tests = new ArrayList<>();
    for (int i = 1; i < all.size(); i++) {
      for (int j = form.head().equals("=") ? i - 1 : 0; j < i; j++) {
        Term same = equal(first.type(), all.get(j).term(), all.get(i).term(), context);
        tests.add(form.head().equals("=") ? same : Literals.negate(same));
      }
    }
    return Terms.nest(AND, tests, T);
  }

  /**
   * In a definition a comparison with a constant constructor is a test for it, which ends a
   * recursion on ill-typed objects too.
   */
  private Term equal(Type type, Term left, Term right, Context context) {
    Encoding encoding = owner.encodings.of(type);
    for (Encoding.Variant variant :
        Lists.filter(
            encoding.variants, each -> context.inDefinition() && each.fields().isEmpty())) {
      if (variant.maker().of().equals(left) || variant.maker().of().equals(right)) {
        return owner.encodings.test(
            encoding, variant, variant.maker().of().equals(left) ? right : left);
      }
    }
    return (Skolemiser.isQuantified(left) || Skolemiser.isQuantified(right))
            && type.equals(Type.BOOL)
        ? IFF.of(left, right)
        : EQUAL.of(left, right);
  }

  private Typed quantified(Node form, Context outer) {
    Context context = outer;
    List<Var> variables = new ArrayList<>();
    for (Map.Entry<String, Type> declared :
        Declarations.variables(form.get(1), owner.problem, outer.parameters()).entrySet()) {
      variables.add(owner.variable(declared.getKey(), declared.getValue()));
      context =
          context.with(
              declared.getKey(),
              owner.values.of(declared.getValue(), variables.get(variables.size() - 1)));
    }
    Term formula = expect(form.get(2), Type.BOOL, context).term();
    for (Var variable : Lists.reversed(variables)) {
      formula =
          (form.head().equals("forall") ? Skolemiser.FORALL : Skolemiser.EXISTS)
              .of(variable, formula);
    }
    return Typed.bool(formula);
  }

  private Typed match(Node form, Context outer) {
    Typed subject = translate(form.get(1), outer);
    if (owner.problem.constructors(subject.type()).isEmpty()) {
      throw form.get(1).error("match needs a datatype, but this has sort " + subject.type());
    }
    Encoding encoding = owner.encodings.of(subject.type());
    Map<Encoding.Variant, Typed> branches = new HashMap<>();
    Type type = null;
    for (Node clause : form.get(2).list(1, "a list of (pattern term) pairs").items()) {
      Node pattern = clause.list(2, 2, "(pattern term)").get(0);
      String head =
          (pattern.isList() ? pattern.list(1, "a pattern").get(0) : pattern)
              .symbol("a constructor or a variable");
      List<Encoding.Variant> named =
          Lists.filter(encoding.variants, variant -> variant.symbol().equals(head));
      if (named.isEmpty() && pattern.isList()) {
        throw pattern.get(0).unexpected("a constructor of " + subject.type());
      }
      Context context =
          named.isEmpty()
              ? outer.with(head, subject)
              : bind(
                  pattern,
                  named.get(0),
                  subject,
                  outer.assuming(
                      owner.encodings.test(encoding, named.get(0), subject.term()), true));
      Typed branch =
          type == null ? translate(clause.get(1), context) : expect(clause.get(1), type, context);
      type = branch.type();
      (named.isEmpty() ? encoding.variants : named)
          .forEach(variant -> branches.putIfAbsent(variant, branch));
    }
    Typed result = null;
    for (Encoding.Variant variant : Lists.reversed(owner.encodings.testingOrder(encoding))) {
      Typed branch = branches.get(variant);
      if (branch == null) {
        throw form.error("this match has no case for " + Node.spelled(variant.symbol()));
      }
      result =
          result == null
              ? branch
              : owner.values.choose(
                  owner.encodings.test(encoding, variant, subject.term()), branch, result);
    }
    return requireNonNull(result);
  }

  private Context bind(Node pattern, Encoding.Variant variant, Typed subject, Context outer) {
    List<Node> names = pattern.isList() ? pattern.from(1) : List.of();
    if (names.size() != variant.fields().size()) {
      throw pattern.error(
          Node.spelled(variant.symbol())
              + " has "
              + Printer.count(variant.fields().size(), "field"));
    }
    Context context = outer;
    for (int i = 0; i < names.size(); i++) {
      Term field =
          subject.term().is(variant.maker())
              ? subject.term().arg(i)
              : variant.accessors().get(i).of(subject.term());
      context =
          context.with(
              names.get(i).symbol("a variable (patterns do not nest)"),
              owner.values.of(variant.fields().get(i), field));
    }
    return context;
  }
}
