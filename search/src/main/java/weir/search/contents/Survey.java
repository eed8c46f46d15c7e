package weir.search.contents;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Op;
import weir.logic.term.Shell;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.logic.theory.Definition;
import weir.logic.theory.FnInfo;
import weir.logic.theory.Theory;
import weir.search.contents.Container.Part;
import weir.shells.sorts.Sort;
import weir.shells.sorts.Sorts;

/**
 * The containers that a goal's functions handle, and what those hold. The elements are the numbers
 * that get compared, or failing any, whatever the containers have in them.
 */
final class Survey {
  /** Types that nest deeper than this are taken to hold nothing. */
  private static final int DEEPEST = 4;

  final Theory theory;
  final Sorts sorts;

  /** Each comes after those that it holds. */
  final List<Container> containers = new ArrayList<>();

  private final Set<Sort> compared = new HashSet<>();
  private final Set<Sort> elements = new LinkedHashSet<>();
  private final Map<Object, Container> known = new HashMap<>();
  private final List<Container> open = new ArrayList<>();
  private boolean tangled;

  private Survey(Theory theory, Term goal, boolean ordered) {
    this.theory = theory;
    this.sorts = new Sorts(theory, goal);
    for (Sorts.Usage usage : ordered ? sorts.usages() : List.<Sorts.Usage>of()) {
      if (usage.args().size() == 2
          && Lists.all(usage.args(), Survey::isNumeric)
          && !isNumeric(usage.result())) {
        usage.args().forEach(arg -> compared.add(arg.root()));
      }
    }
    // A height or a size that a tree keeps for its balance is compared too, but is not moved about.
    Set<Sort> moved = new HashSet<>(compared);
    for (Sorts.Usage usage : sorts.usages()) {
      if (usage.fn() == Core.ADD1
          || usage.fn() == Core.PLUS
          || usage.fn() == sorts.basics().plus(true)) {
        moved.remove(usage.result().root());
        usage.args().forEach(arg -> moved.remove(arg.root()));
      }
    }
    compared.retainAll(moved.isEmpty() ? compared : moved);
    if (!ordered || !compared.isEmpty()) {
      functions()
          .forEach(
              usage -> Lists.concat(usage.args(), List.of(usage.result())).forEach(this::parts));
    }
  }

  /** Null if the goal has no container, or has types that are defined through one another. */
  static @Nullable Survey of(Theory theory, Term goal) {
    Survey survey = new Survey(theory, goal, true);
    survey = survey.containers.isEmpty() ? new Survey(theory, goal, false) : survey;
    return survey.containers.isEmpty() || survey.tangled ? null : survey;
  }

  private static boolean isNumeric(Sort sort) {
    return !sort.shells().isEmpty() && sort.shells().within(TypeSet.INTEGER);
  }

  /** The order of the elements; null if they are not compared. */
  @Nullable Fn less() {
    return compared.isEmpty()
        ? null
        : sorts.basics().less(!Lists.all(elements, sort -> sort.shells() == TypeSet.NUMBER));
  }

  /**
   * The goal's recursive functions and {@link #isHelper helpers}, but for arithmetic, callees
   * first.
   */
  List<Sorts.Usage> functions() {
    return sorts.usages().stream()
        .filter(usage -> usage.fn().op() == Op.OTHER)
        .filter(usage -> theory.info(usage.fn()).recursion() != null || isHelper(usage))
        .sorted(Comparator.comparingInt(usage -> usage.fn().id()))
        .toList();
  }

  /** Whether it makes a tree of trees by cases and with no recursion, as rebalancing does. */
  private boolean isHelper(Sorts.Usage usage) {
    FnInfo info = theory.info(usage.fn());
    Definition definition = info.name().event() > 0 ? info.definition() : null;
    TypeSet made = usage.result().shells();
    return definition != null
        && definition.normalBody().ifCount() > 0
        && !made.meets(TypeSet.LIST.or(TypeSet.INTEGER).or(TypeSet.BOOLEAN))
        && Lists.any(usage.args(), arg -> !made.isEmpty() && arg.shells() == made)
        && Lists.any(sorts.usages(), caller -> recursAround(caller.fn(), usage.fn()));
  }

  private boolean recursAround(Fn caller, Fn callee) {
    Definition definition = theory.info(caller).definition();
    return definition != null
        && definition.recursion() != null
        && Terms.calls(definition.body(), callee);
  }

  /**
   * What an object of the shape stores beside its key. A field that some function fills with a
   * constant or a computed value, such as a colour, belongs to the container and not to the key.
   */
  List<Part> beside(Container.Shape shape) {
    return shape.elements().isEmpty() ? List.of() : beside(shape.shell(), List.of(), shape);
  }

  private List<Part> beside(Shell shell, List<Fn> above, Container.Shape shape) {
    List<Part> stored = new ArrayList<>();
    for (Shell.Field field : shell.fields()) {
      List<Fn> path = Lists.concat(above, List.of(field.accessor()));
      Part within =
          shape.parts().stream()
              .filter(part -> Collections.indexOfSubList(part.path(), path) == 0)
              .findFirst()
              .orElse(null);
      if (within == null && !isWritten(field.accessor())) {
        stored.add(new Part(path, null));
      } else if (within != null && within.path().size() > path.size()) {
        stored.addAll(beside(within.path().get(path.size()).shell(), path, shape));
      }
    }
    return stored;
  }

