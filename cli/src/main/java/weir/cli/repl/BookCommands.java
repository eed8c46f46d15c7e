package weir.cli.repl;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;
import weir.acl2.Acl2;
import weir.acl2.BookView;
import weir.acl2.syntax.BookForm;
import weir.cli.output.Console;
import weir.cli.output.EventLines;
import weir.library.replay.Activity;
import weir.library.replay.EventFile;
import weir.library.replay.Listener;
import weir.library.replay.Replay;
import weir.library.replay.Result;
import weir.library.replay.Settings;
import weir.library.replay.WarmState;
import weir.logic.syntax.Printer;
import weir.logic.syntax.SourceText;
import weir.logic.syntax.Spelling;
import weir.logic.term.Lists;
import weir.waterfall.limits.Clock;

/**
 * Carries out what is typed in ACL2's language. The session is a book that grows: each event is
 * replayed after those before it, which the warm state recalls.
 */
final class BookCommands extends Interpreter {
  /** The keyword commands, each of which may be written as a call too, and its arguments. */
  private static final Map<String, Integer> COMMANDS =
      Map.ofEntries(
          Map.entry("u", 0),
          Map.entry("ubt", 1),
          Map.entry("ubt!", 1),
          Map.entry("ubu", 1),
          Map.entry("oops", 0),
          Map.entry("pe", 1),
          Map.entry("pf", 1),
          Map.entry("pc", 1),
          Map.entry("pbt", 1),
          Map.entry("trans", 1),
          Map.entry("trans1", 1),
          Map.entry("ld", 1),
          Map.entry("load", 1),
          Map.entry("save", 1),
          Map.entry("help", 0),
          Map.entry("q", 0),
          Map.entry("quit", 0),
          Map.entry("exit", 0),
          Map.entry("good-bye", 0));

  private static final Set<String> THEOREMS = Set.of("thm");
  private static final Path BOOK = Path.of(LABEL + Acl2.SUFFIX);

  private final Acl2 language;
  private final BookHistory history;

  /** Whether the forms in hand come from a file, whose name they are reported under. */
  private String origin = LABEL;

  BookCommands(Console console, Settings settings, Acl2 language) {
    super(console, settings);
    this.language = language;
    settings.languages = List.of(language);
    settings.warm = new WarmState();
    new Replay(settings, () -> false).run(List.of(EventFile.of(BOOK, "")), (result, shown) -> {});
    this.history = new BookHistory(requireNonNull(language.latest()));
  }

  @Override
  String prompt() {
    return history.now().packageName() + " !>";
  }

  @Override
  long unsaved() {
    return history.unsaved();
  }

  @Override
  Collection<String> completions(String line, String word) {
    return word.startsWith(":")
        ? Lists.map(COMMANDS.keySet(), name -> ":" + name)
        : history.now().names();
  }

  @Override
  void execute(String input) {
    guarded(() -> take(input, false));
  }

  /** Takes each form. Those of a file stop at the first that fails, and then it gives false. */
  private boolean take(String input, boolean stopping) {
    List<BookForm> forms = BookForm.whole(input);
    boolean earlier = allOk;
    allOk = true;
    for (int i = 0; i < forms.size() && !quit && !interrupted.get() && (allOk || !stopping); i++) {
      BookForm form = forms.get(i);
      if (form.word().startsWith(":")) {
        int end =
            Math.min(
                forms.size(),
                i + 1 + COMMANDS.getOrDefault(form.word().substring(1), forms.size()));
        List<BookForm> args = forms.subList(i + 1, end);
        guarded(() -> command(form.word().substring(1), args));
        i = end - 1;
      } else if (COMMANDS.containsKey(form.head()) && !history.now().knows(form.head())) {
        List<BookForm> args =
            Lists.filter(
                form.items().subList(1, form.items().size()), arg -> !arg.word().equals("'"));
        guarded(() -> command(form.head(), args));
      } else {
        guarded(() -> form(form));
      }
    }
    boolean whole = allOk;
    allOk &= earlier;
    return whole;
  }

  private void form(BookForm form) {
    if (history.now().isTerm(form.inPlace())) {
      say(() -> history.now().value(form.inPlace(), settings.width));
    } else {
      submit(form);
    }
  }

  private void say(Supplier<String> answer) {
    console.say(new Clock(settings.timeLimit, interrupted::get).during(answer));
  }

