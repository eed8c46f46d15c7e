package weir.logic.theory;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Lists;
import weir.logic.term.TypeSet;

/** The enabled facts about one function, within one {@link Scope}. */
public final class View {
  private static final RewriteRule[] NO_RULES = {};

  private static final Rule.Mapping[] NO_MAPPINGS = {};

  private final FnInfo info;
  private final Scope scope;
  private final @Nullable Definition definition;
  private final boolean executable;
  private final boolean hasRules;
  private final Rule.@Nullable Recognizer whenTrue;
  private final Rule.@Nullable Recognizer whenFalse;
  private final Rule.Mapping[] mappings;
  private Rule.@Nullable Type type;
  private @Nullable List<Rule.Linear> linear;
  private @Nullable List<RewriteRule> ground;

  // An open-addressed table from a term's shape to the rules that may match it.
  private long[] shapes = {};
  private RewriteRule[][] candidates = {};
  private int filled;

  View(FnInfo info, Scope scope) {
    this.info = info;
    this.scope = scope;
    this.definition = scope.isEnabled(info.name()) ? info.definition() : null;
    boolean usersOwn = info.name().event() > 0 && !info.fn().inShell();
    this.executable =
        scope.isEnabled(info.counterpart()) && !(usersOwn && scope.theory().counterpartsOff());
    this.hasRules = info.rewrites().size() > 0;
    this.mappings =
        info.mappings().iterator().hasNext() ? enabled(info.mappings(), scope) : NO_MAPPINGS;
    this.whenTrue = ifEnabled(info.recognizer(true), scope);
    this.whenFalse = ifEnabled(info.recognizer(false), scope);
  }

  private static <R extends Rule> @Nullable R ifEnabled(@Nullable R rule, Scope scope) {
    return rule != null && scope.isEnabled(rule.name()) ? rule : null;
  }

  private static Rule.Mapping[] enabled(Iterable<Rule.Mapping> all, Scope scope) {
    List<Rule.Mapping> kept = new ArrayList<>();
    for (Rule.Mapping rule : all) {
      if (scope.isEnabled(rule.name())) {
        kept.add(rule);
      }
    }
    return kept.toArray(NO_MAPPINGS);
  }

  public boolean hasMappings() {
    return mappings.length > 0;
  }

  /** A call's type, narrowed by each enabled mapping whose domain holds the arguments' types. */
  public TypeSet mapped(TypeSet type, TypeSet[] arguments) {
    TypeSet narrowed = type;
    for (Rule.Mapping rule : mappings) {
      boolean applies = !narrowed.within(rule.range());
      for (int i = 0; i < arguments.length && applies; i++) {
        applies = arguments[i].within(rule.domain().get(i));
      }
      if (applies) {
        scope.noteTypeRule(rule.name());
        narrowed = narrowed.and(rule.range());
      }
    }
    return narrowed;
  }

  public FnInfo info() {
    return info;
  }

  /** The definition, if there is one and it is enabled. */
  public @Nullable Definition definition() {
    return definition;
  }

  /** The definition, if it is enabled and does not recur. */
  public @Nullable Definition nonRecursiveDefinition() {
    return definition != null && definition.recursion() == null ? definition : null;
  }

  /** Whether calls on values may be evaluated. */
  public boolean executable() {
    return executable;
  }

  /** The type rule, which disabling does not affect. */
  public Rule.Type type() {
    if (type == null) {
      type = info.type();
      scope.noteTypeRule(type.name());
    }
    return type;
  }

  public Rule.@Nullable Recognizer recognizer(boolean truth) {
    Rule.Recognizer rule = truth ? whenTrue : whenFalse;
    if (rule != null) {
      scope.noteTypeRule(rule.name());
    }
    return rule;
  }

  public Rule.@Nullable Elim elim() {
    return ifEnabled(info.elim(), scope);
  }

  /** The linear rules, newest first. */
  public List<Rule.Linear> linear() {
    if (linear == null) {
      linear = new ArrayList<>();
      for (Rule.Linear rule : info.linear()) {
        if (scope.isEnabled(rule.name())) {
          linear.add(rule);
        }
      }
    }
    return linear;
  }

  /** The rewrite rules with no variables and no hypotheses, newest first. */
  public List<RewriteRule> groundRules() {
    if (ground == null) {
      ground = Lists.filter(info.rewrites().ground(), rule -> scope.isEnabled(rule.name()));
    }
    return ground;
  }

  /** The rewrite rules that may match the call, newest first. The array is shared. */
  public RewriteRule[] rewrites(App call) {
    if (!hasRules) {
      return NO_RULES;
    }
    if (2 * filled >= shapes.length) {
      grow();
    }
    long shape = RuleIndex.shape(call);
    int slot = slot(shape);
    if (shapes[slot] == 0) {
      shapes[slot] = shape;
      candidates[slot] =
          info.rewrites().candidates(call, rule -> scope.isEnabled(rule.name())).toArray(NO_RULES);
      filled++;
    }
    return candidates[slot];
  }

  private int slot(long shape) {
    int mask = shapes.length - 1;
    int slot = (int) ((shape * 0x9E3779B97F4A7C15L) >>> 40) & mask;
    while (shapes[slot] != 0 && shapes[slot] != shape) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    long[] oldShapes = shapes;
    RewriteRule[][] oldCandidates = candidates;
    shapes = new long[Math.max(8, 2 * oldShapes.length)];
    candidates = new RewriteRule[shapes.length][];
    for (int i = 0; i < oldShapes.length; i++) {
      if (oldShapes[i] != 0) {
        int slot = slot(oldShapes[i]);
        shapes[slot] = oldShapes[i];
        candidates[slot] = oldCandidates[i];
      }
    }
  }
}
