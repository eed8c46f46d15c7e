package weir.cli.output;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weir.library.certificates.CertificateWriter;
import weir.library.replay.EventFile;
import weir.library.replay.Result;

/** Writes certificates into a folder. Each appears whole or not at all. */
public final class CertificateFiles implements Output, CertificateWriter.Sink {
  private final Path folder;
  private final CertificateWriter writer = new CertificateWriter(this);
  private final Map<String, PackingFile> open = new HashMap<>();

  /** Makes the folder at once, so that a bad path is known before any proving. */
  public CertificateFiles(Path folder) throws IOException {
    this.folder = folder;
    try {
      Files.createDirectories(folder);
    } catch (IOException fault) {
      throw failure(folder, fault);
    }
  }

  private static IOException failure(Path path, IOException fault) {
    return new IOException("cannot write " + path + ": " + EventFile.reason(fault), fault);
  }

  private Path draft(String certificate) {
    return folder.resolve(certificate + "." + ProcessHandle.current().pid() + ".tmp");
  }

  @Override
  public void write(String certificate, String line) {
    try {
      if (!open.containsKey(certificate)) {
        draft(certificate).toFile().deleteOnExit();
        open.put(certificate, new PackingFile(draft(certificate)));
      }
      open.get(certificate).add(line);
    } catch (IOException fault) {
      throw new UncheckedIOException(failure(folder.resolve(certificate), fault));
    }
  }

  @Override
  public void end(String certificate) {
    try {
      requireNonNull(open.remove(certificate)).close();
      Files.move(
          draft(certificate), folder.resolve(certificate), StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException fault) {
      throw new UncheckedIOException(failure(folder.resolve(certificate), fault));
    }
  }

  @Override
  public void result(Result result, boolean shown) {
    writer.result(result, shown);
  }

  @Override
  public void elsewhere(Result result) {
    writer.result(result, false);
  }

  @Override
  public void finished(String file, List<String> axioms, boolean shown) {
    writer.finished(file, axioms, shown);
  }

  @Override
  public void close() {
    writer.close();
  }
}
