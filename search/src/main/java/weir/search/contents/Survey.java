package weir.search.contents;

import static weir.logic.term.Core.INT_LESS;
import static weir.logic.term.Core.LESSP;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Op;
import weir.logic.term.Shell;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.logic.theory.Definition;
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
        : Lists.all(elements, sort -> sort.shells() == TypeSet.NUMBER) ? LESSP : INT_LESS;
  }

  /** The recursive functions that the goal reaches, but for arithmetic, callees first. */
  List<Sorts.Usage> functions() {
    return sorts.usages().stream()
        .filter(usage -> usage.fn().op() == Op.OTHER)
        .filter(
            usage -> {
              Definition definition = theory.info(usage.fn()).definition();
              return definition != null && definition.recursion() != null;
            })
        .sorted(Comparator.comparingInt(usage -> usage.fn().id()))
        .toList();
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
    if (depth > DEEPEST || (builtIn && !sort.isList()) || kind.meets(TypeSet.BOOLEAN)) {
      return List.of();
    }
    List<Shell> shells =
        Lists.filter(theory.shells(), shell -> shell.type().meets(builtIn ? TypeSet.LIST : kind));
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
              ? Lists.concat(under(Core.CAR, items), List.of(new Part(List.of(Core.CDR), made)))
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
}
