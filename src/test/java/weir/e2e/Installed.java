package weir.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A copy of Weir that is run through its launcher, with a cache and residents that are its own.
 *
 * @param home the folder that has {@code bin/weir}
 * @param folder where scripts run, and everything is written
 */
record Installed(Path home, Path folder) {
  /** Starts a shell script, in which {@code weir} is this copy. */
  Process start(String script) throws IOException {
    // A shell starts a job in the background with SIGINT ignored, and its children inherit that.
    ProcessBuilder builder = new ProcessBuilder("env", "--default-signal=INT", "sh", "-c", script);
    Map<String, String> variables = builder.environment();
    variables.keySet().removeIf(name -> name.matches("WEIR_.*|.*JAVA.*OPTIONS"));
    variables.put("PATH", home.resolve("bin") + ":" + variables.get("PATH"));
    variables.put("WEIR_CACHE", folder.resolve("cache").toString());
    variables.put("XDG_RUNTIME_DIR", folder.toString());
    return builder.directory(folder.toFile()).start();
  }

  Run sh(String script) throws IOException, InterruptedException {
    Process process = start("exec 2>errors.txt; " + script);
    process.getOutputStream().close();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, Files.readString(folder.resolve("errors.txt")));
  }

  /** The resident processes, idle or busy. */
  List<ProcessHandle> residents() {
    return ProcessHandle.allProcesses()
        .filter(each -> each.info().commandLine().orElse("").contains("--reside " + folder))
        .toList();
  }

  /** Waits until no more than that many residents are left. The test's own limit bounds this. */
  void awaitResidents(int most) throws InterruptedException {
    while (residents().size() > most) {
      Thread.sleep(20);
    }
  }

  void killResidents() throws InterruptedException {
    residents().forEach(ProcessHandle::destroyForcibly);
    awaitResidents(0);
  }
}
