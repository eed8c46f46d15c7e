package weir.haskell.check;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.haskell.check.Entity.Meaning;
import weir.haskell.check.Scheme.Constraint;
import weir.haskell.core.Constructor;
import weir.haskell.core.Core;
import weir.haskell.core.Lazy;
import weir.haskell.core.Primitive;
import weir.haskell.core.Type;
import weir.haskell.core.TypeCon;
import weir.haskell.syntax.Decl;
import weir.haskell.syntax.Fixity;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.haskell.syntax.TypeExpr;
import weir.logic.term.Lists;

/** Enters a module's data types into its scope, with their constructors and fields. */
final class DataDeclarations {
  private final Scope scope;
  private final Audit audit;
  private final Map<String, Fixity> fixities;

  DataDeclarations(Scope scope, Audit audit, Map<String, Fixity> fixities) {
    this.scope = scope;
    this.audit = audit;
    this.fixities = fixities;
  }

  Fixity fixity(String name) {
    return fixities.getOrDefault(name, Fixity.DEFAULT);
  }

  /** Declares the type. An instance of a family gets no name of its own. */
  TypeCon data(Decl.Data data, Entity.@Nullable Family family) {
    Place place = data.name().place();
    List<Type.Variable> parameters = Lists.map(data.parameters(), Type.Variable::new);
    TypeCon type = new TypeCon(data.name().text(), place, parameters, data.isNewtype());
    Entity.Data entity = new Entity.Data(place, type, fixity(type.name), family);
    if (family == null) {
      scope.declare(type.name, entity);
    }
    Set<String> labels = new LinkedHashSet<>();
    for (Decl.Variant variant : data.variants()) {
      String name = variant.name().text();
      Lazy<Constructor.Shape> shape = scope.lazy(place, () -> shape(variant, type));
      // An operator with a signature is shown between its fields if it has a fixity.
      boolean infix =
          variant.infix()
              || (data.bySignatures()
                  && name.startsWith(":")
                  && variant.fields().size() == 2
                  && variant.fields().get(0).label().isEmpty()
                  && fixities.containsKey(name));
      Decl.Variant written =
          new Decl.Variant(variant.name(), variant.fields(), infix, variant.refinement());
      Constructor constructor = new Constructor(type, written, fixity(name), shape);
      scope.declare(name, valueOf(constructor, entity));
      List<String> own = Lists.filter(constructor.labels(), label -> !label.isEmpty());
      if (Set.copyOf(own).size() < own.size()) {
        scope.reject(Problem.error(variant.name().place(), "`" + name + "` has a field twice"));
      }
      labels.addAll(own);
      audit.ask(shape);
      audit.add(() -> requireAllowed(constructor));
    }
    audit.add(() -> scope.modules.kinds.of(type, place));
    labels.forEach(label -> selector(label, entity));
    return type;
  }

  private Constructor.Shape shape(Decl.Variant variant, TypeCon type) {
    Decl.Refinement more =
        requireNonNullElse(variant.refinement(), new Decl.Refinement(null, List.of(), null));
    List<TypeExpr> fields = Lists.map(variant.fields(), Decl.Field::type);
    TypeExpr written = more.result();
    List<String> names = requireNonNullElse(more.quantified(), List.of());
    if (written != null && more.quantified() == null) {
      List<TypeExpr> parts = Lists.concat(Lists.concat(more.context(), fields), List.of(written));
      names = Signatures.newVariables(parts, Env.of(scope));
    }
    List<Type.Variable> variables =
        Lists.concat(written == null ? type.parameters : List.of(), Signatures.variables(names, 0));
    Env env = Env.of(scope).withTypes(variables);
    Type result = written == null ? type.on(type.parameters) : Signatures.type(written, env);
    if (result.head() != type || result.arguments().size() != type.parameters.size()) {
      throw Problem.illTyped(
          variant.name().place(), "`" + variant.name() + "` must make a value of " + type);
    }
    List<Constraint> context = Signatures.context(more.context(), env);
    Predicate<Constraint> isEquality = each -> each.typeClass() == TypeClass.EQUAL;
    return new Constructor.Shape(
        variables,
        Lists.map(Lists.filter(context, isEquality.negate()), Constraint::asType),
        Lists.map(Lists.filter(context, isEquality), Constraint::asType),
        Lists.map(fields, field -> Signatures.type(field, env)),
        result);
  }

  private void requireAllowed(Constructor constructor) {
    Place place = constructor.written.name().place();
    if (constructor.isPlain()) {
      return;
    } else if (constructor.type.isNewtype) {
      throw Problem.error(place, "a newtype's constructor cannot have a context or an existential");
    } else if (!scope.has("ExistentialQuantification")) {
      scope.needs("GADTs", place);
    }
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
    return new Entity.Value(
        constructor.written.name().place(),
        constructor.fixity,
        parent,
        constructor,
        () -> meaning(constructor));
  }

  private static Meaning meaning(Constructor constructor) {
    Constructor.Shape shape = constructor.shape();
    List<Type> context = Lists.concat(shape.context(), shape.equalities());
    List<Core.Var> dictionaries = Lists.map(context, each -> new Core.Var("dictionary"));
    List<Core.Var> fields = Lists.map(constructor.labels(), Core.Var::new);
    Core plain = new Core.Con(constructor);
    Core value = plain.on(fields).on(dictionaries.subList(0, shape.context().size()));
    Type type = shape.result();
    for (int i = constructor.arity - 1; i >= 0; i--) {
      type = Type.function(shape.fields().get(i), type);
      if (constructor.written.fields().get(i).strict()) {
        value = new Core.Prim(Primitive.SEQ).on(fields.get(i), value);
      }
    }
    return new Meaning(
        new Scheme(shape.variables(), Lists.map(context, Constraint::of), type),
        context.isEmpty() && !Lists.any(constructor.written.fields(), Decl.Field::strict)
            ? plain
            : Core.lambda(Lists.concat(dictionaries, fields), value));
  }
}
