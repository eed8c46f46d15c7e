package weir.haskell.translate;

import static java.util.Objects.requireNonNull;

import io.vavr.Lazy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import weir.haskell.core.Basics;
import weir.haskell.core.Constructor;
import weir.haskell.core.Type;
import weir.haskell.core.TypeCon;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.haskell.translate.Flow.Plain;
import weir.logic.term.Lists;
import weir.typed.lang.Operator;

/**
 * Rewrites a claim that has no types in the prover's language as one that has. That is so of a
 * GADT's interpreter, of nested types and existentials, and of a newtype that contains itself.
 *
 * <p>It forgets the declared types, and works out each {@link Flow} instead. Every function is
 * copied at its one set of flows, and a value is put into a union where it is made and taken out
 * where it is looked at. On the values that Haskell has, that changes no result.
 */
final class Erasure {
  /** A node's flow, and what the node becomes once the flows are complete. */
  private record Placed(Flow flow, Supplier<Node> node) {}

  private final Node.Table nodes;
  private final FlowTypes types;
  private final Place place;
  private final Map<Node, Placed> placed = new HashMap<>();
  private final Map<Node, Supplier<Node>> conditions = new HashMap<>();

  /** The flow of each variable, and of each function's result. */
  private final Map<Object, Flow> named = new LinkedHashMap<>();

  private final List<Flow> all = new ArrayList<>();
  private final List<Flow> quantified = new ArrayList<>();
  private final Map<Residual, Residual> copies = new HashMap<>();
  private boolean nested;

  private Erasure(Node.Table nodes, Basics basics, Place place) {
    this.nodes = nodes;
    this.place = place;
    this.types = new FlowTypes(nodes, basics, place);
  }

  /** The copy of a function whose body is a formula. */
  static Residual of(Residual root, Node.Table nodes, Basics basics) {
    return new Erasure(nodes, basics, root.global.place).copy(root);
  }

  private Residual copy(Residual root) {
    for (Residual each : root.reach()) {
      Supplier<Node> body = each == root ? condition(each.body()) : into(flow(each), each.body());
      Residual copy = new Residual(each.global, each.formals, made -> body.get());
      copy.assumes.addAll(each.assumes);
      copy.traits.addAll(each.traits);
      copy.isOpaque = each.isOpaque;
      copies.put(each, copy);
    }
    types.complete(all, quantified, nested);
    return requireNonNull(copies.get(root));
  }

  private Flow fresh() {
    all.add(new Flow());
    return all.get(all.size() - 1);
  }

  private Flow flow(Object name) {
    return named.computeIfAbsent(name, key -> fresh());
  }

  private Supplier<Node> into(Flow flow, Node node) {
    Placed inner = place(node);
    flow.merge(inner.flow);
    return inner.node;
  }

  private Supplier<Node> as(Object kind, Node node) {
    Placed inner = place(node);
    inner.flow.parts(kind);
    return () -> types.outOf(inner.flow, kind, inner.node.get());
  }

  private Supplier<Node> rebuilt(Node node, List<Supplier<Node>> parts) {
    return Lazy.of(() -> nodes.of(node.kind, node.label, Lists.map(parts, Supplier::get)));
  }

  /** The node as a truth value. A formula keeps its shape, so no quantifier goes into a union. */
  private Supplier<Node> condition(Node node) {
    Supplier<Node> known = conditions.get(node);
    if (known == null) {
      known =
          switch (node.kind) {
            case TRUTH, FAIL -> () -> node;
            case IF -> rebuilt(node, Lists.map(node.parts, this::condition));
            case AFTER -> rebuilt(node, List.of(place(node.part(0)).node, condition(node.part(1))));
            case FOR_ALL -> {
              quantified.add(flow(node.label));
              yield rebuilt(node, List.of(condition(node.part(0))));
            }
            case TEST -> {
              Constructor constructor = (Constructor) node.label;
              Supplier<Node> subject = as(note(constructor.type), node.part(0));
              Flow flow = place(node.part(0)).flow;
              yield () -> nodes.of(Node.Kind.TEST, types.copy(flow, constructor), subject.get());
            }
            default -> as(Plain.TRUTH, node);
          };
      conditions.put(node, known);
    }
    return known;
  }

