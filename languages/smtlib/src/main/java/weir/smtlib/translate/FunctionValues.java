package weir.smtlib.translate;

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
import java.util.List;
import java.util.Map;
import weir.events.GroundZero;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Theory;
import weir.smtlib.problem.Declarations;
import weir.smtlib.problem.Type;
import weir.smtlib.syntax.Node;

/**
 * Lambda expressions and their application. Where it can be done they are specialised away;
 * otherwise each function sort is a datatype of closures, with a constructor for each lambda and
 * one for all other functions.
 */
final class FunctionValues {
  /** The key of the function that applies unknown functions of a sort. */
  private record Unknown(Type type) {}

  /** The key of the function that applies closures of a sort. */
  private record Dispatch(Type type) {}

  private final Translation owner;

  FunctionValues(Translation owner) {
    this.owner = owner;
  }

  /**
   * New parameters for a value of the sort, if it is a function that is being specialised;
   * otherwise none.
   */
  List<Var> parametersFor(Type type) {
    return owner.style.closures()
        ? List.of()
        : Lists.map(Typed.allArguments(type), argument -> owner.names.variable("arg"));
  }

  /** The value for which an object stands. */
  Typed of(Type type, Term object) {
    List<Var> bound = parametersFor(type);
    return bound.isEmpty()
        ? Typed.of(type, object)
        : new Typed(type, applyUnknown(type, object, bound), false, bound, object);
  }

  /** The object that stands for a value, to be stored or compared. */
  Term object(Typed value) {
    if (!value.bound().isEmpty() && value.object() == null) {
      throw new Functions.NeedsClosures();
    }
    return value.object() != null ? value.object() : value.term();
  }

  private Term applyUnknown(Type type, Term function, List<? extends Term> args) {
    Type result = owner.style.closures() ? type.range() : Typed.finalResult(type);
    Item item =
        owner.functions.item(
            new Unknown(type),
            "apply",
            Item.Kind.UNSPECIFIED,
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

  Typed lambda(Node form, Context outer) {
    Map<String, Type> declared =
        Declarations.variables(
            form.list(3, 3, "(lambda ((variable sort) ...) term)")
                .get(1)
                .list(1, "a list of (variable sort) pairs"),
            owner.problem,
            outer.parameters());
    if (owner.style.closures()) {
      return closure(form, declared, outer);
    }
    Context context = outer.forgetting();
    List<Var> bound = new ArrayList<>();
    for (Map.Entry<String, Type> variable : declared.entrySet()) {
      bound.add(owner.names.variable(variable.getKey()));
      context =
          context.with(variable.getKey(), of(variable.getValue(), bound.get(bound.size() - 1)));
    }
    Typed body = owner.terms.translate(form.get(2), context);
    return new Typed(
        Type.function(List.copyOf(declared.values()), body.type()),
        body.term(),
        false,
        Lists.concat(bound, body.bound()),
        null);
  }

  private Typed closure(Node form, Map<String, Type> declared, Context outer) {
    List<String> captured =
        Lists.filter(
            form.get(2).symbols(),
            name -> outer.variables().containsKey(name) && !declared.containsKey(name));
    List<Typed> values = Lists.map(captured, name -> outer.variables().get(name).get());
    List<String> all = Lists.concat(captured, List.copyOf(declared.keySet()));
    List<Type> types = Lists.concat(Lists.map(values, Typed::type), List.copyOf(declared.values()));
    List<Var> variables = Lists.map(all, owner.names::variable);
    Context context = new Context(outer.parameters(), outer.known(), true);
    for (int i = 0; i < all.size(); i++) {
      context = context.with(all.get(i), Typed.of(types.get(i), variables.get(i)));
    }
    Typed body = owner.terms.translate(form.get(2), context);
    Type type = Type.function(List.copyOf(declared.values()), body.type());
    Encoding.Variant variant =
        owner.encodings.add(
            owner.encodings.of(type), "lambda", captured, Lists.map(values, Typed::type));
    Item dispatch = dispatch(type);
    Var self = dispatch.formals.get(0);
    List<Term> parts =
        Lists.concat(
            Lists.map(variant.accessors(), accessor -> accessor.of(self)),
            Lists.without(dispatch.formals, 0));
    dispatch.body =
        IF.of(
            variant.recognizer().of(self),
            Bindings.of(variables, parts).apply(body.term()),
            dispatch.body);
    return Typed.of(type, variant.maker().of(Lists.map(values, Typed::term)));
  }

  private Item dispatch(Type type) {
    return owner.functions.item(
        new Dispatch(type),
        "call",
        Item.Kind.DEFINED,
        type.args().size(),
        type.range(),
        added ->
            added.body =
                applyUnknown(
                    type,
                    owner
                        .encodings
                        .of(type)
                        .variants
                        .get(0)
                        .accessors()
                        .get(0)
                        .of(added.formals.get(0)),
                    Lists.without(added.formals, 0)));
  }

  Typed apply(Typed function, List<Typed> args, Node place) {
    Type type = function.type();
    if (!type.isFunction() || !Lists.map(args, Typed::type).equals(type.domain())) {
      throw place.error(
          "a term of sort "
              + type
              + " cannot be applied to arguments of sorts "
              + Lists.map(args, Typed::type));
    }
    List<Term> objects = Lists.map(args, this::object);
    if (owner.style.closures()) {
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

  /** The value of one branch or the other. */
  Typed choose(Term test, Typed yes, Typed no) {
    List<Var> bound = parametersFor(yes.type());
    Term first = yes.body(bound);
    Term second = no.body(bound);
    Term term =
        test instanceof Value
            ? test == F ? second : first
            : first.equals(second)
                ? first
                : test.is(NOT) ? IF.of(test.arg(0), second, first) : IF.of(test, first, second);
    Term object =
        yes.object() == null || no.object() == null ? null : IF.of(test, yes.object(), no.object());
    return new Typed(yes.type(), term, yes.natural() && no.natural(), bound, object);
  }
}
