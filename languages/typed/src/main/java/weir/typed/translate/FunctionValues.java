package weir.typed.translate;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.ADD1;
import static weir.logic.term.Core.CDR;
import static weir.logic.term.Core.CONS;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.NIL;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.PLUS;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import weir.events.GroundZero;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Integers;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Theory;
import weir.typed.lang.Expr;
import weir.typed.lang.Exprs;
import weir.typed.lang.Type;
import weir.typed.lang.Variable;

/**
 * Lambda expressions and their application. Where it can be done they are specialised away;
 * otherwise a function type is a data type of closures, with a constructor for each lambda and one
 * for all other functions. In a proof, only the lambdas that are stored become closures, unless
 * specialising the others has no end. Two objects may then stand for one function, which is why
 * functions are never compared.
 */
final class FunctionValues {
  /** The key of the function that applies unknown functions of a type. */
  record Unknown(Type type) {}

  /** The key of the function that applies closures of a type. */
  record Dispatch(Type type) {}

  private final Translation owner;
  private int lambdas;

  /** The constructor of the stored lambdas that have a shape, and free parts of those types. */
  private final Map<Stored, Encoding.Variant> constructors = new HashMap<>();

  /** A type that each translated term has, for the fields of those constructors. */
  private final Map<Term, Type> types = new HashMap<>();

  private record Stored(Type type, Term shape, List<Type> fields) {}

  FunctionValues(Translation owner) {
    this.owner = owner;
  }

  /**
   * New parameters for a value of the type, if it is a function that is being specialised;
   * otherwise none.
   */
  List<Var> parametersFor(Type type) {
    return owner.style.closures
        ? List.of()
        : Lists.map(Typed.allArguments(type), argument -> owner.names.variable("arg"));
  }

  /** The value for which an object stands. */
  Typed of(Type type, Term object) {
    List<Var> bound = parametersFor(type);
    return bound.isEmpty()
        ? Typed.of(type, object)
        : new Typed(
            type,
            owner.style.stored.contains(type)
                ? dispatch(type).fn.of(Lists.concat(List.of(object), bound))
                : applyUnknown(type, object, bound),
            false,
            bound,
            object);
  }

  /** The object that stands for a value, to be stored or compared. */
  Term object(Typed value) {
    if (!value.bound().isEmpty() && value.object() == null) {
      return stored(value);
    }
    return value.object() != null ? value.object() : value.term();
  }

  /**
   * A term, with none of the value's parameters in it, that fails if evaluating the value does. A
   * function is evaluated before it is applied, so its use at any arguments will do.
   */
  Term forced(Typed value) {
    if (value.bound().isEmpty() || value.object() != null) {
      return object(value);
    }
    return value.body(Lists.map(Typed.allArguments(value.type()), owner.encodings::sample));
  }

  /** Notes the value's type, in case a stored lambda has it as a free part. */
  void note(Typed value) {
    Term term = value.bound().isEmpty() ? value.term() : value.object();
    if (term != null && !owner.style.stored.isEmpty()) {
      types.putIfAbsent(term, value.type());
    }
  }

  /** A closure of the function's free parts. Applying it puts them back in the function's body. */
  private Term stored(Typed function) {
    Type type = function.type();
    if (!owner.style.stored.contains(type)) {
      throw new Functions.NeedsClosures(type);
    }
    List<Term> parts = new ArrayList<>();
    Term shape = Lambdas.shape(function, parts, false);
    List<Type> fields =
        Lists.map(parts, part -> types.getOrDefault(part, Style.unmodelled("part")));
    Encoding.Variant variant = constructors.get(new Stored(type, shape, fields));
    if (variant == null) {
      Encoding.Variant added =
          owner.encodings.add(
              owner.encodings.of(type),
              "lambda" + ++lambdas,
              Collections.nCopies(parts.size(), "part"),
              fields);
      Item dispatch = dispatch(type);
      Var self = dispatch.formals.get(0);
      Term body =
          Lambdas.restore(
              shape,
              Lists.without(dispatch.formals, 0),
              i -> owner.encodings.field(added, i, self));
      dispatch.body = IF.of(added.recognizer().of(self), body, dispatch.body);
      constructors.put(new Stored(type, shape, fields), added);
      variant = added;
    }
    return variant.make(parts);
  }

  private Term applyUnknown(Type type, Term function, List<? extends Term> args) {
    Type result = owner.style.closures ? type.range() : Typed.finalResult(type);
    Item item =
        owner.functions.item(
            new Unknown(type),
            "apply",
            Item.Kind.OPEN,
            args.size() + 1,
            result,
            added -> added.body = lookUp(added.formals, result));
    return item.fn.of(Lists.concat(List.of(function), args));
  }

