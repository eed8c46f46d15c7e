package weir.haskell.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.haskell.core.Constructor;
import weir.haskell.core.TypeCon;
import weir.haskell.syntax.Escapes;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.logic.term.Lists;

/**
 * Writes the methods that GHC derives for Eq, Ord, Show, Read, Enum, Ix and Bounded, in Haskell.
 * The constructors are C0, C1 and so on, and the qualifier B means Weir's Prelude.
 */
final class DerivedMethods {
  /** The precedence of a function's argument. */
  private static final int ARGUMENT = 11;

  /** In place of the precedence above which a value needs parentheses. */
  private static final int NEVER = -1;

  /** GHC derives {@code (<)} itself, and not through compare, for up to this many constructors. */
  private static final int FEW_CONSTRUCTORS = 6;

  private final TypeCon type;
  private final Place place;
  private final List<Constructor> all;
  private final List<String> lines = new ArrayList<>();

  DerivedMethods(TypeCon type, Place place) {
    this.type = type;
    this.place = place;
    this.all = type.constructors;
  }

  List<String> of(TypeClass typeClass) {
    if (all.isEmpty() && typeClass.is("Eq", "Ord", "Show")) {
      return List.of(
          typeClass.is("Eq")
              ? "_ == _ = B.True"
              : typeClass.is("Ord")
                  ? "compare _ _ = B.EQ"
                  : "showsPrec _ z = z `B.seq` B.undefined");
    }
    switch (typeClass.name) {
      case "Eq" -> equality();
      case "Ord" -> order();
      case "Show" -> all.forEach(this::show);
      case "Read" ->
          lines.add(
              "readPrec = B.parens (B.empty"
                  + String.join("", Lists.map(all, each -> " B.<|> " + reader(each)))
                  + ")");
      case "Enum" -> enumeration();
      case "Ix" -> indices();
      case "Bounded" -> {
        lines.add("minBound = " + applied(all.get(0), i -> "B.minBound"));
        lines.add("maxBound = " + applied(all.get(all.size() - 1), i -> "B.maxBound"));
      }
      default -> throw refusal(typeClass.name);
    }
    return lines;
  }

  private Problem refusal(String typeClass) {
    return Problem.unsupported(
        place, "deriving " + typeClass + " for " + type + " is not supported");
  }

  static String joined(Constructor constructor, String between, IntFunction<String> field) {
    return IntStream.range(0, constructor.arity)
        .mapToObj(field)
        .collect(Collectors.joining(between));
  }

  static String applied(Constructor constructor, IntFunction<String> field) {
    return "(C" + constructor.index + " " + joined(constructor, " ", field) + ")";
  }

  static String pattern(Constructor constructor, String prefix) {
    return applied(constructor, i -> prefix + i);
  }

  private void equality() {
    for (Constructor each : all) {
      String body =
          each.arity == 0 ? "B.True" : joined(each, " B.&& ", i -> "a" + i + " B.== b" + i);
      lines.add(pattern(each, "a") + " == " + pattern(each, "b") + " = " + body);
    }
    lines.add("_ == _ = B.False");
  }

  private void order() {
    for (Constructor each : all) {
      String body =
          each.arity == 0
              ? "B.EQ"
              : joined(each, " `B.thenCompare` ", i -> "B.compare a" + i + " b" + i);
      lines.add("compare " + pattern(each, "a") + " " + pattern(each, "b") + " = " + body);
      lines.add("compare C" + each.index + "{} _ = B.LT");
      lines.add("compare _ C" + each.index + "{} = B.GT");
    }
    // The instance for lists is not derived in GHC, and has only compare.
    if (all.size() <= FEW_CONSTRUCTORS
        && !type.is("[]")
        && Lists.any(all, each -> each.arity > 0)) {
      less();
    }
  }

  /**
   * The other comparisons come from {@code (<)}, which asks {@code (<)} of the last field. Under a
   * standard order all that agrees with compare, of which the prover then knows more.
   */
  private void less() {
    lines.add("a < b | B.standardOrd [a] = B.isLess (B.compare a b)");
    for (Constructor each : all) {
      String body =
          each.arity == 0
              ? "B.False"
              : joined(
                  each,
                  " `B.thenLess` ",
                  i ->
                      i + 1 < each.arity
                          ? "B.compare a" + i + " b" + i
                          : "(a" + i + " B.< b" + i + ")");
      lines.add(pattern(each, "a") + " < " + pattern(each, "b") + " = " + body);
      lines.add("C" + each.index + "{} < _ = B.True");
      lines.add("_ < C" + each.index + "{} = B.False");
    }
    lines.add("a > b = if B.standardOrd [a] then B.isGreater (B.compare a b) else b B.< a");
    lines.add("a <= b = B.not (a B.> b)");
    lines.add("a >= b = B.not (a B.< b)");
  }

  private static String text(String text) {
    return "B.showString " + Escapes.quote(text.codePoints().boxed().toList(), '"');
  }

