package weir.typed.translate;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IFF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import weir.logic.term.Core;
import weir.logic.term.Deadline;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.typed.lang.Expr;
import weir.typed.lang.Operator;
import weir.typed.lang.Position;
import weir.typed.lang.Type;
import weir.typed.lang.Unsupported;
import weir.typed.lang.Variable;
import weir.typed.model.Open;
import weir.waterfall.quantifiers.Skolemiser;

/** Translates an expression into a term. */
final class TermTranslator {
  private static final int LARGEST_TERM = 2_000_000;

  private final Translation owner;

  TermTranslator(Translation owner) {
    this.owner = owner;
  }

  Typed translate(Expr expr, Context context) {
    Deadline.poll();
    Typed value = Arithmetic.refined(unchecked(expr, context), context);
    owner.values.note(value);
    if (value.term().nodes() > LARGEST_TERM) {
      throw new Unsupported(
          "the term on line "
              + expr.position().line()
              + " expands to more than "
              + LARGEST_TERM
              + " nodes");
    }
    return value;
  }

  private List<Typed> all(List<Expr> exprs, Context context) {
    return Lists.map(exprs, expr -> translate(expr, context));
  }

  private Typed unchecked(Expr expr, Context context) {
    Type type = context.type(expr.type());
    if (expr instanceof Expr.Local e) {
      return context.variables().get(e.variable()).get();
    } else if (expr instanceof Expr.Bool e) {
      return Typed.bool(Core.truth(e.value()));
    } else if (expr instanceof Expr.Int e) {
      return Arithmetic.constant(Num.of(e.value()));
    } else if (expr instanceof Expr.Element e) {
      return Typed.of(type, owner.encodings.of(type).variants().get(e.index()).make(List.of()));
    } else if (expr instanceof Expr.Primitive e) {
      return primitive(e, context);
    } else if (expr instanceof Expr.Call e) {
      return owner.functions.call(
          owner.program.function(e.function()),
          Lists.map(e.types(), context::type),
          all(e.args(), context),
          context);
    } else if (expr instanceof Expr.Construct e) {
      List<Term> fields = Lists.map(all(e.args(), context), owner.values::object);
      return Typed.of(type, built(owner.encodings.of(type), e.constructor(), fields, context));
    } else if (expr instanceof Expr.Test e) {
      Typed subject = translate(e.subject(), context);
      return needing(List.of(subject), Typed.bool(test(subject, e.constructor())));
    } else if (expr instanceof Expr.Select e) {
      return select(e, type, context);
    } else if (expr instanceof Expr.If e) {
      Term test = translate(e.test(), context).term();
      return branch(
          test,
          () -> translate(e.yes(), context.assuming(test, true)),
          () -> translate(e.no(), context.assuming(test, false)));
    } else if (expr instanceof Expr.Let e) {
      return translate(e.body(), context.with(e.variables(), all(e.values(), context)));
    } else if (expr instanceof Expr.Match e) {
      return Matches.translate(e, context, owner);
    } else if (expr instanceof Expr.Lambda e) {
      return owner.values.lambda(e, context);
    } else if (expr instanceof Expr.Apply e) {
      return owner.values.apply(translate(e.function(), context), all(e.args(), context));
    } else if (expr instanceof Expr.Quantified e) {
      return quantified(e, context);
    }
    return owner.failures.failure(type);
  }

  /** One branch or the other. One that cannot be taken is not translated. */
  Typed branch(Term test, Supplier<Typed> yes, Supplier<Typed> no) {
    return test instanceof Value
        ? (test == F ? no : yes).get()
        : owner.values.choose(test, yes.get(), no.get());
  }

  /** The result of an operation that evaluates all its operands. */
  private Typed needing(List<Typed> operands, Typed result) {
    Typed marked = result;
    for (Typed operand : owner.style.tracksFailure ? operands : List.<Typed>of()) {
      if (!Terms.contains(result.term(), operand.term())) {
        marked = owner.failures.after(operand.term(), marked);
      }
    }
    return marked;
  }

  private Term test(Typed subject, String constructor) {
    Encoding encoding = owner.encodings.of(subject.type());
    return owner.encodings.test(encoding, encoding.variant(constructor), subject.term());
  }

  /**
   * A shell's accessor gives a default on other constructors, where the program fixes no value; so
   * it is used only under the test.
   */
  private Typed select(Expr.Select select, Type type, Context context) {
    Typed subject = translate(select.subject(), context);
    Encoding.Variant variant = owner.encodings.of(subject.type()).variant(select.constructor());
    Typed field =
        owner.values.of(type, owner.encodings.field(variant, select.field(), subject.term()));
    Term test = test(subject, select.constructor());
    if (context.knows(test) || subject.term().is(variant.maker())) {
      return field;
    }
    Open elsewhere = Open.field(owner.program, select, subject.type());
    return owner.values.choose(test, field, owner.functions.open(elsewhere, List.of(subject)));
  }

  private Typed primitive(Expr.Primitive primitive, Context context) {
    Operator operator = primitive.operator();
    if (operator == Operator.AND || operator == Operator.OR || operator == Operator.IMPLIES) {
      return Typed.bool(connective(operator, primitive.args(), context));
    }
    List<Typed> args = all(primitive.args(), context);
    Term first = args.get(0).term();
    return switch (operator) {
      case NOT -> Typed.bool(Literals.negate(first));
      case SUCCEEDS -> Typed.bool(owner.failures.succeeds(first));
      case EQUAL ->
          needing(args, Typed.bool(equal(args.get(0), args.get(1), primitive.position(), context)));
      default -> needing(args, owner.arithmetic.apply(operator, args, context));
    };
  }

