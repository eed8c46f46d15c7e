package weir.haskell.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import weir.haskell.core.Constructor;
import weir.haskell.core.Type;
import weir.haskell.core.TypeCon;
import weir.haskell.syntax.Escapes;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.logic.term.Lists;

/**
 * Writes the methods of a derived instance, in Haskell. The constructors are C0, C1 and so on, and
 * the qualifier B means Weir's Prelude.
 */
final class DerivedMethods {
  /** The precedence of a function's argument. */
  private static final int ARGUMENT = 11;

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
    switch (typeClass.place().inLibrary() && !all.isEmpty() ? typeClass.name : "") {
      case "Eq" -> equality();
      case "Ord" -> order();
      case "Show" -> all.forEach(this::show);
      case "Enum" -> enumeration();
      case "Bounded" -> {
        lines.add("minBound = " + applied(all.get(0), i -> "B.minBound"));
        lines.add("maxBound = " + applied(all.get(all.size() - 1), i -> "B.maxBound"));
      }
      case "Functor", "Foldable" -> all.forEach(each -> container(each, typeClass.is("Functor")));
      case "Traversable" -> all.forEach(this::traversal);
      case "Arbitrary" -> generator();
      case "Num", "Real", "Integral" -> number(typeClass.name);
      default -> throw unsupported(typeClass.name);
    }
    return lines;
  }

  private Problem unsupported(String typeClass) {
    return Problem.unsupported(
        place, "deriving " + typeClass + " for " + type + " is not supported");
  }

  private static String joined(Constructor constructor, String between, IntFunction<String> field) {
    return IntStream.range(0, constructor.arity)
        .mapToObj(field)
        .collect(Collectors.joining(between));
  }

  private static String applied(Constructor constructor, IntFunction<String> field) {
    return "(C" + constructor.index + " " + joined(constructor, " ", field) + ")";
  }

  private static String pattern(Constructor constructor, String prefix) {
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
    // A newtype takes each method from the type that it wraps, as in GHC.
    for (String method : type.isNewtype ? List.of("<", "<=", ">", ">=") : List.<String>of()) {
      lines.add("C0 a %1$s C0 b = a B.%1$s b".formatted(method));
    }
    for (String method : type.isNewtype ? List.of("max", "min") : List.<String>of()) {
      lines.add("%1$s (C0 a) (C0 b) = C0 (B.%1$s a b)".formatted(method));
    }
    for (Constructor each : all) {
      String body =
          each.arity == 0
              ? "B.EQ"
              : joined(each, " `B.thenCompare` ", i -> "B.compare a" + i + " b" + i);
      lines.add("compare " + pattern(each, "a") + " " + pattern(each, "b") + " = " + body);
      lines.add("compare C" + each.index + "{} _ = B.LT");
      lines.add("compare _ C" + each.index + "{} = B.GT");
    }
  }

  private static String text(String text) {
    return "B.showString " + Escapes.quote(text.codePoints().boxed().toList(), '"');
  }

  private static String prefix(String name) {
    return Character.isLetter(name.charAt(0)) || "_(".contains(name.substring(0, 1))
        ? name
        : "(" + name + ")";
  }

  private void show(Constructor each) {
    String name = each.name;
    String body;
    int level = ARGUMENT - 1;
    if (each.arity == 0) {
      body = text(prefix(name));
      level = ARGUMENT + 1;
    } else if (name.startsWith("(")) {
      String parts = joined(each, " B.. " + text(",") + " B.. ", i -> "B.shows a" + i);
      body = text("(") + " B.. " + parts + " B.. " + text(")");
      level = ARGUMENT + 1;
    } else if (each.written.infix()) {
      level = each.fixity.level();
      String operator = name.startsWith(":") ? name : "`" + name + "`";
      String side = "B.showsPrec " + (level + 1);
      body = side + " a0 B.. " + text(" " + operator + " ") + " B.. " + side + " a1";
    } else if (each.labels().get(0).isEmpty()) {
      IntFunction<String> field = i -> text(" ") + " B.. B.showsPrec " + ARGUMENT + " a" + i;
      body = text(prefix(name)) + " B.. " + joined(each, " B.. ", field);
    } else {
      IntFunction<String> field =
          i ->
              text((i == 0 ? " {" : ", ") + prefix(each.labels().get(i)) + " = ")
                  + " B.. B.shows a"
                  + i;
      body = text(prefix(name)) + " B.. " + joined(each, " B.. ", field) + " B.. " + text("}");
    }
    lines.add(
        "showsPrec d "
            + pattern(each, "a")
            + " = B.showParen (d B.> "
            + level
            + ") ("
            + body
            + ")");
  }

  private void enumeration() {
    if (type.isNewtype) {
      number("Enum");
      return;
    } else if (Lists.any(all, each -> each.arity > 0)) {
      throw unsupported("Enum");
    }
    all.forEach(each -> lines.add("fromEnum C" + each.index + " = " + each.index));
    all.forEach(each -> lines.add("toEnum " + each.index + " = C" + each.index));
    String last = "C" + (all.size() - 1);
    lines.add("enumFrom a = B.enumFromTo a " + last);
    lines.add(
        "enumFromThen a b = B.enumFromThenTo a b (if B.fromEnum b B.< B.fromEnum a then C0 else "
            + last
            + ")");
  }

  /** A newtype's instance, which is that of what it wraps. */
  private void number(String typeClass) {
    if (!type.isNewtype) {
      throw unsupported(typeClass);
    }
    String binary = "(C0 a) %1$s (C0 b) = C0 (a B.%1$s b)";
    String unary = "%1$s (C0 a) = C0 (B.%1$s a)";
    String pair = "%1$s (C0 a) (C0 b) = let (q, r) = B.%1$s a b in (C0 q, C0 r)";
    switch (typeClass) {
      case "Num" -> {
        each(binary, "+", "-", "*");
        each(unary, "negate", "abs", "signum");
        lines.add("fromInteger n = C0 (B.fromInteger n)");
      }
      case "Real" -> lines.add("toRational (C0 a) = B.toRational a");
      case "Integral" -> {
        each(pair, "quotRem", "divMod");
        lines.add("toInteger (C0 a) = B.toInteger a");
      }
      default -> {
        each(unary, "succ", "pred");
        lines.add("toEnum n = C0 (B.toEnum n)");
        lines.add("fromEnum (C0 a) = B.fromEnum a");
        lines.add("enumFrom (C0 a) = B.map C0 (B.enumFrom a)");
        lines.add("enumFromTo (C0 a) (C0 b) = B.map C0 (B.enumFromTo a b)");
        lines.add("enumFromThen (C0 a) (C0 b) = B.map C0 (B.enumFromThen a b)");
        lines.add("enumFromThenTo (C0 a) (C0 b) (C0 c) = B.map C0 (B.enumFromThenTo a b c)");
      }
    }
  }

  private void each(String template, String... methods) {
    for (String method : methods) {
      lines.add(template.replace("%1$s", method));
    }
  }

  private void container(Constructor each, boolean mapping) {
    IntFunction<String> field = i -> "(" + over(each.fields().get(i), mapping) + " a" + i;
    lines.add(
        mapping
            ? "fmap f " + pattern(each, "a") + " = " + applied(each, i -> field.apply(i) + ")")
            : "foldr f z "
                + pattern(each, "a")
                + " = "
                + joined(each, " ", field)
                + " z"
                + ")".repeat(each.arity));
  }

  /** Only the fields that hold elements have effects, from left to right. */
  private void traversal(Constructor each) {
    Type element = type.parameters.get(type.parameters.size() - 1);
    List<Integer> held =
        IntStream.range(0, each.arity)
            .filter(i -> each.fields().get(i).mentions(element::equals))
            .boxed()
            .toList();
    String made = applied(each, i -> (held.contains(i) ? "b" : "a") + i);
    String effects =
        String.join(
            " B.<*> ", Lists.map(held, i -> visit(each.fields().get(i), element) + " a" + i));
    lines.add(
        "traverse f "
            + pattern(each, "a")
            + " = "
            + (held.isEmpty()
                ? "B.pure (" + made + ")"
                : "(\\"
                    + String.join(" ", Lists.map(held, i -> "b" + i))
                    + " -> "
                    + made
                    + ") B.<$> "
                    + effects));
  }

  private String visit(Type field, Type element) {
    if (field.known() == element) {
      return "f";
    } else if (field.known() instanceof Type.App app && !app.function().mentions(element::equals)) {
      return "(B.traverse " + visit(app.argument(), element) + ")";
    }
    throw unsupported("Traversable");
  }

  /** The function that maps, or folds, a field of that type. */
  private String over(Type field, boolean mapping) {
    Type element = type.parameters.get(type.parameters.size() - 1);
    if (field.known() == element) {
      return "f";
    } else if (!field.mentions(element::equals)) {
      return mapping ? "B.id" : "(\\_ r -> r)";
    } else if (field.known() instanceof Type.App app && !app.function().mentions(element::equals)) {
      String inner = over(app.argument(), mapping);
      return mapping ? "(B.fmap " + inner + ")" : "(\\t r -> B.foldr " + inner + " r t)";
    }
    throw unsupported(mapping ? "Functor" : "Foldable");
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
  private void generator() {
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
      lines.add("arbitrary = B.alternatives [" + String.join(", ", choices) + "]");
      return;
    }
    // A product keeps what is known of its fields' generators, such as the modifiers' conditions.
    String generators = joined(only, "", i -> "g" + i + " = B.arbitrary; ");
    String anything = joined(only, "", i -> "B.unconditional g" + i + " B.&& ");
    String conditions = joined(only, "", i -> "B.mayMake g" + i + " a" + i + " B.&& ");
    lines.add(
        ("arbitrary = let { " + generators + "} in B.restricted (" + anything + "B.True)")
            + (" (\\" + pattern(only, "a") + " -> " + conditions + "B.True)")
            + (" (B.pure C0" + joined(only, "", i -> " B.<*> g" + i) + ")"));
  }
}
