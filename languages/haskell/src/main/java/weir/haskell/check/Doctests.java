package weir.haskell.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import weir.haskell.files.Session;
import weir.haskell.syntax.Decl;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Extensions;
import weir.haskell.syntax.Listing;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.haskell.syntax.Source;
import weir.logic.term.Lists;

/**
 * Reads a module's {@code prop>} lines as doctest has GHCi run them: inside the module, after its
 * {@code $setup}, and with each variable that is not in scope as an argument.
 */
final class Doctests {
  private static final String NAME = "doctest'property";
  private static final Pattern DECLARATION =
      Pattern.compile(
          "(?s)(import|instance|data|newtype|type|class|deriving|default|infix[lr]?)\\s.*");

  /** GHCi's commands that change no meaning. */
  private static final Pattern INQUIRY =
      Pattern.compile(
          ":(t|type|k|kind!?|i|info|doc|browse)(\\s.*)?|:seti?(\\s+(-W\\S*|-w|-f(no-)?warn\\S*|\\+[st]))+");

  private static final Pattern BIND = Pattern.compile("(?s)([^=|\\[\"]*?)\\s<-\\s.*");

  /** GHCi, after some commands. */
  private record State(Scope scope, Extensions extensions) {}

  private final State start;

  /** The state after each command, which the properties that follow it share. */
  private final Map<Session.Command, State> states = new HashMap<>();

  private Doctests(Scope module) {
    Extensions prompt =
        module
            .modules
            .tree
            .main()
            .atPrompt()
            .with("ExtendedDefaultRules", Place.NOWHERE)
            .with("NoMonomorphismRestriction", Place.NOWHERE);
    this.start = new State(module, prompt);
  }

  static List<NamedProperty> of(Scope module) {
    Doctests all = new Doctests(module);
    return Lists.map(
        module.modules.tree.main().doctests(),
        each -> {
          Place place = each.property().place();
          String name = "prop> " + each.property().text().replaceAll("\\s+", " ");
          return new NamedProperty(
              name,
              place,
              List.of(place),
              () -> module.modules.lock.run(() -> all.script(each)),
              () -> Catalogue.read(module, () -> all.property(each)));
        });
  }

  private State before(Session session) {
    State state = start;
    // doctest imports this before each property. At the first line, all properties can share it.
    Place first = new Place(start.scope.source.file(), 1, 1);
    Session.Command implied = new Session.Command(first, "import Test.QuickCheck ((==>))");
    for (Session.Command command : Lists.concat(List.of(implied), session.before())) {
      State last = state;
      state = states.computeIfAbsent(command, key -> after(command, last));
    }
    return state;
  }

  /** A module that defines the property. */
  private static Source definition(Session.Command property, State state) {
    Source source =
        parse(NAME + " =\n " + property.text().replace("\n", "\n "), property.place(), state);
    return source.with(
        Lists.map(
            source.declarations(),
            each ->
                each instanceof Decl.Equation whole
                    ? closed(whole, state.scope, property.text())
                    : each));
  }

  /** The script of a property that has been read. */
  private NamedProperty.Script script(Session session) {
    Decl.Equation whole =
        (Decl.Equation) definition(session.property(), before(session)).declarations().get(0);
    String lambdas =
        String.join("", Lists.map(whole.clause().patterns(), each -> "\\" + each + " -> "));
    return new NamedProperty.Script(
        Lists.map(session.before(), Session.Command::text),
        lambdas + "\n " + session.property().text().replace("\n", "\n ") + "\n ");
  }

  private Property property(Session session) {
    try {
      State state = before(session);
      Place place = session.property().place();
      Scope scope = state.scope.modules.inside(state.scope, definition(session.property(), state));
      scope.requireAccepted();
      return Properties.named(NAME, place, scope);
    } catch (Problem problem) {
      throw problem.isUnsupported() ? problem : problem.excusedBy("options that doctest is given");
    }
  }

  /** The equation, with its unknown variables as arguments, in order of appearance. */
  private static Decl closed(Decl.Equation whole, Scope scope, String text) {
    Place place = whole.name().place();
    List<String> words = List.of(text.split("[^\\p{L}\\p{N}_']+", -1));
    Set<String> free = new FreeNames(scope).of(List.of(whole.clause()));
    List<Expr> arguments = new ArrayList<>();
    for (String word : words.stream().distinct().filter(free::contains).toList()) {
      Expr.Name name = new Expr.Name(place, "", word);
      // A name that a missing module may export is no variable. It is left to stop the property.
      if (!name.isConstructor() && scope.surelyLacks(name)) {
        arguments.add(name);
      }
    }
    return new Decl.Equation(
        whole.name(), new Expr.Clause(arguments, whole.clause().bodies(), whole.clause().where()));
  }

  private static Source parse(String text, Place place, State state) {
    return Source.parse(new Listing(place.file(), text, List.of(place)), state.extensions);
  }

  private static State after(Session.Command command, State state) {
    String text = command.text();
    Place place = command.place();
    if (text.matches(":seti?(\\s+-X\\w+)+")) {
      Extensions more = state.extensions;
      for (String setting : text.replaceFirst("\\S+\\s+-X", "").split("\\s+-X", -1)) {
        more = more.with(setting, place);
      }
      more.admit(new Listing(place.file(), ""));
      return new State(state.scope, more);
    } else if (text.matches(":m(odule)?\\s+\\+[\\w.\\s]+")) {
      text = text.replaceFirst("\\S+\\s+\\+\\s*", " ").replaceAll("\\s+", "\nimport ");
    } else if (text.startsWith(":")) {
      if (INQUIRY.matcher(text).matches()) {
        return state;
      }
      throw Problem.unsupported(place, "GHCi's command " + text);
    }
    Source source = declarations(text.strip(), place, state);
    return source.imports().isEmpty() && source.declarations().isEmpty()
        ? state
        : new State(state.scope.modules.inside(state.scope, source), state.extensions);
  }

  /** What the line declares. An expression declares nothing. */
  private static Source declarations(String text, Place place, State state) {
    Source nothing = parse("", place, state);
    Matcher bind = BIND.matcher(text);
    if (DECLARATION.matcher(text).matches()) {
      return parse(text, place, state);
    } else if (bind.matches() && !text.matches("(?s)(let|do)\\s.*")) {
      List<Expr.Name> bound =
          Stream.of(bind.group(1).split("[^\\w']+", -1))
              .filter(word -> word.matches("[a-z_].*"))
              .distinct()
              .map(word -> new Expr.Name(place, "", word))
              .toList();
      return nothing.with(
          List.of(
              new Decl.Broken(
                  "",
                  bound,
                  List.of(),
                  Problem.unsupported(place, "a variable that an action binds"))));
    } else if (!text.matches("(?s).*[^-!#$%&*+./<=>?@^|~:]=[^-!#$%&*+./<=>?@^|~:].*")) {
      return nothing;
    }
    Source source = parse(text.replaceFirst("^let(?=\\s)", "   "), place, state);
    return source.with(Lists.filter(source.declarations(), each -> !isExpression(each)));
  }

  /**
   * Whether it failed to parse as a declaration because it is a {@code let} with a body, or the
   * like.
   */
  private static boolean isExpression(Decl declaration) {
    if (!(declaration instanceof Decl.Broken broken) || broken.problem().isUnsupported()) {
      return false;
    }
    List<String> words = broken.words();
    return Collections.frequency(words, "in") > Collections.frequency(words, "let")
        || (words.contains("{") && words.indexOf("{") < words.indexOf("="));
  }
}