  private Term connective(Operator operator, List<Expr> operands, Context outer) {
    boolean or = operator == Operator.OR;
    Term decided = Core.truth(operator != Operator.AND);
    Term result = Core.truth(!or);
    List<Term> terms = new ArrayList<>();
    Context context = outer;
    for (int i = 0; i < operands.size(); i++) {
      Term term = translate(operands.get(i), context).term();
      if (i == operands.size() - 1 || term == Core.truth(or)) {
        result = i == operands.size() - 1 ? term : decided;
        break;
      }
      terms.addAll(term instanceof Value ? List.of() : List.of(term));
      context = context.assuming(term, !or);
    }
    boolean governs = outer.inDefinition() && owner.functions.hasCall(result);
    for (Term term : Lists.reversed(terms)) {
      if (operator != Operator.IMPLIES && result == Core.truth(!or)) {
        result = term;
      } else if (governs) {
        result = or ? IF.of(term, T, result) : IF.of(term, result, decided);
      } else {
        result = (or ? OR : operator == Operator.AND ? AND : IMPLIES).of(term, result);
      }
      governs = governs || (outer.inDefinition() && owner.functions.hasCall(term));
    }
    return result;
  }

  /**
   * In a definition a comparison with a constant constructor is a test for it, which ends a
   * recursion on ill-typed objects too.
   */
  private Term equal(Typed first, Typed second, Position place, Context context) {
    if (!owner.encodings.isComparable(first.type())) {
      throw new Unsupported(
          "the equality of functions, on line " + place.line() + ", is not supported");
    }
    Term left = first.term();
    Term right = second.term();
    Encoding encoding = owner.encodings.of(first.type());
    if (encoding.kind == Encoding.Kind.BOOLEAN) {
      if (left instanceof Value || right instanceof Value) {
        Term other = left instanceof Value ? right : left;
        return (left instanceof Value ? left : right) == T ? other : Literals.negate(other);
      }
      return Skolemiser.isQuantified(left) || Skolemiser.isQuantified(right)
          ? IFF.of(left, right)
          : EQUAL.of(left, right);
    }
    for (Encoding.Variant variant :
        context.inDefinition() ? encoding.variants() : List.<Encoding.Variant>of()) {
      Term constant = variant.stored().isEmpty() ? variant.maker().of() : null;
      if (left.equals(constant) || right.equals(constant)) {
        return owner.encodings.test(encoding, variant, left.equals(constant) ? right : left);
      }
    }
    return EQUAL.of(left, right);
  }

  private Typed quantified(Expr.Quantified quantified, Context outer) {
    return Typed.bool(
        quantified(
            quantified.universal() ? Skolemiser.FORALL : Skolemiser.EXISTS,
            quantified.variables(),
            outer,
            context -> translate(quantified.body(), context)));
  }

  /** The formula that the body gives where those variables are in scope, under the quantifier. */
  Term quantified(
      Fn quantifier, Collection<Variable> bound, Context outer, Function<Context, Typed> body) {
    Context context = outer;
    List<Var> variables = new ArrayList<>();
    for (Variable variable : bound) {
      Type type = outer.type(variable.type());
      context = context.with(variable, owner.values.of(type, any(variable, type, variables)));
    }
    Term formula = body.apply(context).term();
    for (Var variable : Lists.reversed(variables)) {
      formula = quantifier.of(variable, formula);
    }
    return formula;
  }

  /**
   * A term for any value of the type, in variables that are added to the list. In a proof a tuple
   * gets one for each field, so that an induction can reach it. Every tuple has that form.
   */
  private Term any(Variable variable, Type type, List<Var> variables) {
    Encoding encoding = owner.encodings.of(type);
    List<Encoding.Variant> variants = encoding.variants();
    if (owner.style.purpose == Style.Purpose.PROOF
        && encoding.kind == Encoding.Kind.DATA
        && variants.size() == 1
        && !owner.encodings.parts(variants.get(0).fields()).contains(type)) {
      return variants
          .get(0)
          .make(Lists.map(variants.get(0).fields(), each -> any(variable, each, variables)));
    }
    variables.add(owner.variable(new Translation.Unknown(variable.name(), type, variable)));
    return variables.get(variables.size() - 1);
  }

  /**
   * The constructor on the fields. If they are all the fields of an object that it is known to have
   * made, as where a pattern is written out again, that object: recursion on it is then structural.
   */
  private static Term built(
      Encoding encoding, String constructor, List<Term> fields, Context context) {
    Encoding.Variant variant = encoding.variant(constructor);
    Term made = variant.make(fields);
    if (encoding.kind == Encoding.Kind.DATA
        && !variant.accessors().isEmpty()
        && made.arg(0).is(variant.accessors().get(0))) {
      Term whole = made.arg(0).arg(0);
      Term again = variant.maker().of(Lists.map(variant.accessors(), field -> field.of(whole)));
      return again.equals(made) && context.knows(variant.recognizer().of(whole)) ? whole : made;
    }
    return made;
  }
}
