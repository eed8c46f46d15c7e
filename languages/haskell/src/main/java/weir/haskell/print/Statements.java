package weir.haskell.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.haskell.check.Program;
import weir.haskell.check.Vocabulary;
import weir.haskell.core.Core;
import weir.haskell.core.Global;
import weir.haskell.core.Type;
import weir.haskell.eval.Tester;
import weir.haskell.syntax.Problem;
import weir.haskell.translate.Translator;
import weir.logic.term.Lists;
import weir.typed.lang.Expr;
import weir.typed.lang.Exprs;
import weir.typed.lang.Operator;
import weir.typed.lang.Variable;

/** Says in Haskell what the prover found about one property: a stuck goal, or lemmas. */
public final class Statements {
  /** The evaluator's steps for the tests of a lemma: some hundreds of small ones. */
  private static final long LEMMA_TESTS = 100_000;

  private final Program program;
  private final Constructors constructors;
  private final Supplier<Folding> folding;

  public Statements(Program program, Translator translator, Core property) {
    this.program = program;
    this.constructors = new Constructors(translator);
    this.folding = io.vavr.Lazy.of(() -> new Folding(program, translator, property));
  }

  private HaskellText text(HaskellText.Notation notation) {
    return new HaskellText(program, constructors, folding.get(), notation);
  }

  private Sequent folded(Expr formula) {
    return Sequent.of(formula, constructors).map(folding.get()::fold).map(constructors::asCases);
  }

  /**
   * What to tell the user of a failed proof: the first goal that says something, and the next step.
   *
   * @param leads conjectures that would get the proof further
   */
  public List<String> advice(List<Expr> goals, List<Expr> leads) {
    List<String> lines = new ArrayList<>();
    goals.forEach(goal -> lines.addAll(lines.isEmpty() ? stuck(goal) : List.of()));
    List<Lemma> offered = lemmas(leads);
    if (!offered.isEmpty()) {
      lines.add("Try one of these, placed before it. They pass their tests, and are not proved:");
      LemmaNames names = new LemmaNames(program.vocabulary()::has);
      offered.forEach(
          each -> lines.addAll(Lists.map(names.named(each).lines(), line -> "    " + line)));
    } else if (!lines.isEmpty()) {
      lines.add("A property that helps with this, placed before it, serves as a lemma.");
    }
    return lines;
  }

  /** The lines that show a goal at which a proof is stuck; none if it is plainly true or false. */
  List<String> stuck(Expr formula) {
    Sequent goal = folded(formula);
    return goal.conclusion() instanceof Expr.Bool
        ? List.of()
        : GoalText.of(goal, text(HaskellText.Notation.PRELUDE));
  }

  /**
   * Those of the lemmas that say something of the program, and can be said in its module.
   *
   * <p>The translation has no newtypes or classes, and names local functions, so not every lemma
   * compiles. And where Haskell throws, the logic has some value, so not every one holds. The type
   * checker and the tester tell which do.
   */
  public List<Lemma> lemmas(List<Expr> found) {
    return found.stream()
        .filter(each -> !Exprs.calls(each).isEmpty() && !Exprs.any(each, Statements::countsData))
        .flatMap(each -> lemma(each).stream())
        .distinct()
        .toList();
  }

  /** Those of a cache entry that compile and hold in the module as it is now. */
  public List<Lemma> recalled(List<String> stored) {
    return Lists.filter(Lemma.read(stored), this::holds);
  }

  /** The prover does arithmetic on a type with a zero and a successor. Haskell's + is not that. */
  private static boolean countsData(Expr expr) {
    return expr instanceof Expr.Primitive primitive
        && primitive.operator() != Operator.EQUAL
        && primitive.operator() != Operator.SUCCEEDS
        && Lists.any(primitive.args(), arg -> arg.type().kind() == weir.typed.lang.Type.Kind.DATA);
  }

  private Optional<Lemma> lemma(Expr formula) {
    return Stream.of(folded(formula), Sequent.of(formula, constructors).map(constructors::asCases))
        .distinct()
        .filter(each -> !Exprs.any(each.formula(), part -> Exprs.is(part, Operator.SUCCEEDS)))
        .filter(each -> !Exprs.calls(each.conclusion()).isEmpty() || !each.hypotheses().isEmpty())
        .flatMap(each -> Stream.of(HaskellText.Notation.values()).map(way -> written(each, way)))
        .filter(Objects::nonNull)
        .filter(this::holds)
        .findFirst();
  }

  /** The lemma in that notation; null if it does not compile. */
  private @Nullable Lemma written(Sequent lemma, HaskellText.Notation notation) {
    HaskellText text = text(notation);
    List<Variable> variables =
        VariableNames.free(Exprs.of(Operator.AND, lemma.conclusion(), lemma.formula()));
    String formals = String.join(" ", Lists.map(variables, text.variables::of));
    String body = text.show(lemma.formula(), 0);
    // The types at which the lemma was used come first, though a newtype may stand in their way.
    Type wanted = new Type.Unknown(0);
    for (Variable variable : Lists.reversed(variables)) {
      wanted = Type.function(outline(variable.type()), wanted);
    }
    Vocabulary vocabulary = program.vocabulary();
    List<String> equation = new Lemma(Vocabulary.UNUSED, formals, "", body).lines();
    Vocabulary.Phrase phrase = vocabulary.declared(equation, wanted);
    phrase = phrase != null ? phrase : vocabulary.declared(equation, new Type.Unknown(0));
    if (phrase == null || !text.functions.notes().isEmpty()) {
      return null;
    }
    String name = LemmaNames.suggested(lemma.conclusion(), this::head);
    // Weir's stand-ins for Tip and CycleQ do not give === the type that those libraries do.
    String type =
        notation == HaskellText.Notation.STRUCTURAL
            ? ""
            : vocabulary.spelling(phrase.type()).orElse("");
    return new Lemma(name, formals, type, body);
  }

  private String head(Expr expr) {
    Global source = expr instanceof Expr.Call call ? folding.get().source(call.function()) : null;
    return source != null
        ? FunctionNames.plain(source)
        : expr instanceof Expr.Construct made && made.args().isEmpty()
            ? constructors.source(made.type(), made.constructor()).name
            : expr instanceof Expr.Select select ? constructors.label(select) : "";
  }

  /** What the translation has kept of a Haskell type. Its integers may be any numbers or Char. */
  private Type outline(weir.typed.lang.Type type) {
    List<Type> args = Lists.map(type.args(), this::outline);
    return switch (type.kind()) {
      case BOOL -> program.builtInType("Bool");
      case DATA -> constructors.source(type).on(args);
      case FUNCTION -> Type.function(args.get(0), args.get(1));
      default -> new Type.Unknown(0);
    };
  }

  /** Whether its declaration compiles as a property, and passes some tests. */
  private boolean holds(Lemma lemma) {
    Vocabulary.Phrase phrase =
        program.vocabulary().declared(lemma.named(Vocabulary.UNUSED).lines(), new Type.Unknown(0));
    try {
      return phrase != null
          && new Tester(program, program.vocabulary().property(phrase))
              .search(LEMMA_TESTS, () -> false)
              .isEmpty();
    } catch (Problem noProperty) {
      return false;
    }
  }
}