  private boolean isWritten(Fn accessor) {
    return sorts.usages().stream()
        .flatMap(usage -> Stream.ofNullable(theory.info(usage.fn()).definition()))
        .flatMap(
            each ->
                Terms.apps(each.normalBody(), app -> app.is(accessor.shell().constructor()))
                    .stream())
        .map(made -> made.arg(accessor.field()))
        .anyMatch(
            value ->
                !(value instanceof Var)
                    && !(value instanceof App call && call.fn().op() == Op.ACCESSOR));
  }

  /** The recogniser of the sort's type; null if it has none. */
  @Nullable Fn guard(Sort sort) {
    Container container = container(sort);
    boolean untyped = Lists.all(containers, each -> each.guard() == null);
    return container != null
        ? container.guard()
        : sort.shells().isEmpty() || sort.shells().meets(TypeSet.LIST) || untyped
            ? null
            : theory.recognizerOf(sort.shells());
  }

  /** The recogniser of the elements' type, if they have one. */
  Optional<Fn> elementGuard() {
    return elements.stream().findFirst().map(this::guard);
  }

  /** Null if the sort is not that of a container. */
  @Nullable Container container(Sort sort) {
    List<Part> parts = parts(sort);
    return parts.size() == 1 && parts.get(0).path().isEmpty() ? parts.get(0).inner() : null;
  }

  boolean isElement(Sort sort) {
    return parts(sort).equals(List.of(new Part(List.of(), null)));
  }

  /** What an object of the sort is, or if it is a tuple, what is in it. */
  List<Part> parts(Sort sort) {
    return parts(sort.root(), 0, false);
  }

  private List<Part> parts(Sort sort, int depth, boolean held) {
    TypeSet kind = sort.shells();
    if (kind.isEmpty() || isNumeric(sort)) {
      if (held && (compared.isEmpty() || compared.contains(sort))) {
        elements.add(sort);
      }
      boolean element = elements.contains(sort) || compared.contains(sort);
      return element ? List.of(new Part(List.of(), null)) : List.of();
    }
    boolean builtIn = kind.meets(TypeSet.LIST);
    if (depth > DEEPEST
        || (builtIn && !sort.isList())
        || (kind.meets(TypeSet.BOOLEAN) && !(builtIn && sorts.basics().isLisp()))) {
      return List.of();
    }
    List<Shell> shells =
        builtIn
            ? List.of(sorts.basics().pair())
            : Lists.filter(theory.shells(), shell -> shell.type().meets(kind));
    if (!builtIn && !Lists.any(shells, shell -> recurs(shell, kind))) {
      return shells.size() == 1 ? fields(sort, shells.get(0), depth, held) : List.of();
    }
    Container container = container(sort, shells, depth);
    return container == null ? List.of() : List.of(new Part(List.of(), container));
  }

  private static boolean recurs(Shell shell, TypeSet kind) {
    return Lists.any(shell.fields(), field -> field.allowed().listed().meets(kind));
  }

  private @Nullable Container container(Sort sort, List<Shell> shells, int depth) {
    boolean builtIn = sort.isList();
    List<Part> items = builtIn ? parts(sort.car(), depth + 1, true) : List.of();
    Object key = builtIn ? items : sort.shells();
    Container container = known.get(key);
    if (container != null) {
      boolean building = open.contains(container);
      tangled |= building && open.indexOf(container) < open.size() - 1;
      return building || containers.contains(container) ? container : null;
    }
    Fn guard = builtIn ? null : theory.recognizerOf(sort.shells());
    String name = builtIn ? "LIST" : shells.get(shells.size() - 1).constructor().name();
    name = guard == null ? name : guard.name().replaceFirst("P$", "");
    Container made = new Container(name, guard, new ArrayList<>());
    known.put(key, made);
    open.add(made);
    for (Shell shell : shells) {
      List<Part> parts =
          builtIn
              ? Lists.concat(
                  under(shell.field(0).accessor(), items),
                  List.of(new Part(List.of(shell.field(1).accessor()), made)))
              : fields(sort, shell, depth, true);
      made.shapes()
          .addAll(parts.isEmpty() ? List.of() : List.of(new Container.Shape(shell, parts)));
    }
    open.remove(made);
    boolean holds =
        Lists.any(made.shapes(), shape -> Lists.any(shape.parts(), part -> part.inner() != made));
    containers.addAll(holds ? List.of(made) : List.of());
    return holds ? made : null;
  }

  private List<Part> fields(Sort owner, Shell shell, int depth, boolean held) {
    List<Part> parts = new ArrayList<>();
    for (Shell.Field field : shell.fields()) {
      Fn accessor = field.accessor();
      parts.addAll(under(accessor, parts(sorts.field(owner, accessor), depth + 1, held)));
    }
    return parts;
  }

  private static List<Part> under(Fn accessor, List<Part> parts) {
    return Lists.map(
        parts, part -> new Part(Lists.concat(List.of(accessor), part.path()), part.inner()));
  }

  /** Whether the term, which is from the goal, is a container of that type. */
  boolean isOf(Term term, Container container) {
    return Lists.any(
            sorts.usages(), usage -> term.is(usage.fn()) && container(usage.result()) == container)
        || (term instanceof Var variable && container(sorts.of(variable)) == container);
  }
}
