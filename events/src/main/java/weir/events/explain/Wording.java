package weir.events.explain;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.INTP;
import static weir.logic.term.Core.INT_LESS;
import static weir.logic.term.Core.INT_MINUS;
import static weir.logic.term.Core.INT_PLUS;
import static weir.logic.term.Core.INT_TIMES;
import static weir.logic.term.Core.NUMBERP;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Sexp;
import weir.logic.term.App;
import weir.logic.term.Doc;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.DataType;
import weir.logic.theory.Declarations;
import weir.logic.theory.Definition;
import weir.logic.theory.Dialect;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.logic.theory.TypeName;
import weir.search.Verdict;
import weir.search.graph.Advice;
import weir.search.graph.Auxiliary;
import weir.search.graph.Lemma;
import weir.shells.NewNames;
import weir.shells.data.DataTypes;
import weir.shells.data.TypePredicate;
import weir.waterfall.proof.Hints;

/**
 * Writes what the search adds for one theorem as its author would: under names that say what each
 * is about, with the variables' types declared, and in the file's notation. Each name ends with the
 * theorem's, so the lemmas of two theorems never clash.
 */
public final class Wording {
  private final Theory theory;
  private final @Nullable Dialect dialect;
  private final NewNames unused;
  private final String suffix;
  private final int width;
  private final Map<String, String> names = new HashMap<>();
  private final Map<Fn, Fn> functions = new HashMap<>();

  /** For the theorem with that name, which is the next event of the theory or its last. */
  public Wording(Theory theory, String owner, int width) {
    this.theory = theory;
    this.dialect = theory.notation().dialect();
    this.unused = new NewNames(theory);
    this.suffix =
        "-FOR-"
            + plain(
                dialect == null
                    ? owner
                    : theory
                        .history()
                        .get(theory.name(owner).event())
                        .source()
                        .replaceAll(".*:|[|\\\\ ]", ""));
    this.width = width;
  }

  /** The same, with a name for each definition and lemma of the proof. */
  public static Wording of(Verdict verdict, Theory theory, String owner, int width) {
    Wording wording = new Wording(theory, owner, width);
    for (Auxiliary helper : verdict.definitions()) {
      Fn fn = helper.definition().fn();
      String name =
          wording.unused.fresh(fn.name().replaceFirst("^FOUND-", "") + wording.suffix, "-");
      wording.names.put(fn.name(), name);
      wording.functions.put(fn, new Fn(name, fn.arity(), fn.id()));
    }
    // A dialect names the lemmas that it comes to write.
    (wording.dialect == null ? verdict.lemmas() : List.<Lemma>of())
        .forEach(lemma -> wording.names.put(lemma.name().text(), wording.fresh(lemma.formula())));
    return wording;
  }

  /** A name without the part in braces, which tells a copy or a local lemma from its original. */
  private static String plain(String name) {
    return name.replaceFirst("(?<=.)\\{.*", "").toUpperCase(Locale.ROOT);
  }

  /** A new name for a lemma with that formula. */
  public String fresh(Term formula) {
    List<String> words = LemmaNames.about(typed(formula, new LinkedHashMap<>()), this::word);
    return fresh(String.join("-", words));
  }

  /** A new name that starts so. */
  public String fresh(String stem) {
    return unused.fresh(stem.toUpperCase(Locale.ROOT) + suffix, "-");
  }

  private String word(Fn fn) {
    Map<Fn, String> operators =
        Map.of(INT_PLUS, "plus", INT_MINUS, "minus", INT_TIMES, "times", INT_LESS, "less");
    return dialect != null && !fn.name().startsWith("FOUND-")
        ? dialect.word(fn)
        : operators.getOrDefault(fn, plain(fn.name().replaceFirst("^FOUND-", "")));
  }

  /** The name as it is shown. */
  public String name(Name name) {
    if (dialect != null && !names.containsKey(name.text())) {
      return dialect.name(name);
    }
    return Printer.name(names.getOrDefault(name.text(), name.text()));
  }

  /** Whether the name, in a theory that has read this wording back, is one that it gave. */
  public boolean isFound(Name name) {
    return names.containsValue(name.text());
  }

  private Term renamed(Term term) {
    return term instanceof App app && !functions.isEmpty()
        ? functions
            .getOrDefault(app.fn(), app.fn())
            .of(Lists.map(List.of(app.args()), this::renamed))
        : term;
  }

  /** The term on one line. It reads back, whatever the display is. */
  public String term(Term term) {
    return theory.notation().doc(renamed(term)).line();
  }

