package weir.logic.term;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A substitution of terms for variables, as a persistent list. */
public final class Bindings {
  public static final Bindings NONE = new Bindings(null, null, null);

  private final @Nullable Var variable;
  private final @Nullable Term value;
  private final @Nullable Bindings rest;

  private Bindings(@Nullable Var variable, @Nullable Term value, @Nullable Bindings rest) {
    this.variable = variable;
    this.value = value;
    this.rest = rest;
  }

  public static Bindings of(Var variable, Term value) {
    return NONE.with(variable, value);
  }

  public static Bindings of(List<Var> variables, Term[] values) {
    Bindings bindings = NONE;
    for (int i = values.length - 1; i >= 0; i--) {
      bindings = bindings.with(variables.get(i), values[i]);
    }
    return bindings;
  }

  public static Bindings of(List<Var> variables, List<? extends Term> values) {
    return of(variables, values.toArray(new Term[0]));
  }

  public static Bindings of(Map<Var, ? extends Term> map) {
    return of(List.copyOf(map.keySet()), List.copyOf(map.values()));
  }

  /** These bindings and one more, which hides any earlier one for the variable. */
  public Bindings with(Var variable, Term value) {
    return new Bindings(variable, value, this);
  }

  public @Nullable Term get(Var wanted) {
    for (Bindings at = this; at != null; at = at.rest) {
      if (at.variable == wanted) {
        return at.value;
      }
    }
    return null;
  }

  /** Whether every variable of the term is bound. */
  public boolean covers(Term term) {
    if (term instanceof App app) {
      for (Term arg : app.args()) {
        if (!covers(arg)) {
          return false;
        }
      }
    }
    return !(term instanceof Var v) || get(v) != null;
  }

  /** The instance of the term. */
  public Term apply(Term term) {
    if (term instanceof Var v) {
      Term bound = get(v);
      return bound != null ? bound : v;
    }
    if (this == NONE || !(term instanceof App app) || app.variableCount() == 0) {
      return term;
    }
    // This is App.map, written out because it is the prover's commonest walk.
    Term[] args = app.args();
    Term[] instances = args;
    for (int i = 0; i < args.length; i++) {
      Term instance = apply(args[i]);
      if (instance != args[i]) {
        instances = instances == args ? app.copyOfArgs() : instances;
        instances[i] = instance;
      }
    }
    return instances == args ? app : app.fn().of(instances);
  }

  /** The instance of each term. */
  public List<Term> apply(List<? extends Term> terms) {
    List<Term> instances = new ArrayList<>(terms.size());
    for (Term term : terms) {
      instances.add(apply(term));
    }
    return instances;
  }

  /** The bindings in force, the latest first. */
  public Map<Var, Term> toMap() {
    Map<Var, Term> map = new LinkedHashMap<>();
    for (Bindings at = this; at.rest != null; at = at.rest) {
      map.putIfAbsent(requireNonNull(at.variable), requireNonNull(at.value));
    }
    return map;
  }

  @Override
  public String toString() {
    return toMap().toString();
  }
}
