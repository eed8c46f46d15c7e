package weir.logic.theory;

import static weir.logic.term.Core.EQUAL;

import io.vavr.collection.HashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Term;
import weir.logic.term.Value;
import weir.logic.term.Var;

/**
 * The rewrite rules for one function, filed by the head of their first non-variable argument so
 * that rules which cannot match cost nothing. Persistent.
 */
public final class RuleIndex {
  static final RuleIndex EMPTY = new RuleIndex(HashMap.empty(), new int[0], 0);

  private static final int POSITIONS = 3;
  private static final int BITS = 21;
  private static final int GENERAL = -1;

  /** A second place for the rules that have no variables, where free variables look for values. */
  private static final int GROUND = -2;

  private record Filed(RewriteRule rule, int serial, @Nullable Filed next) {}

  private final HashMap<Integer, Filed> shelves;

  /** The shelves' keys again, since an array is several times quicker to go through. */
  private final int[] keys;

  private final int size;

  private RuleIndex(HashMap<Integer, Filed> shelves, int[] keys, int size) {
    this.keys = keys;
    this.shelves = shelves;
    this.size = size;
  }

  public int size() {
    return size;
  }

  RuleIndex with(RewriteRule rule) {
    int key = GENERAL;
    Term[] args = rule.left().args();
    for (int i = Math.min(args.length, POSITIONS) - 1; i >= 0; i--) {
      key = args[i] instanceof Var ? key : shelf(rule.left().fn(), i, args[i]);
    }
    HashMap<Integer, Filed> more =
        shelves.put(key, new Filed(rule, size, shelves.getOrElse(key, null)));
    if (rule.kind() != RewriteRule.Kind.META
        && rule.hypotheses().isEmpty()
        && rule.left().variableCount() + rule.right().variableCount() == 0) {
      more = more.put(GROUND, new Filed(rule, size, shelves.getOrElse(GROUND, null)));
    }
    int[] known = keys;
    for (int added : new int[] {key, GROUND}) {
      if (more.containsKey(added) && !shelves.containsKey(added)) {
        known = Arrays.copyOf(known, known.length + 1);
        known[known.length - 1] = added;
      }
    }
    return new RuleIndex(more, known, size + 1);
  }

  /** An equation matches either way round, so its two positions share their shelves. */
  private static int shelf(Fn fn, int position, Term arg) {
    return head(arg) * POSITIONS + (fn == EQUAL ? 0 : position);
  }

  private static int head(Term term) {
    return term instanceof App app
        ? app.fn().id() + 1
        : term instanceof Value v ? v.maker().id() + 1 : 0;
  }

  /** A number shared by exactly the terms that have the same {@link #candidates}. */
  static long shape(App term) {
    Term[] args = term.args();
    long shape = 1;
    for (int i = 0; i < args.length && i < POSITIONS; i++) {
      shape = (shape << BITS) | head(args[i]);
    }
    return shape;
  }

  /** The wanted rules that the heads of the term's arguments do not rule out, newest first. */
  List<RewriteRule> candidates(App term, Predicate<RewriteRule> wanted) {
    int[] own = {GENERAL, GENERAL, GENERAL};
    for (int i = 0; i < term.args().length && i < POSITIONS; i++) {
      own[i] = shelf(term.fn(), i, term.arg(i));
    }
    List<Integer> shelved = new ArrayList<>(1 + POSITIONS);
    for (int key : keys) {
      if (key == GENERAL || key == own[0] || key == own[1] || key == own[2]) {
        shelved.add(key);
      }
    }
    return gather(shelved, rule -> wanted.test(rule) && fits(rule.left(), term));
  }

  /** Every rule, newest first. */
  public List<RewriteRule> all() {
    return gather(shelves.keySet().remove(GROUND), rule -> true);
  }

  /** Visits, in no set order, at least the rules whose left sides call none but these functions. */
  public void forEachAmong(IntPredicate functionIds, Consumer<RewriteRule> visit) {
    for (int key : keys) {
      if (key == GENERAL || (key != GROUND && functionIds.test(key / POSITIONS - 1))) {
        for (Filed at = shelves.getOrElse(key, null); at != null; at = at.next()) {
          visit.accept(at.rule());
        }
      }
    }
  }

  List<RewriteRule> ground() {
    return gather(List.of(GROUND), rule -> true);
  }

  private List<RewriteRule> gather(Iterable<Integer> shelved, Predicate<RewriteRule> wanted) {
    List<Filed> found = new ArrayList<>();
    for (Integer key : shelved) {
      for (Filed at = shelves.getOrElse(key, null); at != null; at = at.next()) {
        if (wanted.test(at.rule())) {
          found.add(at);
        }
      }
    }
    found.sort((a, b) -> b.serial() - a.serial());
    List<RewriteRule> rules = new ArrayList<>(found.size());
    found.forEach(filed -> rules.add(filed.rule()));
    return rules;
  }

  private static boolean fits(App pattern, App term) {
    boolean straight = true;
    for (int i = 0; i < term.args().length && i < POSITIONS; i++) {
      straight &= headFits(pattern.arg(i), term.arg(i));
    }
    return straight
        || (term.fn() == EQUAL
            && headFits(pattern.arg(0), term.arg(1))
            && headFits(pattern.arg(1), term.arg(0)));
  }

  private static boolean headFits(Term pattern, Term arg) {
    return pattern instanceof Var || head(pattern) == head(arg);
  }
}