  private void submit(BookForm form) {
    String earlier = history.text();
    int lines = StringUtils.countMatches(earlier, '\n');
    EventFile book = EventFile.of(BOOK, earlier + form.inPlace());
    Listener listener =
        new Listener() {
          @Override
          public void result(Result result, boolean shown) {
            boolean own = result.file().equals(book.label());
            if (shown && (!result.outcome().isOk() || result.line() > lines)) {
              EventLines.show(
                  own ? result.in(origin) : result, own ? linesBefore - lines : 0, console);
            }
          }

          @Override
          public void waiting(Activity activity) {
            console.status(activity.toString());
          }
        };
    if (!new Replay(settings, interrupted::get).run(List.of(book), listener)) {
      allOk = false;
    } else if (!THEOREMS.contains(form.head())) {
      history.add(
          new BookHistory.Command(
              form.toString(), requireNonNull(language.latest()), origin.equals(LABEL)));
    }
  }

  private void command(String name, List<BookForm> args) {
    Integer wanted = COMMANDS.get(name);
    if (wanted == null || wanted != args.size()) {
      fail(
          wanted == null
              ? "unknown command :" + name + Spelling.suggestion(":" + name, completions("", ":"))
              : ":" + name + " takes " + Printer.count(wanted, "argument"));
      return;
    }
    String given = args.isEmpty() ? "" : args.get(0).toString().replaceFirst("^'", "");
    BookView now = history.now();
    switch (name) {
      case "u" -> undoFrom(history.size());
      case "ubt", "ubt!" -> undoFrom(number(given, args));
      case "ubu" -> undoFrom(given.equals("0") ? 1 : number(given, args) + 1);
      case "oops" ->
          console.say(
              history.oops()
                  ? history.headings(history.size())
                  : List.of("Nothing has been undone."),
              0);
      case "pe" -> console.say(event(given, args.get(0)), 0);
      case "pf" -> say(() -> now.formula(given, settings.width));
      case "pc" -> console.say(history.source(number(given, args)));
      case "pbt" ->
          console.say(
              history.headings(
                  given.matches("-?\\d+|(?i):start") && history.number(given) == 0
                      ? 1
                      : number(given, args)),
              0);
      case "trans" -> say(() -> now.translated(args.get(0).inPlace(), settings.width));
      case "trans1" -> say(() -> now.expanded(args.get(0).inPlace(), settings.width));
      case "ld", "load", "save" ->
          file(Loader.path(StringUtils.unwrap(given, '"')), name.equals("save"));
      case "help" ->
          console.say(SourceText.resource(Help.class, "acl2-help.txt").lines().toList(), 0);
      default -> quit = true;
    }
  }

  private int number(String descriptor, List<BookForm> args) {
    int number = history.number(descriptor);
    if (number == 0) {
      throw args.get(0)
          .error(descriptor + " is not a command of this session, nor a name that one introduced");
    }
    return number;
  }

  private void undoFrom(int number) {
    if (number < 1 || number > history.size()) {
      console.say("There is nothing to undo.");
      return;
    }
    for (int i = history.size(); i >= number; i--) {
      console.say("undid " + history.heading(i));
    }
    history.undoFrom(number);
  }

  /** The event as it was typed, if it was; and else as its meaning tells. */
  private List<String> event(String name, BookForm place) {
    BookView now = history.now();
    if (!now.knows(name)) {
      throw place.error("unknown name " + name + Spelling.suggestion(name, now.names()));
    }
    int number = history.number(name);
    List<String> lines = new ArrayList<>(now.describe(name, settings.width));
    if (number > 0) {
      Optional<BookForm> own = BookForm.all(history.source(number)).get(0).introducing(name);
      lines = new ArrayList<>(own.map(form -> form.toString().lines().toList()).orElse(lines));
    }
    lines.add(
        "; "
            + (number == 0 ? "built in" : "command " + number)
            + (now.isDisabled(name) ? ", disabled" : ""));
    return lines;
  }

  private void file(Path path, boolean saving) {
    int before = linesBefore;
    String outer = origin;
    try {
      if (saving) {
        boolean headed =
            history.size() > 0
                && BookForm.all(history.source(1)).get(0).head().equals("in-package");
        Loader.write(path, (headed ? "" : "(in-package \"ACL2\")\n\n") + history.text(), console);
        history.saved();
        console.say("Saved " + Printer.count(history.size(), "event") + " in " + path + ".");
      } else if (!outer.equals(LABEL)) {
        fail("ld loads no further file; use include-book");
      } else {
        String text = BookForm.relocated(EventFile.read(path).text(), path);
        origin = path.toString();
        linesBefore = 0;
        int size = history.size();
        boolean whole = take(text, true);
        String events = Printer.count(history.size() - size, "event");
        console.say(
            whole
                ? "Loaded " + events + "."
                : "Stopped there, with the " + events + " before it in hand.");
      }
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    } finally {
      origin = outer;
      linesBefore = before;
    }
  }
}