  public FoundEvent definition(Auxiliary helper) {
    Definition definition = helper.definition();
    String name = Printer.name(requireNonNull(names.get(definition.fn().name())));
    String body = theory.notation().doc(renamed(definition.body())).fit(2, width);
    String formals = String.join(" ", Lists.map(definition.formals(), Var::toString));
    return new FoundEvent(
        true, false, name, body, List.of(), "(defn %s (%s)\n%s)".formatted(name, formals, body));
  }

  public FoundEvent lemma(String name, Term formula, boolean rule, List<Hint> hints) {
    if (dialect != null) {
      String statement = theory.notation().doc(renamed(formula)).fit(2, width);
      String shown = Printer.name(name);
      return new FoundEvent(
          false, true, shown, statement, List.of(), dialect.lemma(shown, statement));
    }
    Map<Var, Doc> types = new LinkedHashMap<>();
    Doc doc = theory.notation().doc(renamed(typed(formula, types)));
    if (!types.isEmpty()) {
      List<Doc> declared =
          Lists.map(
              types.entrySet(),
              each -> Doc.call(each.getKey().toString(), List.of(each.getValue())));
      doc = Doc.call("forall", List.of(Doc.list(declared), doc));
    }
    return FoundEvent.lemma(Printer.name(name), rule, doc.fit(2, width), hints);
  }

  /**
   * The formula less the hypotheses that give a variable's type, which go into the map. Declared
   * types are tested first, so a variable that only a hypothesis binds keeps its test in place.
   */
  private Term typed(Term formula, Map<Var, Doc> types) {
    if (!formula.is(IMPLIES)) {
      return formula;
    }
    List<Term> kept = new ArrayList<>();
    for (Term hypothesis : Terms.operands(AND, formula.arg(0))) {
      Doc type = hypothesis instanceof App test ? typeOf(test.fn()) : null;
      if (type != null
          && hypothesis.arg(0) instanceof Var variable
          && Terms.contains(formula.arg(1), variable)
          && !types.containsKey(variable)) {
        types.put(variable, type);
      } else {
        kept.add(hypothesis);
      }
    }
    return Literals.implication(kept, formula.arg(1));
  }

  /** The type for which the function is the whole test, if its name still means that type. */
  private @Nullable Doc typeOf(Fn test) {
    Declarations declared = theory.declarations();
    List<TypeName> candidates = new ArrayList<>();
    declared.typePredicates().filterValues(fn -> fn == test).keySet().forEach(candidates::add);
    candidates.addAll(
        test == NUMBERP ? List.of(TypeName.NAT) : test == INTP ? List.of(TypeName.INT) : List.of());
    for (DataType data : declared.dataTypes().values().filter(each -> each.recognizer() == test)) {
      TypeName type =
          new TypeName(
              TypeName.Kind.DECLARED,
              data.name(),
              Lists.map(data.parameters(), each -> TypeName.ANY));
      if (!new TypePredicate(theory, new Sexp.Word("", 1, 1)).isDeep(type)) {
        candidates.add(type);
      }
    }
    return candidates.stream().filter(this::isVisible).findFirst().map(Wording::doc).orElse(null);
  }

  private boolean isVisible(TypeName type) {
    return (type.kind() != TypeName.Kind.BUILT_IN || DataTypes.find(theory, type.name()) == null)
        && Lists.all(type.args(), this::isVisible);
  }

  private static Doc doc(TypeName type) {
    String name = Printer.name(type.name());
    return type.args().isEmpty()
        ? Doc.atom(name)
        : Doc.call(name, Lists.map(type.args(), Wording::doc));
  }

  /** The advice as hints. The theory has the names that it mentions. */
  public List<Hint> hints(Advice advice, Theory extended) {
    App induct = advice.induct();
    return Stream.of(
            Hint.of("use", Lists.map(advice.uses(), this::instance)),
            Hint.of("induct", induct == null ? List.of() : List.of(term(induct))),
            Hint.of("expand", Lists.map(advice.expand(), this::term)),
            Hint.of("disable-theory", advice.bare() ? List.of("t") : List.of()),
            Hint.of("enable-theory", advice.bare() ? List.of("ground-zero") : List.of()),
            Hint.of("enable", Lists.map(advice.enable(), this::name)),
            Hint.of("disable", Lists.map(advice.allDisabled(extended), this::name)))
        .flatMap(List::stream)
        .toList();
  }

  /** An item of a USE hint. */
  public String instance(Hints.Instance use) {
    StringBuilder text = new StringBuilder("(").append(name(use.name()));
    Lists.reversed(use.bindings().toMap().entrySet()).stream()
        .filter(pair -> pair.getKey() != pair.getValue())
        .forEach(
            pair -> text.append(" (" + term(pair.getKey()) + " " + term(pair.getValue()) + ")"));
    return text.append(')').toString();
  }
}
