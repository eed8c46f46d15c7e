package weir.cli.repl;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import weir.cli.output.Console;
import weir.cli.output.EventLines;
import weir.events.Audience;
import weir.events.Effect;
import weir.events.Event;
import weir.events.Events;
import weir.events.Syntax;
import weir.events.TacticReader;
import weir.library.replay.Activity;
import weir.library.replay.EventFile;
import weir.library.replay.Forms;
import weir.library.replay.Libraries;
import weir.library.replay.Listener;
import weir.library.replay.Outcome;
import weir.library.replay.Replay;
import weir.library.replay.Result;
import weir.library.replay.Settings;
import weir.library.replay.Status;
import weir.library.replay.WarmState;
import weir.logic.eval.Evaluator;
import weir.logic.syntax.Dialects;
import weir.logic.syntax.Form;
import weir.logic.syntax.InputError;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Reader;
import weir.logic.syntax.Sexp;
import weir.logic.syntax.Spelling;
import weir.logic.syntax.Translator;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.theory.Name;
import weir.logic.theory.Notation;
import weir.logic.theory.Theory;
import weir.waterfall.limits.Clock;

/** Carries out what is typed at the REPL: events, terms, proof steps and colon commands. */
final class Commands extends Interpreter {
  static final List<String> NAMES =
      List.of(
          ":help :show :history :rules :deps :eval :trace :undo :redo :back :load :save :narrate :goal :goals :abort :quit"
              .split(" "));

  private static final int RECENT = 20;

  final Session session = new Session();
  final Help help = new Help();
  private final Loader loader;
  private final WarmState warm = new WarmState();
  private @Nullable GoalEditor editor;

  /** What :back would do: put the event that was just refused in the place of an earlier one. */
  private @Nullable Runnable offer;

  private @Nullable Result lastAttempt;

  Commands(Console console, Settings settings) {
    super(console, settings);
    this.loader = new Loader(console, session, file -> replay(file, 0));
    settings.keepProofs = true;
  }

  @Override
  boolean isEditing() {
    return editor != null;
  }

  @Override
  String prompt() {
    return isEditing() ? "goal> " : "weir> ";
  }

  @Override
  long unsaved() {
    return session.unsaved();
  }

  @Override
  Collection<String> completions(String line, String word) {
    if (word.startsWith(":")) {
      return NAMES;
    }
    if (line.startsWith(":help ")) {
      List<String> words = new ArrayList<>(help.topics());
      theory().functionNames().forEach(words::add);
      return words;
    }
    return Lists.concat(
        List.copyOf(isEditing() ? TacticReader.WORDS : Forms.commands()),
        Lists.filter(
            Lists.map(theory().names(), Name::text), name -> !name.startsWith(Name.COUNTERPART)));
  }

  @Override
  void execute(String input) {
    if (input.stripLeading().startsWith(":")) {
      guarded(() -> command(input));
      return;
    }
    Reader reader = Forms.reader(input);
    for (Form form = reader.next(); form != null && !interrupted.get(); form = reader.next()) {
      Form next = form;
      guarded(() -> form(next, input.substring(next.start(), next.end())));
    }
  }

  private Theory theory() {
    return session.theory();
  }

  private void form(Form form, String source) {
    Sexp sexp = form.sexp();
    if (form.error() != null) {
      throw form.error();
    }
    if (editor != null) {
      console.say(editor.apply(sexp), 0);
      showGoal(editor);
    } else if (isEvent(sexp.head())) {
      submit("\n".repeat(sexp.line() - 1) + " ".repeat(sexp.column() - 1) + source);
    } else if (sexp.is("HELP") || sexp.is("QUIT") || sexp.is("EXIT")) {
      command(sexp.is("HELP") ? ":help" : ":quit");
    } else {
      evaluate(sexp, false);
    }
  }

  /** A misspelt event counts as one, so that its error suggests an event and not a function. */
  private boolean isEvent(String head) {
    return Events.isCommand(head)
        || (session.theory().function(head) == null
            && Libraries.homeOf(head) == null
            && !Translator.isSyntax(head, session.theory())
            && Notation.of(session.theory()).abbreviation(head) == null
            && !(Dialects.eventAdvice(head).isEmpty()
                && !Forms.isCommand(head)
                && Spelling.suggestion(head, Events.commands()).isEmpty()));
  }

  private void submit(String text) {
    replay(new EventFile(LABEL, LABEL, text, Path.of("")), linesBefore);
  }

  private boolean replay(EventFile file, int offset) {
    offer = null;
    settings.warm = file.identity().equals(LABEL) ? null : warm;
    Listener listener =
        new Listener() {
          @Override
          public void result(Result result, boolean shown) {
            hear(result, shown, file, offset);
          }

          @Override
          public void waiting(Activity activity) {
            console.status(activity.toString());
          }
        };
    boolean succeeded =
        new Replay(settings, interrupted::get).extend(session.theory(), file, listener);
    allOk &= succeeded;
    return succeeded;
  }

  private void hear(Result result, boolean shown, EventFile file, int offset) {
    boolean own = result.file().equals(file.label());
    Outcome outcome = result.outcome();
    Effect effect = result.effect();
    if (shown && outcome.isOk() && effect != null && effect.isQuery()) {
      console.say(outcome.details(), 0);
    } else if (shown) {
      EventLines.show(result, own ? offset : 0, console);
    }
    lastAttempt = shown && outcome.verdict() != null ? result : lastAttempt;
    if (outcome.isOk()) {
      session.note(result);
      if (own) {
        session.accept(result, file);
      }
    } else if (outcome.verdict() != null && outcome.status() != Status.DISPROVED) {
      console.say(
          List.of(":narrate tells the whole attempt; :goal opens it in the goal editor."), 2);
    } else if (own
        && file.identity().equals(LABEL)
        && outcome.fault().is(InputError.Kind.NAME_IN_USE)) {
      offerToGoBack(result, file);
    }
  }

