package weir.logic.evidence;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import weir.logic.syntax.Printer;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Num;
import weir.logic.term.Sym;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Definition;
import weir.logic.theory.Name;
import weir.logic.theory.Rule;
import weir.logic.theory.Theory;

/**
 * One line of a certificate as it is written. A term or a claim is spelled out once, and then goes
 * by number.
 */
public final class Script {
  /** The subgoals of the step being written, by their clauses. */
  private record Subgoals(Map<List<Term>, Claim> byClause, @Nullable Subgoals outer) {}

  private final Theory theory;
  private final StringBuilder text = new StringBuilder();
  private final Map<Term, Integer> terms = new HashMap<>();
  private final IdentityHashMap<Fn, Integer> functions = new IdentityHashMap<>();
  private final IdentityHashMap<Claim, Integer> claims = new IdentityHashMap<>();
  private final IdentityHashMap<Rule, String> ruleNames = new IdentityHashMap<>();

  /** The rules and names of facts that were proved on the side, and so are in no earlier line. */
  private final IdentityHashMap<Object, Citation> sideFacts = new IdentityHashMap<>();

  private @Nullable Subgoals subgoals;

  /** A line of the given kind, which may cite the theory's facts. */
  public Script(String kind, Theory theory) {
    this.theory = theory;
    text.append(kind);
  }

  public Script word(String word) {
    text.append(' ').append(word);
    return this;
  }

  public Script set(TypeSet set) {
    return word(set.bits().toString());
  }

  public Script number(long number) {
    text.append(' ').append(number);
    return this;
  }

  public Script function(Fn fn) {
    Integer known = functions.putIfAbsent(fn, functions.size());
    if (known == null) {
      return word(fn.id() < 0 ? Printer.name(fn.name()) : fn.name());
    }
    text.append(" @").append(known.intValue());
    return this;
  }

  public Script term(Term term) {
    Integer known = terms.get(term);
    if (known != null) {
      return number(known);
    }
    if (term instanceof App app) {
      function(app.fn());
      for (Term arg : app.args()) {
        term(arg);
      }
    } else if (term instanceof Var variable) {
      text.append(" ?").append(variable.name());
    } else if (term instanceof Sym || term instanceof Num) {
      text.append(" '")
          .append(term instanceof Sym symbol ? symbol.name() : ((Num) term).toBigInteger());
    } else {
      Value value = (Value) term;
      function(value.maker());
      for (int i = 0; i < value.maker().arity(); i++) {
        term(value.part(i));
      }
    }
    terms.put(term, terms.size());
    return this;
  }

  /** The number of elements, and then each. */
  public <E> Script list(Collection<? extends E> elements, Consumer<E> write) {
    number(elements.size());
    elements.forEach(write);
    return this;
  }

  public Script terms(List<? extends Term> list) {
    return list(list, this::term);
  }

  public Script bindings(Map<Var, Term> values) {
    return list(values.entrySet(), pair -> term(pair.getKey()).term(pair.getValue()));
  }

  public Script refutation(Refutation refutation) {
    refutation.write(this);
    return this;
  }

  public Script conversion(Conversion conversion) {
    conversion.write(this);
    return word(".");
  }

  public Script fact(Citation citation) {
    citation.cite(this);
    return this;
  }

  public Script instances(List<Citation.Instance> instances) {
    return list(instances, instance -> fact(instance.fact()).bindings(instance.bindings().toMap()));
  }

  /** Whether the claim has a number, which is then written. */
  boolean recall(Claim claim) {
    Integer known = claims.get(claim);
    if (known != null) {
      number(known);
    }
    return known != null;
  }

  void remember(Claim claim) {
    claims.put(claim, claims.size());
  }

  /** Says what to cite for a rule or a name; false if that has been said. */
  public boolean define(Object ruleOrName, Citation citation) {
    return sideFacts.putIfAbsent(ruleOrName, citation) == null;
  }

  void cite(Rule rule) {
    Citation side = sideFacts.get(rule);
    if (side != null) {
      fact(side);
    } else {
      word(
          ruleNames.computeIfAbsent(
              rule, key -> ruleName(rule.name(), theory.rulesOf(rule.name()).indexOf(rule))));
    }
  }

  /** The name of the fact that is one of the rules made from a formula. */
  public static String ruleName(Name name, int index) {
    return name.text() + "/" + index;
  }

  /** The name of the equation by which a function unfolds. */
  public static String unfoldingName(Definition definition) {
    return definition.fn().name()
        + (definition.normalBody().equals(definition.body()) ? "" : "/unfold");
  }

  /** In ground zero a function's name stands for the equation by which it unfolds. */
  void cite(Name name) {
    Fn fn = name.event() == 0 ? theory.function(name.text()) : null;
    Definition definition = fn == null ? null : theory.info(fn).definition();
    fact(
        sideFacts.getOrDefault(
            name, out -> word(definition == null ? name.text() : unfoldingName(definition))));
  }

  void among(List<Claim> children, Refutation refutation) {
    Subgoals outer = subgoals;
    subgoals = new Subgoals(new LinkedHashMap<>(), outer);
    for (Claim child : children) {
      subgoals.byClause.put(child.clause(), child);
    }
    refutation(refutation);
    subgoals = outer;
  }

  /**
   * The subgoal that has just these literals, or else some of them; none if there is no such
   * subgoal.
   */
  List<Claim> subgoal(List<Term> clause) {
    Map<List<Term>, Claim> all = requireNonNull(subgoals).byClause;
    Claim exact = all.get(clause);
    return exact != null
        ? List.of(exact)
        : all.values().stream()
            .filter(claim -> clause.containsAll(claim.clause()))
            .limit(1)
            .toList();
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
