package weir.acl2.translate;

import static java.util.Objects.requireNonNullElse;
import static weir.logic.term.Core.F;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import weir.acl2.syntax.BookError;
import weir.acl2.syntax.Data;
import weir.acl2.world.Meaning;
import weir.acl2.world.World;
import weir.events.Effect;
import weir.events.explain.Wording;
import weir.events.found.FoundProof;
import weir.events.found.ProofWriter;
import weir.logic.code.Routine;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Doc;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.term.Matcher;
import weir.logic.term.Term;
import weir.logic.term.TermText;
import weir.logic.term.Terms;
import weir.logic.term.Text;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Dialect;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.search.Verdict;

/** ACL2's syntax, and the answers to SYNTAXP and BIND-FREE, in one world. */
public final class BookDialect implements Dialect, ProofWriter {
  private record Question(Set<Var> variables, Routine code) {}

  private static final Map<String, String> SPOKEN =
      Map.of("BINARY-+", "PLUS", "BINARY-*", "TIMES", "UNARY--", "MINUS", "UNARY-/", "RECIPROCAL");

  private final World world;
  private final TermForms forms;
  private final transient Map<Value, Question> questions = new ConcurrentHashMap<>();

  private final transient Map<Name, Metatheorem> metatheorems = new ConcurrentHashMap<>();

  private final @Nullable ProofWriter writer;

  private BookDialect(World world, @Nullable ProofWriter writer) {
    this.writer = writer;
    this.world = world;
    this.forms = new TermForms(world);
  }

  /** The world's theory, ready for a proof with those names enabled. */
  public static Theory theory(World world, BitSet enabled) {
    Theory theory = world.theory(enabled);
    return theory.with(theory.notation().with(new BookDialect(world, null)));
  }

  /** The conjecture, with a writer for the proof that is found. */
  public static Effect.Conjecture written(Effect.Conjecture goal, World world, ProofWriter writer) {
    Theory theory = goal.theory();
    return new Effect.Conjecture(
        theory.with(theory.notation().with(new BookDialect(world, writer))),
        goal.goal(),
        goal.hints(),
        goal.statement());
  }

  @Override
  public FoundProof write(Verdict verdict, Effect.Conjecture goal, Wording wording, int width) {
    return writer == null ? FoundProof.NONE : writer.write(verdict, goal, wording, width);
  }

  @Override
  public Doc doc(Term term) {
    return TermText.isModest(term)
        ? world.view().doc(forms.written(forms.atHome(Terms.variables(term)).apply(term)))
        : TermText.of(term, false);
  }

  /** An object of no ACL2 type becomes a symbol, or else a string, and no two become the same. */
  @Override
  public List<Map<Var, Value>> writable(Map<Var, Value> values) {
    List<Map<Var, Value>> options = new ArrayList<>();
    for (Function<String, Value> maker :
        List.<Function<String, Value>>of(Data::symbol, Text::string)) {
      Map<Value, Value> standIns = new HashMap<>();
      Map<Var, Value> option = new LinkedHashMap<>(values);
      option.replaceAll(
          (variable, value) ->
              writable(
                  value,
                  foreign ->
                      standIns.computeIfAbsent(
                          foreign, key -> maker.apply("A" + standIns.size()))));
      options.add(option);
    }
    return options;
  }

  private static Value writable(Value value, UnaryOperator<Value> standIn) {
    if (Lisp.isPair(value)) {
      return Lisp.cons(writable(value.part(0), standIn), writable(value.part(1), standIn));
    }
    boolean own =
        value.type().within(Lisp.NUMBERS.or(Lisp.SYMBOLS)) || value.maker().shell().isSealed();
    return own ? value : standIn.apply(value);
  }

  @Override
  public String name(Name name) {
    String word = world.word(name);
    boolean internal =
        name.event() == 0
            || word.startsWith("WEIR::")
            || (word.equals(name.text()) && word.contains("{"));
    return internal ? "" : world.view().name(word);
  }

