package weir.haskell.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import weir.haskell.check.Entity.Meaning;
import weir.haskell.core.Lazy;
import weir.haskell.core.Type;
import weir.haskell.core.TypeCon;
import weir.haskell.syntax.Decl;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Fixity;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.haskell.syntax.TypeExpr;
import weir.logic.term.Lists;

/** Enters a module's declarations into its scope. The library's are checked only when reached. */
final class Declarations {
  /** The largest tuple that has instances, as in GHC. */
  private static final int LARGEST_TUPLE = 15;

  private final Scope scope;
  private final Env env;
  private final Audit audit;
  private final List<Decl> declarations;
  private final Map<String, Fixity> fixities = new HashMap<>();
  private final List<Expr.Name> fixityNames = new ArrayList<>();

  Declarations(Scope scope) {
    this.scope = scope;
    this.env = Env.of(scope);
    this.audit = new Audit(scope);
    this.declarations = new ArrayList<>(scope.source.declarations());
  }

  /** Declares everything. The base module also gets the types that have their own syntax. */
  void declare(boolean isBase) {
    if (isBase) {
      declarations.addAll(listsAndTuples());
      scope.declare("->", new Entity.Data(Place.NOWHERE, TypeCon.ARROW));
    }
    scope.modules.hasUnboxed |=
        !scope.isLibrary() && (scope.has("MagicHash") || scope.has("UnboxedTuples"));
    survey(declarations);
    DataDeclarations types = new DataDeclarations(scope, audit, fixities);
    FamilyDeclarations families = new FamilyDeclarations(scope, audit, types);
    for (Decl declaration : declarations) {
      if (declaration instanceof Decl.Data data) {
        types.data(data, null);
      } else if (declaration instanceof Decl.Synonym synonym) {
        synonym(synonym);
      } else if (declaration instanceof Decl.TypeClass typeClass) {
        new ClassDeclaration(typeClass, scope, audit, this::fixity).declare(families);
      } else if (declaration instanceof Decl.Family family) {
        families.declare(family, null);
      } else if (declaration instanceof Decl.Defaults defaults) {
        scope.defaults.declare(defaults);
        audit.add(scope.defaults::candidates);
      }
    }
    declarations.forEach(families::instances);
    values();
    InstanceDeclarations instances = new InstanceDeclarations(scope, audit);
    declarations.forEach(instances::declare);
    families.dataInstances.forEach(instances::derive);
    for (Expr.Name name : fixityNames) {
      if (!scope.declares(name.text())
          && scope.own(Scope.typeKey(name.text())) == null
          && scope.modules.unread.definer(name.text()) == null) {
        scope.reject(Problem.error(name.place(), "`" + name + "` has a fixity but no definition"));
      }
    }
    if (!scope.isLibrary() && scope.modules.audits) {
      audit.run();
    }
  }

  /** Notes the fixities, and what could not be read. */
  private void survey(List<Decl> block) {
    for (Decl declaration : block) {
      if (declaration instanceof Decl.Fixities given) {
        for (Expr.Name name : given.names()) {
          fixityNames.add(name);
          if (fixities.put(name.text(), given.fixity()) != null) {
            scope.reject(Problem.error(name.place(), "`" + name + "` has two fixities"));
          }
        }
      } else if (declaration instanceof Decl.TypeClass typeClass) {
        survey(typeClass.body());
      } else if (declaration instanceof Decl.Instance instance) {
        survey(Lists.filter(instance.body(), Decl.Broken.class::isInstance));
      } else if (declaration instanceof Decl.Feature feature) {
        if (feature.name().equals(Decl.Feature.KIND_VARIABLES)) {
          scope.modules.withKindVariables.add(scope.source.file());
        }
        if (!scope.isLibrary()) {
          scope.doubts.add(feature.name());
        }
      } else if (declaration instanceof Decl.Broken broken) {
        scope.modules.unread.add(broken);
        audit.unread(broken.words(), broken.problem());
      }
    }
  }

  private void values() {
    Map<String, Binding> bindings =
        Binding.of(Lists.concat(declarations, PatternSynonym.bindings(declarations)), scope);
    Map<String, Integer> synonyms = PatternSynonym.arities(declarations);
    bindings
        .values()
        .removeIf(each -> !each.isDefined() && each.signature == null && each.outline == null);
    TopLevel values = new TopLevel(scope, bindings);
    for (Binding binding : bindings.values()) {
      if (!binding.isDefined()) {
        binding.problem = scope.modules.unread.definer(binding.name);
      } else if (binding.name.startsWith(Binding.FORCED)) {
        scope.reject(Problem.error(binding.place, "a top-level binding cannot have a bang"));
      }
      Supplier<Meaning> meaning = values.meaning(binding);
      Binding matcher = bindings.get(PatternSynonym.matcher(binding.name));
      Entity parent =
          matcher == null
              ? null
              : new PatternSynonym(
                  binding.place, synonyms.getOrDefault(binding.name, 0), values.meaning(matcher));
      scope.declare(
          binding.name, new Entity.Value(binding.place, binding.fixity, parent, null, meaning));
      audit.value(binding, meaning);
    }
  }

  private Fixity fixity(String name) {
    return fixities.getOrDefault(name, Fixity.DEFAULT);
  }

  private static Expr.Name name(String text) {
    return new Expr.Name(Place.NOWHERE, "", text);
  }

  private static Decl.Variant variant(String name, List<TypeExpr> fields) {
    return new Decl.Variant(
        name(name),
        Lists.map(fields, type -> new Decl.Field("", type, false)),
        name.equals(":"),
        null);
  }

  private static List<Decl.Derived> stock(String... classes) {
    return Lists.map(
        List.of(classes),
        each -> new Decl.Derived(new TypeExpr(name(each), List.of()), Decl.Strategy.STOCK, null));
  }

  private static List<Decl> listsAndTuples() {
    TypeExpr element = new TypeExpr(name("a"), List.of());
    List<Decl.Variant> lists =
        List.of(
            variant("[]", List.of()),
            variant(":", List.of(element, new TypeExpr(name("[]"), List.of(element)))));
    List<Decl> types = new ArrayList<>();
    types.add(new Decl.Data(name("[]"), List.of("a"), lists, stock("Eq", "Ord"), false, false));
    for (int size = 0; size <= LARGEST_TUPLE; size += size == 0 ? 2 : 1) {
      List<String> parameters = IntStream.range(0, size).mapToObj(i -> "t" + i).toList();
      String tuple = Expr.tuple(size);
      types.add(
          new Decl.Data(
              name(tuple),
              parameters,
              List.of(variant(tuple, Lists.map(parameters, p -> new TypeExpr(name(p), List.of())))),
              size == 0
                  ? stock("Eq", "Ord", "Show", "Read", "Bounded", "Enum")
                  : stock("Eq", "Ord", "Show", "Read", "Bounded"),
              false,
              false));
    }
    return types;
  }

  private void synonym(Decl.Synonym synonym) {
    Place place = synonym.name().place();
    List<Type.Variable> parameters = Lists.map(synonym.parameters(), Type.Variable::new);
    // The library gives a class another name in this way.
    if (place.inLibrary() && Unread.GENERATORS.contains(synonym.name().text())) {
      scope.declare(synonym.name().text(), scope.typeClass(synonym.type().head()));
      return;
    }
    Lazy<Type> type =
        scope.lazy(place, () -> Signatures.type(synonym.type(), env.withTypes(parameters)));
    scope.declare(
        synonym.name().text(),
        new Entity.Synonym(place, parameters, type, fixity(synonym.name().text())));
    audit.add(() -> scope.modules.kinds.of(type.get(), place));
  }
}
