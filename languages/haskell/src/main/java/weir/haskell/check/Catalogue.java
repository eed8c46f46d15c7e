package weir.haskell.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.TypeExpr;
import weir.logic.term.Lists;

/** Lists a module's properties: those with a property's name, those of suites, and its doctests. */
final class Catalogue {
  private final Scope scope;
  private final Predicate<String> listedApart;

  /** The names that the module's suites and wrappers use. */
  private final Set<String> used = new HashSet<>();

  private final SuiteWalk walk = new SuiteWalk(this::isApart);

  /**
   * The catalogue of the module.
   *
   * @param listedApart the files whose own suites and properties are listed with those files
   */
  Catalogue(Scope scope, Predicate<String> listedApart) {
    this.scope = scope;
    this.listedApart = listedApart;
  }

  private boolean isElsewhere(SuiteEnv.Definition definition) {
    return definition.scope() != scope
        && !definition.scope().isLibrary()
        && listedApart.test(definition.scope().source.file());
  }

  private boolean isApart(SuiteEnv.Definition definition) {
    return isElsewhere(definition) && isSuite(definition);
  }

  /** Whether its tests are the same wherever it is used. */
  private static boolean isSuite(SuiteEnv.Definition definition) {
    Binding binding = definition.binding();
    TypeExpr.Qualified signature = binding.signature;
    return definition.block() == null
        && (binding.clauses.isEmpty() || binding.clauses.get(0).patterns().isEmpty())
        && (signature == null
            || (signature.context().isEmpty() && !signature.type().head().text().equals("->")));
  }

  List<NamedProperty> properties() {
    Map<String, Binding> bindings = scope.modules.bindings(scope);
    List<Registration> registrations = registrations(bindings.values());
    List<NamedProperty> all = new ArrayList<>();
    for (Binding binding : bindings.values()) {
      if (Property.isName(binding.name)
          && scope.declares(binding.name)
          && !isPart(binding)
          && !isLeftToUses(binding, registrations)) {
        List<Registration> same =
            Lists.filter(
                registrations,
                each -> named(each).filter(it -> it.binding() == binding).isPresent());
        List<Place> places = new ArrayList<>(List.of(binding.place));
        same.forEach(each -> places.addAll(each.places()));
        all.add(
            new NamedProperty(
                binding.name,
                binding.place,
                places,
                Lists.map(same, each -> new Expr.Name(each.place(), "", nameOf(each))),
                Properties.isOverloaded(binding.signature),
                () -> NamedProperty.Script.of(binding.name),
                () -> read(scope, () -> Properties.named(binding.name, binding.place, scope))));
      }
    }
    // A property is a lemma for those after it, so the top-level ones stay in their order.
    all.sort(Comparator.comparing(each -> each.place().line()));
    for (Registration each : registrations) {
      if (named(each).filter(it -> it.scope() == scope || isElsewhere(it)).isEmpty()) {
        Supplier<String> expression =
            () ->
                scope.modules.lock.run(
                    () -> each.subject().map(it -> SubjectText.of(it, scope)).orElse(""));
        all.add(
            new NamedProperty(
                nameOf(each),
                placeOf(each),
                each.places(),
                () -> NamedProperty.Script.of(expression.get()),
                () -> read(scope, () -> each.property(scope))));
      }
    }
    all.addAll(Doctests.of(scope));
    Map<String, Integer> uses = new HashMap<>();
    return Lists.map(
        all,
        each -> {
          int count = uses.merge(each.name(), 1, Integer::sum);
          return count == 1 ? each : each.called(each.name() + " (" + count + ")");
        });
  }

  /** The property, unless GHC would not compile its module. */
  static Property read(Scope scope, Supplier<Property> reader) {
    scope.requireAccepted();
    Property property = scope.modules.lock.run(reader);
    scope.requireAccepted();
    return property;
  }

  /** Whether it has a property's name and is a suite, or a part that a suite must give a type. */
  private boolean isPart(Binding binding) {
    return (binding.problem == null
            && walk.mayRegister(new SuiteEnv.Definition(binding, scope, null)))
        || (lacksType(binding) && used.contains(binding.name));
  }

  /** An overloaded property is verified at the types at which suites use it, if any does. */
  private static boolean isLeftToUses(Binding binding, List<Registration> registrations) {
    return Properties.isOverloaded(binding.signature)
        && Lists.any(
            registrations,
            each -> each.subject().filter(it -> it.properties().contains(binding)).isPresent());
  }

  /** Whether it is overloaded in a wrapper around the property, as in {@code Tagged a Property}. */
  private static boolean lacksType(Binding binding) {
    TypeExpr.Qualified signature = binding.signature;
    return signature != null
        && Slice.isOverloadedInResult(signature)
        && !signature.type().isVariable()
        && !signature.type().head().text().matches("->|Gen|Maybe");
  }

  /** Such a part is a property only where a suite uses it, and is reported where it is defined. */
  private static Place placeOf(Registration registration) {
    List<Binding> parts = registration.subject().map(Subject::properties).orElse(List.of());
    return parts.size() == 1 && lacksType(parts.get(0)) ? parts.get(0).place : registration.place();
  }

  /** The top-level property that the registration merely names. */
  private Optional<SuiteEnv.Definition> named(Registration registration) {
    return registration
        .subject()
        .flatMap(Subject::definition)
        .filter(
            each ->
                Property.isName(each.binding().name)
                    && !Properties.isOverloaded(each.binding().signature));
  }

  private List<Registration> registrations(Collection<Binding> bindings) {
    List<SuiteEnv.Definition> all =
        Lists.filter(
            Lists.map(bindings, each -> new SuiteEnv.Definition(each, scope, null)),
            walk::mayRegister);

    all.forEach(each -> used.addAll(each.binding().freeNames()));
    List<SuiteEnv.Definition> suites = new ArrayList<>(Lists.filter(all, Catalogue::isSuite));
    // The outermost come first, since they give the others their full names.
    suites.sort(Comparator.comparing(each -> used.contains(each.binding().name)));
    List<Registration> found = new ArrayList<>();
    for (SuiteEnv.Definition suite : suites) {
      if (!walk.entered.contains(suite.binding())) {
        List<Registration> own = walk.from(suite);
        found.addAll(own.size() == 1 && isWrapper(suite.binding(), own.get(0)) ? List.of() : own);
      }
    }
    return found;
  }

  /** Whether the root is itself a function that lacks its property, as {@code qc = quickCheck}. */
  private static boolean isWrapper(Binding root, Registration found) {
    return root.signature == null
        && !root.name.equals("main")
        && found.subject().map(Subject::isUnknown).orElse(root.problem == null)
        && found.name().matches("_?");
  }

  private static String nameOf(Registration registration) {
    String name = registration.name().isEmpty() ? registration.title() : registration.name();
    List<Route.Call> calls = registration.marker().route().calls();
    return !name.isEmpty()
        ? name.replaceAll("\\s+", " ")
        : registration
            .subject()
            .flatMap(
                each ->
                    each.head()
                        .or(
                            () ->
                                each.properties().stream()
                                    .filter(it -> Properties.isOverloaded(it.signature))
                                    .findFirst()))
            .map(each -> each.name)
            .orElseGet(
                () -> calls.isEmpty() ? "property" : calls.get(calls.size() - 1).callee().name);
  }
}
