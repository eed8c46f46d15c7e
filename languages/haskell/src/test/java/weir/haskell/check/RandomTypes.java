package weir.haskell.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import weir.logic.term.Lists;

/** Declares data types at random, with derived instances, and adds them to the table of forms. */
final class RandomTypes {
  /** The types of fields, each with its observer. */
  private static final List<String> PLAIN =
      List.of(
          "Int:seeWhole",
          "Odd:seeEnum",
          "Odd:seeEnum",
          "Keyed:seeShown",
          "Double:seeShown",
          "[Odd]:seeList 3 seeEnum",
          "(Maybe Int):seeMaybe seeWhole",
          "SELF:seeSELF");

  private static final List<String> HOLDING =
      List.of(
          "a:see",
          "a:see",
          "Int:seeWhole",
          "[a]:seeList 4 see",
          "(Maybe a):seeMaybe see",
          "(a, Int):seePair see seeWhole",
          "[(Int, a)]:seeList 3 (seePair seeWhole see)",
          "(a, [a]):seePair see (seeList 3 see)",
          "[[a]]:seeList 2 (seeList 2 see)",
          "(Askew a):\\(Askew x y w) -> seeList 3 see [x, y, w]",
          "(SELF a):seeSELF see",
          "[SELF a]:seeList 2 (seeSELF see)");

  /** More than the six up to which GHC derives each comparison. */
  private static final int MOST_CONSTRUCTORS = 8;

  final StringBuilder declarations = new StringBuilder();
  final StringBuilder forms = new StringBuilder();
  private final Random random;

  RandomTypes(int count, Random random) {
    this.random = random;
    for (int i = 0; i < count; i++) {
      declare("T" + i, i % 2 == 1);
    }
  }

  private void declare(String name, boolean container) {
    boolean isNewtype = random.nextInt(5) == 0;
    int mostFields = !container && random.nextInt(5) == 0 ? 0 : 3;
    int count = isNewtype ? 1 : 1 + random.nextInt(container ? 3 : MOST_CONSTRUCTORS);
    String type = name + (container ? " a" : "");
    List<String> variants = new ArrayList<>();
    StringBuilder observer =
        new StringBuilder(
            "see%s :: %sSee (%s)\n".formatted(name, container ? "See a -> " : "", type));
    boolean enumeration = true;
    for (int i = 0; i < count; i++) {
      // The first constructor does not recur, so that every value ends.
      List<String> choices = container ? HOLDING : PLAIN;
      choices = i == 0 ? Lists.filter(choices, each -> !each.contains("SELF")) : choices;
      List<String> types = new ArrayList<>();
      String variables = "";
      String seen = "";
      for (int left = isNewtype ? 1 : random.nextInt(mostFields + 1); left > 0; left--) {
        String[] field =
            choices.get(random.nextInt(choices.size())).replace("SELF", name).split(":", 2);
        types.add(field[0]);
        variables += " x" + left;
        seen += "(" + field[1] + ") x" + left + " ++ ";
      }
      enumeration &= types.isEmpty();
      String constructor = name + "C" + i;
      variants.add(variant(constructor, types, !isNewtype));
      observer.append(
          "see%s%s (%s%s) = %d : %s[]\n"
              .formatted(name, container ? " see" : "", constructor, variables, i, seen));
      forms.append(
          "%s %s == %s%s\n"
              .formatted(
                  String.join("", types).contains(name) ? "deep" : "value",
                  type,
                  constructor,
                  String.join("", Lists.map(types, each -> " <<" + each + ">>"))));
    }
    String classes =
        container
            ? "Functor Foldable Traversable"
            : enumeration ? "Eq Ord Show Read Enum Bounded Ix" : "Eq Ord Show";
    declarations
        .append(
            "%s %s = %s deriving (%s)\n"
                .formatted(
                    isNewtype ? "newtype" : "data",
                    type,
                    String.join(" | ", variants),
                    classes.replace(" ", ", ")))
        .append(observer);
    forms.append(
        "pool %s : %s\nsee %s == see%s%s\n"
            .formatted(name, classes, type, name, container ? " <<see a>>" : ""));
  }

  /** A constructor in prefix, infix or record form. */
  private String variant(String name, List<String> types, boolean mayBeStrict) {
    List<String> fields =
        Lists.map(types, type -> (mayBeStrict && random.nextInt(5) == 0 ? "!" : "") + type);
    if (fields.size() == 2 && random.nextBoolean()) {
      declarations.append("infix %d `%s`\n".formatted(random.nextInt(10), name));
      return fields.get(0) + " `" + name + "` " + fields.get(1);
    } else if (random.nextInt(3) == 0) {
      return IntStream.range(0, fields.size())
          .mapToObj(i -> "f" + name + "_" + i + " :: " + fields.get(i))
          .collect(Collectors.joining(", ", name + " {", "}"));
    }
    return name + " " + String.join(" ", fields);
  }
}
