package weir.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import weir.editor.text.Span;
import weir.editor.text.Text;

/** A {@code weir lsp} with one document open, each of whose checks is timed. */
final class ServerProcess implements AutoCloseable {
  private static final Pattern HEAP_IN_USE =
      Pattern.compile("(?:PSYoungGen|ParOldGen) +total \\d+K, used (\\d+)K");

  private final Gson json = new Gson();
  private final Process process;
  private final InputStream in;
  private final String uri;
  private Text text = new Text("");
  private int version;

  ServerProcess(Path file, Path cache) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(Scratch.weirCommand("lsp"))
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("WEIR_CACHE", cache.toString());
    process = builder.start();
    in = new BufferedInputStream(process.getInputStream());
    uri = file.toUri().toString();
    send(Map.of("jsonrpc", "2.0", "id", 1, "method", "initialize", "params", Map.of()));
    receive();
  }

  /** The seconds until the text has been checked. */
  double open(String content) throws IOException {
    text = new Text(content);
    return timed(
        "didOpen",
        Map.of(
            "textDocument", Map.of("uri", uri, "languageId", "", "version", 0, "text", content)));
  }

  /** The seconds until the text, so changed, has been checked. */
  double change(String content) throws IOException {
    Span old = new Span(0, text.content().length());
    Map<String, Object> change = Map.of("range", text.range(old), "text", content);
    text = new Text(content);
    return timed(
        "didChange",
        Map.of(
            "textDocument", Map.of("uri", uri, "version", ++version),
            "contentChanges", List.of(change)));
  }

  private double timed(String method, Map<String, Object> params) throws IOException {
    long start = System.nanoTime();
    send(Map.of("jsonrpc", "2.0", "method", "textDocument/" + method, "params", params));
    for (String message = ""; !message.contains("$/weir/checked"); message = receive()) {
      if (message.contains("\"severity\":1")) {
        throw new IOException("the file does not go through: " + message);
      }
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private void send(Map<String, Object> message) throws IOException {
    byte[] body = json.toJson(message).getBytes(UTF_8);
    process
        .getOutputStream()
        .write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
    process.getOutputStream().write(body);
    process.getOutputStream().flush();
  }

  private String receive() throws IOException {
    StringBuilder header = new StringBuilder();
    while (header.indexOf("\r\n\r\n") < 0) {
      int next = in.read();
      if (next < 0) {
        throw new EOFException("the server has ended");
      }
      header.append((char) next);
    }
    return new String(
        in.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", ""))), UTF_8);
  }

  /** The heap that is in use after a full collection. */
  double liveMib(Scratch scratch) throws IOException, InterruptedException {
    String report = "";
    for (String command : List.of("GC.run", "GC.heap_info")) {
      List<String> line = List.of("jcmd", Long.toString(process.pid()), command);
      report = scratch.run(line, scratch.folder, Double.POSITIVE_INFINITY).output();
    }
    return HEAP_IN_USE.matcher(report).results().mapToLong(m -> Long.parseLong(m.group(1))).sum()
        / 1024.0;
  }

  @Override
  public void close() {
    process.destroy();
  }
}
