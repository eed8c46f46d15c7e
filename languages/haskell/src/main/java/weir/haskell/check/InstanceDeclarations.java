package weir.haskell.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import weir.haskell.check.Scheme.Constraint;
import weir.haskell.core.Type;
import weir.haskell.core.TypeCon;
import weir.haskell.syntax.Decl;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.haskell.syntax.TypeExpr;
import weir.logic.syntax.Printer;
import weir.logic.term.Lists;

/**
 * Enters instances into their classes. One that cannot be read is noted, and never just dropped.
 */
final class InstanceDeclarations {
  private final Scope scope;
  private final Audit audit;

  InstanceDeclarations(Scope scope, Audit audit) {
    this.scope = scope;
    this.audit = audit;
  }

  /** Adds the instances that a declaration gives. */
  void declare(Decl declaration) {
    if (declaration instanceof Decl.Data data
        && scope.own(Scope.typeKey(data.name().text())) instanceof Entity.Data entity) {
      derive(entity.type(), data.deriving());
    } else if (declaration instanceof Decl.Instance written) {
      written(written);
    }
  }

  void derive(TypeCon type, List<Decl.Derived> clauses) {
    clauses.forEach(each -> derived(each, type));
  }

  private void derived(Decl.Derived clause, TypeCon type) {
    Expr.Name name = clause.typeClass().head();
    try {
      check(Deriving.ofClause(scope.typeClass(name), clause, type, scope), name);
    } catch (Problem problem) {
      scope.reject(problem);
      scope.modules.unread.add(
          new Unread.Instance(List.of(name.text(), type.name), false, scope.judged(problem)));
    }
  }

  private void written(Decl.Instance written) {
    Collection<Binding> methods = Binding.of(written.body(), scope).values();
    try {
      ClassInstance instance = enter(written);
      check(instance, written.typeClass());
      methods.forEach(method -> audit.add(method, () -> check(instance, method)));
    } catch (Problem problem) {
      audit.unread(
          methods.stream().flatMap(method -> method.freeNames().stream()).toList(), problem);
      List<String> head = names(new TypeExpr(written.typeClass(), written.types()));
      scope.modules.unread.add(
          new Unread.Instance(head, written.overlap() != Decl.Overlap.NONE, scope.judged(problem)));
    }
  }

  private static List<String> names(TypeExpr type) {
    List<String> names = new ArrayList<>(List.of(type.head().text()));
    type.arguments().forEach(argument -> names.addAll(names(argument)));
    return names;
  }

  private ClassInstance enter(Decl.Instance written) {
    Place place = written.typeClass().place();
    TypeClass typeClass = scope.typeClass(written.typeClass());
    if (written.overlap() == Decl.Overlap.INCOHERENT) {
      throw Problem.unsupported(place, "an incoherent instance is not supported");
    }
    Env outer = Env.of(scope);
    TypeExpr via = written.via();
    List<TypeExpr> parts = new ArrayList<>(written.types());
    parts.addAll(written.context());
    parts.addAll(via == null ? List.of() : List.of(via));
    Env env = outer.withTypes(Signatures.variables(Signatures.newVariables(parts, outer), 0));
    List<Type> types =
        Lists.map(written.types(), each -> Signatures.type(each, env).with(Map.of()));
    if (types.size() != typeClass.parameters.size()) {
      throw Problem.illTyped(
          place,
          typeClass.name + " has " + Printer.count(typeClass.parameters.size(), "parameter"));
    } else if (!Lists.all(types, Unifier::isPattern)) {
      throw Problem.unsupported(place, "an instance at a type family is not supported");
    }
    written.types().forEach(each -> requirePlain(each, place));
    Constraint head = Constraint.of(typeClass, types);
    ClassInstance instance =
        written.strategy() != null
            ? Deriving.standalone(
                head,
                written.strategy(),
                via == null ? null : Signatures.type(via, env),
                place,
                scope)
            : new ClassInstance(typeClass, head.type(), place, false, env, written::body);
    instance.overlap = written.overlap();
    instance.context = scope.lazy(place, () -> Signatures.context(written.context(), env));
    return instance;
  }

  /** Haskell 2010 allows only a data type, applied to distinct variables. */
  private void requirePlain(TypeExpr head, Place place) {
    List<TypeExpr> arguments = head.arguments();
    if (head.isVariable()
        || !Lists.all(arguments, each -> each.isVariable() && each.arguments().isEmpty())
        || arguments.stream().map(each -> each.head().text()).distinct().count()
            < arguments.size()) {
      scope.needs("FlexibleInstances", place);
    } else if (scope.find(head.head().qualifier(), Scope.typeKey(head.head().text()))
            instanceof Entity.Synonym synonym
        && (!synonym.place().inLibrary() || head.head().text().equals("String"))) {
      scope.needs(
          synonym.place().inLibrary() ? "FlexibleInstances" : "TypeSynonymInstances", place);
    }
  }

  private void check(ClassInstance instance, Expr.Name spelling) {
    TypeClass typeClass = instance.typeClass;
    Place place = instance.place;
    Constraint whole = new Constraint(typeClass, instance.head);
    instance.spelling = spelling.text();
    audit.add(() -> scope.modules.kinds.check(whole, place));
    audit.add(() -> instance.context().forEach(each -> scope.modules.kinds.check(each, place)));
    audit.add(
        () -> {
          for (int i = 0; i < whole.implied().size(); i++) {
            instance.member(TypeClass.superclassMember(i)).body();
          }
        });
    audit.add(
        () -> {
          for (ClassInstance other :
              typeClass.instances.subList(0, typeClass.instances.indexOf(instance))) {
            if (!other.yields()
                && other.holdsIn(scope)
                && other.spelling.equals(instance.spelling)
                && Instances.fits(other, instance.head)
                && Instances.fits(instance, other.head)) {
              String reason = "the instance `" + whole + "` is declared twice";
              throw other.place.inLibrary()
                  ? Problem.illTyped(place, reason)
                  : Problem.error(place, reason);
            }
          }
        });
  }

  private void check(ClassInstance instance, Binding method) {
    TypeClass typeClass = instance.typeClass;
    method.requireUsable();
    if (typeClass.methods.containsKey(method.name)
        && (!typeClass.isOfPrelude() || RealExports.isOfAny(method.name))) {
      instance.member(method.name).body();
      return;
    }
    String reason = "`" + method.name + "` is not a method of " + instance.spelling;
    throw scope.modules.unread.definer(method.name) != null
            || (typeClass.place().inLibrary() && !typeClass.isOfPrelude())
        ? Problem.unsupported(method.place, reason)
        : Problem.error(method.place, reason);
  }
}
