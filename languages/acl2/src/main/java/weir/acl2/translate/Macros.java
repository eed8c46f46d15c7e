package weir.acl2.translate;

import static java.util.Objects.requireNonNullElse;
import static weir.logic.term.Core.F;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.acl2.syntax.BookError;
import weir.acl2.syntax.Data;
import weir.acl2.syntax.DataText;
import weir.acl2.world.Meaning;
import weir.acl2.world.World;
import weir.logic.term.Core;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Text;
import weir.logic.term.Value;
import weir.logic.term.Var;

/** Reads the parameters of macros, and expands their calls. */
public final class Macros {
  private static final int DEEPEST = 10_000;
  private static final Set<String> MARKERS =
      Data.words("&WHOLE &OPTIONAL &REST &BODY &KEY &ALLOW-OTHER-KEYS");

  /**
   * One parameter.
   *
   * @param kind the marker that it follows; empty if it is required
   * @param supplied the variable that says whether it was given, if there is one
   */
  private record Parameter(
      String kind, Var variable, Value keyword, Value fallback, @Nullable Var supplied) {}

  private Macros() {}

  /**
   * Refuses a call that lies within so many expansions. A list of a few thousand terms needs fewer.
   */
  public static void checkDepth(int depth, Value call) {
    if (depth > DEEPEST) {
      throw new BookError(
          call, "the expansion of " + DataText.excerpt(Data.car(call)) + " does not seem to end");
    }
  }

  public static Meaning.Macro define(Value parameters, Value body, World world) {
    List<Var> variables = new ArrayList<>();
    for (Parameter parameter : read(parameters, world)) {
      variables.add(parameter.variable);
      if (parameter.supplied != null) {
        variables.add(parameter.supplied);
      }
    }
    if (Set.copyOf(variables).size() < variables.size()) {
      throw new BookError(parameters, "a parameter is listed twice");
    }
    Term term = Translator.forRunning(world).closed(body, variables);
    return new Meaning.Macro(parameters, term);
  }

  private static List<Parameter> read(Value list, World world) {
    List<Parameter> parameters = new ArrayList<>();
    String kind = "";
    for (Value item : Data.items(list, "a list of parameters")) {
      if (MARKERS.contains(Data.word(item))) {
        kind = Data.word(item);
        continue;
      }
      boolean mayDefault = kind.equals("&OPTIONAL") || kind.equals("&KEY");
      List<Value> parts =
          mayDefault && Lisp.isPair(item) ? Data.items(item, "a parameter") : List.of(item);
      Value first = parts.get(0);
      boolean renamed = kind.equals("&KEY") && Lisp.isPair(first);
      Value name = renamed ? Data.car(first.part(1)) : first;
      if (parts.size() > 1 && !Data.head(parts.get(1)).equals("QUOTE")) {
        throw BookError.expected("a quoted default value", parts.get(1)).within(list);
      }
      parameters.add(
          new Parameter(
              kind,
              Translator.variable(name),
              renamed
                  ? first.part(0)
                  : kind.equals("&KEY")
                      ? world.packages().intern(Text.name(name), Text.KEYWORD)
                      : F,
              parts.size() > 1 ? Data.car(parts.get(1).part(1)) : F,
              parts.size() > 2 ? Translator.variable(parts.get(2)) : null));
      kind = kind.equals("&WHOLE") ? "" : kind;
    }
    return parameters;
  }

  /** What the call expands to, in one step. */
  public static Value expand(Meaning.Macro macro, Value call, World world) {
    Data.items(call, "a macro's call");
    Map<Var, Value> values = new HashMap<>();
    List<Value> keywords = new ArrayList<>();
    Value rest = call.part(1);
    boolean takesRest = false;
    for (Parameter parameter : read(macro.parameters(), world)) {
      Value given = null;
      switch (parameter.kind) {
        case "&WHOLE" -> given = call;
        case "&REST", "&BODY" -> {
          given = rest;
          takesRest = true;
        }
        case "&KEY" -> {
          given = keyed(rest, parameter.keyword);
          keywords.add(parameter.keyword);
        }
        default -> {
          if (rest == F && parameter.kind.isEmpty()) {
            throw miscounted(macro, call);
          }
          given = rest == F ? null : rest.part(0);
          rest = Data.cdr(rest);
        }
      }
      values.put(parameter.variable, requireNonNullElse(given, parameter.fallback));
      if (parameter.supplied != null) {
        values.put(parameter.supplied, Core.truth(given != null));
      }
    }
    if (!keywords.isEmpty()
        && !Lisp.elements(macro.parameters()).contains(Data.symbol("&ALLOW-OTHER-KEYS"))) {
      Data.options(Lisp.elements(rest), Set.copyOf(Lists.map(keywords, Data::word)), call);
    } else if (keywords.isEmpty() && !takesRest && rest != F) {
      throw miscounted(macro, call);
    }
    return new Evaluation(world).run(macro.code(), values, call);
  }

  private static @Nullable Value keyed(Value options, Value keyword) {
    for (Value rest = options; rest != F; rest = Data.cdr(rest.part(1))) {
      if (rest.part(0).equals(keyword)) {
        return Data.car(rest.part(1));
      }
    }
    return null;
  }

  private static BookError miscounted(Meaning.Macro macro, Value call) {
    return new BookError(
        call,
        "the arguments of "
            + DataText.excerpt(call.part(0))
            + " do not fit its parameters, "
            + DataText.excerpt(macro.parameters()));
  }
}
