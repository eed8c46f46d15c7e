package weir.haskell.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
import weir.haskell.syntax.TypeExpr;
import weir.logic.term.Lists;

/** Enters a module's declarations into its scope. Nothing is checked until it is reached. */
final class Declarations {
  /** The largest tuple that has instances, as in GHC. */
  private static final int LARGEST_TUPLE = 15;

  /** The classes, of several testing libraries, whose instances say which values are meant. */
  private static final List<String> GENERATORS = List.of("Arbitrary", "Listable", "Serial");

  private final Scope scope;
  private final Env env;
  private final Lazy.Lock lock;
  private final List<Decl> declarations;
  private final Map<String, Fixity> fixities = new HashMap<>();

  /** The record type of each field's selector. */
  private final Map<String, Entity> selectors = new HashMap<>();

  Declarations(Scope scope) {
    this.scope = scope;
    this.env = Env.of(scope);
    this.lock = scope.modules.lock;
    this.declarations = new ArrayList<>(scope.source.declarations());
  }

  /** Declares everything. The base module also gets the types that have their own syntax. */
  void declare(boolean isBase) {
    if (isBase) {
      declarations.addAll(listsAndTuples());
      scope.declare("->", new Entity.Data(Place.NOWHERE, TypeCon.ARROW));
    }
    noteFixities(declarations);
    for (Decl declaration : List.copyOf(declarations)) {
      if (declaration instanceof Decl.Data data) {
        data(data);
      } else if (declaration instanceof Decl.Synonym synonym) {
        synonym(synonym);
      } else if (declaration instanceof Decl.TypeClass typeClass) {
        typeClass(typeClass);
      } else if (declaration instanceof Decl.Broken broken) {
        broken(broken);
      }
    }
    Map<String, Binding> bindings = Binding.of(declarations);
    bindings.values().removeIf(each -> !each.isDefined() && each.signature == null);
    TopLevel values = new TopLevel(scope, bindings);
    for (Binding binding : bindings.values()) {
      scope.declare(
          binding.name,
          new Entity.Value(
              binding.place,
              binding.fixity,
              selectors.get(binding.name),
              null,
              values.meaning(binding)));
    }
    declarations.forEach(declaration -> ClassInstance.declare(declaration, scope));
  }

  private void noteFixities(List<Decl> block) {
    for (Decl declaration : block) {
      if (declaration instanceof Decl.Fixities given) {
        given.names().forEach(name -> fixities.put(name.text(), given.fixity()));
      } else if (declaration instanceof Decl.TypeClass typeClass) {
        noteFixities(typeClass.body());
      }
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

  private static List<Decl> listsAndTuples() {
    List<Expr.Name> ordered = List.of(name("Eq"), name("Ord"));
    TypeExpr element = new TypeExpr(name("a"), List.of());
    List<Decl.Variant> lists =
        List.of(
            variant("[]", List.of()),
            variant(":", List.of(element, new TypeExpr(name("[]"), List.of(element)))));
    List<Decl> types = new ArrayList<>();
    types.add(new Decl.Data(name("[]"), List.of("a"), lists, ordered, false));
    for (int size = 0; size <= LARGEST_TUPLE; size += size == 0 ? 2 : 1) {
      List<String> parameters = IntStream.range(0, size).mapToObj(i -> "t" + i).toList();
      String tuple = Expr.tuple(size);
      types.add(
          new Decl.Data(
              name(tuple),
              parameters,
              List.of(variant(tuple, Lists.map(parameters, p -> new TypeExpr(name(p), List.of())))),
              Lists.concat(ordered, List.of(name("Show"), name("Bounded"))),
              false));
    }
    return types;
  }

  private void data(Decl.Data data) {
    Place place = data.name().place();
    List<Type.Variable> parameters = Lists.map(data.parameters(), Type.Variable::new);
    TypeCon type = new TypeCon(data.name().text(), place, parameters, data.isNewtype());
    Entity.Data entity = new Entity.Data(place, type);
    scope.declare(type.name, entity);
    Env inner = env.withTypes(parameters);
    for (Decl.Variant variant : data.variants()) {
      Lazy<List<Type>> fields =
          lock.lazy(
              place, () -> Lists.map(variant.fields(), f -> Signatures.type(f.type(), inner)));
      Constructor constructor =
          new Constructor(type, variant, fixity(variant.name().text()), fields);
      scope.declare(constructor.name, valueOf(constructor, entity));
    }
    type.constructors.stream()
        .flatMap(constructor -> constructor.labels().stream())
        .filter(label -> !label.isEmpty())
        .distinct()
        .forEach(label -> selector(label, entity));
  }

  /** Adds the equations of a field's selector. */
  private void selector(String label, Entity.Data record) {
    Expr.Name field = new Expr.Name(record.place(), "", label);
    selectors.put(label, record);
    for (Constructor constructor : record.type().constructors) {
      if (constructor.labels().contains(label)) {
        Expr pattern =
            new Expr.Fields(field.place(), constructor.written.name(), Map.of(field, field), false);
        declarations.add(new Decl.Equation(field, Expr.Clause.of(List.of(pattern), field)));
      }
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
    boolean alias = place.inLibrary() && GENERATORS.contains(synonym.name().text());
    scope.declare(
        synonym.name().text(),
        alias
            ? scope.typeClass(synonym.type().head())
            : new Entity.Synonym(
                place,
                parameters,
                lock.lazy(
                    place, () -> Signatures.type(synonym.type(), env.withTypes(parameters)))));
  }

  private void typeClass(Decl.TypeClass written) {
    Place place = written.name().place();
    TypeClass typeClass =
        new TypeClass(
            written.name().text(),
            place,
            written.variable(),
            lock.lazy(place, () -> Lists.map(written.context(), c -> scope.typeClass(c.head()))));
    scope.declare(typeClass.name, typeClass);
    Env inner = env.withTypes(List.of(typeClass.variable));
    for (Binding binding : Binding.of(written.body()).values()) {
      if (binding.signature != null || binding.problem != null) {
        method(typeClass, binding, inner);
      }
    }
  }

  private void method(TypeClass typeClass, Binding binding, Env inner) {
    Lazy<Scheme> own =
        lock.lazy(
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
    scope.declare(
        binding.name,
        new Entity.Value(
            binding.place,
            fixity(binding.name),
            typeClass,
            null,
            () -> new Meaning(whole.get(), selector)));
    if (binding.isDefined()) {
      Lazy<Core> body =
          lock.lazy(
              binding.place,
              () ->
                  TopLevel.infer(
                      scope.modules, i -> i.bindings.check(binding, whole.get(), inner)));
      typeClass.defaults.put(
          binding.name,
          lock.lazy(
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

  private void broken(Decl.Broken broken) {
    List<String> names = Lists.map(broken.names(), Expr.Name::text);
    if (broken.keyword().matches("data|newtype|type|class") && !names.isEmpty()) {
      names.forEach(name -> scope.modules.unreadNames.putIfAbsent(name, broken.problem()));
    } else if (Lists.any(names, GENERATORS::contains)) {
      names.forEach(name -> scope.modules.unreadGenerators.put(name, broken.problem()));
    }
  }
}
