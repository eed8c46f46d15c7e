package weir.haskell.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import weir.library.cache.Digest;
import weir.typed.lang.CallGraph;
import weir.typed.lang.DataType;
import weir.typed.lang.Expr;
import weir.typed.lang.Exprs;
import weir.typed.lang.Function;
import weir.typed.lang.Pattern;
import weir.typed.lang.Program;
import weir.typed.lang.Statement;
import weir.typed.lang.Type;
import weir.typed.lang.Variable;

/**
 * A digest of a statement, with every definition and data type under it. Equal digests mean equal
 * theorems, whatever else in the module has changed.
 */
final class Meaning {
  private final Digest digest = new Digest();
  private final Map<Variable, Integer> numbers = new HashMap<>();

  /** The names of the types that have been met. */
  private final List<String> types = new ArrayList<>();

  private Meaning() {}

  /** A digest of the expression alone, whatever its variables are called. */
  static String ofShape(Expr expr) {
    Meaning meaning = new Meaning();
    meaning.add(expr);
    return meaning.digest.hex();
  }

  static String of(Statement statement, Program program) {
    Meaning meaning = new Meaning();
    meaning.add(statement.formula());
    for (String name : new TreeSet<>(new CallGraph(program).reach(statement.formula()))) {
      Function function = program.function(name);
      meaning.digest.add(name).add(function.parameters().toString());
      meaning.bind(function.formals());
      Expr body = function.body();
      meaning.digest.add(body == null);
      if (body != null) {
        meaning.add(body);
      }
    }
    Set<String> declarations = new TreeSet<>();
    for (int i = 0; i < meaning.types.size(); i++) {
      DataType data = program.dataTypes().get(meaning.types.get(i));
      if (data != null) {
        declarations.add(data.type() + " " + data.constructors());
        data.constructors()
            .forEach(each -> each.fields().forEach(field -> meaning.mention(field.type())));
      }
    }
    declarations.forEach(meaning.digest::add);
    return meaning.digest.hex();
  }

  private void mention(Type type) {
    if (!types.contains(type.name())) {
      types.add(type.name());
    }
    type.args().forEach(this::mention);
  }

  private void bind(List<Variable> variables) {
    digest.add(variables.size());
    for (Variable variable : variables) {
      mention(variable.type());
      digest
          .add(numbers.computeIfAbsent(variable, key -> numbers.size()))
          .add(variable.type().toString());
    }
  }

  private void add(Expr expr) {
    mention(expr.type());
    digest.add(expr.getClass().getName()).add(expr.type().toString());
    if (expr instanceof Expr.Local local) {
      bind(List.of(local.variable()));
    } else if (expr instanceof Expr.Bool truth) {
      digest.add(truth.value());
    } else if (expr instanceof Expr.Int integer) {
      digest.add(integer.value().toString());
    } else if (expr instanceof Expr.Primitive primitive) {
      digest.add(primitive.operator().name());
    } else if (expr instanceof Expr.Call call) {
      call.types().forEach(this::mention);
      digest.add(call.function()).add(call.types().toString());
    } else if (expr instanceof Expr.Construct made) {
      digest.add(made.constructor());
    } else if (expr instanceof Expr.Lambda lambda) {
      bind(lambda.variables());
    } else if (expr instanceof Expr.Quantified all && all.universal()) {
      bind(all.variables());
    } else if (expr instanceof Expr.Match match) {
      match.cases().forEach(each -> each.patterns().forEach(this::add));
    } else if (!(expr instanceof Expr.If
        || expr instanceof Expr.Apply
        || expr instanceof Expr.Failure)) {
      throw new IllegalArgumentException(
          "the translation makes no " + expr.getClass().getSimpleName());
    }
    digest.add(Exprs.parts(expr).size());
    Exprs.parts(expr).forEach(this::add);
  }

  private void add(Pattern pattern) {
    if (pattern instanceof Pattern.Construct made) {
      digest.add(made.constructor());
      made.fields().forEach(this::add);
    } else if (pattern instanceof Pattern.Bind bind) {
      bind(List.of(bind.variable()));
      add(bind.inner());
    } else {
      digest.add(pattern.toString());
    }
  }
}
