package weir.haskell.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.haskell.core.Core;
import weir.haskell.core.Site;
import weir.haskell.core.Type;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Fixity;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.logic.term.Lists;

/**
 * A property that a suite registers.
 *
 * @param marker the library's marker, applied to the property
 * @param name the name that the framework gives it; empty if none
 * @param title the first string that its wrapper is given; empty if none
 * @param obstacle why it has no meaning, if the walk could tell
 */
record Registration(
    Focus marker, String name, String title, Place place, @Nullable Problem obstacle) {
  /** The name, in a slice, of what applies the subject to the property's arguments. */
  private static final String APPLIED = "applied subject";

  static Registration of(Focus marker, String name) {
    return new Registration(marker, name, "", placeOf(marker), null);
  }

  static Registration refused(Focus at, String name, String what) {
    return refused(at, name, Problem.unsupported(placeOf(at), what));
  }

  static Registration refused(Focus at, String name, Problem obstacle) {
    return new Registration(at, name, "", placeOf(at), obstacle);
  }

  private static Place placeOf(Focus at) {
    return placesOf(at).stream().findFirst().orElse(at.expr().place());
  }

  private static List<Place> placesOf(Focus at) {
    List<Place> all =
        Lists.concat(List.of(at.expr().place()), Lists.map(at.route().calls(), Route.Call::place));
    return Lists.filter(all, each -> !each.inLibrary());
  }

  Registration at(Place call, String wrappersTitle) {
    return new Registration(
        marker, name, wrappersTitle.isEmpty() ? title : wrappersTitle, call, obstacle);
  }

  /** Whether it is registered inside the definition. */
  boolean passes(Binding definition) {
    return Lists.any(marker.route().calls(), each -> each.callee() == definition);
  }

  Optional<Subject> subject() {
    return obstacle == null ? Optional.of(Subject.of(marker.arguments().get(0))) : Optional.empty();
  }

  /** Where it is registered, by each function on the way, and where it is defined. */
  List<Place> places() {
    List<Place> places = new ArrayList<>(placesOf(marker));
    subject().flatMap(Subject::head).ifPresent(each -> places.add(each.place));
    subject().ifPresent(each -> each.properties().forEach(named -> places.add(named.place)));
    return places;
  }

  /** Its meaning, in the module whose suite it was found from. */
  Property property(Scope scope) {
    if (obstacle != null) {
      throw obstacle;
    }
    try {
      Subject subject = subject().orElseThrow();
      Core whole = checked(scope, subject, Expr.builtIn(place, "subjectOf"), Map.of());
      return quantified(scope, subject, whole)
          .orElseGet(() -> Properties.whole(whole, place, scope));
    } catch (Problem problem) {
      // GHC never sees the slice. If it rejects the suite, the module's audit has said so.
      throw problem.isUnsupported() ? problem : problem.excusedBy("something that Weir lacks");
    }
  }

  /** The slice, with the function applied to the subject. */
  private Core checked(
      Scope scope, Subject subject, Expr function, Map<String, Entity.Value> extra) {
    Function<Focus, Expr> arguments =
        each ->
            each == subject.argument()
                ? subject.rebuilt().apply(Expr.apply(function, subject.expr()))
                : each.expr();
    Slice slice = new Slice(marker, arguments);
    long defaults = scope.modules.defaultsChosen;
    try {
      Core core = slice.check(scope, extra);
      if (!slice.isOpen() || scope.modules.defaultsChosen == defaults) {
        return core;
      }
    } catch (Problem problem) {
      if (!slice.isOpen()) {
        throw problem;
      }
    }
    return slice.exact().check(scope, extra);
  }

  /**
   * The property with the subject's arguments as its own, so that they have names and types. That
   * moves their quantifiers outwards, past functions that are {@link Subject#TRANSPARENT} only.
   */
  private Optional<Property> quantified(Scope scope, Subject subject, Core whole) {
    if (marker.calls("registeredExample", 1) && !subject.isWrapped()) {
      // An example's own argument comes from a hook.
      return Optional.empty();
    }
    List<Core> marked = new ArrayList<>();
    find(whole, scope.modules.value("subjectOf").meaning().get().core(), marked);
    if (marked.isEmpty()
        || !(marked.get(0).filled() instanceof Core.Lit literal
            && literal.value() instanceof Site site)) {
      return Optional.empty();
    }
    Type type = site.type();
    if (type.domain().isEmpty()
        || type.mentions(leaf -> leaf instanceof Type.Variable || leaf instanceof Type.Unknown)) {
      return Optional.empty();
    }
    List<Core.Var> values = Lists.map(type.domain(), each -> new Core.Var(""));
    Core.Var function = new Core.Var("");
    Entity.Meaning applied =
        new Entity.Meaning(
            Scheme.of(Type.function(type, type.range())),
            new Core.Lam(function, function.on(values)));
    try {
      Core core =
          checked(
              scope,
              subject,
              new Expr.Name(place, "", APPLIED),
              Map.of(APPLIED, new Entity.Value(place, Fixity.DEFAULT, null, null, () -> applied)));
      List<Property.Argument> arguments =
          Properties.arguments(type, formals(subject), place, subject.argument().env().scope());
      return Optional.of(
          Properties.of(
              Core.lambda(values, core), arguments, scope.modules.type("Property"), place, scope));
    } catch (Problem wrapperWantsTheFunction) {
      return Optional.empty();
    }
  }

  private static void find(Core core, Core marker, List<Core> found) {
    if (core.filled() instanceof Core.App call && call.function().filled() == marker) {
      found.add(call.argument());
    }
    core.map(
        part -> {
          find(part, marker, found);
          return part;
        });
  }

  /** The names that the subject gives to its arguments. */
  private static List<String> formals(Subject subject) {
    Focus function =
        Unfolding.head(new Focus(subject.expr(), subject.argument().env(), Route.ROOT, List.of()));
    List<Expr.Clause> clauses = Unfolding.clauses(function);
    int count = clauses.isEmpty() ? 0 : clauses.get(0).patterns().size();
    return IntStream.range(function.arguments().size(), count)
        .mapToObj(i -> Patterns.nameOf(clauses, i))
        .toList();
  }
}
