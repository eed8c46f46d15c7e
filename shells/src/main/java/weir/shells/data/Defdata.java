package weir.shells.data;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.NIL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.logic.syntax.InputError;
import weir.logic.syntax.Limits;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Sexp;
import weir.logic.term.Deadline;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Shell;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.logic.theory.DataType;
import weir.logic.theory.Theory;
import weir.logic.theory.TypeName;
import weir.shells.AddShell;
import weir.shells.NewNames;

/**
 * Reads DEFDATA forms, which may refer to each other, into shells with restricted fields (thesis,
 * 5.3).
 */
public final class Defdata {
  private static final String FORM = "(defdata name (constructor (field type) ...) ...)";

  private record Declared(String name, List<String> parameters, Sexp place, List<Maker> makers) {
    /** Whether a constructor read so far has the type's own name. */
    boolean hasNamesake() {
      return Lists.any(makers, maker -> maker.name.equals(name));
    }

    /** Whether the type has just one constructor. */
    boolean isRecord() {
      return place.list(FORM).size() == 3;
    }
  }

  /**
   * A constructor as written; its shell is made once each of its fields is known to have a value.
   */
  private record Maker(
      Declared owner,
      String name,
      String recognizer,
      List<String> accessors,
      List<TypeName> types) {}

  private final Theory theory;
  private final NewNames names;
  private final Map<String, Declared> declared = new LinkedHashMap<>();

  public Defdata(Theory theory, NewNames names) {
    this.theory = theory;
    this.names = names;
  }

  /** The types that the forms declare. All their names are claimed. */
  public List<DataType> read(List<Sexp> forms) {
    for (Sexp form : forms) {
      if (!form.head().equals("DEFDATA")) {
        throw form.unexpected(FORM);
      }
      Sexp head = form.list(3, Integer.MAX_VALUE, FORM).get(1);
      List<Sexp> words =
          head instanceof Sexp.Group ? head.list("(name parameter ...)") : List.of(head);
      String name = names.claim(words.get(0));
      claim(name + "P", "type", name, head);
      List<String> parameters =
          Lists.map(Lists.without(words, 0), word -> word.word("a type parameter"));
      if (Set.copyOf(parameters).size() < parameters.size()) {
        throw head.error("a type parameter is listed twice");
      }
      declared.put(name, new Declared(name, parameters, form, new ArrayList<>()));
    }
    for (Declared type : declared.values()) {
      List<Sexp> items = type.place.list(FORM);
      items.subList(2, items.size()).forEach(item -> type.makers.add(maker(type, item)));
    }
    return build(inhabitationOrder());
  }

  /** The user did not write a recogniser's name, so a clash says where it comes from. */
  private void claim(String recognizer, String kind, String owner, Sexp place) {
    try {
      names.claim(recognizer, place);
    } catch (InputError clash) {
      throw place.error(
          clash.kind(),
          "the %s %s needs the recogniser %s, but %s; rename %s"
              .formatted(
                  kind,
                  Printer.name(owner),
                  Printer.name(recognizer),
                  clash.reason(),
                  Printer.name(owner)));
    }
  }

  private Maker maker(Declared owner, Sexp sexp) {
    List<Sexp> items =
        sexp instanceof Sexp.Group
            ? sexp.list(1, Limits.ARITY, "(constructor (field type) ...)")
            : List.of(sexp);
    boolean namesake =
        items.get(0).is(owner.name) && !owner.hasNamesake() && !owner.name.endsWith("-");
    String name = namesake ? owner.name : AddShell.shellName(items.get(0), names);
    String recognizer = name + (namesake && !owner.isRecord() ? "{P}" : "P");
    claim(namesake ? name + "{P}" : recognizer, "constructor", name, sexp);
    Map<String, Integer> local = new HashMap<>();
    declared.forEach((type, about) -> local.put(type, about.parameters.size()));

    Maker maker = new Maker(owner, name, recognizer, new ArrayList<>(), new ArrayList<>());
    for (Sexp field : Lists.without(items, 0)) {
      if (isType(field)) {
        String accessor = name + "-" + (maker.types.size() + 1);
        names.claim(accessor, field);
        maker.accessors.add(accessor);
        maker.types.add(DataTypes.read(field, theory, owner.parameters, local));
      } else {
        List<Sexp> parts = field.list(2, 2, "(field type), or a type alone");
        maker.accessors.add(accessor(parts.get(0)));
        maker.types.add(DataTypes.read(parts.get(1), theory, owner.parameters, local));
      }
    }
    return maker;
  }

