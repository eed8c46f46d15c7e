package weir.library.replay;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import weir.library.cache.Digest;
import weir.library.cache.Findings;
import weir.library.cache.MeaningTable;
import weir.library.cache.Meanings;
import weir.logic.term.Lists;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;

/**
 * The certified proofs of a run, for theorems that it meets again. A library that two files bring
 * in after different events is admitted in each, and each certificate needs its proofs.
 *
 * <p>A proof is written again if its goal has the same sense, and each name that it used or that
 * its text has stands for the same thing. It is then a proof here, and the checker reads it afresh.
 */
final class EarlierProofs {
  /**
   * A proof as a certificate has it.
   *
   * @param names the words in it that could be names, and those of the facts that it used
   * @param digest stands for the goal and for what those name
   */
  private record Proof(String line, List<String> used, List<String> names, String digest) {}

  /** Stands for an attempt that found no proof. */
  private static final Proof FAILURE = new Proof("", List.of(), List.of(), "");

  /** One theorem's place among those that look like it. */
  final class Turn {
    private final Ledger.Task task;
    private final List<CompletableFuture<@Nullable Proof>> earlier;
    private final CompletableFuture<@Nullable Proof> own = new CompletableFuture<>();

    private Turn(Ledger.Task task, List<CompletableFuture<@Nullable Proof>> earlier) {
      this.task = task;
      this.earlier = earlier;
    }

    /**
     * The outcome of the first earlier proof that stands here. It waits for them, which cannot
     * deadlock, as the pool starts proofs in order.
     */
    @Nullable Outcome recall() {
      for (CompletableFuture<@Nullable Proof> each : earlier) {
        Proof proof = each.join();
        if (proof != null && proof.digest.equals(digest(proof.names))) {
          Set<Name> used = new LinkedHashSet<>(Lists.map(proof.used, task.after()::name));
          Outcome.Basis basis = new Outcome.Basis(false, false, used, List.of(), List.of());
          return Outcome.of(Fault.NONE, Findings.NONE, basis, null)
              .with(null, new Outcome.Evidence(proof.line, List.of()));
        }
      }
      return null;
    }

    /** Whether each earlier attempt, of one at least, has failed. Another would take as long. */
    boolean isHopeless() {
      List<Proof> ended =
          earlier.stream().map(CompletableFuture::join).filter(Objects::nonNull).toList();
      return !ended.isEmpty() && Lists.all(ended, FAILURE::equals);
    }

    /** Offers a new proof, or the want of one, to the later ones. */
    void offer(Outcome outcome) {
      Theory theory = task.after();
      if (!outcome.isOk()) {
        own.complete(FAILURE);
      }
      // What else an instance or a constraint must prove depends on all that is in the theory.
      if (outcome.isOk() && theory.lastEvent().name().origin() == Name.Origin.PROVE_LEMMA) {
        String line = outcome.evidence().line();
        List<String> used = Lists.map(outcome.basis().used(), Name::text);
        Set<String> words = new LinkedHashSet<>(used);
        for (StringTokenizer in = new StringTokenizer(line, " \n/"); in.hasMoreTokens(); ) {
          String word = in.nextToken();
          if (Character.isUpperCase(word.charAt(0))) {
            words.add(word);
          }
        }
        List<String> names = List.copyOf(words);
        own.complete(new Proof(line, used, names, digest(names)));
      }
    }

    /** It has nothing more to offer. */
    void end() {
      own.complete(null);
    }

    private String digest(List<String> names) {
      Theory theory = task.after();
      Meanings meanings = table.of(theory);
      Digest digest = new Digest().add(meanings.senseOf(task.conjecture().goal(), theory));
      for (String text : names) {
        Name name = theory.findName(text);
        boolean itself = name == theory.lastEvent().name();
        digest.add(name == null ? "" : itself ? text : meanings.of(name).behaviour());
      }
      return digest.hex();
    }
  }

  private final MeaningTable table;
  private final Map<String, List<CompletableFuture<@Nullable Proof>>> proofs = new HashMap<>();

  EarlierProofs(MeaningTable table) {
    this.table = table;
  }

  /**
   * Gives the theorem its place. This is done in the order of admission, and each turn must end.
   */
  Turn enter(Ledger.Task task) {
    Name name = task.after().lastEvent().name();
    String key = name.origin() + " " + name.text() + " " + task.conjecture().goal().hashCode();
    List<CompletableFuture<@Nullable Proof>> alike =
        proofs.computeIfAbsent(key, k -> new ArrayList<>());
    alike.removeIf(each -> each.isDone() && each.join() == null);
    Turn turn = new Turn(task, List.copyOf(alike));
    alike.add(turn.own);
    return turn;
  }
}
