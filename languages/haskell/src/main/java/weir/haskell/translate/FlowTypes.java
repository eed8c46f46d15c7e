package weir.haskell.translate;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import weir.haskell.core.Basics;
import weir.haskell.core.Constructor;
import weir.haskell.core.Core;
import weir.haskell.core.Global;
import weir.haskell.core.Type;
import weir.haskell.core.TypeCon;
import weir.haskell.syntax.Decl;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Fixity;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.haskell.syntax.TypeExpr;
import weir.haskell.translate.Flow.Plain;
import weir.haskell.translate.Node.Kind;
import weir.logic.term.Graphs;
import weir.logic.term.Lists;

/**
 * A data type for each {@link Flow}, and the ways into and out of it. A flow of several kinds is a
 * union, with a constructor for each.
 */
final class FlowTypes {
  private static final TypeCon INTEGER = new TypeCon("Integer", Place.NOWHERE, List.of(), false);

  private record Member(Flow flow, Object kind) {}

  private final Node.Table nodes;
  private final Basics basics;
  private final Place place;
  private final Map<Flow, Type> types = new HashMap<>();
  private final Map<Member, TypeCon> copies = new HashMap<>();
  private final Map<Member, Residual> projections = new HashMap<>();

  /** A finite value of each flow. */
  private final Map<Flow, Supplier<Node>> samples = new HashMap<>();

  /** The flows whose function types are being made. */
  private final Set<Flow> open = new HashSet<>();

  FlowTypes(Node.Table nodes, Basics basics, Place place) {
    this.nodes = nodes;
    this.basics = basics;
    this.place = place;
  }

  /**
   * Completes the flows, once no more will be merged.
   *
   * <p>A quantified variable may really hold values of a kind that its flow lacks, since nothing
   * looks at them. They can only be compared, so any values stand for them if there are endlessly
   * many. So each flow under it that has no parts gets the integers too.
   *
   * @param nested whether a type may hold itself at other arguments. Only then can a flow that has
   *     no finite value of its own be that of finite values.
   */
  void complete(Collection<Flow> all, Collection<Flow> quantified, boolean nested) {
    for (Flow each : Graphs.reached(Lists.map(quantified, Flow::root), Flow::parts)) {
      if (each.parts().isEmpty()) {
        each.parts(Plain.INTEGER);
      }
    }
    List<Flow> flows = List.copyOf(Graphs.reached(Lists.map(all, Flow::root), Flow::parts));
    Lists.filter(flows, each -> each.kinds().isEmpty()).forEach(each -> each.parts(Plain.INTEGER));
    for (List<Flow> group : Graphs.components(flows, Flow::parts)) {
      for (List<Flow> left = sampled(group); !left.isEmpty(); left = sampled(left)) {
        if (!nested) {
          throw Problem.unsupported(place, "a type with no finite value, in a proof");
        }
        left.forEach(each -> each.parts(Plain.INTEGER));
      }
    }
    if (Lists.any(flows, each -> isUnion(each) && each.kinds().contains(Plain.FUNCTION))) {
      throw Problem.unsupported(place, "a value that is at times a function, in a proof");
    }
  }

  /** Finds samples for the flows, and gives those that have none. */
  private List<Flow> sampled(List<Flow> flows) {
    List<Flow> left = Lists.filter(flows, each -> !finds(each));
    return left.size() == flows.size() ? left : sampled(left);
  }

  private boolean finds(Flow flow) {
    Predicate<Flow> has = part -> samples.containsKey(part.root());
    for (Object kind : flow.kinds()) {
      if (kind instanceof TypeCon type) {
        for (Constructor each : type.constructors) {
          if (Lists.all(flow.fields(each), has)) {
            samples.put(flow, () -> into(flow, kind, sample(flow, each)));
            return true;
          }
        }
      } else if (kind != Plain.FUNCTION || has.test(flow.parts(kind).get(1))) {
        samples.put(flow, () -> into(flow, kind, sample(flow, kind)));
        return true;
      }
    }
    return false;
  }

  private Node sample(Flow flow) {
    return requireNonNull(samples.get(flow.root())).get();
  }

