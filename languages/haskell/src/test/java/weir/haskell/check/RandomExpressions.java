package weir.haskell.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weir.logic.term.Lists;

/** Makes well-typed expressions at random, from the rows that {@code forms.txt} explains. */
final class RandomExpressions {
  /** A way to write something of a type. */
  record Row(String kind, Form.Signature signature, String text) {}

  /**
   * The type in a hole, after the variables that it may use or the word that says what it wants.
   */
  private static final Pattern HOLE =
      Pattern.compile("<<(?=[\\w$(\\[])(see |is |[^<]*?\\|- )?(.*?)>>(?!>)");

  private static final Pattern VARIABLE = Pattern.compile("\\$([a-z])");

  /** The shares of undefined values in a case. Many cases have none, or little else would show. */
  private static final double[] UNDEFINED = {0, 0, 0.05, 0.12, 0.3};

  /** One observer in this many looks at little or nothing, so that what follows can be seen. */
  private static final int BLIND = 7;

  final List<Row> rows = new ArrayList<>();
  final Set<String> unrun = new TreeSet<>();
  private final Map<Form, List<String>> pool = new LinkedHashMap<>();
  private final Map<String, String> aliases = new LinkedHashMap<>();
  private final Random random;
  private double undefined;
  private boolean nestsConstructs;
  private int names;

  RandomExpressions(String table, Random random) {
    this.random = random;
    for (String line :
        table.lines().filter(each -> !each.isBlank() && !each.startsWith("#")).toList()) {
      String kind = line.split(" ", -1)[0];
      String rest = line.substring(kind.length()).strip();
      if (kind.equals("unrun")) {
        unrun.addAll(List.of(rest.split(" ", -1)));
      } else if (kind.equals("alias")) {
        String[] sides = rest.split(" ", 2);
        aliases.put(sides[0], sides[1]);
      } else if (kind.equals("pool")) {
        String[] sides = rest.split(" : ", 2);
        pool.put(Form.parse(sides[0]), List.of(sides[1].split(" ", -1)));
      } else {
        String[] sides = rest.split(" == ", 2);
        rows.add(new Row(kind, Form.signature(sides[0]), sides[1]));
      }
    }
  }

  /** A type as GHC prints it, with the names that the generated module has. */
  String aliased(String type) {
    String text = type;
    for (Map.Entry<String, String> alias : aliases.entrySet()) {
      text = text.replaceAll("\\b" + alias.getKey() + "\\b", alias.getValue());
    }
    return text;
  }

  /** The row that applies the function to all its arguments. */
  static Row call(String function, Form.Signature signature) {
    StringBuilder text = new StringBuilder("(" + function + ")");
    Form type = signature.type();
    for (; type.head().equals("->"); type = type.arguments().get(1)) {
      text.append(" <<").append(type.arguments().get(0)).append(">>");
    }
    return new Row("call", new Form.Signature(signature.context(), type), text.toString());
  }

  /** An observation of an instance of the row; nothing if a type in it has no values here. */
  Optional<String> observation(Row row) {
    undefined = UNDEFINED[random.nextInt(UNDEFINED.length)];
    nestsConstructs = row.kind.equals("construct");
    Map<String, Form> actuals = new HashMap<>();
    try {
      String text = filled(row, actuals, Map.of(), 2);
      Form type = row.signature.type().with(actuals);
      return Optional.of(
          observer(type, random.nextInt(BLIND) > 0) + " ((" + text + ") :: " + type + ")");
    } catch (NoSuchElementException none) {
      return Optional.empty();
    }
  }

  private <T> T oneOf(List<T> choices) {
    if (choices.isEmpty()) {
      throw new NoSuchElementException();
    }
    return choices.get(random.nextInt(choices.size()));
  }

  private static String subject(Form constraint) {
    return constraint.arguments().get(constraint.arguments().size() - 1).head();
  }

