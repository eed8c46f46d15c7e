package weir.haskell.check;

import io.vavr.collection.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weir.haskell.syntax.Decl;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Fixity;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;

/** What the names mean at a point of a test suite. It needs no types. */
record SuiteEnv(Scope scope, HashMap<String, SuiteEnv.Local> locals) {
  /** What a name stands for. */
  sealed interface Local {}

  /** A variable of a pattern, with the expression that it is bound to if that can be told. */
  record Parameter(Supplier<Optional<Focus>> value) implements Local {
    static final Parameter UNKNOWN = new Parameter(Optional::empty);
  }

  /**
   * A name that has equations.
   *
   * @param block null at the top level
   */
  record Definition(Binding binding, Scope scope, @Nullable Block block) implements Local {
    SuiteEnv env() {
      return block == null ? of(scope) : block.inside;
    }
  }

  /** The declarations of a {@code let} or a {@code where}, on one visit. */
  static final class Block {
    final List<Decl> declarations;
    final Map<String, Binding> bindings;
    final SuiteEnv inside;

    Block(List<Decl> declarations, SuiteEnv outer) {
      this.declarations = declarations;
      this.bindings = Binding.of(declarations, outer.scope);
      SuiteEnv env = outer;
      for (Binding each : bindings.values()) {
        env = env.with(each.name, new Definition(each, outer.scope, this));
      }
      this.inside = env;
    }
  }

  static SuiteEnv of(Scope scope) {
    return new SuiteEnv(scope, HashMap.empty());
  }

  SuiteEnv with(String name, Local local) {
    return new SuiteEnv(scope, locals.put(name, local));
  }

  /** Null for a constructor, a method, or a name that is not found. */
  @Nullable Local lookUp(Expr.Name name) {
    if (isLocal(name)) {
      return locals.get(name.text()).get();
    }
    Entity entity = scope.find(name.qualifier(), name.text());
    Scope owner = entity == null ? null : scope.modules.declarer(name.text(), entity);
    Binding binding = owner == null ? null : scope.modules.bindings(owner).get(name.text());
    return owner == null || binding == null ? null : new Definition(binding, owner, null);
  }

  private boolean isLocal(Expr.Name name) {
    return name.qualifier().isEmpty() && locals.containsKey(name.text());
  }

  /** The name of the library's value that the expression is; empty if it is anything else. */
  String libraryName(Expr expr) {
    if (!(expr instanceof Expr.Name name) || isLocal(name)) {
      return "";
    }
    Entity entity = scope.find(name.qualifier(), name.text());
    return name.text().equals(":") || (entity != null && entity.place().inLibrary())
        ? name.text()
        : "";
  }

  /**
   * The expression without its parentheses, and with its operators as calls. An operator that is
   * not found binds most tightly, so it stays inside the property and stops that.
   */
  Expr resolved(Expr expr) {
    Expr bare = expr.bare();
    try {
      return bare instanceof Expr.Infix chain
          ? Fixity.resolve(chain, this::fixity)
          : bare instanceof Expr.Operand operand ? resolved(operand.chain()) : bare;
    } catch (Problem leftToInference) {
      return bare;
    }
  }

  private Fixity fixity(Expr.Name operator) {
    if (isLocal(operator)) {
      return lookUp(operator) instanceof Definition local ? local.binding.fixity : Fixity.DEFAULT;
    }
    String qualifier = operator.text().equals(":") ? Expr.Name.BUILT_IN : operator.qualifier();
    return scope.find(qualifier, operator.text()) instanceof Entity.Value value
        ? value.fixity()
        : Fixity.DEFAULT;
  }

  /** The names that the expression uses and does not bind, as {@link FreeNames} spells them. */
  Set<String> freeNames(Expr expr) {
    return new FreeNames(scope).of(List.of(Expr.Clause.of(List.of(), expr)));
  }

  /** What a name means that {@link FreeNames} has spelt. */
  @Nullable Local lookUp(String spelt) {
    Matcher parts = QUALIFIED.matcher(spelt);
    return lookUp(
        parts.matches()
            ? new Expr.Name(Place.NOWHERE, parts.group(1), parts.group(2))
            : new Expr.Name(Place.NOWHERE, "", spelt));
  }

  private static final Pattern QUALIFIED =
      Pattern.compile("('?\\p{Lu}[\\w']*(?:\\.\\p{Lu}[\\w']*)*)\\.(.+)");
}
