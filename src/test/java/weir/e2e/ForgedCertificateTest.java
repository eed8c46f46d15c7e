package weir.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code check} says of certificates that today's prover did not write. */
class ForgedCertificateTest {
  private static final Path FORGED = Run.RESOURCES.resolve("forged");

  /** Written by version 0.1.0, and never to be written again. */
  private static final Path RELEASE =
      Run.ROOT.resolve("checker/src/test/resources/weir/checker/release");

  @TempDir Path folder;

  @Test
  void whatTheFirstReleaseWroteStillChecksAgainstItsEvents() throws IOException {
    for (Path events : Run.files(RELEASE, ".events")) {
      Run.weir("check", RELEASE, "--events", events)
          .exits(0)
          .says("Its statements are those of")
          .says("62 theorems certified");
    }
  }

  @Test
  void aChoiceMayBeSpeltOtherwiseIfNothingIsSaidOfItsWitnesses() throws IOException {
    String choice = "(defn-sk between (a b) (exists k (and (lessp a k) (lessp k b))))";
    for (String more : new String[] {"", "(prove-lemma p () (equal (k a b) (k a b)))"}) {
      Path events = Files.writeString(folder.resolve("a.events"), choice + more);
      Run.weir("prove", "--certificates", folder, events).exits(0);
      Path file = folder.resolve("a.cert");
      String text = Files.readString(file).replaceAll("derived BETWEEN/.*\n", "");
      String swapped = text.replaceFirst("( K 2) (\\d+) (\\d+)( BETWEEN-BOOLEAN)", "$1 $3 $2$4");
      assertNotEquals(text, swapped);
      Run.weir("check", Files.writeString(file, swapped)).exits(0);
      Run.weir("check", file, "--events", events).exits(more.isEmpty() ? 0 : 1);
    }
  }

  @Test
  void aBodyThatLoopsIsNotTakenToEnd() {
    Run.weir("check", FORGED.resolve("looping-body.cert"))
        .exits(1)
        .says("uncertified ends")
        .says("uncertified bad");
  }

  @Test
  void noFalsehoodIsListed() throws IOException {
    for (String lines :
        new String[] {
          "shells 2 TRUE - TRUEP 0 FALSE - FALSEP 0 0\ntheorem BAD FALSE : close",
          "boot NQTHM\nshells 1 LIST - LISTQ 1 ONE -1 value '0 0\ntheorem BAD NOT LISTP LIST ?X : close"
        }) {
      Path file =
          Files.writeString(folder.resolve("a.cert"), "weir-certificate 1\n" + lines + "\nend\n");
      assertFalse(
          Run.weir("check", "--list", file)
              .exits(1)
              .says("rejected at line")
              .out()
              .contains("theorem bad"));
    }
  }

  @Test
  void theListShowsWhatTheNamesMean() {
    Run.weir("check", "--list", RELEASE)
        .exits(0)
        .says("boot thm")
        .says("library base.cert")
        .says("shell box: (add-shell box nil boxp ((inside (none-of listp) 0)))")
        .says("union treep: (one-of leafp nodep)")
        .says("declare key: 1 argument")
        .says("for the new join")
        .says("undone theorem draft-is-same: (equal (draft x) x) define size:");
  }

  @Test
  void anUndoMustGoBackAsFarAsTheFiles() throws IOException {
    Run.weir("check", FORGED.resolve("undo.cert")).exits(0);
    Run.weir("check", FORGED.resolve("undo.cert"), "--events", FORGED.resolve("undo.events"))
        .exits(1)
        .says("differs from");
    // The extra event is in the library, whose own statements are all as they should be.
    Files.writeString(folder.resolve("base.events"), "(defn foo () 0)");
    Path user = Files.writeString(folder.resolve("user.events"), "(note-lib \"base\") (ubt foo)");
    Run.weir("prove", "--certificates", folder, user).exits(0);
    Run.weir("check", folder, "--events", user).exits(0);
    Path base = folder.resolve("base.cert");
    Files.writeString(base, Files.readString(base).replace("\nend\n", "\nevent 1\nend\n"));
    Run.weir("check", folder, "--events", user).exits(1).says("differs from");
  }

  @Test
  void aLinkedLibraryIsNotTakenForAnother() throws IOException {
    Files.writeString(folder.resolve("mid.events"), "(note-lib \"base\") (defn m () 0)");
    Path top =
        Files.writeString(
            folder.resolve("top.events"), "(note-lib \"mid\") (prove-lemma bad () (equal (k) 1))");
    Files.writeString(folder.resolve("base.events"), "(defn k () 1)");
    Run.weir("prove", "--certificates", folder.resolve("all/a"), top).exits(0);
    Run.weir(
            "prove",
            "--certificates",
            folder.resolve("all/b"),
            Files.writeString(folder.resolve("base.events"), "(defn k () 0)"))
        .exits(0);
    Files.move(folder.resolve("all/a/top.cert"), folder.resolve("all/b/top.cert"));
    Files.createSymbolicLink(folder.resolve("all/b/mid.cert"), Path.of("../a/mid.cert"));
    Run.weir("check", folder.resolve("all"), "--events", top).exits(1).says("uncertified bad");
    // Named by its true path, the library holds, and is seen to be the wrong one.
    Path named = folder.resolve("all/b/top.cert");
    Files.writeString(named, Files.readString(named).replace("mid.cert", "../a/mid.cert"));
    Run.weir("check", named).exits(0);
    Run.weir("check", named, "--events", top).exits(1).says("differs from");
  }

  @Test
  void aLargeCertificateIsPackedAndADamagedOneIsRejected() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 30; i++) {
      text.append("(prove-lemma p%d () (litatom '%s))\n".formatted(i, "a".repeat(60_000)));
    }
    Path events = Files.writeString(folder.resolve("large.events"), text);
    Run.weir("prove", "--certificates", folder, events).exits(0);
    Path file = folder.resolve("large.cert");
    byte[] packed = Files.readAllBytes(file);
    assertEquals(GZIPInputStream.GZIP_MAGIC & 0xff, packed[0]);
    assertTrue(packed.length < text.length() / 4);
    Run.weir("check", file, "--events", events).exits(0).says("30 theorems certified");
    Files.write(file, Arrays.copyOf(packed, packed.length - 1));
    Run.weir("check", file).exits(1).says("rejected at line");
  }

  @Test
  void aStatementTooLargeToPrintIsSaidToBe() throws IOException {
    StringBuilder pairs = new StringBuilder(" CONS".repeat(40) + " '0");
    for (int i = 0; i < 40; i++) {
      pairs.append(' ').append(i);
    }
    Path file =
        Files.writeString(
            folder.resolve("a.cert"),
            "weir-certificate 1\nboot NQTHM\ntheorem A LISTP" + pairs + " : close\nend\n");
    Run.weir("check", "--list", "--time-limit", 60, file).exits(0).says("[too large to show]");
    Run.weir("check", "--time-limit", 0, file).exits(2);
  }
}
