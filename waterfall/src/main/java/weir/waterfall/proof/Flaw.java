package weir.waterfall.proof;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Var;
import weir.logic.theory.Definition;
import weir.logic.theory.Recursion;
import weir.logic.theory.Scope;

/** A schema changes a variable in a way that will not suit the terms that another deals with. */
public record Flaw(Var variable, Schema rival) {
  /** The changeables that some term of the schema has as a measured argument. */
  public static List<Var> inductionVariables(Schema schema, Scope scope) {
    Set<Var> variables = new LinkedHashSet<>();
    for (App term : schema.terms()) {
      Definition definition = scope.of(term.fn()).info().definition();
      Recursion recursion = definition == null ? null : definition.recursion();
      for (long controllers : recursion == null ? new long[0] : recursion.controllers()) {
        for (int i = 0; i < term.args().length; i++) {
          if ((controllers >> i & 1) != 0
              && term.arg(i) instanceof Var v
              && schema.changeables().contains(v)) {
            variables.add(v);
          }
        }
      }
    }
    return List.copyOf(variables);
  }

  /** The first of the variables on which the schema clashes with a rival, if any. */
  public static @Nullable Flaw find(
      Schema schema,
      Collection<Var> variables,
      List<Schema> all,
      BiPredicate<Var, Schema> clashes) {
    for (Var variable : variables) {
      for (Schema rival : all) {
        if (rival != schema && clashes.test(variable, rival)) {
          return new Flaw(variable, rival);
        }
      }
    }
    return null;
  }
}