  /** Gives each variable of the row that has no type yet one from the pool. */
  private void instantiate(Row row, Map<String, Form> actuals) {
    List<Form> types = new ArrayList<>(List.of(row.signature.type()));
    HOLE.matcher(row.text).results().forEach(hole -> types.add(Form.parse(hole.group(2))));
    List<Form> parts = types.stream().flatMap(Form::parts).toList();
    Map<String, Set<String>> classes = new TreeMap<>();
    Function<String, Set<String>> of =
        name -> classes.computeIfAbsent(name, key -> new HashSet<>());
    for (Form constraint :
        Lists.filter(row.signature.context(), each -> !each.arguments().isEmpty())) {
      of.apply(subject(constraint)).add(constraint.head());
      if (constraint.arguments().size() == 2) {
        // The pool's monads have these for their states and environments, and for their output and
        // errors.
        actuals.put(
            constraint.arguments().get(0).head(),
            Form.parse(constraint.head().matches("Monad(State|Reader)") ? "Int" : "Odd"));
      }
    }
    for (Form part : parts) {
      if (part.head().matches("Set|Map") && part.arguments().get(0).isVariable()) {
        of.apply(part.arguments().get(0).head()).add("Key");
      } else if (part.head().equals("Array") && part.arguments().get(0).isVariable()) {
        of.apply(part.arguments().get(0).head()).add("Ix");
      } else if (part.head().equals("Ratio") && part.arguments().get(0).isVariable()) {
        of.apply(part.arguments().get(0).head()).add("Integral");
      }
    }
    // A variable that nothing constrains may be of a higher kind.
    for (Form part : parts) {
      List<Form> higher =
          part.head().equals("Compose")
              ? part.arguments().subList(0, 2)
              : part.head().matches("Alt|Ap|Kleisli|MaybeT")
                  ? part.arguments().subList(0, 1)
                  : part.head().matches("[A-Z]\\w+T") ? part.arguments().subList(1, 2) : List.of();
      for (Form each :
          Lists.concat(higher, part.arguments().size() == 1 ? List.of(part) : List.<Form>of())) {
        if (each.isVariable()) {
          classes.putIfAbsent(each.head(), Set.of("Container"));
        }
      }
    }
    Lists.filter(parts, Form::isVariable)
        .forEach(part -> classes.putIfAbsent(part.head(), Set.of()));
    classes.forEach(
        (name, wanted) ->
            actuals.computeIfAbsent(
                name,
                key ->
                    oneOf(
                        Lists.filter(
                            pool.keySet(),
                            type ->
                                pool.get(type)
                                    .containsAll(wanted.isEmpty() ? Set.of("Any") : wanted)))));
  }

  private String filled(
      Row row, Map<String, Form> actuals, Map<String, Form> variables, int depth) {
    instantiate(row, actuals);
    String text = VARIABLE.matcher(row.text).replaceAll("$1'" + names++);
    return HOLE.matcher(text)
        .replaceAll(
            hole ->
                Matcher.quoteReplacement(
                    hole(
                        hole.group(1),
                        Form.parse(hole.group(2)).with(actuals),
                        actuals,
                        variables,
                        depth)));
  }

  private String hole(
      String prefix, Form type, Map<String, Form> actuals, Map<String, Form> outer, int depth) {
    if ("see ".equals(prefix)) {
      return observer(type, random.nextInt(BLIND) > 0);
    } else if ("is ".equals(prefix)) {
      return type.toString();
    }
    Map<String, Form> variables = new TreeMap<>(outer);
    for (String binding :
        prefix == null ? new String[0] : prefix.replace("|- ", "").split(";", -1)) {
      String[] sides = binding.split("::", 2);
      variables.put(sides[0].strip(), Form.parse(sides[1]).with(actuals));
    }
    return "((" + value(type, variables, depth) + ") :: " + type + ")";
  }

  private String value(Form type, Map<String, Form> variables, int depth) {
    List<String> fitting =
        Lists.filter(variables.keySet(), name -> variables.get(name).equals(type));
    if (random.nextDouble() < undefined) {
      return "undefined";
    } else if (!fitting.isEmpty() && random.nextBoolean()) {
      return oneOf(fitting);
    }
    String kinds =
        depth <= 0
            ? "value"
            : nestsConstructs && random.nextInt(BLIND) == 0 ? "construct" : "value|deep";
    return written(kinds, type, variables, depth - 1);
  }

  private String observer(Form type, boolean thorough) {
    return thorough
        ? "(" + written("see", type, Map.of(), 1) + ")"
        : random.nextBoolean() ? "seeTop" : "seeNothing";
  }

  private String written(String kinds, Form type, Map<String, Form> variables, int depth) {
    Row row =
        oneOf(
            Lists.filter(
                rows, each -> kinds.contains(each.kind) && fits(each, type, new HashMap<>())));
    Map<String, Form> actuals = new HashMap<>();
    row.signature.type().matches(type, actuals);
    return filled(row, actuals, variables, depth);
  }

  private boolean fits(Row row, Form type, Map<String, Form> actuals) {
    return row.signature.type().matches(type, actuals)
        && Lists.all(
            row.signature.context(),
            each ->
                !actuals.containsKey(subject(each))
                    || pool.getOrDefault(actuals.get(subject(each)), List.of())
                        .contains(each.head()));
  }
}
