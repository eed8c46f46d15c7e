package weir.library.certificates;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import weir.library.replay.EventFile;
import weir.library.replay.Listener;
import weir.library.replay.Replay;
import weir.library.replay.Result;
import weir.library.replay.Settings;
import weir.logic.syntax.Printer;
import weir.logic.term.Lists;
import weir.logic.term.Sym;

/**
 * Confirms that a certificate and its libraries state what an event file and its libraries do, as
 * the prover reads them. It opens no certificate: it is given what the checker loaded, so the two
 * cannot be shown different files, or read one line in different ways.
 */
public final class Confirmation implements CertificateWriter.Sink {
  /** A certificate as the checker loaded it. */
  public record Loaded(String path, List<Stated> lines) {
    private boolean undoes() {
      return Lists.any(
          lines,
          line -> line.text.startsWith("undo ") || (line.library != null && line.library.undoes()));
    }
  }

  /**
   * One of its lines.
   *
   * @param text all but its proof
   * @param library what it loaded, if it names a library
   */
  public record Stated(int number, String text, @Nullable Loaded library) {}

  /** These lines only serve proofs, which the checker has verified. */
  private static final Set<String> DERIVED = Set.of("helper", "derived", "typing", "types");

  private final Map<String, List<String>> expected = new HashMap<>();

  /** The witnesses that the certificate introduces otherwise than the prover would. */
  private final Set<String> respelt = new HashSet<>();

  /** An undo counts event lines, its libraries' too. With no undo they mean nothing. */
  private final boolean countsEvents;

  private Confirmation(boolean countsEvents) {
    this.countsEvents = countsEvents;
  }

  /** The first difference; empty if there is none. No theorem is proved. */
  public static String difference(Loaded certificate, EventFile file, Settings settings) {
    Confirmation confirmation = new Confirmation(certificate.undoes());
    CertificateWriter writer = new CertificateWriter(confirmation);
    List<String> errors = new ArrayList<>();
    settings.certify = true;
    settings.proving = false;
    settings.cache = null;
    String name = writer.nameOf(file.label());
    new Replay(settings, () -> false)
        .run(
            List.of(file),
            new Listener() {
              @Override
              public void result(Result result, boolean shown) {
                errors.addAll(result.outcome().isOk() ? List.of() : List.of(result.message()));
                writer.result(result, shown);
              }

              @Override
              public void finished(String done, List<String> axioms, boolean shown) {
                writer.finished(done, axioms, shown);
              }
            });
    return errors.isEmpty() ? confirmation.compare(name, certificate) : errors.get(0);
  }

  private boolean matters(String line) {
    String kind = StringUtils.substringBefore(line, ' ');
    return kind.equals("event") ? countsEvents : line.contains(" ") && !DERIVED.contains(kind);
  }

  @Override
  public void write(String certificate, String line) {
    List<String> statements = expected.computeIfAbsent(certificate, name -> new ArrayList<>());
    if (matters(line) && !line.equals(CertificateWriter.HEADER)) {
      statements.add(line.startsWith("library ") ? line : StringUtils.substringBefore(line, " : "));
    }
  }

  @Override
  public void end(String certificate) {
    // The checker has seen to the end line.
  }

  private String compare(String name, Loaded certificate) {
    Iterator<String> wanted = requireNonNull(expected.get(name)).iterator();
    for (Stated line : Lists.filter(certificate.lines, each -> matters(each.text))) {
      String place = "line " + line.number + " of " + certificate.path;
      if (!wanted.hasNext()) {
        return place + " states more than the file does";
      }
      String next = wanted.next();
      String difference =
          line.library != null && next.startsWith("library ")
              ? compare(StringUtils.substringAfter(next, ' '), line.library)
              : agrees(line.text, next)
                  ? ""
                  : place + " is not the file's next statement, which is " + opening(next);
      if (!difference.isEmpty()) {
        return difference;
      }
    }
    return wanted.hasNext() ? certificate.path + " ends too soon" : "";
  }

  private boolean agrees(String found, String wanted) {
    if (found.equals(wanted)) {
      return respelt.isEmpty() || Collections.disjoint(respelt, words(found));
    }
    // A release may spell a choice's variables, and order its witnesses' arguments, in its own way.
    // The predicate means its formula all the same, but nothing may then be said of a witness.
    List<String> words = words(wanted);
    List<String> others = words(found);
    if (!wanted.startsWith("choose ") || !found.startsWith("choose ")) {
      return false;
    }
    int name =
        words.indexOf(StringUtils.substringBeforeLast(words.get(words.size() - 1), "-BOOLEAN"));
    int head = name < 0 ? others.size() : name + 2 + Integer.parseInt(words.get(name + 1));
    if (head >= others.size()
        || !words.subList(0, head).equals(others.subList(0, head))
        || !Collections.disjoint(respelt, others)) {
      return false;
    }
    List<String> witnesses = Lists.filter(words.subList(head, words.size()), Sym::isLegal);
    respelt.addAll(witnesses);
    return witnesses.equals(Lists.filter(others.subList(head, others.size()), Sym::isLegal));
  }

  private static List<String> words(String line) {
    return Arrays.asList(line.split(" ", -1));
  }

  /** A statement's kind and name. */
  private static String opening(String statement) {
    List<String> words = Arrays.asList(statement.split(" ", 4));
    boolean counted = statement.startsWith("define ") || statement.startsWith("shells ");
    return Printer.name(words.get(0) + " " + words.get(counted ? 2 : 1));
  }
}
