package weir.haskell.check;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import weir.haskell.check.Entity.Meaning;
import weir.haskell.core.Core;
import weir.haskell.core.Lazy;
import weir.haskell.core.Type;
import weir.haskell.syntax.Decl;
import weir.haskell.syntax.Fixity;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.logic.term.Lists;

/** Enters a class into its module's scope, with its methods, their defaults and its families. */
final class ClassDeclaration {
  private final Decl.TypeClass written;
  private final Scope scope;
  private final Audit audit;
  private final Function<String, Fixity> fixities;
  private final TypeClass typeClass;

  /** The module's environment, with the class's parameters. */
  private final Env env;

  ClassDeclaration(
      Decl.TypeClass written, Scope scope, Audit audit, Function<String, Fixity> fixities) {
    this.written = written;
    this.scope = scope;
    this.audit = audit;
    this.fixities = fixities;
    Place place = written.name().place();
    List<Type.Variable> parameters = Lists.map(written.parameters(), Type.Variable::new);
    Env inner = Env.of(scope).withTypes(parameters);
    this.env = inner;
    this.typeClass =
        new TypeClass(
            written.name().text(),
            place,
            parameters,
            written.dependencies(),
            scope.lazy(place, () -> Signatures.context(written.context(), inner)));
  }

  void declare(FamilyDeclarations families) {
    scope.declare(typeClass.name, typeClass);
    families.associate(written, typeClass);
    for (Binding binding : Binding.of(written.body(), scope).values()) {
      if (binding.signature != null || binding.problem != null) {
        method(binding);
      } else if (binding.isDefined() && scope.modules.unread.definer(binding.name) == null) {
        scope.reject(
            Problem.error(
                binding.place, "`" + binding.name + "` is not a method of " + typeClass.name));
      }
    }
    audit.add(() -> env.given(List.of(typeClass.self()), List.of(new Core.Hole())));
    audit.add(() -> scope.modules.kinds.of(typeClass));
  }

  /** The scheme with the class's variables and constraint before its own. */
  private Scheme whole(Scheme own) {
    return new Scheme(
        Lists.concat(typeClass.parameters, own.variables()),
        Lists.concat(List.of(typeClass.self()), own.context()),
        own.type());
  }

  private void method(Binding binding) {
    Lazy<Scheme> own =
        scope.lazy(
            binding.place,
            () -> {
              if (binding.signature == null) {
                throw requireNonNull(binding.problem);
              }
              return Signatures.scheme(binding.signature, env);
            });
    typeClass.methods.put(binding.name, own);
    Core.Var dictionary = new Core.Var("dictionary");
    Core selector = new Core.Lam(dictionary, new Core.Select(binding.name, dictionary));
    Entity.Value method =
        new Entity.Value(
            binding.place,
            fixities.apply(binding.name),
            typeClass,
            null,
            () -> new Meaning(whole(own.get()), selector));
    scope.declare(binding.name, method);
    audit.add(() -> Signatures.check(whole(own.get()), binding.place, scope));
    if (binding.isDefined()) {
      fallback(binding, own);
    }
  }

  private void fallback(Binding binding, Supplier<Scheme> own) {
    Lazy<Scheme> scheme = scope.lazy(binding.place, () -> whole(ofDefault(binding.name, own)));
    Lazy<Core> body =
        scope.lazy(
            binding.place,
            () -> TopLevel.infer(scope, i -> i.bindings.method(binding, scheme.get(), env)));
    audit.add(binding, body::get);
    typeClass.defaults.put(
        binding.name,
        scope.lazy(
            binding.place,
            () -> new Meaning(scheme.get(), TopLevel.reference(binding, scheme.get(), body))));
  }

  private Scheme ofDefault(String method, Supplier<Scheme> own) {
    for (Decl each : written.body()) {
      if (each instanceof Decl.DefaultSignature given
          && Lists.any(given.signature().names(), name -> name.text().equals(method))) {
        typeClass.signedDefaults.add(method);
        return Signatures.scheme(given.signature().type(), env);
      }
    }
    return own.get();
  }
}