  private TypeCon note(TypeCon type) {
    Type regular = type.on(type.parameters);
    for (Constructor each : type.constructors) {
      nested |=
          !each.isPlain()
              || Lists.any(each.fields(), field -> field.head() == type && !field.sameAs(regular));
    }
    return type;
  }

  private Placed place(Node node) {
    // Each use of a constant is on its own, or all the lists that may be empty would be merged.
    boolean isConstant = node.parts.isEmpty() && node.kind != Node.Kind.CALL;
    Placed known = isConstant ? null : placed.get(node);
    if (known == null) {
      Flow flow = fresh();
      known = new Placed(flow, Lazy.of(anew(node, flow)));
      placed.put(node, known);
    }
    return known;
  }

  private Supplier<Node> made(Flow flow, Object kind, Supplier<Node> value) {
    flow.parts(kind);
    return () -> types.into(flow, kind, value.get());
  }

  private List<Supplier<Node>> into(List<Flow> flows, List<Node> parts) {
    return IntStream.range(0, parts.size())
        .mapToObj(i -> into(flows.get(i), parts.get(i)))
        .toList();
  }

  private Supplier<Node> anew(Node node, Flow flow) {
    return switch (node.kind) {
      case VARIABLE -> {
        flow.merge(flow(node.label));
        yield () -> node;
      }
      case FAIL -> () -> node;
      case INTEGER -> made(flow, Plain.INTEGER, () -> node);
      case TRUTH, TEST, FOR_ALL -> made(flow, Plain.TRUTH, condition(node));
      case OPERATION -> operation(node, flow);
      case IF ->
          rebuilt(
              node,
              List.of(condition(node.part(0)), into(flow, node.part(1)), into(flow, node.part(2))));
      case AFTER -> rebuilt(node, List.of(place(node.part(0)).node, into(flow, node.part(1))));
      case LAMBDA -> {
        flow.parts(Plain.FUNCTION).get(0).merge(flow(node.label));
        yield rebuilt(node, into(flow.parts(Plain.FUNCTION).subList(1, 2), node.parts));
      }
      case APPLY -> {
        Placed function = place(node.part(0));
        flow.merge(function.flow.parts(Plain.FUNCTION).get(1));
        Flow argument = function.flow.parts(Plain.FUNCTION).get(0);
        yield rebuilt(node, List.of(function.node, into(argument, node.part(1))));
      }
      case CALL -> {
        Residual callee = (Residual) node.label;
        flow.merge(flow(callee));
        List<Supplier<Node>> args = into(Lists.map(callee.formals, this::flow), node.parts);
        yield () ->
            nodes.of(node.kind, requireNonNull(copies.get(callee)), Lists.map(args, Supplier::get));
      }
      case CONSTRUCT -> {
        Constructor constructor = (Constructor) node.label;
        List<Supplier<Node>> args = into(flow.fields(constructor), node.parts);
        yield made(
            flow,
            note(constructor.type),
            () ->
                nodes.of(node.kind, types.copy(flow, constructor), Lists.map(args, Supplier::get)));
      }
      case SELECT -> selection((Node.Field) node.label, node.part(0), flow);
    };
  }

  private Supplier<Node> operation(Node node, Flow flow) {
    Operator operator = (Operator) node.label;
    List<Supplier<Node>> operands =
        operator == Operator.EQUAL
            ? into(Collections.nCopies(2, fresh()), node.parts)
            : Lists.map(node.parts, part -> as(Plain.INTEGER, part));
    boolean compares = operator == Operator.EQUAL || operator == Operator.LESS;
    return made(flow, compares ? Plain.TRUTH : Plain.INTEGER, rebuilt(node, operands));
  }

  private Supplier<Node> selection(Node.Field field, Node subject, Flow flow) {
    Constructor constructor = field.constructor();
    if (field.index() >= constructor.arity) {
      throw Problem.unsupported(place, "a class that is kept in data, in a proof");
    }
    Supplier<Node> whole = as(constructor.type, subject);
    Flow owner = place(subject).flow;
    flow.merge(owner.fields(constructor).get(field.index()));
    return () ->
        nodes.of(
            Node.Kind.SELECT,
            new Node.Field(types.copy(owner, constructor), field.index()),
            whole.get());
  }
}
