package weir.logic.theory;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Fn;
import weir.logic.term.Lists;

/**
 * A theory as one proof sees it: what is enabled once the hints are applied, in plain arrays. It
 * also notes what the proof consulted. One thread uses it.
 */
public final class Scope {
  private final Theory theory;
  private final BitSet disabled;
  private final boolean hasRationals;
  private final @Nullable View[] views;
  private final List<View> consulted = new ArrayList<>();
  private final Set<Name> typeRulesUsed = new LinkedHashSet<>();

  private @Nullable List<Rule.Generalize> generalizeRules;
  private @Nullable Relations relations;
  private @Nullable Map<Fn, List<Rule.Forward>> forwardRules;

  /** The theory with its own enabled set. */
  public Scope(Theory theory) {
    this(theory, theory.disabled());
  }

  /** The theory with exactly the given name ids disabled. */
  public Scope(Theory theory, BitSet disabled) {
    this.theory = theory;
    this.disabled = disabled;
    this.hasRationals = Basics.of(theory).isLisp();
    this.views = new View[theory.functionCount()];
  }

  public Theory theory() {
    return theory;
  }

  /** Whether its numbers are ACL2's, which are dense, and not the naturals and integers alone. */
  public boolean hasRationals() {
    return hasRationals;
  }

  public Conventions conventions() {
    return hasRationals ? Conventions.ACL2 : Conventions.NQTHM;
  }

  public boolean isEnabled(Name name) {
    return !disabled.get(name.id());
  }

  /** The enabled facts about the function. */
  public View of(Fn fn) {
    View view = views[fn.id()];
    return view != null ? view : open(fn);
  }

  private View open(Fn fn) {
    View view = new View(theory.info(fn), this);
    views[fn.id()] = view;
    consulted.add(view);
    return view;
  }

  /** Every function that has been looked up. */
  public List<View> consulted() {
    return Collections.unmodifiableList(consulted);
  }

  /** The enabled GENERALIZE rules, newest first. */
  public List<Rule.Generalize> generalizeRules() {
    if (generalizeRules == null) {
      generalizeRules =
          Lists.filter(theory.unfiled(Rule.Generalize.class), rule -> isEnabled(rule.name()));
    }
    return generalizeRules;
  }

  /** The enabled forward rules, by the functions of their triggers. */
  public Map<Fn, List<Rule.Forward>> forwardRules() {
    if (forwardRules == null) {
      forwardRules = new HashMap<>();
      for (Rule.Forward rule : theory.unfiled(Rule.Forward.class)) {
        if (isEnabled(rule.name())) {
          forwardRules.computeIfAbsent(rule.trigger().fn(), fn -> new ArrayList<>()).add(rule);
        }
      }
    }
    return forwardRules;
  }

  /** The user's equivalences that are enabled. */
  public Relations relations() {
    if (relations == null) {
      relations = new Relations(this);
    }
    return relations;
  }

  void noteTypeRule(Name name) {
    typeRulesUsed.add(name);
  }

  /** The names of the type rules that have been read, whether or not they mattered. */
  public Set<Name> typeRulesUsed() {
    return Collections.unmodifiableSet(typeRulesUsed);
  }
}
