package weir.haskell.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.haskell.syntax.TypeExpr;
import weir.logic.term.Lists;

/**
 * Finds the properties that a suite registers. It knows no framework: the library defines each
 * framework's functions, in Haskell, by the markers of {@code Weir.Base.Suites}, and the walk
 * unfolds those as it does the user's wrappers. Any other function is taken to hold the tests of
 * its arguments, as {@code >>} and {@code :} do.
 */
final class SuiteWalk {
  private static final List<String> MARKERS =
      List.of("registered", "registeredExample", "namedTests", "unregistered");

  /** The functions that make a test of each element of a list, by where they take the list. */
  private static final List<String> LIST_LAST =
      List.of(
          "map", "fmap", "<$>", "mapM", "mapM_", "traverse", "traverse_", "concatMap", "foldMap");

  private static final List<String> LIST_FIRST = List.of("forM", "forM_", "for", "for_", "<&>");

  /** The functions that combine suites, even those that still lack an argument. */
  private static final List<String> SUMS = List.of("mconcat", "<>");

  /** What frameworks call their functions. A use of one that Weir lacks is still reported. */
  private static final Pattern REGISTERS =
      Pattern.compile(
          "(.*\\.)?(test(Property\\w*|Properties|Batch|Laws)|lawsCheck\\w*|smallCheck)");

  /** The definitions that the walks have gone into. */
  final Set<Binding> entered = new HashSet<>();

  private final Predicate<SuiteEnv.Definition> apart;
  private final Reach registers =
      new Reach(
          each -> isBase(each) && MARKERS.contains(each.binding().name),
          each -> !isBase(each),
          REGISTERS.asMatchPredicate());

  /**
   * What tells a property from an example: it reaches a function of the library's that makes one.
   */
  private final Reach quantifies =
      new Reach(
          each -> each.scope().isLibrary() && mentionsProperty(each.binding().signature),
          each -> !each.scope().isLibrary(),
          name -> name.matches("(.*\\.)?property"));

  /**
   * A walk that starts afresh.
   *
   * @param apart the suites that are walked by themselves, and so not from their users
   */
  SuiteWalk(Predicate<SuiteEnv.Definition> apart) {
    this.apart = apart;
  }

  private static boolean isBase(SuiteEnv.Definition definition) {
    return definition.scope() == definition.scope().modules.base();
  }

  private static boolean mentionsProperty(TypeExpr.@Nullable Qualified signature) {
    return signature != null && mentionsProperty(signature.type());
  }

  private static boolean mentionsProperty(TypeExpr type) {
    return type.head().text().matches("PropertyT?")
        || Lists.any(type.arguments(), SuiteWalk::mentionsProperty);
  }

  boolean mayRegister(SuiteEnv.Definition definition) {
    return registers.from(definition);
  }

  /** The registrations of a top-level definition that takes no argument. */
  List<Registration> from(SuiteEnv.Definition root) {
    Expr name = new Expr.Name(root.binding().place, Expr.Name.OWN, root.binding().name);
    return walk(new Focus(name, root.env(), Route.ROOT, List.of()), "");
  }

  private List<Registration> walk(Focus at, String name) {
    List<Focus> given = at.arguments();
    SuiteEnv.Local local = at.expr() instanceof Expr.Name word ? at.env().lookUp(word) : null;
    if (local instanceof SuiteEnv.Definition callee
        && isBase(callee)
        && MARKERS.contains(callee.binding().name)) {
      return marked(at, callee.binding().name, name);
    } else if (local instanceof SuiteEnv.Definition callee && registers.from(callee)) {
      return given.isEmpty() && apart.test(callee) ? List.of() : call(at, callee, name);
    }
    if (local == null
        && at.expr() instanceof Expr.Name word
        && REGISTERS.matcher(word.text()).matches()) {
      try {
        at.env().scope().value(word);
      } catch (Problem absent) {
        String own = given.isEmpty() ? "" : Unfolding.text(given.get(0));
        return List.of(Registration.refused(at, name.isEmpty() ? own : name + "." + own, absent));
      }
    }
    List<Focus> next = repeated(at);
    next = next.isEmpty() ? Unfolding.step(at, callee -> false) : next;
    if (next.isEmpty()) {
      // A function that was passed in is not given these arguments, but may not need them.
      List<Focus> passed =
          local instanceof SuiteEnv.Parameter parameter
              ? parameter.value().get().stream().toList()
              : List.of();
      next = Lists.concat(passed, given);
    }
    return walk(next, name);
  }

  private List<Registration> walk(List<Focus> all, String name) {
    List<Registration> found = new ArrayList<>();
    all.forEach(each -> found.addAll(walk(each, name)));
    return found;
  }