  /** The name as a function, in parentheses if it is an operator. */
  static String prefix(String qualifier, String name) {
    return Character.isLetter(name.codePointAt(0)) || "_(".contains(name.substring(0, 1))
        ? qualifier + name
        : "(" + qualifier + name + ")";
  }

  private void show(Constructor each) {
    String name = each.name;
    String body;
    int level = ARGUMENT - 1;
    if (each.arity == 0) {
      body = text(prefix("", name));
      level = NEVER;
    } else if (name.startsWith("(")) {
      String parts = joined(each, " B.. " + text(",") + " B.. ", i -> "B.shows a" + i);
      body = text("(") + " B.. " + parts + " B.. " + text(")");
      level = NEVER;
    } else if (each.written.infix()) {
      level = each.fixity.level();
      String operator = name.startsWith(":") ? name : "`" + name + "`";
      String side = "B.showsPrec " + (level + 1);
      body = side + " a0 B.. " + text(" " + operator + " ") + " B.. " + side + " a1";
    } else if (each.labels().get(0).isEmpty()) {
      IntFunction<String> field = i -> text(" ") + " B.. B.showsPrec " + ARGUMENT + " a" + i;
      body = text(prefix("", name)) + " B.. " + joined(each, " B.. ", field);
    } else {
      IntFunction<String> field =
          i ->
              text((i == 0 ? " {" : ", ") + prefix("", each.labels().get(i)) + " = ")
                  + " B.. B.shows a"
                  + i;
      body = text(prefix("", name)) + " B.. " + joined(each, " B.. ", field) + " B.. " + text("}");
    }
    String shown = level == NEVER ? body : "B.showParen (d B.> " + level + ") (" + body + ")";
    lines.add("showsPrec d " + pattern(each, "a") + " = " + shown);
  }

  /** The statements that read the tokens, among which an operator may stand in parentheses. */
  private static String tokens(String... tokens) {
    return Stream.of(tokens)
        .flatMap(
            each ->
                each.matches("\\(.+\\)")
                    ? Stream.of("(", each.substring(1, each.length() - 1), ")")
                    : Stream.of(each))
        .map(each -> "B.expect " + Escapes.quote(each.codePoints().boxed().toList(), '"') + "; ")
        .collect(Collectors.joining());
  }

  /** A parser of what {@link #show} writes for the constructor. */
  private String reader(Constructor each) {
    String name = each.name;
    IntFunction<String> operand = i -> "a" + i + " <- B.step B.readPrec; ";
    IntFunction<String> whole = i -> "a" + i + " <- B.reset B.readPrec; ";
    int level = each.arity == 0 ? NEVER : ARGUMENT - 1;
    String body;
    if (name.startsWith("(")) {
      body = "B.mark '('; " + joined(each, "B.mark ','; ", whole) + "B.mark ')'; ";
      level = NEVER;
    } else if (each.written.infix()) {
      level = each.fixity.level();
      body = joined(each, name.startsWith(":") ? tokens(name) : tokens("`", name, "`"), operand);
    } else if (each.arity == 0 || each.labels().get(0).isEmpty()) {
      body = tokens(prefix("", name)) + joined(each, "", operand);
    } else {
      level = ARGUMENT;
      IntFunction<String> field =
          i -> tokens(prefix("", each.labels().get(i)), "=") + whole.apply(i);
      body = tokens(prefix("", name), "{") + joined(each, tokens(","), field) + tokens("}");
    }
    if (Lists.any(Lists.concat(List.of(name), each.labels()), word -> word.endsWith("#"))) {
      throw refusal("Read");
    }
    return (level == NEVER ? "" : "B.prec " + level)
        + " (do { "
        + body
        + "B.pure "
        + pattern(each, "a")
        + " })";
  }

  private void indices() {
    if (Lists.any(all, each -> each.arity > 0)) {
      throw refusal("Ix");
    }

    String tags =
        String.join(
            "", Lists.map(all, each -> "tag C%d = (%1$d :: B.Int); ".formatted(each.index)));
    String where =
        " where { "
            + tags
            + "holds (a, b) c = tag b `B.seq` (tag a B.<= tag c B.&& tag c B.<= tag b) }";
    String constructors = String.join(", ", Lists.map(all, each -> "C" + each.index));
    lines.add("range limits = B.filter (holds limits) [" + constructors + "]" + where);
    lines.add("inRange = holds" + where);
    lines.add(
        "index limits c = if holds limits c then tag c B.- tag (B.fst limits) else B.undefined"
            + where);
  }

  private void enumeration() {
    all.forEach(each -> lines.add("fromEnum C" + each.index + " = " + each.index));
    all.forEach(each -> lines.add("toEnum " + each.index + " = C" + each.index));
    String last = "C" + (all.size() - 1);
    lines.add("enumFrom a = B.enumFromTo a " + last);
    lines.add(
        "enumFromThen a b = B.enumFromThenTo a b (if B.fromEnum b B.< B.fromEnum a then C0 else "
            + last
            + ")");
  }
}
