package weir.haskell.print;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import weir.haskell.core.TypeCon;
import weir.logic.term.Lists;
import weir.typed.lang.Expr;
import weir.typed.lang.Exprs;
import weir.typed.lang.Pattern;
import weir.typed.lang.Type;
import weir.typed.lang.Variable;

/** Names variables after their types, as Haskell's custom is: {@code x}, {@code xs}, {@code f}. */
final class VariableNames {
  /** The only names of its own that a variable keeps. */
  static final List<String> SIDES = List.of("left subtree", "right subtree");

  private final Map<Variable, String> names = new HashMap<>();
  private final Constructors constructors;
  private final Predicate<String> taken;

  /** Names that hide none of those that are taken. */
  VariableNames(Constructors constructors, Predicate<String> taken) {
    this.constructors = constructors;
    this.taken = taken;
  }

  /** The variables that no lambda or pattern of the expression binds, in order of occurrence. */
  static List<Variable> free(Expr expr) {
    List<Variable> free = new ArrayList<>(Exprs.variables(expr));
    Exprs.forEach(
        expr,
        part -> {
          if (part instanceof Expr.Lambda lambda) {
            free.removeAll(lambda.variables());
          } else if (part instanceof Expr.Match match) {
            match.cases().forEach(each -> free.removeAll(bound(each.patterns().get(0))));
          }
        });
    return free;
  }

  static List<Variable> bound(Pattern pattern) {
    return pattern instanceof Pattern.Construct made
        ? Lists.map(made.fields(), field -> ((Pattern.Bind) field).variable())
        : List.of();
  }

  String of(Variable variable) {
    String name = names.get(variable);
    List<String> stems = name == null ? stems(variable) : List.of();
    for (int i = 0; name == null; i++) {
      String next = stems.get(i % stems.size()) + (i < stems.size() ? "" : i / stems.size() + 1);
      name = names.containsValue(next) || taken.test(next) ? null : next;
    }
    names.put(variable, name);
    return name;
  }

  /** The text, after which the variables' names are free again. */
  String within(List<Variable> bound, Supplier<String> text) {
    List<Variable> fresh = Lists.filter(bound, each -> !names.containsKey(each));
    fresh.forEach(this::of);
    String written = text.get();
    fresh.forEach(names::remove);
    return written;
  }

  private List<String> stems(Variable variable) {
    return SIDES.contains(variable.name())
        ? List.of(variable.name().substring(0, 1))
        : stems(variable.type());
  }

  private List<String> stems(Type type) {
    if (type.isFunction()) {
      return type.range().equals(Type.BOOL) ? List.of("p", "q") : List.of("f", "g", "h");
    } else if (type.kind() != Type.Kind.DATA) {
      return type.equals(Type.BOOL) ? List.of("b", "c") : List.of("x", "y", "z", "w");
    }
    TypeCon source = constructors.source(type);
    if (source.is("[]")) {
      List<String> plural = Lists.map(stems(type.args().get(0)), stem -> stem + "s");
      return plural.contains("as") ? List.of("xs", "ys", "zs") : plural;
    }
    String initial = source.name.substring(0, 1).toLowerCase(Locale.ROOT);
    return initial.equals("n")
        ? List.of("n", "m", "k")
        : List.of(initial.matches("[a-z]") ? initial : "p");
  }
}
