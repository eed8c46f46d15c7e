package weir.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import weir.acl2.syntax.BookForm;
import weir.bench.LemmaProblems.Problem;
import weir.logic.term.Lists;

@Command(
    name = "lemmas",
    description =
        "Count the theorems that Weir proves, among those that ACL2 cannot prove without their"
            + " books' lemmas, and the proofs whose text ACL2 then accepts.")
final class LemmaBenchmark implements Callable<Integer> {
  /** What became of a problem; each implies those before it. */
  private enum Stage {
    CHOSEN,
    PROVED,
    ACCEPTED
  }

  @Parameters(index = "0", paramLabel = "DIR", description = "The folder for :dir :system.")
  private Path books = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "BOOK",
      description = "The books to choose from, by their paths in it; by default, all.")
  private List<String> names = new ArrayList<>();

  @Option(names = "--peer", required = true, paramLabel = "COMMAND", description = "Starts ACL2.")
  private String peer = "";

  @Option(
      names = "--certified",
      paramLabel = "DIR",
      description = "Where ACL2 has the same books with certificates, if not in the folder.")
  private @Nullable Path certified;

  @Option(
      names = "--keep",
      paramLabel = "DIR",
      description =
          "Leave the problems here, with Weir's text and what ACL2 said of it. A later run takes"
              + " the choice of problems from here.")
  private @Nullable Path kept;

  @Option(names = "--count", description = "The number of theorems; by default, 150.")
  private int count = 150;

  @Option(names = "--seed", description = "For the choice of theorems; by default, 1.")
  private long seed = 1;

  @Option(names = "--step-limit", description = "Weir's, for a theorem; by default, 10000000.")
  private long steps = 10_000_000;

  @Option(names = "--peer-steps", description = "ACL2's, for an event; by default, 300000.")
  private long peerSteps = 300_000;

  @Option(names = "--jobs", description = "Weir's proof threads; by default, 1.")
  private int jobs = 1;

  @Override
  public Integer call() throws IOException, InterruptedException {
    try (Scratch scratch = new Scratch();
        Acl2Process acl2 = new Acl2Process(peer, peerSteps)) {
      Path work = Files.createDirectories(kept == null ? scratch.folder : kept).toAbsolutePath();
      LemmaProblems source = new LemmaProblems(books, certified == null ? books : certified, acl2);
      List<Problem> problems = chosen(source, work.resolve("problems.txt"));
      if (problems.isEmpty()) {
        throw new IOException("ACL2 needed no lemma for any theorem, or could read no book");
      }
      List<Path> files = written(problems, source, work.resolve("books"));
      List<String> command =
          Stream.of(
                  List.of("env", "ACL2_SYSTEM_BOOKS=" + work.resolve("books")),
                  Scratch.weirCommand("prove", "--json", "--write", "--keep-going", "--no-cache"),
                  List.of("--step-limit", "" + steps, "--jobs", "" + jobs),
                  Lists.map(files, Path::toString))
              .flatMap(List::stream)
              .toList();
      String json = scratch.run(command, work, Double.POSITIVE_INFINITY).output();
      Files.writeString(work.resolve("weir.json"), json);
      Map<String, List<Stage>> stages = new TreeMap<>();
      for (int i = 0; i < problems.size(); i++) {
        Stage stage = stage(problems.get(i), files.get(i), json, source);
        System.out.println(stage + " " + work.relativize(files.get(i)));
        for (String group : List.of(problems.get(i).book().replaceFirst("/.*", ""), "~ in all")) {
          stages.computeIfAbsent(group, key -> new ArrayList<>()).add(stage);
        }
      }
      System.out.printf("%n%-24s %8s %8s %8s%n", "folder", "chosen", "proved", "accepted");
      stages.forEach(LemmaBenchmark::row);
      System.out.println(problems.stream().map(Problem::book).distinct().count() + " books");
    }
    return 0;
  }

  private static void row(String group, List<Stage> stages) {
    System.out.printf("%-24s", group.replace("~ ", ""));
    for (Stage least : Stage.values()) {
      System.out.printf(" %8d", stages.stream().filter(each -> each.compareTo(least) >= 0).count());
    }
    System.out.println();
  }

  private List<Problem> chosen(LemmaProblems source, Path list) throws IOException {
    if (!Files.exists(list)) {
      List<String> all =
          names.isEmpty() ? Lists.filter(files(), name -> name.endsWith(".lisp")) : names;
      Files.write(
          list,
          Lists.map(source.choose(all, count, seed), each -> each.index() + " " + each.book()));
    }
    return Files.readAllLines(list).stream()
        .map(line -> line.split(" ", 2))
        .map(parts -> new Problem(parts[1], Integer.parseInt(parts[0])))
        .toList();
  }

  private List<String> files() throws IOException {
    try (Stream<Path> all = Files.walk(books)) {
      return all.filter(Files::isRegularFile)
          .map(file -> books.relativize(file).toString())
          .sorted()
          .toList();
    }
  }

  /**
   * Each problem becomes a book of one theorem, in a copy of the folder. It includes what is left
   * of the events before it, so that Weir takes those on trust, as ACL2 is told to.
   */
  private List<Path> written(List<Problem> problems, LemmaProblems source, Path copy)
      throws IOException {
    for (String name : files()) {
      Files.createDirectories(copy.resolve(name).resolveSibling(""));
      Files.write(copy.resolve(name), Files.readAllBytes(books.resolve(name)));
    }
    List<Path> files = new ArrayList<>();
    for (Problem problem : problems) {
      StrippedBook book = source.read(problem.book());
      StrippedBook.Theorem theorem = book.theorems.get(problem.index());
      String stem =
          copy.resolve(problem.book().replaceFirst("\\.lisp$", "-" + problem.index())) + "";
      Files.writeString(
          Path.of(stem + "-before.lisp"),
          String.join("\n\n", book.events.subList(0, theorem.place())),
          ISO_8859_1);
      String text =
          "%s\n(include-book \"%s-before\")\n\n%s\n"
              .formatted(book.events.get(0), Path.of(stem).getFileName(), theorem.text());
      files.add(Files.writeString(Path.of(stem + ".lisp"), text, ISO_8859_1));
      if (Files.exists(source.portcullis(problem.book()))) {
        Files.copy(
            source.portcullis(problem.book()),
            Path.of(stem + ".acl2"),
            StandardCopyOption.REPLACE_EXISTING);
      }
    }
    return files;
  }

  private static Stage stage(Problem problem, Path file, String json, LemmaProblems source)
      throws IOException {
    List<String> rows = json.lines().filter(row -> row.contains("\"" + file + "\"")).toList();
    if (!Lists.any(rows, row -> row.contains("\"event\":\"defthm\""))
        || !Lists.all(rows, row -> row.contains("\"status\":\"ok\""))) {
      return Stage.CHOSEN;
    }
    StrippedBook book = source.read(problem.book());
    List<BookForm> forms = BookForm.all(Files.readString(file, ISO_8859_1));
    boolean accepted =
        source.enter(problem.book())
            && source
                .acl2()
                .load(book.events.subList(0, book.theorems.get(problem.index()).place()))
            && source.acl2().admits(Lists.map(forms.subList(2, forms.size()), BookForm::toString));
    Files.writeString(Path.of(file + ".out"), source.acl2().said(), ISO_8859_1);
    return accepted ? Stage.ACCEPTED : Stage.PROVED;
  }
}
