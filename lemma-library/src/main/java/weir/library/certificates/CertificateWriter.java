package weir.library.certificates;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import weir.events.Effect;
import weir.events.GroundZero;
import weir.library.certify.EventEvidence;
import weir.library.replay.Listener;
import weir.library.replay.Result;
import weir.logic.evidence.Claim;
import weir.logic.evidence.Refutation;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.theory.Entry;
import weir.logic.theory.Theory;

/**
 * Turns the results of a replay into certificates, one for each event file. The replay must use no
 * cache.
 */
public final class CertificateWriter implements Listener {
  static final String HEADER = "weir-certificate 1";

  /** Where the lines of the certificates go. */
  public interface Sink {
    void write(String certificate, String line);

    /** The certificate is complete. */
    void end(String certificate);
  }

  /** One certificate in the making. */
  private final class Draft {
    final String name;
    Theory theory = GroundZero.of(Theory.Mode.NQTHM);

    /**
     * Whether the lines so far leave the checker in that theory. Ground zero is written only if it
     * is used.
     */
    boolean started;

    /** Whether that theory is just a library's, whose own certificate is then the one to name. */
    boolean borrowed;

    boolean ended;
    int forms;

    Draft(String name) {
      this.name = name;
      write(HEADER);
    }

    void write(String line) {
      sink.write(name, line);
    }

    void start() {
      if (!started) {
        groundZeros.computeIfAbsent(theory.mode(), EventEvidence::groundZero).forEach(this::write);
        started = true;
      }
    }

    void end() {
      if (!ended) {
        start();
        write("end");
        sink.end(name);
        ended = true;
      }
    }
  }

  private final Sink sink;
  private final Map<String, Draft> drafts = new LinkedHashMap<>();
  private final Map<Theory.Mode, List<String>> groundZeros = new EnumMap<>(Theory.Mode.class);

  public CertificateWriter(Sink sink) {
    this.sink = sink;
  }

  /**
   * The name of the file's certificate: its own, with a number if another file of the run has that
   * too.
   */
  public String nameOf(String file) {
    return draft(file).name;
  }

  private Draft draft(String file) {
    Draft draft = drafts.get(file);
    if (draft == null) {
      String stem =
          file.replaceAll("^bundled:", "bundled-")
              .replaceAll("(?s).*[/\\\\]|(?i)\\.(events|smt2|lisp)$", "")
              .replaceAll("\\p{Cntrl}", "_");
      String name =
          IntStream.iterate(1, i -> i + 1)
              .mapToObj(i -> stem + (i == 1 ? "" : "-" + i) + ".cert")
              .filter(
                  free -> !Lists.any(drafts.values(), other -> other.name.equalsIgnoreCase(free)))
              .findFirst()
              .orElseThrow();
      draft = new Draft(name);
      drafts.put(file, draft);
    }
    return draft;
  }

  @Override
  public void result(Result result, boolean shown) {
    Draft draft = draft(result.file());
    draft.forms++;
    Effect effect = result.effect();
    if (effect == null) {
      return;
    }
    Theory after = effect.theory();
    int undone = draft.theory.history().size() - after.history().size();
    // On ground zero a library is named. Anywhere else its events are written out again, as parts.
    boolean library = result.event().equals("note-lib") && draft.theory.history().size() == 1;
    for (Result part : result.outcome().evidence().parts()) {
      Theory next = requireNonNull(part.effect()).theory();
      entries(draft, next, part.outcome().evidence().line());
      draft.theory = next;
      draft.borrowed = false;
    }

    draft.borrowed = library || (draft.borrowed && after == draft.theory);
    if (result.event().equals("boot-strap") || (library && after.history().size() == 1)) {
      draft.started = false;
    } else if (library) {
      Draft source =
          Lists.filter(
                  drafts.values(),
                  other -> !other.borrowed && other.theory.lastEvent() == after.lastEvent())
              .get(0);
      source.end();
      draft.write("event " + draft.forms);
      draft.write("library " + source.name);
      draft.started = true;
    } else if (undone > 0) {
      draft.write("event " + draft.forms);
      draft.write("undo " + (undone + 1));
    } else {
      entries(draft, after, result.outcome().evidence().line());
    }

    draft.theory = after;
  }

  private static void entries(Draft draft, Theory last, String conjectureLine) {
    List<Entry> history = last.history();
    for (int i = draft.theory.history().size(); i < history.size(); i++) {
      Theory after = i + 1 < history.size() ? history.get(i + 1).before() : last;
      Claim own = after.warrant().ownProof();
      draft.start();
      draft.write("event " + draft.forms);
      EventEvidence.lines(
              after,
              own != null
                  ? EventEvidence.conjectureLine(
                      after, own.clause().get(0), Refutation.contradicts(own, Bindings.NONE))
                  : conjectureLine)
          .forEach(draft::write);
    }
  }

  @Override
  public void finished(String file, List<String> axioms, boolean shown) {
    draft(file).end();
  }

  /** Ends the certificates of the files that the run left unfinished. */
  public void close() {
    drafts.values().forEach(Draft::end);
  }
}
