package weir.library.cache;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import weir.events.Effect;
import weir.logic.syntax.Sexp;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.theory.AnalysisMethod;
import weir.logic.theory.Definition;
import weir.logic.theory.FnInfo;
import weir.logic.theory.Name;
import weir.logic.theory.RewriteRule;
import weir.logic.theory.Rule;
import weir.logic.theory.Theory;
import weir.search.Verdict;
import weir.waterfall.proof.Hints;

/**
 * Decides whether a stored proof still stands.
 *
 * <p>A proof derives its goal from the facts that it used. It stands if the goal has the same
 * sense, and those facts are in the theory again with the same behaviour. The rules that the proof
 * could have tried are compared too, so that a cached run agrees with a cold one about what goes
 * through. A search may try anything, so its proofs stand only while the whole theory does.
 */
public final class Fingerprint {
  /** A proof that stands, with the facts that it used as they are named now. */
  public record Recalled(boolean searched, Set<Name> used, Findings findings) {}

  /** An odd number with well-mixed bits, so that sums of its multiples seldom collide. */
  private static final long SCATTER = 0x9E3779B97F4A7C15L;

  private final Theory theory;
  private final Hints hints;
  private final Meanings meanings;
  private final boolean reflective;
  private final String key;

  /**
   * The fingerprint of a conjecture.
   *
   * @param form the event, for the sake of its hints; null to go by the hints as they were read
   * @param meanings those of the theory after the event
   */
  public Fingerprint(
      Effect.Conjecture conjecture, @Nullable Sexp form, Meanings meanings, AnalysisMethod method) {
    this.theory = conjecture.theory();
    this.hints = conjecture.hints();
    this.meanings = meanings;
    Transcript problem = new Transcript(theory, meanings).term(conjecture.goal());
    problem.data(Lists.map(hints.uses(), Hints.Instance::formula));
    problem.data(hints.expand()).data(hints.induct()).data(theory.mode()).data(method);
    if (form == null) {
      problem.hints(hints);
    } else {
      problem.digest.add(form);
    }
    this.reflective = problem.reflective();
    this.key = problem.digest.add(theory.counterpartsOff()).add(meanings.context()).hex();
  }

  /** Whether the rule is tried only on calls of one function, where {@link #rules} finds it. */
  static boolean isFiled(Rule rule) {
    return rule instanceof RewriteRule
        || rule instanceof Rule.Linear
        || rule instanceof Rule.Type
        || rule instanceof Rule.Mapping
        || rule instanceof Rule.Forward
        || rule instanceof Rule.Recognizer
        || rule instanceof Rule.Elim;
  }

  /** Stands for the event and the sense of its goal. */
  public String key() {
    return key;
  }

  /** What to store for a proof. */
  public byte[] entry(Verdict verdict, Set<Name> used, Findings findings) {
    List<Fn> consulted = List.copyOf(verdict.consulted());
    boolean searched = verdict.searched();
    Packer out =
        new Packer()
            .number(searched ? 1 : 0)
            .texts(Lists.map(consulted, Fn::name))
            .texts(Lists.map(used, Name::text))
            .text(digest(searched, consulted, List.copyOf(used)));
    findings.pack(out);
    return out.toArray();
  }

  /** The stored proof, if it still stands. A name that has gone changes the digest. */
  public @Nullable Recalled recall(byte[] entry) {
    Packer.Unpacker in = new Packer.Unpacker(entry, 0);
    boolean searched = in.number() == 1;
    List<Fn> consulted =
        in.texts().stream().map(theory::function).filter(Objects::nonNull).toList();
    List<Name> used = in.texts().stream().map(theory::findName).filter(Objects::nonNull).toList();
    return in.text().equals(digest(searched, consulted, used))
        ? new Recalled(searched, new LinkedHashSet<>(used), Findings.unpack(in))
        : null;
  }

  private String digest(boolean searched, List<Fn> consulted, List<Name> used) {
    List<Name> facts = new ArrayList<>(used);
    for (Fn fn : consulted) {
      facts.add(theory.info(fn).name());
      // A function may unfold by a later theorem, on which the proof then rests.
      Definition definition = theory.info(fn).definition();
      if (definition != null && definition.equation() != null) {
        facts.add(theory.name(definition.equation()));
      }
    }
    Digest digest = new Digest().add(used.size()).add(consulted.size());
    if (searched) {
      digest.add(meanings.whole()).add(hints.disabled().toByteArray());
    } else if (reflective
        || Lists.any(consulted, Transcript::interprets)
        || Lists.any(facts, name -> meanings.of(name).interpreting())) {
      digest.add(meanings.functions());
    }
    for (Name name : facts) {
      digest.add(name.text()).add(meanings.of(name).behaviour()).add(isDisabled(name));
    }
    BitSet ids = new BitSet();
    consulted.forEach(fn -> ids.set(fn.id()));
    theory.shells().forEach(shell -> shell.functions().forEach(fn -> ids.set(fn.id())));
    List<Rule.Relational> laws = theory.unfiled(Rule.Relational.class);
    consulted.forEach(fn -> digest.add(rules(theory.info(fn), ids, laws)));
    for (Rule.Forward rule : theory.unfiled(Rule.Forward.class)) {
      if (ids.get(rule.trigger().fn().id()) && !isDisabled(rule.name())) {
        digest.add(meanings.of(rule.name()).checksum());
      }
    }
    return digest.hex();
  }

  /**
   * A checksum of the function's enabled rules that could match a term made of the consulted
   * functions, in the order in which they are tried.
   */
  private long rules(FnInfo info, BitSet consulted, List<Rule.Relational> laws) {
    List<Name> candidates = new ArrayList<>();
    BiConsumer<Rule, Term> offer =
        (rule, trigger) -> {
          if (!isDisabled(rule.name())
              && !Terms.anyApp(trigger, app -> !consulted.get(app.fn().id()))) {
            candidates.add(rule.name());
          }
        };
    if (Lists.any(laws, law -> law.hypotheses().isEmpty() && law.conclusion().is(info.fn()))) {
      // A rule that concludes an equivalence can start from either of its sides alone.
      info.rewrites().all().forEach(rule -> offer.accept(rule, Core.T));
    } else {
      info.rewrites().forEachAmong(consulted::get, rule -> offer.accept(rule, rule.left()));
    }
    info.mappings().forEach(rule -> offer.accept(rule, Core.T));
    info.linear().forEach(rule -> offer.accept(rule, rule.trigger()));
    for (Rule rule : Arrays.asList(info.elim(), info.recognizer(true), info.recognizer(false))) {
      if (rule != null && !isDisabled(rule.name())) {
        candidates.add(rule.name());
      }
    }
    candidates.add(info.type().name());
    candidates.sort(Comparator.comparingInt(Name::id));
    long sum = isDisabled(info.counterpart()) ? 1 : 2;
    for (Name name : candidates) {
      sum = sum * SCATTER + meanings.of(name).checksum() + name.text().hashCode();
    }
    return sum;
  }

  private boolean isDisabled(Name name) {
    return hints.disabled().get(name.id());
  }
}
