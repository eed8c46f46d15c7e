package weir.acl2.translate;

import static weir.logic.term.Core.F;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import weir.acl2.syntax.BookError;
import weir.acl2.syntax.Data;
import weir.acl2.syntax.DataText;
import weir.acl2.world.Operator;
import weir.acl2.world.World;
import weir.logic.code.Irreducible;
import weir.logic.code.Routine;
import weir.logic.eval.Evaluator;
import weir.logic.term.App;
import weir.logic.term.Deadline;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Text;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Definition;

/**
 * Runs terms outside proofs: macros, constants, and the questions that rules ask. It may call
 * functions in program mode, and knows the packages, which a proof does not.
 */
public final class Evaluation {
  /** Enough to build the largest package's imports by list operations. */
  private static final long CALLS = 400_000_000;

  private final World world;
  private final Evaluator evaluator;

  private final Internals internals;

  public Evaluation(World world) {
    this(new Internals(world, null));
  }

  Evaluation(Internals internals) {
    this.internals = internals;
    this.world = internals.world();
    this.evaluator = new Evaluator(world.theory(), Deadline::poll).consulting(this::routine);
  }

  /** The value of a form with no variables. */
  public static Value of(Value form, World world) {
    Term term = Translator.forRunning(world).closed(form, List.of());
    return term instanceof Value value ? value : new Evaluation(world).value(term, form);
  }

  /** The value of a form that may have those variables, and WORLD for the current world. */
  public static Value in(World world, Value form, Map<String, Value> given) {
    Map<Var, Value> values = new HashMap<>(Map.of(Var.of("WORLD"), Internals.WORLD));
    given.forEach((word, value) -> values.put(Var.of(word), value));
    Term term = Translator.forRunning(world).closed(form, List.copyOf(values.keySet()));
    return term instanceof Value value
        ? value
        : new Evaluation(world).run(Routine.of(term), values, form);
  }

  /**
   * A package's imports are unions of thousands of symbols, which the definitions compute slowly.
   */
  private Value value(Term term, Value form) {
    String word = term instanceof App call ? world.word(call.fn()) : "";
    if (!Set.of("UNION-EQUAL", "SET-DIFFERENCE-EQUAL", "BINARY-APPEND").contains(word)) {
      return run(Routine.of(term), Map.of(), form);
    }
    List<Value> first = Lisp.elements(value(term.arg(0), form));
    Value second = value(term.arg(1), form);
    Set<Value> dropped =
        word.equals("BINARY-APPEND") ? Set.of() : new HashSet<>(Lisp.elements(second));
    return Lisp.list(
        Lists.filter(first, item -> !dropped.contains(item)), word.startsWith("SET") ? F : second);
  }

  /** The value of the code; otherwise an error at the form. */
  public Value run(Routine code, Map<Var, Value> values, Value form) {
    try {
      return evaluator.run(code, code.frame(values::get), CALLS);
    } catch (Irreducible stuck) {
      throw new BookError(
          form, "cannot evaluate " + DataText.excerpt(form) + ": " + stuck.reason());
    } catch (BookError raised) {
      throw raised.within(form);
    }
  }

  private @Nullable Routine routine(Fn fn) {
    Function<Value[], Value> meaning =
        switch (world.word(fn)) {
          case "INTERN-IN-PACKAGE-OF-SYMBOL" -> this::intern;
          case "PKG-WITNESS" -> args -> witness(Text.of(args[0]));
          case "WEIR::RAISE" -> Evaluation::raise;
          default -> internals.meaning(world.word(fn));
        };
    if (meaning != null) {
      return new Routine(Operator.places(fn.arity()), (args, machine) -> meaning.apply(args));
    }
    Definition program = world.program(fn);
    return program == null ? null : program.routine();
  }

  private Value intern(Value[] args) {
    return Data.isString(args[0]) && Data.isSymbol(args[1])
        ? world.packages().intern(Text.of(args[0]), Text.home(args[1]))
        : F;
  }

  private Value witness(String home) {
    if (!world.packages().has(home)) {
      throw new BookError(F, "there is no package " + home);
    }
    return Text.symbol(home, "ACL2-PKG-WITNESS");
  }

  private static Value raise(Value[] args) {
    throw new BookError(
        F,
        Text.of(args[0]).replaceAll("~?\\s+", " ")
            + (args[1] == F ? "" : " " + DataText.excerpt(args[1])));
  }
}
