package weir.haskell.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import weir.haskell.check.Entity.Meaning;
import weir.haskell.check.Scheme.Constraint;
import weir.haskell.core.Constructor;
import weir.haskell.core.Core;
import weir.haskell.core.Global;
import weir.haskell.core.Lazy;
import weir.haskell.core.Primitive;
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
    survey(declarations);
    for (Decl declaration : declarations) {
      if (declaration instanceof Decl.Data data) {
        data(data);
      } else if (declaration instanceof Decl.Synonym synonym) {
        synonym(synonym);
      } else if (declaration instanceof Decl.TypeClass typeClass) {
        typeClass(typeClass);
      } else if (declaration instanceof Decl.Defaults defaults) {
        scope.defaults.declare(defaults);
        audit.add(scope.defaults::candidates);
      }
    }
    values();
    for (Decl declaration : declarations) {
      InstanceDeclarations.declare(declaration, scope, audit);
    }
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
      } else if (declaration instanceof Decl.Broken broken) {
        scope.modules.unread.add(broken);
        audit.unread(broken.words(), broken.problem());
      }
    }
  }

  private void values() {
    Map<String, Binding> bindings = Binding.of(declarations, scope);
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
      scope.declare(
          binding.name, new Entity.Value(binding.place, binding.fixity, null, null, meaning));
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
        name(name), Lists.map(fields, type -> new Decl.Field("", type, false)), name.equals(":"));
  }

  private static List<Decl.Derived> stock(String... classes) {
    return Lists.map(List.of(classes), each -> new Decl.Derived(name(each), Decl.Strategy.STOCK));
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
                  ? stock("Eq", "Ord", "Show", "Bounded", "Enum")
                  : stock("Eq", "Ord", "Show", "Bounded"),
              false,
              false));
    }
    return types;
  }

  private void data(Decl.Data data) {
    Place place = data.name().place();
    List<Type.Variable> parameters = Lists.map(data.parameters(), Type.Variable::new);
    TypeCon type = new TypeCon(data.name().text(), place, parameters, data.isNewtype());
    Entity.Data entity = new Entity.Data(place, type, fixity(type.name));
    scope.declare(type.name, entity);
    Env inner = env.withTypes(parameters);
    Set<String> labels = new LinkedHashSet<>();
    for (Decl.Variant variant : data.variants()) {
      String name = variant.name().text();
      Lazy<List<Type>> fields =
          scope.lazy(
              place, () -> Lists.map(variant.fields(), f -> Signatures.type(f.type(), inner)));
      // An operator with a signature is shown between its fields if it has a fixity.
      boolean infix =
          variant.infix()
              || (data.bySignatures()
                  && name.startsWith(":")
                  && variant.fields().size() == 2
                  && fixities.containsKey(name));
      Constructor constructor =
          new Constructor(
              type,
              new Decl.Variant(variant.name(), variant.fields(), infix),
              fixity(name),
              fields);
      scope.declare(name, valueOf(constructor, entity));
      List<String> own = Lists.filter(constructor.labels(), label -> !label.isEmpty());
      if (Set.copyOf(own).size() < own.size()) {
        scope.reject(Problem.error(variant.name().place(), "`" + name + "` has a field twice"));
      }
      labels.addAll(own);
      audit.ask(fields);
    }
    audit.add(() -> scope.modules.kinds.of(type, place));
    labels.forEach(label -> selector(label, entity));
  }

  private void selector(String label, Entity.Data record) {
    Place place = record.place();
    Supplier<Meaning> meaning = scope.lazy(place, () -> Records.selector(label, record));
    if (scope.has("DuplicateRecordFields")
        && scope.own(label) instanceof Entity.Value other
        && other.parent() != null) {
      Problem shared =
          Problem.unsupported(place, "the field `" + label + "` of two types is not supported");
      scope.modules.unread.add(new Decl.Broken("data", List.of(), List.of(label), shared));
      scope.declare(
          label,
          new Entity.Value(
              place,
              fixity(label),
              null,
              null,
              () -> {
                throw shared;
              }));
    } else {
      scope.declare(label, new Entity.Value(place, fixity(label), record, null, meaning));
      audit.ask(meaning);
    }
  }

  static Entity.Value valueOf(Constructor constructor, Entity.Data parent) {
    Supplier<Meaning> meaning =
        () -> {
          Type type = constructor.type.on(constructor.type.parameters);
          List<Core.Var> fields = Lists.map(constructor.labels(), Core.Var::new);
          Core plain = new Core.Con(constructor);
          Core strict = plain.on(fields);
          for (int i = constructor.arity - 1; i >= 0; i--) {
            type = Type.function(constructor.fields().get(i), type);
            if (constructor.written.fields().get(i).strict()) {
              strict = new Core.Prim(Primitive.SEQ).on(fields.get(i), strict);
            }
          }
          return new Meaning(
              new Scheme(constructor.type.parameters, List.of(), type),
              Lists.any(constructor.written.fields(), Decl.Field::strict)
                  ? Core.lambda(fields, strict)
                  : plain);
        };
    return new Entity.Value(
        constructor.written.name().place(), constructor.fixity, parent, constructor, meaning);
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

  private void typeClass(Decl.TypeClass written) {
    Place place = written.name().place();
    TypeClass typeClass =
        new TypeClass(
            written.name().text(),
            place,
            written.variable(),
            scope.lazy(place, () -> Lists.map(written.context(), c -> superclass(c, written))));
    scope.declare(typeClass.name, typeClass);
    Env inner = env.withTypes(List.of(typeClass.variable));
    for (Binding binding : Binding.of(written.body(), scope).values()) {
      if (binding.signature != null || binding.problem != null) {
        method(typeClass, binding, inner);
      } else if (binding.isDefined() && scope.modules.unread.definer(binding.name) == null) {
        scope.reject(
            Problem.error(
                binding.place, "`" + binding.name + "` is not a method of " + typeClass.name));
      }
    }
    audit.add(
        () ->
            inner.given(
                List.of(new Constraint(typeClass, typeClass.variable)), List.of(new Core.Hole())));
    audit.add(() -> scope.modules.kinds.of(typeClass));
  }

  private TypeClass superclass(TypeExpr constraint, Decl.TypeClass of) {
    TypeClass superclass = scope.typeClass(constraint.head());
    List<TypeExpr> arguments = constraint.arguments();
    if (arguments.size() != 1
        || !arguments.get(0).head().text().equals(of.variable())
        || !arguments.get(0).arguments().isEmpty()) {
      throw Problem.unsupported(
          constraint.head().place(), "a superclass of another type is not supported");
    }
    return superclass;
  }

  private void method(TypeClass typeClass, Binding binding, Env inner) {
    Lazy<Scheme> own =
        scope.lazy(
            binding.place,
            () -> {
              if (binding.signature == null) {
                throw requireNonNull(binding.problem);
              }
              return Signatures.scheme(binding.signature, inner);
            });
    typeClass.methods.put(binding.name, own);
    List<Constraint> self = List.of(new Constraint(typeClass, typeClass.variable));
    Supplier<Scheme> whole =
        () ->
            new Scheme(
                Lists.concat(List.of(typeClass.variable), own.get().variables()),
                Lists.concat(self, own.get().context()),
                own.get().type());
    Core.Var dictionary = new Core.Var("dictionary");
    Core selector = new Core.Lam(dictionary, new Core.Select(binding.name, dictionary));
    Entity.Value method =
        new Entity.Value(
            binding.place,
            fixity(binding.name),
            typeClass,
            null,
            () -> new Meaning(whole.get(), selector));
    scope.declare(binding.name, method);
    typeClass.selectors.put(binding.name, method);
    audit.add(() -> Signatures.check(whole.get(), binding.place, scope.modules));
    if (binding.isDefined()) {
      Lazy<Core> body =
          scope.lazy(
              binding.place,
              () -> TopLevel.infer(scope, i -> i.bindings.method(binding, whole.get(), inner)));
      audit.add(binding, body::get);
      typeClass.defaults.put(
          binding.name,
          scope.lazy(
              binding.place,
              () ->
                  new Global(
                      binding.name,
                      binding.place,
                      whole.get().context().size(),
                      whole.get().type().domain().size(),
                      body)));
    }
  }
}
