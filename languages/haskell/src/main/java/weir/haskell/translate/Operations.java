package weir.haskell.translate;

import java.math.BigInteger;
import java.util.List;
import weir.haskell.core.Core;
import weir.haskell.core.Global;
import weir.haskell.core.Primitive;
import weir.haskell.syntax.Place;
import weir.haskell.translate.Value.Env;
import weir.haskell.translate.Value.Thunk;
import weir.logic.term.Lists;
import weir.typed.lang.Operator;

/** What each {@link Primitive} means in a proof. */
final class Operations {
  /** The assumption under which a wide signed integer is read as unbounded. */
  static final String NO_OVERFLOW = "no-overflow";

  /** The assumption under which floating-point numbers are compared. */
  private static final String NO_NAN = "no-nan";

  /** An integer with no more values than this overflows so readily that it is modelled exactly. */
  private static final BigInteger NARROW = BigInteger.ONE.shiftLeft(16);

  private final Specialiser owner;

  /** What holds for every function in this one's place holds for the tables of any version. */
  private final Residual unicode;

  private final Residual unspecified;

  Operations(Specialiser owner) {
    this.owner = owner;
    this.unicode = opaque("unicode", "question", "code");
    this.unspecified = opaque("unspecified", "which", "first", "second");
  }

  /** A function of integers, of which a proof knows only that it gives one. */
  private Residual opaque(String name, String... arguments) {
    List<Core.Var> formals = Lists.map(List.of(arguments), Core.Var::new);
    Global global =
        new Global(
            name, new Place(Place.LIBRARY + "Weir.Base", 1, 1), 0, formals.size(), Core.Hole::new);
    Residual function =
        new Residual(
            global,
            formals,
            made ->
                formals.stream()
                    .map(each -> owner.nodes.of(Node.Kind.VARIABLE, each))
                    .reduce(
                        (sum, next) -> owner.nodes.of(Node.Kind.OPERATION, Operator.ADD, sum, next))
                    .orElseThrow());
    function.isOpaque = true;
    return function;
  }

  Value apply(Primitive primitive, List<Thunk> args) {
    Thunk first = args.get(0);
    Thunk last = args.get(args.size() - 1);
    return switch (primitive) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, MODULO ->
          new Value.Dynamic(arithmetic(primitive, owner.node(first), owner.node(last)));
      case LESS, EQUAL ->
          comparison(primitive == Primitive.LESS, owner.node(first), owner.node(last));
      case WRAP ->
          new Value.Dynamic(wrapped(owner.node(first), owner.node(args.get(1)), owner.node(last)));
      case COERCE, ORD, CHR, MODELLED, UNDECIDED -> first.force();
      // The simpler form is right only where no call is left unevaluated.
      case IN_PROOF -> (owner.current().isLazy ? last : first).force();
      case SEQ -> after(first, last);
      case ERROR -> owner.failure();
      case DISCARD -> owner.truth(true);
      // That the first may throw is not made use of.
      case EITHER -> new Value.Branch(owner.node(first), Thunk.of(owner.truth(true)), last);
      case ASSUME -> {
        owner.assume(text(owner.node(first)));
        yield last.force();
      }
      case EVERY -> new Value.Dynamic(owner.binding(Node.Kind.FOR_ALL, first.force()));
      case FOR_ALL -> {
        Core reading = owner.reading.apply(((Value.Quantifier) first.force()).site());
        yield owner.apply(
            owner.eval(reading, Env.inside(io.vavr.collection.List.empty())),
            List.of(args.get(1), last));
      }
      case SHOW_INTEGER ->
          owner.apply(
              owner.eval(
                  owner.library.apply("decimalText"), Env.inside(io.vavr.collection.List.empty())),
              args);

      case NATIVE -> floating(text(owner.node(first)), args.get(1), last);
      case UNICODE, UNSPECIFIED ->
          new Value.Dynamic(
              owner.nodes.of(
                  Node.Kind.CALL,
                  primitive == Primitive.UNICODE ? unicode : unspecified,
                  Lists.map(args, owner::node)));
      case DRAW, FUNCTION -> throw owner.unsupported("a random choice");
      case GIVE_UP -> throw owner.unsupported("a test that may be discarded, or not be run");
    };
  }

  /**
   * Floating-point numbers other than NaN are in a total order, and so can be numbered in that
   * order by integers. The two zeros get one number, which only arithmetic or show could tell.
   */
  private Value floating(String operation, Thunk left, Thunk right) {
    if (!operation.equals("<") && !operation.equals("==")) {
      throw owner.unsupported("floating-point arithmetic");
    }
    owner.assume(NO_NAN);
    return comparison(operation.equals("<"), owner.node(left), owner.node(right));
  }

  private static String text(Node string) {
    return string.parts.isEmpty()
        ? ""
        : Character.toString(((BigInteger) string.part(0).label).intValue()) + text(string.part(1));
  }

  private Node arithmetic(Primitive primitive, Node left, Node right) {
    boolean divides = primitive == Primitive.DIVIDE || primitive == Primitive.MODULO;
    if (left.label instanceof BigInteger a
        && right.label instanceof BigInteger b
        && !(divides && b.signum() == 0)) {
      return owner.nodes.of(Node.Kind.INTEGER, primitive.compute(a, b));
    }
    return owner.nodes.of(Node.Kind.OPERATION, Operator.valueOf(primitive.name()), left, right);
  }

  private Value comparison(boolean less, Node left, Node right) {
    if (left.label instanceof BigInteger a && right.label instanceof BigInteger b) {
      return owner.truth(less ? a.compareTo(b) < 0 : a.equals(b));
    }
    return new Value.Dynamic(
        owner.nodes.of(Node.Kind.OPERATION, less ? Operator.LESS : Operator.EQUAL, left, right));
  }

  private Node wrapped(Node least, Node count, Node value) {
    if (!(value.label instanceof BigInteger)
        && least.label instanceof BigInteger low
        && low.signum() < 0
        && count.label instanceof BigInteger size
        && size.compareTo(NARROW) > 0) {
      owner.assume(NO_OVERFLOW);
      return value;
    }
    if (least.label.equals(BigInteger.ZERO)) {
      return arithmetic(Primitive.MODULO, value, count);
    }
    Node offset = arithmetic(Primitive.SUBTRACT, value, least);
    return arithmetic(Primitive.ADD, arithmetic(Primitive.MODULO, offset, count), least);
  }

  private Value after(Thunk first, Thunk second) {
    Value needed = owner.streams.opened(first.force());
    if (needed instanceof Value.Branch branch && owner.streams.isOpening(branch)) {
      return Specialiser.inside(branch, each -> after(Thunk.of(each), second));
    } else if (owner.calls.isUnevaluated(needed)) {
      needed = owner.calls.forced(needed);
    } else if (needed instanceof Value.Dynamic left
        ? left.node().kind == Node.Kind.INTEGER
        : !(needed instanceof Value.Branch)) {
      return second.force();
    }
    return new Value.Dynamic(
        owner.nodes.of(Node.Kind.AFTER, "", owner.node(needed), owner.node(second)));
  }
}
