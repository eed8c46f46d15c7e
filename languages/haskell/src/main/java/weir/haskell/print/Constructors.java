package weir.haskell.print;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weir.haskell.core.Constructor;
import weir.haskell.translate.Translator;
import weir.logic.term.Lists;
import weir.typed.lang.DataType;
import weir.typed.lang.Expr;
import weir.typed.lang.Exprs;
import weir.typed.lang.Pattern;
import weir.typed.lang.Position;
import weir.typed.lang.Type;
import weir.typed.lang.Variable;

/** The data types of a translation, and patterns over them. */
record Constructors(Translator translator) {
  private DataType declaration(Type type) {
    return requireNonNull(translator.program().dataTypes().get(type.name()));
  }

  List<String> names(Type type) {
    return Lists.map(declaration(type).constructors(), DataType.Constructor::name);
  }

  Constructor source(Type type, String name) {
    return translator.constructor(type, name);
  }

  /** The Haskell type that the data type comes from. */
  weir.haskell.core.TypeCon source(Type type) {
    return source(type, names(type).get(0)).type;
  }

  /** The function that gives the field; empty if there is none. */
  String label(Expr.Select select) {
    Constructor constructor = source(select.subject().type(), select.constructor());
    return constructor.is(":")
        ? List.of("head", "tail").get(select.field())
        : constructor.name.equals("(,)")
            ? List.of("fst", "snd").get(select.field())
            : constructor.labels().get(select.field());
  }

  /** The constructor on new variables. The two subtrees of a tree ask to be called l and r. */
  Expr.Construct pattern(Type type, String name) {
    DataType data = declaration(type);
    List<Type> fields = data.fields(data.constructor(name), type);
    List<String> sides = new ArrayList<>(VariableNames.SIDES);
    List<Expr> variables = new ArrayList<>();
    for (Type field : fields) {
      boolean side = field.equals(type) && Collections.frequency(fields, type) == 2;
      variables.add(Exprs.local(new Variable(side ? sides.remove(0) : "", field)));
    }
    return new Expr.Construct(name, variables, type, Position.NOWHERE);
  }

  /** The expression, with what the pattern says of the subject's constructor and fields. */
  static Expr knowing(Expr subject, Expr.Construct pattern, Expr expr) {
    boolean looksInto =
        (expr instanceof Expr.Test test && test.subject().equals(subject))
            || (expr instanceof Expr.Select select && select.subject().equals(subject));
    return looksInto
        ? Simplifier.simplify(Exprs.map(expr, part -> pattern))
        : Exprs.map(expr, part -> knowing(subject, pattern, part));
  }

  /** The expression with a case for each test whose branch then takes the fields. */
  Expr asCases(Expr expr) {
    if (!(expr instanceof Expr.If choice && choice.test() instanceof Expr.Test test)) {
      return Exprs.map(expr, this::asCases);
    }
    Expr subject = test.subject();
    if (choice.no() instanceof Expr.Failure
        && choice.yes() instanceof Expr.Select select
        && select.subject().equals(subject)) {
      return asCases(select);
    }
    Expr.Construct pattern = pattern(subject.type(), test.constructor());
    Expr yes = knowing(subject, pattern, choice.yes());
    if (yes.equals(choice.yes())) {
      return Exprs.map(expr, this::asCases);
    }
    List<Pattern> fields =
        Lists.map(pattern.args(), field -> Pattern.of(((Expr.Local) field).variable()));
    List<Expr.Case> cases = new ArrayList<>();
    cases.add(
        new Expr.Case(
            List.of(new Pattern.Construct(test.constructor(), fields)), null, asCases(yes)));
    Expr no = asCases(choice.no());
    List<Expr> subjects = List.of(asCases(subject));
    cases.addAll(
        no instanceof Expr.Match rest && rest.subjects().equals(subjects)
            ? rest.cases()
            : List.of(new Expr.Case(List.of(Pattern.ANY), null, no)));
    return new Expr.Match(subjects, cases, expr.type(), Position.NOWHERE);
  }

  /**
   * The other way about: a translated definition with tests and selectors, as the prover has it.
   */
  Expr asTests(Expr expr) {
    if (!(expr instanceof Expr.Match match)) {
      return Exprs.map(expr, this::asTests);
    }
    Expr subject = asTests(match.subjects().get(0));
    Expr rest = null;
    for (Expr.Case each : Lists.reversed(match.cases())) {
      Expr body = asTests(each.body());
      if (each.patterns().get(0) instanceof Pattern.Construct made) {
        Map<Variable, Expr> fields = new HashMap<>();
        for (Variable field : VariableNames.bound(made)) {
          fields.put(
              field,
              new Expr.Select(
                  made.constructor(), fields.size(), subject, field.type(), Position.NOWHERE));
        }
        body = Exprs.substitute(body, fields);
        Expr test = new Expr.Test(made.constructor(), subject, Position.NOWHERE);
        body = rest == null ? body : new Expr.If(test, body, rest, Position.NOWHERE);
      }
      rest = body;
    }
    return requireNonNull(rest);
  }
}