  private List<Registration> marked(Focus at, String marker, String name) {
    List<Focus> given = at.arguments();
    if (marker.equals("unregistered")) {
      return List.of();
    } else if (given.size() < (marker.equals("namedTests") ? 3 : 1)) {
      return List.of(
          Registration.refused(at, name, "a test function that is passed on, and not applied"));
    } else if (marker.equals("namedTests")) {
      String own = Unfolding.text(given.get(1)).strip();
      return walk(
          given.get(2),
          name.isEmpty() || own.isEmpty() ? name + own : name + Unfolding.text(given.get(0)) + own);
    } else if (marker.equals("registeredExample")) {
      List<Registration> inner = walk(given.get(0), name);
      if (!inner.isEmpty() || !quantifies.from(given.get(0))) {
        return inner;
      }
    }
    return List.of(Registration.of(at, name));
  }

  private List<Registration> call(Focus at, SuiteEnv.Definition callee, String name) {
    Binding binding = callee.binding();
    entered.add(binding);
    if (binding.problem != null) {
      return List.of(
          Registration.refused(at, name.isEmpty() ? binding.name : name, binding.problem));
    } else if (Lists.any(at.route().calls(), each -> each.callee() == binding)) {
      return List.of(Registration.refused(at, name, "tests that are registered by recursion"));
    } else if (binding.clauses.isEmpty()) {
      return List.of();
    }
    List<Registration> found = walk(Unfolding.step(at, each -> true), name);
    Place place = at.expr().place();
    if (place.inLibrary()
        || found.size() != 1
        || at.arguments().isEmpty()
        || callee.scope().isLibrary()) {
      return found;
    }
    // A function that registers one property is a wrapper, and its call is the registration.
    Registration only = found.get(0);
    String title =
        at.arguments().stream()
            .map(Unfolding::text)
            .filter(each -> !each.equals(Unfolding.UNKNOWN))
            .findFirst()
            .orElse("");
    return List.of(only.passes(binding) ? only.at(place, title.strip()) : only);
  }

  /** The parts of a loop over a list or of a sum of functions; none if it is neither. */
  private List<Focus> repeated(Focus at) {
    Expr expr = at.env().resolved(at.expr());
    if (!(expr instanceof Expr.Apply)) {
      return List.of();
    }
    Spine spine = Spine.of(expr, at.env());
    String function = at.env().libraryName(spine.head());
    List<Expr> values = spine.values();
    if (SUMS.contains(function)
        && values.size() == (function.equals("<>") ? 2 : 1)
        && !at.arguments().isEmpty()) {
      Route.Step step =
          (inner, slice) -> {
            slice.opens(true);
            return slice.alone(
                inner, hole -> Expr.builtIn(expr.place(), "typedLike", hole, expr), 0);
          };
      List<Expr> terms = function.equals("<>") ? values : written(values.get(0), at.env());
      return Lists.map(
          terms, term -> new Focus(term, at.env(), at.route().then(step), at.arguments()));
    } else if (values.size() != 2
        || !at.arguments().isEmpty()
        || !(LIST_LAST.contains(function) || LIST_FIRST.contains(function))) {
      return List.of();
    }
    int list = LIST_LAST.contains(function) ? 1 : 0;
    Route route = at.route().then((inner, slice) -> slice.alone(inner, hole -> expr, 0));
    Focus body = new Focus(values.get(1 - list), at.env(), route, List.of());
    return registers.from(body) ? loop(body, values.get(list)) : List.of();
  }

  private static List<Expr> written(Expr list, SuiteEnv env) {
    Spine cell = Spine.of(list, env);
    return env.libraryName(cell.head()).equals(":") && cell.arguments().size() == 2
        ? Lists.concat(List.of(cell.arguments().get(0)), written(cell.arguments().get(1), env))
        : List.of();
  }

  /** A property for each element if they are written out, and otherwise one for them all. */
  private static List<Focus> loop(Focus body, Expr list) {
    Place place = list.place();
    SuiteEnv env = body.env();
    Expr.Name item = Spine.variable(list, "element");
    Expr each = Expr.apply(body.expr(), item);
    List<Focus> elements =
        Unfolding.elements(new Focus(list, env, body.route(), List.of())).orElse(List.of());
    if (elements.isEmpty()) {
      Route.Step all =
          (inner, slice) ->
              Expr.builtIn(
                  place, "registeredForEach", list, Expr.lambda(place, List.of(item), inner));
      return List.of(
          new Focus(
              each,
              env.with(item.text(), SuiteEnv.Parameter.UNKNOWN),
              body.route().then(all),
              List.of()));
    }
    List<Focus> turns = new ArrayList<>();
    Expr rest = list;
    for (Focus element : elements) {
      Expr chosen = Expr.builtIn(place, "firstTest", rest);
      Route.Step one =
          (inner, slice) -> Expr.apply(Expr.lambda(place, List.of(item), inner), chosen);
      SuiteEnv inside = env.with(item.text(), new SuiteEnv.Parameter(() -> Optional.of(element)));
      turns.add(new Focus(each, inside, body.route().then(one), List.of()));
      rest = Expr.builtIn(place, "laterTests", rest);
    }
    return turns;
  }
}
