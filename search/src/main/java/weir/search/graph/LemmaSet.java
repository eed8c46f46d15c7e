package weir.search.graph;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.search.conjecture.Conjecture;
import weir.waterfall.limits.Clock;
import weir.waterfall.proof.Proof;

/**
 * Some of the store's lemmas, and the theory in which they are rules. Rules that help one way of
 * working can hinder another, so each keeps a set, and takes a lemma from the others when it comes
 * to need it.
 *
 * <p>A set holds only lemmas that come with a proof. A proof cites only lemmas that were in its set
 * when it began or were proved within it, so no lemma rests on itself.
 */
public final class LemmaSet {
  /** A formula, and the steps for each induction with which it was tried. */
  private record Try(Term formula, long steps) {}

  private final Map<Term, Lemma> lemmas;

  /** The formulas whose rules have made rewriting loop. */
  private final Set<Term> looping;

  /** How deep the lemmas of each try were allowed to nest. */
  private final Map<Try, Integer> tried;

  private Theory theory;

  public LemmaSet(Theory theory) {
    this(theory, Map.of(), Set.of(), Map.of());
  }

  private LemmaSet(
      Theory theory, Map<Term, Lemma> lemmas, Set<Term> looping, Map<Try, Integer> tried) {
    this.theory = theory;
    this.lemmas = new LinkedHashMap<>(lemmas);
    this.looping = new HashSet<>(looping);
    this.tried = new HashMap<>(tried);
  }

  LemmaSet copy() {
    return new LemmaSet(theory, lemmas, looping, tried);
  }

  public Theory theory() {
    return theory;
  }

  /** In the order in which they were added. */
  public List<Lemma> all() {
    return List.copyOf(lemmas.values());
  }

  public @Nullable Lemma find(Term formula) {
    return lemmas.get(formula);
  }

  /** Those that are among the names. */
  public List<Lemma> among(Set<Name> names) {
    return Lists.filter(lemmas.values(), lemma -> names.contains(lemma.name()));
  }

  /** Those that are no longer to be used as rules. */
  public List<Lemma> looping() {
    return Lists.filter(lemmas.values(), lemma -> looping.contains(lemma.formula()));
  }

  public void markLooping(Lemma lemma) {
    looping.add(lemma.formula());
  }

  /** Whether the formula has yet to be tried so hard. If so, it now counts as tried. */
  public boolean claim(Term formula, long steps, int depth) {
    Try key = new Try(formula, steps);
    boolean untried = tried.getOrDefault(key, -1) < depth;
    tried.merge(key, depth, Math::max);
    return untried;
  }

  /** Adds a conjecture whose proof was made in this set's theory, or in an earlier one of it. */
  public Lemma add(Conjecture conjecture, Proof proof, Context context) {
    if (!proof.proved() || !proof.conjecture().equals(conjecture.formula())) {
      throw new IllegalArgumentException("no proof of " + conjecture.formula());
    }
    return install(
        conjecture,
        context.freshName(),
        proof,
        among(proof.used()),
        proof.used(),
        context.profile().template(),
        context.clock());
  }

  /** Adds a lemma of another set. */
  public Lemma adopt(Lemma other, Clock clock) {
    if (other.before() == theory) {
      return keep(other);
    }
    return install(
        other.conjecture(),
        other.name().text(),
        other.proof(),
        List.of(other),
        Set.of(),
        other.template(),
        clock);
  }

  /** Takes over what an attempt has added to its copy of this set. */
  void absorb(LemmaSet copy, Clock clock) {
    for (Lemma lemma : copy.lemmas.values()) {
      if (!lemmas.containsKey(lemma.formula())) {
        adopt(lemma, clock);
      }
    }
    looping.addAll(copy.looping);
    copy.tried.forEach((key, depth) -> tried.merge(key, depth, Math::max));
  }

  private Lemma install(
      Conjecture conjecture,
      String text,
      Proof proof,
      List<Lemma> needs,
      Set<Name> used,
      String template,
      Clock clock) {
    Statement stated = Statement.of(conjecture, text, theory, clock);
    Set<Name> all = new LinkedHashSet<>(used);
    all.addAll(stated.used());
    List<Lemma> beneath = Lists.concat(needs, among(stated.used()));
    return keep(new Lemma(conjecture, proof, theory, stated.after(), beneath, all, template));
  }

  private Lemma keep(Lemma lemma) {
    lemmas.put(lemma.formula(), lemma);
    theory = lemma.after();
    return lemma;
  }
}
