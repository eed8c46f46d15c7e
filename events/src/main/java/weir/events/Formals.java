package weir.events;

import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weir.definitions.Proposal;
import weir.logic.syntax.Sexp;
import weir.logic.syntax.Translator;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Theory;
import weir.logic.theory.TypeName;
import weir.shells.data.DataTypes;
import weir.shells.data.TypePredicate;

/** A definition's formals, each a variable or (variable type). */
final class Formals {
  /** How much of its formals' types a body tests before it recurs. */
  enum Checking {
    NONE,
    /** The outermost constructor. */
    SHALLOW,
    /** The elements too. */
    DEEP
  }

  private final Sexp written;
  private final Theory theory;
  private final List<Var> variables;
  private final Map<Var, TypeName> types = new LinkedHashMap<>();

  Formals(Sexp written, Theory theory) {
    this.written = written;
    this.theory = theory;
    List<Sexp> names = new ArrayList<>();
    for (Sexp item : written.list("a list of variables")) {
      List<Sexp> parts =
          item instanceof Sexp.Group
              ? item.list(2, 2, "a variable, or (variable type)")
              : List.of(item);
      names.add(parts.get(0));
      if (parts.size() == 2) {
        types.put(
            Translator.variable(parts.get(0)), DataTypes.read(parts.get(1), theory, Map.of()));
      }
    }
    this.variables =
        names.isEmpty()
            ? List.of()
            : Translator.formals(new Sexp.Group(names, null, written.line(), written.column()));
  }

  List<Var> variables() {
    return variables;
  }

  /** Whether that much checking says more than the one before it. */
  boolean gainsFrom(Checking checking) {
    TypePredicate predicate = new TypePredicate(theory, written);
    return switch (checking) {
      case NONE -> true;
      case SHALLOW -> !types.isEmpty();
      case DEEP ->
          Lists.any(types.values(), type -> !type.args().isEmpty() && predicate.isDeep(type));
    };
  }

  /** Adds the predicates that deep checking needs. */
  void definePredicates(Expansion expansion) {
    for (TypeName type : types.values()) {
      new TypePredicate(expansion.event().theory(), written)
          .definitions(type)
          .forEach(expansion::add);
    }
  }

  /**
   * The definition, giving its base case for arguments that are not of their types. A formal that
   * no test reads cannot keep the recursion from ending, so it is not checked.
   */
  Proposal guard(Proposal proposal, List<Fn> clique, Checking checking, Theory declared) {
    if (checking == Checking.NONE) {
      return proposal;
    }
    TypePredicate predicate = new TypePredicate(declared, written);
    List<Term> tests = new ArrayList<>();
    types.forEach(
        (formal, type) -> {
          String text =
              checking == Checking.DEEP
                  ? predicate.test(type, formal.name())
                  : predicate.shallowTest(type, formal.name());
          if (Terms.anyApp(proposal.body(), app -> decides(app, formal))) {
            tests.add(Translator.parse(text, declared));
          }
        });
    tests.removeIf(test -> test == T);
    return tests.isEmpty()
        ? proposal
        : proposal.withBody(
            IF.of(Terms.nest(AND, tests, T), proposal.body(), proposal.baseCase(clique)));
  }

  private static boolean decides(App app, Var formal) {
    return (app.is(IF) || app.is(AND) || app.is(OR) || app.is(IMPLIES))
        && Terms.contains(app.arg(0), formal);
  }
}
