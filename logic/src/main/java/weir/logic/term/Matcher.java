package weir.logic.term;

import org.jspecify.annotations.Nullable;

/**
 * One-way matching. An equation may match with its sides exchanged, and a constructor in the
 * pattern looks inside an explicit value; either way the instance equals the target in the logic.
 */
public final class Matcher {
  private boolean exchanged;

  /** Extends the bindings so that the pattern becomes the target; null if nothing does. */
  public static @Nullable Bindings match(Term pattern, Term target, Bindings bindings) {
    return new Matcher().run(pattern, target, bindings);
  }

  /** As {@link #match}, and notes the outcome for {@link #exchangedSides}. */
  public @Nullable Bindings run(Term pattern, Term target, Bindings bindings) {
    exchanged = false;
    return walk(pattern, target, bindings);
  }

  /** Whether the last match exchanged the sides of an equation. */
  public boolean exchangedSides() {
    return exchanged;
  }

  private @Nullable Bindings walk(Term pattern, Term target, Bindings bindings) {
    if (pattern instanceof Var v) {
      Term bound = bindings.get(v);
      return bound == null ? bindings.with(v, target) : bound.equals(target) ? bindings : null;
    }
    if (!(pattern instanceof App app)) {
      return pattern.equals(target) ? bindings : null;
    }
    Fn fn = app.fn();
    Term[] patterns = app.args();
    Bindings found = bindings;
    if (target instanceof App other) {
      if (other.fn() != fn) {
        return null;
      }
      for (int i = 0; i < patterns.length && found != null; i++) {
        found = walk(patterns[i], other.args()[i], found);
      }
      return found == null && fn.op() == Op.EQUAL ? crosswise(app, other, bindings) : found;
    }
    if (fn.op() != Op.CONSTRUCTOR || !(target instanceof Value value) || value.maker() != fn) {
      return null;
    }
    for (int i = 0; i < patterns.length && found != null; i++) {
      found = walk(patterns[i], value.part(i), found);
    }
    return found;
  }

  private @Nullable Bindings crosswise(App pattern, App target, Bindings bindings) {
    Bindings first = walk(pattern.args()[1], target.args()[0], bindings);
    Bindings both = first == null ? null : walk(pattern.args()[0], target.args()[1], first);
    exchanged |= both != null;
    return both;
  }
}