  @Override
  public String word(Fn fn) {
    String name = Text.name(Data.symbol(world.word(fn)));
    return SPOKEN.getOrDefault(name, name.replaceFirst("^BINARY-", ""));
  }

  @Override
  public boolean isOutOfScope(Name name) {
    boolean named =
        world.find(world.word(name)) instanceof Meaning.Theorem theorem
            && (theorem.fact() == name || theorem.rules().contains(name));
    return !named
        && name.origin() == Name.Origin.PROVE_LEMMA
        && !world.isBuiltIn(name)
        && name.event() < world.theory().history().size();
  }

  @Override
  public boolean isBuiltIn(Name name) {
    return world.isBuiltIn(name);
  }

  @Override
  public String lemma(String name, String statement) {
    return "(%s %s\n%s)".formatted(world.view().name("DEFTHM"), name, statement);
  }

  @Override
  public String disabling(String name) {
    return ":in-theory (disable " + name + ")";
  }

  @Override
  public int compare(Term first, Term second, Fn within) {
    return new LispOrder(world).compare(first, second, within);
  }

  @Override
  public List<App> inductions(App call, Predicate<Name> enabled) {
    List<App> schemes = new ArrayList<>();
    for (World.Recommendation each : world.recommendations()) {
      Bindings match = Matcher.match(each.pattern(), call, Bindings.NONE);
      if (match != null && enabled.test(each.rule())) {
        schemes.add((App) match.apply(each.scheme()));
      }
    }
    return schemes;
  }

  @Override
  public @Nullable Reflection reflect(Name metatheorem, App call) {
    try {
      return metatheorems
          .computeIfAbsent(metatheorem, name -> new Metatheorem(world, name))
          .about(call);
    } catch (BookError unanswered) {
      return null;
    }
  }

  /** The match, if it agrees with each (variable term) of a :restrict hint, and with the rest. */
  private @Nullable Bindings restricted(Bindings match, Value pairs) {
    Bindings extended = match;
    for (Value pair : Lisp.elements(pairs)) {
      Var variable = Translator.variable(Data.car(pair));
      Term term = Translator.forLogic(world).term(Data.car(Data.cdr(pair)));
      if (!term.equals(requireNonNullElse(match.get(variable), term))) {
        return null;
      }
      extended = extended.with(variable, term);
    }
    return extended;
  }

  @Override
  public @Nullable Bindings advise(Value asked, Bindings match, Rewriting rewriting) {
    try {
      if (Data.head(asked).equals(":RESTRICT")) {
        return restricted(match, asked.part(1));
      }
      Question question = questions.computeIfAbsent(asked, this::compile);
      Map<Var, Value> values = new HashMap<>();
      for (Var variable : question.variables) {
        Term matched = match.get(variable);
        if (matched == null && !Set.of("MFC", "STATE").contains(variable.name())) {
          return null;
        }
        values.put(variable, matched == null ? Internals.CONTEXT : forms.quoted(matched));
      }
      Value answer =
          new Evaluation(new Internals(world, rewriting)).run(question.code, values, asked);
      return answer == F
          ? null
          : Data.head(asked).equals("SYNTAXP") ? match : extended(match, answer);
    } catch (BookError unanswered) {
      return null;
    }
  }

  private Question compile(Value asked) {
    Term test = Translator.forRunning(world).term(Data.car(Data.cdr(asked)));
    return new Question(Terms.variables(test), Routine.of(test));
  }

  /** Only a variable that the match leaves free may get a value. */
  private @Nullable Bindings extended(Bindings match, Value pairs) {
    Bindings extended = match;
    for (Value pair : Lisp.elements(pairs)) {
      Var variable = Translator.variable(Data.car(pair));
      if (extended.get(variable) != null) {
        return null;
      }
      extended = extended.with(variable, Translator.forLogic(world).term(Data.cdr(pair)));
    }
    return extended;
  }
}
