package weir.events;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import weir.definitions.Refusal;
import weir.logic.syntax.Dialects;
import weir.logic.syntax.InputError;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Spelling;
import weir.waterfall.limits.Stop;

/**
 * The table of events. An event maps a theory to an {@link Effect}, or throws and changes nothing.
 */
public final class Events {
  /** NOTE-LIB needs files, so whoever replays them handles it. */
  public static final String NOTE_LIB = "NOTE-LIB";

  private static final Map<String, Function<Event, Effect>> TABLE = new TreeMap<>();

  static {
    TABLE.put("BOOT-STRAP", Directives::bootStrap);
    TABLE.put("ADD-SHELL", ShellEvents::addShell);
    TABLE.put("DEFN", FunctionEvents::defn);
    TABLE.put("DEFN-PARTIAL", PartialEvents::define);
    TABLE.put("DEFDATA", ShellEvents::defdata);
    TABLE.put("MUTUAL-DATA", ShellEvents::defdata);
    TABLE.put("DEFPRED", PredicateEvents::define);
    TABLE.put("DEFN-SK", QuantifierEvents::defnSk);
    TABLE.put("EXTRACT", ExtractEvents::extract);
    TABLE.put("INDUCTIONS", Queries::inductions);
    TABLE.put("TEMPLATES", Queries::templates);
    TABLE.put("ABBREVIATE", DisplayEvents::abbreviate);
    TABLE.put("SET-DISPLAY", DisplayEvents::setDisplay);
    TABLE.put("SET-INFIX", DisplayEvents::setInfix);
    TABLE.put("MUTUAL-RECURSION", FunctionEvents::mutualRecursion);
    TABLE.put("DCL", FunctionEvents::dcl);
    TABLE.put("PROVE-LEMMA", event -> TheoremEvents.proveLemma(event, false));
    TABLE.put("LEMMA", event -> TheoremEvents.proveLemma(event, true));
    TABLE.put("ADD-AXIOM", event -> TheoremEvents.axiom(event, 3));
    TABLE.put("AXIOM", event -> TheoremEvents.axiom(event, 4));
    TABLE.put("CONSTRAIN", Constraints::constrain);
    TABLE.put("FUNCTIONALLY-INSTANTIATE", Constraints::instantiate);
    TABLE.put("DEFTHEORY", StatusEvents::deftheory);
    TABLE.put("ENABLE", event -> StatusEvents.enable(event, true));
    TABLE.put("DISABLE", event -> StatusEvents.enable(event, false));
    TABLE.put("ENABLE-THEORY", event -> StatusEvents.enableTheory(event, true));
    TABLE.put("DISABLE-THEORY", event -> StatusEvents.enableTheory(event, false));
    TABLE.put("TOGGLE", StatusEvents::toggle);
    TABLE.put("TOGGLE-DEFINED-FUNCTIONS", StatusEvents::toggleCounterparts);
    TABLE.put("SET-STATUS", StatusEvents::setStatus);
    TABLE.put("UBT", Directives::undo);
    TABLE.put("MAKE-LIB", Directives::makeLib);
    TABLE.put("COMPILE-UNCOMPILED-DEFNS", Directives::compile);
    TABLE.put("SETQ", Directives::setq);
    TABLE.put("COMMENT", event -> Effect.of(event.theory()));
    TABLE.put("SET-ANALYSIS", Directives::setAnalysis);
  }

  private Events() {}

  /** The word that starts each kind of event. */
  public static Set<String> commands() {
    Set<String> commands = new TreeSet<>(TABLE.keySet());
    commands.add(NOTE_LIB);
    return commands;
  }

  public static boolean isCommand(String word) {
    return TABLE.containsKey(word) || word.equals(NOTE_LIB);
  }

  /** Reads and checks the event. It throws {@link InputError}, {@link Refusal} or {@link Stop}. */
  public static Effect apply(Event event) {
    return event.clock().during(() -> FunctionArguments.apply(event, Events::firstOrder));
  }

  /** As {@link #apply}, for a text that Weir wrote, in which no function is an argument. */
  static Effect firstOrder(Event event) {
    String command = event.form().head();
    Function<Event, Effect> action = TABLE.get(command);
    if (action != null) {
      return action.apply(event);
    }
    if (command.isEmpty()) {
      throw event.form().unexpected("an event, such as (defn ...) or (prove-lemma ...)");
    }
    String advice = Dialects.eventAdvice(command);
    throw event
        .form()
        .error(
            InputError.Kind.UNKNOWN_NAME,
            "unknown event "
                + Printer.name(command)
                + (advice.isEmpty() ? Spelling.suggestion(command, commands()) : advice));
  }
}