  /**
   * For testing, an unknown function is a table: an association list from its arguments to its
   * result.
   */
  private Term lookUp(List<Var> formals, Type result) {
    Fn assoc = requireNonNull(GroundZero.of(Theory.Mode.NQTHM).function("ASSOC"));
    Term found =
        CDR.of(assoc.of(Terms.nest(CONS, formals.subList(1, formals.size()), NIL), formals.get(0)));
    Term guard = owner.encodings.of(result).guard(found);
    return guard == T ? found : IF.of(guard, found, owner.encodings.sample(result));
  }

  Typed lambda(Expr.Lambda lambda, Context outer) {
    if (owner.style.closures) {
      return closure(lambda, outer);
    }
    Context context = outer.forgetting();
    List<Var> bound = new ArrayList<>();
    for (Variable variable : lambda.variables()) {
      bound.add(owner.names.variable(variable.name()));
      context =
          context.with(variable, of(outer.type(variable.type()), bound.get(bound.size() - 1)));
    }
    Typed body = owner.terms.translate(lambda.body(), context);
    return new Typed(
        outer.type(lambda.type()), body.term(), false, Lists.concat(bound, body.bound()), null);
  }

  private Typed closure(Expr.Lambda lambda, Context outer) {
    List<Variable> captured =
        Lists.filter(
            Exprs.variables(lambda.body()),
            each -> outer.variables().containsKey(each) && !lambda.variables().contains(each));
    List<Variable> all = Lists.concat(captured, lambda.variables());
    List<Var> variables = Lists.map(all, each -> owner.names.variable(each.name()));
    Context context = new Context(outer.parameters(), true);
    for (int i = 0; i < all.size(); i++) {
      context = context.with(all.get(i), Typed.of(outer.type(all.get(i).type()), variables.get(i)));
    }
    Typed body = owner.terms.translate(lambda.body(), context);
    Type type = outer.type(lambda.type());
    Encoding.Variant variant =
        owner.encodings.add(
            owner.encodings.of(type),
            "lambda" + ++lambdas,
            Lists.map(captured, Variable::name),
            Lists.map(captured, each -> outer.type(each.type())));
    Item dispatch = dispatch(type);
    Var self = dispatch.formals.get(0);
    List<Term> parts =
        Lists.concat(
            IntStream.range(0, captured.size())
                .mapToObj(i -> owner.encodings.field(variant, i, self))
                .toList(),
            Lists.without(dispatch.formals, 0));
    dispatch.body =
        IF.of(
            variant.recognizer().of(self),
            Bindings.of(variables, parts).apply(body.term()),
            dispatch.body);
    return Typed.of(
        type, variant.make(Lists.map(captured, each -> outer.variables().get(each).get().term())));
  }

  private Item dispatch(Type type) {
    Encoding.Variant other = owner.encodings.of(type).variants().get(0);
    return owner.functions.item(
        new Dispatch(type),
        "call",
        Item.Kind.DEFINED,
        1 + (owner.style.closures ? type.domain() : Typed.allArguments(type)).size(),
        owner.style.closures ? type.range() : Typed.finalResult(type),
        added ->
            added.body =
                applyUnknown(
                    type,
                    owner.encodings.field(other, 0, added.formals.get(0)),
                    Lists.without(added.formals, 0)));
  }

  Typed apply(Typed function, List<Typed> args) {
    Type type = function.type();
    List<Term> objects = Lists.map(args, this::object);
    if (owner.style.closures) {
      return Typed.of(
          type.range(), dispatch(type).fn.of(Lists.concat(List.of(function.term()), objects)));
    }
    List<Var> rest = parametersFor(type.range());
    return new Typed(
        type.range(),
        function.body(Lists.concat(objects, rest)),
        type.range().equals(Type.INT) && isNatural(function.term()),
        rest,
        null);
  }

  private boolean isNatural(Term body) {
    Item called = body instanceof App app ? owner.functions.items.get(app.fn()) : null;
    return body instanceof Num
        || body.is(PLUS)
        || body.is(ADD1)
        || (called != null && called.natural);
  }

  /**
   * Whether the test is x < y, and the second branch goes on to y < x only to give the first's
   * value if that fails. A three-way comparison of which two ways agree comes to that.
   */
  private static boolean isNeedless(Term test, Term first, Term second) {
    return Integers.isComparison(test)
        && second.is(IF)
        && second.arg(0).equals(((App) test).fn().of(test.arg(1), test.arg(0)))
        && second.arg(2).equals(first);
  }

  /** The value of one branch or the other. */
  Typed choose(Term test, Typed yes, Typed no) {
    if (test instanceof Value) {
      return test == F ? no : yes;
    }
    List<Var> bound = parametersFor(yes.type());
    Term first = yes.body(bound);
    Term second = no.body(bound);
    Term term =
        isNeedless(test, first, second)
            ? second
            : first.equals(second)
                ? owner.failures.after(test, Typed.bool(first)).term()
                : test.is(NOT) ? IF.of(test.arg(0), second, first) : IF.of(test, first, second);
    Term object =
        yes.object() == null || no.object() == null ? null : IF.of(test, yes.object(), no.object());
    return new Typed(yes.type(), term, yes.natural() && no.natural(), bound, object);
  }
}
