package weir.shells.data;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.syntax.InputError;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Reader;
import weir.logic.syntax.Sexp;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Shell;
import weir.logic.term.TypeSet;
import weir.logic.theory.DataType;
import weir.logic.theory.Theory;
import weir.logic.theory.TypeName;
import weir.shells.NewNames;

/**
 * Says that a term has a type. A shell's fields hold only objects of the right shells, so for most
 * types the recogniser is enough; the instances of a parametric type need a recursive predicate,
 * which this writes.
 */
public final class TypePredicate {
  private static final int MOST_INSTANCES = 200;

  private final Theory theory;
  private final Sexp place;

  /** The names chosen for the predicates that are yet to be defined. */
  private final Map<TypeName, String> planned = new LinkedHashMap<>();

  public TypePredicate(Theory theory, Sexp place) {
    this.theory = theory;
    this.place = place;
  }

  /** The type in a predicate's name, such as (list nat) in is-list{nat}; null for another word. */
  public static @Nullable Sexp spelt(Sexp word) {
    if (!(word instanceof Sexp.Word name) || !name.text().matches("IS-[^{}&]+\\{.+\\}")) {
      return null;
    }
    String type = name.text().substring("IS-".length());
    try {
      return placed(
          Reader.one(type.replaceAll("([^{}&]+)\\{", "($1 ").replace('}', ')').replace('&', ' ')),
          word);
    } catch (InputError unbalanced) {
      return null;
    }
  }

  private static Sexp placed(Sexp sexp, Sexp place) {
    return sexp instanceof Sexp.Group group
        ? new Sexp.Group(
            Lists.map(group.items(), item -> placed(item, place)),
            group.tail(),
            place.line(),
            place.column())
        : new Sexp.Word(
            Printer.excerpt(sexp).toUpperCase(Locale.ROOT), place.line(), place.column());
  }

  /** The text of the formula that says that the subject has the type. */
  public String test(TypeName type, String subject) {
    return isDeep(type) ? "(" + name(type) + " " + subject + ")" : shallowTest(type, subject);
  }

  /**
   * A predicate is known by the theory's record of it, so no function of the user's can pass for
   * one.
   */
  private String name(TypeName type) {
    Fn known = theory.declarations().typePredicates().getOrElse(type, null);
    return known != null ? known.name() : requireNonNull(planned.get(type));
  }

  /** The text of the formula that says that one of the type's constructors made the subject. */
  public String shallowTest(TypeName type, String subject) {
    if (type.isList()) {
      return "(or (listp " + subject + ") (equal " + subject + " nil))";
    }
    TypeSet shells = DataTypes.shells(type, theory);
    Fn recognizer = theory.recognizerOf(shells);
    return recognizer != null
        ? "(" + recognizer + " " + subject + ")"
        : shells == TypeSet.ANY ? "t" : "(or (truep " + subject + ") (falsep " + subject + "))";
  }

  /** The text of the definitions that the test needs and the theory lacks, in order. */
  public List<String> definitions(TypeName type) {
    List<TypeName> missing =
        Lists.filter(
            reachable(type),
            each -> isDeep(each) && !theory.declarations().typePredicates().containsKey(each));
    NewNames names = new NewNames(theory);
    missing.forEach(each -> planned.put(each, names.fresh("IS-" + each.spelling(), "-")));
    missing.sort(Comparator.comparingInt(each -> reachable(each).size()));
    List<String> events = new ArrayList<>();
    while (!missing.isEmpty()) {
      Set<TypeName> below = reachable(missing.get(0));
      events.add(
          DataLemmas.join(
              "mutual-recursion",
              Lists.map(Lists.filter(missing, below::contains), this::definition),
              ""));
      missing.removeAll(below);
    }
    return events;
  }

  /** The theory, which has just admitted the {@link #definitions}, with a record of them. */
  public Theory recorded(Theory defined) {
    Theory recorded = defined;
    for (Map.Entry<TypeName, String> each : planned.entrySet()) {
      Fn predicate = requireNonNull(defined.function(each.getValue()));
      recorded = recorded.declaring(all -> all.withPredicate(each.getKey(), predicate));
    }
    return recorded;
  }

  private String definition(TypeName type) {
    DataType data = DataTypes.declaration(type, theory);
    String start = "(defn " + name(type) + " (x) ";
    if (data == null) {
      return start
          + "(if (listp x) (and "
          + test(type.args().get(0), "(car x)")
          + " "
          + test(type, "(cdr x)")
          + ") (equal x nil)))";
    }
    StringBuilder clauses = new StringBuilder();
    for (DataType.Constructor constructor : data.constructors()) {
      List<String> tests = new ArrayList<>();
      for (int i = 0; i < constructor.fields().size(); i++) {
        Shell.Field field = constructor.shell().field(i);
        TypeName actual = constructor.fields().get(i).instance(data.parameters(), type.args());
        if (isDeep(actual) || !DataTypes.shells(actual, theory).equals(field.allowed())) {
          tests.add(test(actual, "(" + field.accessor() + " x)"));
        }
      }
      clauses
          .append("((")
          .append(constructor.shell().recognizer())
          .append(" x) ")
          .append(DataLemmas.join("and", tests, "t"))
          .append(") ");
    }
    return start + "(cond " + clauses + "(t f)))";
  }

  /** Whether the type says more than the shells' restrictions do. */
  public boolean isDeep(TypeName type) {
    return Lists.any(
        reachable(type), each -> each.isList() || !Lists.all(each.args(), TypeName.ANY::equals));
  }

  private Set<TypeName> reachable(TypeName type) {
    Set<TypeName> found = new LinkedHashSet<>();
    Deque<TypeName> pending = new ArrayDeque<>(List.of(type));
    while (!pending.isEmpty()) {
      TypeName next = pending.pop();
      DataType data = DataTypes.declaration(next, theory);
      if (found.size() > MOST_INSTANCES || next.spelling().length() > 10 * MOST_INSTANCES) {
        throw place.error("this type contains ever larger instances of itself");
      }
      if (found.add(next)) {
        pending.addAll(next.args());
        for (DataType.Constructor constructor :
            data == null ? List.<DataType.Constructor>of() : data.constructors()) {
          pending.addAll(
              Lists.map(
                  constructor.fields(),
                  field -> field.instance(requireNonNull(data).parameters(), next.args())));
        }
      }
    }
    return found;
  }
}
