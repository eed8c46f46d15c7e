package weir.library.replay;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weir.events.Effect;
import weir.logic.syntax.Sexp;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Terms;
import weir.logic.theory.FnInfo;
import weir.logic.theory.Name;
import weir.logic.theory.Rule;
import weir.logic.theory.Theory;
import weir.search.Verdict;

/**
 * Decides whether a stored proof still stands.
 *
 * <p>It is sound to reuse one if the conjecture and every fact that the proof used mean what they
 * did. The rules that the proof could have tried are compared too, so that a cached run also agrees
 * with a cold one about what goes through.
 */
final class Fingerprint {
  private static final int FIELDS = 6;

  private final Effect.Conjecture conjecture;
  private final Theory theory;
  private final Meanings meanings;
  private final String key;

  /**
   * @param after the theory after the event, with its {@link Meanings}
   */
  Fingerprint(Effect.Conjecture conjecture, Sexp form, Theory after) {
    this.conjecture = conjecture;
    this.theory = conjecture.theory();
    this.meanings = Meanings.of(after);
    Meanings.Meaning own = meanings.of(after.lastEvent().name());
    // What an instantiation must prove depends on all the axioms and on earlier instantiations.
    boolean plain = conjecture.goal().equals(conjecture.statement());
    this.key =
        new Digest()
            .add(form)
            .add(theory.mode().name())
            .add(own.digest())
            .add(plain ? own.reflective() ? meanings.functions() : "" : meanings.whole())
            .hex();
  }

  /** Stands for the event and the meaning of its conjecture. */
  String key() {
    return key;
  }

  /** The fields to store for a proof. */
  List<String> entry(Verdict verdict, Outcome outcome) {
    List<Fn> consulted = List.copyOf(verdict.consulted());
    List<Name> used = List.copyOf(outcome.used);
    return List.of(
        digest(consulted, used, verdict.rung()),
        Integer.toString(verdict.rung()),
        String.join(" ", Lists.map(consulted, Fn::name)),
        String.join(" ", Lists.map(used, Name::text)),
        String.join(
            " ", Lists.map(outcome.inductions, variables -> String.join(",", variables) + ",")),
        String.join("|", outcome.lemmas).replace('\n', '\\'));
  }

  /** Fills in the outcome from the stored fields, if they still stand. */
  boolean restore(@Nullable List<String> entry, Outcome outcome) {
    if (entry == null || entry.size() != FIELDS) {
      return false;
    }
    List<Fn> consulted =
        split(entry.get(2), " ").stream().map(theory::function).filter(Objects::nonNull).toList();
    List<Name> used =
        split(entry.get(3), " ").stream().map(theory::findName).filter(Objects::nonNull).toList();
    if (!entry.get(0).equals(digest(consulted, used, entry.get(1).equals("1") ? 1 : 2))) {
      return false;
    }
    outcome.cached = true;
    outcome.used = new LinkedHashSet<>(used);
    outcome.inductions = Lists.map(split(entry.get(4), " "), variables -> split(variables, ","));
    outcome.lemmas = split(entry.get(5).replace('\\', '\n'), "|");
    return true;
  }

  private static List<String> split(String text, String separator) {
    return Lists.filter(
        Arrays.asList(text.split(Pattern.quote(separator), -1)), part -> !part.isEmpty());
  }

  private String digest(List<Fn> consulted, List<Name> used, int rung) {
    List<Name> facts = Lists.concat(used, Lists.map(consulted, fn -> theory.info(fn).name()));
    boolean reflective =
        Lists.any(consulted, Meanings::isReflective)
            || Lists.any(facts, name -> meanings.of(name).reflective());
    Digest digest =
        new Digest().add(rung > 1 ? meanings.whole() : reflective ? meanings.functions() : "");
    facts.forEach(name -> digest.add(name.text()).add(meanings.of(name).digest()));
    BitSet ids = new BitSet();
    consulted.forEach(fn -> ids.set(fn.id()));
    theory.shells().forEach(shell -> shell.functions().forEach(fn -> ids.set(fn.id())));
    consulted.forEach(fn -> digest.add(rules(theory.info(fn), ids)));
    return digest.hex();
  }

  /**
   * A checksum of the function's enabled rules that could match a term made of the consulted
   * functions.
   */
  private long rules(FnInfo info, BitSet consulted) {
    long[] sum = {
      status(info.name())
          + 3 * status(info.counterpart())
          + 5L * meanings.of(info.type().name()).digest().hashCode()
    };
    info.rewrites()
        .forEachAmong(
            consulted::get,
            rule ->
                sum[0] +=
                    Terms.anyApp(rule.left(), app -> !consulted.get(app.fn().id()))
                        ? 0
                        : status(rule.name()));
    info.linear()
        .forEach(
            rule ->
                sum[0] +=
                    Terms.anyApp(rule.trigger(), app -> !consulted.get(app.fn().id()))
                        ? 0
                        : status(rule.name()));
    for (Rule rule : Arrays.asList(info.elim(), info.recognizer(true), info.recognizer(false))) {
      sum[0] += rule == null ? 0 : status(rule.name());
    }
    return sum[0];
  }

  private long status(Name name) {
    return conjecture.hints().disabled().get(name.id())
        ? 0
        : (name.text().hashCode() * 31L + meanings.of(name).digest().hashCode() + 1)
            * 0x9E3779B97F4A7C15L;
  }
}
