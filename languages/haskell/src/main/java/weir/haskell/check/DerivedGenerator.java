package weir.haskell.check;

import static weir.haskell.check.DerivedMethods.joined;
import static weir.haskell.check.DerivedMethods.pattern;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import weir.haskell.core.Constructor;
import weir.haskell.core.Type;
import weir.haskell.core.TypeCon;
import weir.haskell.syntax.Source;
import weir.logic.term.Lists;

/** Writes a generator of all the values of a data type that has no instance of its own. */
final class DerivedGenerator {
  private final TypeCon type;
  private final List<Constructor> all;

  DerivedGenerator(TypeCon type) {
    this.type = type;
    this.all = type.constructors;
  }

  /** The instance for a goal that none fits. Only a generator can be made up. */
  static ClassInstance instance(Solver.Wanted goal, TypeCon type) {
    TypeClass typeClass = goal.constraint().typeClass();
    if (!typeClass.is("Arbitrary")
        || type.constructors.isEmpty()
        || !Lists.all(type.constructors, Constructor::isPlain)) {
      throw Instances.missing(goal);
    }
    Modules modules = goal.env().modules();
    for (Unread.Instance unread : modules.unread.of(typeClass)) {
      if (unread.head().contains(type.name)
          || Lists.any(unread.head(), name -> isSynonym(name, goal.env().scope()))) {
        throw unread.problem();
      }
    }
    ClassInstance instance =
        new ClassInstance(
            typeClass,
            type.on(type.parameters),
            type.place,
            true,
            Deriving.constructors(type, modules.base()),
            () -> Source.generated(type.place, new DerivedGenerator(type).method()));
    instance.isMadeUp = true;
    modules.derivedContexts.infer(instance, () -> Deriving.fields(type), modules.base());
    return instance;
  }

  private static boolean isSynonym(String name, Scope scope) {
    return scope.find("", Scope.typeKey(name)) instanceof Entity.Synonym synonym
        && !synonym.place().inLibrary();
  }

  /** Whether a value of the type can hold one of the type being derived. */
  private boolean recurs(Type field, Set<Type> seen) {
    return field.mentions(
        leaf ->
            leaf == type
                || (leaf instanceof TypeCon other
                    && seen.add(other)
                    && Lists.any(
                        other.constructors, c -> Lists.any(c.fields(), f -> recurs(f, seen)))));
  }

  private int branches(Constructor constructor) {
    return Lists.filter(constructor.fields(), field -> recurs(field, new HashSet<>())).size();
  }

  /** Constructors with fewer recursive fields come first, since shrinking moves that way. */
  String method() {
    List<String> choices = new ArrayList<>();
    for (Constructor each : all.stream().sorted(Comparator.comparing(this::branches)).toList()) {
      int branches = branches(each);
      IntFunction<String> field =
          i ->
              recurs(each.fields().get(i), new HashSet<>())
                  ? " B.<*> B.branch " + branches
                  : branches == 0 ? " B.<*> B.arbitrary" : " B.<*> B.leaf";
      choices.add("(" + branches + ", B.pure C" + each.index + joined(each, "", field) + ")");
    }
    Constructor only = all.get(0);
    if (all.size() > 1 || branches(only) > 0) {
      return "arbitrary = B.alternatives [" + String.join(", ", choices) + "]";
    }
    // A product keeps what is known of its fields' generators, such as the modifiers' conditions.
    String generators = joined(only, "", i -> "g" + i + " = B.arbitrary; ");
    String anything = joined(only, "", i -> "B.unconditional g" + i + " B.&& ");
    String conditions = joined(only, "", i -> "B.mayMake g" + i + " a" + i + " B.&& ");
    return ("arbitrary = let { " + generators + "} in B.restricted (" + anything + "B.True)")
        + (" (\\" + pattern(only, "a") + " -> " + conditions + "B.True)")
        + (" (B.pure C0" + joined(only, "", i -> " B.<*> g" + i) + ")");
  }
}
