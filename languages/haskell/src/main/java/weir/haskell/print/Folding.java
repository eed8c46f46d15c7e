package weir.haskell.print;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.haskell.check.Program;
import weir.haskell.check.Property;
import weir.haskell.check.Vocabulary;
import weir.haskell.core.Core;
import weir.haskell.core.Global;
import weir.haskell.syntax.Problem;
import weir.haskell.translate.Translator;
import weir.logic.term.Lists;
import weir.typed.lang.Expr;
import weir.typed.lang.Exprs;
import weir.typed.lang.Function;
import weir.typed.lang.Operator;
import weir.typed.lang.Position;
import weir.typed.lang.Variable;

/**
 * Puts back the functions that the translation opened, so that {@code foldr insert [] xs} is shown
 * as {@code sort xs}.
 */
final class Folding {
  /** What the name of a call starts with if it was put back. No translated name does. */
  private static final String FOLDED = " ";

  /**
   * The library's functions of one argument, such as {@code isSpace}, are put back if the user's
   * code calls them, or one that it calls does.
   */
  private static final int LIBRARY_DEPTH = 2;

  /** A smaller body is as clear as its name, unless it is the user's and makes a call. */
  private static final int LEAST_WORTH_A_NAME = 12;

  private record Definition(Global global, List<Variable> formals, Expr body) {}

  private final Translator translator;

  /** The definitions are translated apart, so that they change no name of the proofs' program. */
  private final Translator apart;

  private final List<Definition> definitions = new ArrayList<>();

  /** A folding of the functions that the property reaches. */
  Folding(Program program, Translator translator, Core property) {
    this.translator = translator;
    this.apart = new Translator(program.basics(), program::builtIn);
    Set<Global> reached = new LinkedHashSet<>();
    reach(property, LIBRARY_DEPTH, reached);
    reached.forEach(global -> learn(global, program.vocabulary()));
    definitions.sort(Comparator.comparingInt(each -> -Exprs.size(each.body)));
  }

  private static void reach(Core core, int depth, Set<Global> reached) {
    try {
      if (core.filled() instanceof Core.Ref ref && depth > 0 && reached.add(ref.global())) {
        reach(ref.global().body(), ref.global().place.inLibrary() ? depth - 1 : depth, reached);
      }
      core.map(
          part -> {
            reach(part, depth, reached);
            return part;
          });
    } catch (Problem unread) {
      // What cannot be read is in no goal.
    }
  }

  private void learn(Global global, Vocabulary vocabulary) {
    try {
      Function function = translated(global, vocabulary);
      if (function == null) {
        return;
      }
      Expr body =
          Simplifier.simplify(new Constructors(apart).asTests(requireNonNull(function.body())));
      if (Exprs.size(body)
              > (global.place.inLibrary() || Exprs.calls(body).isEmpty()
                  ? LEAST_WORTH_A_NAME
                  : function.formals().size() + 1)
          && (!global.place.inLibrary() || !Exprs.calls(body).isEmpty())
          && Lists.all(Exprs.calls(body), call -> apart.source(call.function()) != global)
          && Exprs.variables(body).containsAll(function.formals())) {
        definitions.add(new Definition(global, function.formals(), body));
      }
    } catch (Problem untranslated) {
      // It stays open.
    }
  }

  /** The function on all its arguments; null if it is none to put back. */
  private @Nullable Function translated(Global global, Vocabulary vocabulary) {
    if (global.place.inLibrary()) {
      boolean plain =
          global.dictionaries == 0
              && global.arity == 1
              && vocabulary.spelling(global.name, global.place).isPresent();
      return plain ? apart.function(global, new Core.Ref(global), global.arity) : null;
    }
    Vocabulary.Phrase use = Property.isName(global.name) ? null : vocabulary.use(global);
    return use == null ? null : apart.function(global, use.core(), use.type().domain().size());
  }

  /** The definition that a call is of, folded or not; null if it has none. */
  @Nullable Global source(String function) {
    return function.startsWith(FOLDED)
        ? definitions.get(Integer.parseInt(function.substring(FOLDED.length()))).global
        : translator.source(function);
  }

  Expr fold(Expr expr) {
    for (int i = 0; i < definitions.size(); i++) {
      Definition definition = definitions.get(i);
      Matching matching = new Matching(definition.formals);
      if (matching.matches(definition.body, expr)) {
        List<Expr> args =
            Lists.map(definition.formals, each -> fold(requireNonNull(matching.values.get(each))));
        return new Expr.Call(FOLDED + i, List.of(), args, expr.type(), Position.NOWHERE);
      }
    }
    return Exprs.map(expr, this::fold);
  }

  /** One attempt to see an expression as an instance of a body. */
  private final class Matching {
    final Map<Variable, Expr> values = new HashMap<>();
    private final List<Variable> formals;

    /** The variables of the expression's lambdas, which no argument may mention. */
    private final List<Variable> bound = new ArrayList<>();

    Matching(List<Variable> formals) {
      this.formals = formals;
    }

    boolean matches(Expr body, Expr expr) {
      if (body instanceof Expr.Local local) {
        boolean escapes =
            formals.contains(local.variable())
                && Lists.any(VariableNames.free(expr), bound::contains);
        return !escapes && values.computeIfAbsent(local.variable(), key -> expr).equals(expr);
      }
      Object head = head(body, apart);
      List<Expr> wanted = Exprs.parts(body);
      List<Expr> found = Exprs.parts(expr);
      if (head == null || !head.equals(head(expr, translator)) || wanted.size() != found.size()) {
        return false;
      } else if (body instanceof Expr.Lambda one && expr instanceof Expr.Lambda other) {
        values.put(one.variables().get(0), Exprs.local(other.variables().get(0)));
        bound.addAll(other.variables());
      }
      Map<Variable, Expr> before = Map.copyOf(values);
      if (all(wanted, found)) {
        return true;
      }
      values.keySet().retainAll(before.keySet());
      return Exprs.is(body, Operator.EQUAL) && all(wanted, Lists.reversed(found));
    }

    private boolean all(List<Expr> wanted, List<Expr> found) {
      return IntStream.range(0, wanted.size()).allMatch(i -> matches(wanted.get(i), found.get(i)));
    }
  }

  /** What an expression is apart from its parts; null if it is of no kind that is matched. */
  private static @Nullable Object head(Expr expr, Translator owner) {
    if (expr instanceof Expr.Call call) {
      // Each translation makes its local functions and its primitives afresh.
      Global source = owner.source(call.function());
      return source == null
          ? null
          : source.parent == null
              ? List.of(source.place, source.name)
              : List.of(source.parent, source.name);
    } else if (expr instanceof Expr.Construct made) {
      return owner.constructor(made.type(), made.constructor());
    } else if (expr instanceof Expr.Test test) {
      return List.of(owner.constructor(test.subject().type(), test.constructor()));
    } else if (expr instanceof Expr.Select select) {
      return List.of(
          owner.constructor(select.subject().type(), select.constructor()), select.field());
    } else if (expr instanceof Expr.Primitive operation) {
      return operation.operator();
    } else if (expr instanceof Expr.Int integer) {
      return integer.value();
    } else if (expr instanceof Expr.Bool truth) {
      return truth.value();
    }
    return expr instanceof Expr.If
            || expr instanceof Expr.Apply
            || (expr instanceof Expr.Lambda lambda && lambda.variables().size() == 1)
        ? expr.getClass()
        : null;
  }
}