  /** Whether the field is a type alone. No field can bear a type's name, so there is no doubt. */
  private boolean isType(Sexp field) {
    String head = field.head();
    DataType old = DataTypes.find(theory, head);
    Declared own = declared.get(head);
    return field instanceof Sexp.Word
        || head.equals(DataTypes.LIST)
        || (old != null && !old.parameters().isEmpty())
        || (own != null && !own.parameters.isEmpty());
  }

  private String accessor(Sexp sexp) {
    for (Declared type : declared.values()) {
      for (Maker other : type.makers) {
        Deadline.poll();
        if (Lists.any(other.accessors, sexp::is)) {
          throw sexp.error(
              Printer.excerpt(sexp)
                  + " is already a field of "
                  + Printer.name(other.name)
                  + ", and a field belongs to one constructor; rename it, or give its type alone");
        }
      }
    }
    return AddShell.shellName(sexp, names);
  }

  /** Whether the type is one of those being declared. */
  private boolean isOwn(TypeName type) {
    return type.kind() == TypeName.Kind.DECLARED && declared.containsKey(type.name());
  }

  /**
   * An accessor needs a default of its field's type, so a type with no finite object is refused.
   */
  private List<Maker> inhabitationOrder() {
    List<Maker> ordered = new ArrayList<>();
    Set<String> inhabited = new HashSet<>();
    List<Maker> waiting = new ArrayList<>();
    declared.values().forEach(type -> waiting.addAll(type.makers));
    while (!waiting.isEmpty()) {
      List<Maker> ready =
          Lists.filter(
              waiting,
              m -> Lists.all(m.types, type -> !isOwn(type) || inhabited.contains(type.name())));
      if (ready.isEmpty()) {
        Declared empty =
            Lists.filter(declared.values(), type -> !inhabited.contains(type.name)).get(0);
        throw empty.place.error(
            "the type "
                + Printer.name(empty.name)
                + " has no objects: every constructor needs one already");
      }
      ready.sort(Comparator.comparingInt(maker -> maker.types.size()));
      ready.forEach(maker -> inhabited.add(maker.owner.name));
      ordered.addAll(ready);
      waiting.removeIf(
          maker -> {
            Deadline.poll();
            return Lists.any(ready, done -> done == maker);
          });
    }
    return ordered;
  }

  private List<DataType> build(List<Maker> ordered) {
    int first = theory.shells().size();
    Map<String, TypeSet> masks = new HashMap<>();
    for (int i = 0; i < ordered.size(); i++) {
      masks.merge(ordered.get(i).owner.name, TypeSet.ofShell(first + i), TypeSet::or);
    }
    List<Shell> known = new ArrayList<>(theory.shells());
    Map<String, Shell> made = new HashMap<>();
    int id = theory.functionCount();
    for (Maker maker : ordered) {
      List<Shell.FieldSpec> fields = new ArrayList<>();
      for (TypeName type : maker.types) {
        TypeSet allowed =
            isOwn(type) ? requireNonNull(masks.get(type.name())) : DataTypes.shells(type, theory);
        fields.add(
            new Shell.FieldSpec(
                maker.accessors.get(fields.size()), allowed, least(allowed, known)));
      }
      Shell shell = new Shell(known.size(), id, maker.name, null, maker.recognizer, fields);
      id += shell.functions().size();
      known.add(shell);
      made.put(maker.name, shell);
    }
    List<DataType> types = new ArrayList<>();
    for (Declared type : declared.values()) {
      // A record named as its type has one recogniser to show, and that is its shell's.
      String suffix = type.isRecord() && type.hasNamesake() ? "{P}" : "P";
      Fn recognizer = Fn.union(type.name + suffix, id++, requireNonNull(masks.get(type.name)));
      types.add(
          new DataType(
              type.name,
              type.parameters,
              recognizer,
              Lists.map(
                  type.makers,
                  m -> new DataType.Constructor(requireNonNull(made.get(m.name)), m.types))));
    }
    return types;
  }

  /** A small value in the type set. */
  public static Value least(TypeSet allowed, List<Shell> known) {
    if (allowed.meets(TypeSet.NUMBER.or(TypeSet.LITATOM))) {
      return allowed.meets(TypeSet.NUMBER) ? Num.ZERO : NIL;
    }
    Shell shell =
        known.stream().filter(each -> each.type().meets(allowed)).findFirst().orElseThrow();
    return shell.hasBase() ? shell.baseObject() : shell.plainest();
  }
}
