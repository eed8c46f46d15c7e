package weir.logic.theory;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Fn;
import weir.logic.term.TypeSet;

/** All that a theory holds about one function. Immutable: each {@code with} makes a copy. */
public final class FnInfo {
  /** What the axioms say about the function's name as an argument of SUBRP. */
  public enum Reflection {
    SUBR,
    NON_SUBR,
    /** Nothing: the function is declared or constrained. */
    UNKNOWN
  }

  private final Fn fn;
  private final Name name;
  private final Name counterpart;
  private Reflection reflection = Reflection.UNKNOWN;
  private boolean total;
  private boolean erratic = true;
  private int level;
  private Rule.Type type;
  private @Nullable Definition definition;
  private RuleIndex rewrites = RuleIndex.EMPTY;
  private io.vavr.collection.List<Rule.Linear> linear = io.vavr.collection.List.empty();
  private io.vavr.collection.List<Rule.Mapping> mappings = io.vavr.collection.List.empty();
  private Rule.@Nullable Elim elim;
  private Rule.@Nullable Recognizer whenTrue;
  private Rule.@Nullable Recognizer whenFalse;

  FnInfo(Fn fn, Name name, Name counterpart) {
    this.fn = fn;
    this.name = name;
    this.counterpart = counterpart;
    this.type = new Rule.Type(name, fn, TypeSet.ANY, 0);
  }

  private FnInfo copy(Consumer<FnInfo> change) {
    FnInfo copy = new FnInfo(fn, name, counterpart);
    copy.reflection = reflection;
    copy.total = total;
    copy.erratic = erratic;
    copy.level = level;
    copy.type = type;
    copy.definition = definition;
    copy.rewrites = rewrites;
    copy.linear = linear;
    copy.mappings = mappings;
    copy.elim = elim;
    copy.whenTrue = whenTrue;
    copy.whenFalse = whenFalse;
    change.accept(copy);
    return copy;
  }

  public Fn fn() {
    return fn;
  }

  public Name name() {
    return name;
  }

  /** The name that, when disabled, stops calls on values from being evaluated. */
  public Name counterpart() {
    return counterpart;
  }

  public Reflection reflection() {
    return reflection;
  }

  /** Whether APPLY$ of the function's name is known to be the function. */
  public boolean total() {
    return total;
  }

  /** Whether the function is, or rests on, one that is only declared or constrained. */
  public boolean erratic() {
    return erratic;
  }

  /** How many recursive definitions deep the function is. */
  public int level() {
    return level;
  }

  public Rule.Type type() {
    return type;
  }

  public @Nullable Definition definition() {
    return definition;
  }

  /** How its definition recurs; null if it does not, or it has none. */
  public @Nullable Recursion recursion() {
    return definition == null ? null : definition.recursion();
  }

  public RuleIndex rewrites() {
    return rewrites;
  }

  /** The linear rules that a call of this function triggers, newest first. */
  public Iterable<Rule.Linear> linear() {
    return linear;
  }

  /** The rules that narrow its type by those of its arguments. All are in force together. */
  public Iterable<Rule.Mapping> mappings() {
    return mappings;
  }

  public Rule.@Nullable Elim elim() {
    return elim;
  }

  /** What follows about the argument when this predicate has the truth value. */
  public Rule.@Nullable Recognizer recognizer(boolean truth) {
    return truth ? whenTrue : whenFalse;
  }

  public FnInfo withReflection(Reflection known, boolean isTotal, boolean isErratic) {
    return copy(
        c -> {
          c.reflection = known;
          c.total = isTotal;
          c.erratic = isErratic;
        });
  }

  /** This function as a total SUBRP whose values lie in the type set. */
  public FnInfo asPrimitive(TypeSet set) {
    return withReflection(Reflection.SUBR, true, false).with(new Rule.Type(name, fn, set, 0));
  }

  /** The function as it was when it had only been declared. */
  public FnInfo undefined() {
    return new FnInfo(fn, name, counterpart);
  }

  public FnInfo withLevel(int depth) {
    return copy(c -> c.level = depth);
  }

  public FnInfo with(Rule.Recognizer rule) {
    return rule.truth() ? copy(c -> c.whenTrue = rule) : copy(c -> c.whenFalse = rule);
  }

  public FnInfo with(Definition defined) {
    return copy(c -> c.definition = defined);
  }

  /** The newest type rule is the only one in force. */
  public FnInfo with(Rule.Type rule) {
    return copy(c -> c.type = rule);
  }

  public FnInfo with(RewriteRule rule) {
    return copy(c -> c.rewrites = rewrites.with(rule));
  }

  public FnInfo with(Rule.Linear rule) {
    return copy(c -> c.linear = linear.prepend(rule));
  }

  public FnInfo with(Rule.Elim rule) {
    return copy(c -> c.elim = rule);
  }

  public FnInfo with(Rule.Mapping rule) {
    return copy(c -> c.mappings = mappings.prepend(rule));
  }
}