  /** A value of a kind of the flow, or of a constructor. */
  private Node sample(Flow flow, Object kind) {
    if (kind instanceof Constructor each) {
      return nodes.of(Kind.CONSTRUCT, copy(flow, each), Lists.map(flow.fields(each), this::sample));
    } else if (kind instanceof TypeCon type) {
      return sample(flow, type.constructors.get(0));
    } else if (kind == Plain.FUNCTION) {
      return nodes.of(Kind.LAMBDA, new Core.Var(""), sample(flow.parts(kind).get(1)));
    }
    return kind == Plain.TRUTH
        ? nodes.of(Kind.TRUTH, false)
        : nodes.of(Kind.INTEGER, BigInteger.ZERO);
  }

  private static boolean isUnion(Flow flow) {
    return flow.kinds().size() > 1;
  }

  /** The value of that kind, as one of the flow. */
  Node into(Flow flow, Object kind, Node value) {
    return isUnion(flow) ? nodes.of(Kind.CONSTRUCT, injection(flow, kind), value) : value;
  }

  /**
   * The value of the flow, as one of that kind. A well-typed program never has another kind there,
   * so it does not matter what that gives.
   */
  Node outOf(Flow flow, Object kind, Node value) {
    if (!isUnion(flow)) {
      return value;
    }
    Constructor injection = injection(flow, kind);
    Core.Var formal = new Core.Var("value");
    Node subject = nodes.of(Kind.VARIABLE, formal);
    Node body =
        nodes.of(
            Kind.IF,
            "",
            nodes.of(Kind.TEST, injection, subject),
            nodes.of(Kind.SELECT, new Node.Field(injection, 0), subject),
            sample(flow, kind));
    Global global = new Global("from" + injection.name, place, 0, 1, Core.Hole::new);
    Residual projection =
        projections.computeIfAbsent(
            new Member(flow.root(), kind),
            key -> new Residual(global, List.of(formal), made -> body));
    return nodes.of(Kind.CALL, projection, value);
  }

  private Constructor injection(Flow flow, Object kind) {
    return ((TypeCon) type(flow)).constructors.get(flow.kinds().indexOf(kind));
  }

  /** The constructor, as one of the type that its own has in the flow. */
  Constructor copy(Flow flow, Constructor original) {
    return ((TypeCon) type(flow, original.type)).constructors.get(original.index);
  }

  private Type type(Flow any) {
    Flow flow = any.root();
    if (!isUnion(flow)) {
      return type(flow, flow.kinds().get(0));
    } else if (!types.containsKey(flow)) {
      TypeCon union = new TypeCon("Any", place, List.of(), false);
      types.put(flow, union);
      for (Object kind : flow.kinds()) {
        String name =
            kind instanceof TypeCon type
                ? DataTypes.stem(type)
                : kind == Plain.TRUTH ? "Bool" : "Integer";
        TypeExpr unwritten = TypeExpr.builtIn(place, name, List.of());
        Decl.Variant variant =
            new Decl.Variant(
                new Expr.Name(place, "", "Any" + name + union.constructors.size()),
                List.of(new Decl.Field("", unwritten, false)),
                false,
                null);
        add(union, variant, Fixity.DEFAULT, () -> List.of(type(flow, kind)));
      }
    }
    return requireNonNull(types.get(flow));
  }

  private Type type(Flow flow, Object kind) {
    if (kind instanceof TypeCon original) {
      return copies.computeIfAbsent(new Member(flow.root(), kind), key -> copy(flow, original));
    } else if (kind != Plain.FUNCTION) {
      return kind == Plain.TRUTH ? basics.yes().type : INTEGER;
    } else if (!open.add(flow.root())) {
      throw Problem.unsupported(place, "a function that takes or gives its own type, in a proof");
    }
    Type function = TypeCon.ARROW.on(Lists.map(flow.parts(kind), this::type));
    open.remove(flow.root());
    return function;
  }

  private TypeCon copy(Flow flow, TypeCon original) {
    TypeCon copy = new TypeCon(original.name, original.place, List.of(), false);
    for (Constructor each : original.constructors) {
      Decl.Variant written = each.written;
      add(
          copy,
          new Decl.Variant(written.name(), written.fields(), written.infix(), null),
          each.fixity,
          () -> Lists.map(flow.fields(each), this::type));
    }
    return copy;
  }

  private static void add(
      TypeCon type, Decl.Variant variant, Fixity fixity, Supplier<List<Type>> fields) {
    Constructor unused =
        new Constructor(
            type,
            variant,
            fixity,
            () -> new Constructor.Shape(List.of(), List.of(), List.of(), fields.get(), type));
  }
}