  private void offerToGoBack(Result refused, EventFile event) {
    Name name = theory().findName(refused.name().toUpperCase(Locale.ROOT));
    int later = name == null ? -1 : session.since(name).size() - 1;
    if (name != null && later >= 0) {
      offer = () -> loader.replace(name, event);
      console.say(
          "  :back goes back to "
              + name
              + " and puts this in its place"
              + (later == 0 ? "." : ", then redoes " + Printer.count(later, "event") + "."));
    }
  }

  private void evaluate(Sexp sexp, boolean traced) {
    Clock clock = new Clock(settings.timeLimit, interrupted::get);
    try {
      console.say(clock.during(() -> value(sexp, traced, clock)));
    } catch (InputError error) {
      throw Libraries.advised(error, sexp, theory(), LABEL);
    }
  }

  private String value(Sexp sexp, boolean traced, Clock clock) {
    Audience audience = new Audience(settings.width);
    Syntax.Reading reading =
        Syntax.read(new Event(sexp, "", theory(), settings.effort, clock, audience));
    audience.warnings().forEach(warning -> console.say("warning: " + warning.text()));
    Theory theory = reading.theory();
    Term term = reading.term();
    Evaluator evaluator = new Evaluator(theory, clock::check);
    if (traced) {
      evaluator.trace(new CallTrace(console, theory, term));
    }
    return Notation.of(theory)
        .block(evaluator.evaluate(term, Map.of(), settings.effort.steps()), 0, settings.width);
  }

  private void command(String input) {
    String name = StringUtils.split(input)[0].toLowerCase(Locale.ROOT);
    int end = input.indexOf(':') + name.length();
    // Blanks stand in for the command, so that an error's column is right.
    String rest = " ".repeat(end) + input.substring(end);
    Inspector inspector =
        new Inspector(
            session, editor == null ? null : editor.theory(), lastAttempt, settings.width);
    switch (name) {
      case ":help", ":h", ":?" -> console.say(help.on(rest.strip(), theory(), settings.width), 0);
      case ":show" -> console.say(inspector.show(Reader.one(rest)), 0);
      case ":rules" -> console.say(inspector.rules(Reader.one(rest)), 0);
      case ":deps" -> console.say(inspector.dependencies(Reader.one(rest)), 0);
      case ":history" -> console.say(inspector.history(count(rest, RECENT)), 0);
      case ":eval", ":trace" -> evaluate(Reader.one(rest), name.equals(":trace"));
      case ":undo" -> undo(count(rest, 1));
      case ":redo" -> redo(count(rest, 1));
      case ":back" -> back();
      case ":load", ":save" -> file(name.equals(":load"), rest.strip());
      case ":narrate" ->
          console.say(
              lastAttempt == null
                  ? List.of("No proof has been tried yet.")
                  : EventLines.narration(lastAttempt, settings.width),
              0);
      case ":goal" -> edit(rest);
      case ":goals" ->
          console.say(
              editor == null ? List.of("No goal is open; :goal starts one.") : editor.goals(true),
              0);
      case ":abort" -> editor = null;
      case ":quit", ":q" -> quit = true;
      default -> fail("unknown command " + name + Spelling.suggestion(name, NAMES));
    }
  }

  private static int count(String rest, int otherwise) {
    Sexp given = rest.isBlank() ? null : Reader.one(rest);
    if (given != null && !(given instanceof Sexp.Numeral numeral && numeral.value().signum() > 0)) {
      throw given.unexpected("a positive number");
    }
    return given instanceof Sexp.Numeral numeral
        ? (int) Math.min(numeral.value().saturated(), Integer.MAX_VALUE)
        : otherwise;
  }

  private void undo(int count) {
    if (editor == null) {
      offer = null;
      loader.undo(count);
      return;
    }
    int undone = 0;
    while (undone < count && editor.undo()) {
      undone++;
    }
    console.say(
        undone == 0
            ? List.of("There is no step to undo; :abort leaves the editor.")
            : editor.goals(false),
        0);
  }

  private void redo(int count) {
    if (editor == null) {
      offer = null;
      loader.redo(count);
    } else {
      fail("in the goal editor, type the step again");
    }
  }

  private void back() {
    if (offer == null || editor != null) {
      fail(":back follows an event that was refused because its name is in use");
    } else {
      offer.run();
    }
  }

  private void file(boolean load, String written) {
    String name = StringUtils.unwrap(written, '"');
    if (name.isEmpty() || (load && editor != null)) {
      fail(
          name.isEmpty()
              ? "give the name of a file"
              : "finish the goal, or :abort it, before loading a file");
      return;
    }
    try {
      if (load) {
        loader.load(Loader.path(name));
      } else {
        loader.save(Loader.path(name));
      }
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  private void edit(String rest) {
    Result failed = lastAttempt != null && !lastAttempt.outcome().isOk() ? lastAttempt : null;
    if (editor != null || (rest.isBlank() && failed == null)) {
      fail(
          editor != null
              ? "a goal is already open; :abort drops it"
              : "give a formula or a prove-lemma: no attempt has just failed");
      return;
    }
    Sexp form = Reader.one(failed != null && rest.isBlank() ? failed.source() : rest);
    editor =
        new GoalEditor(
            form, theory(), settings.effort, new Clock(0, interrupted::get), settings.width);
    showGoal(editor);
  }

  private void showGoal(GoalEditor open) {
    if (!open.isFinished()) {
      console.say(open.goals(false), 0);
      return;
    }
    String event = open.event();
    editor = null;
    console.say("No goal is left. The proof is kept as this event:\n" + event);
    submit(event);
  }
}
