package weir.haskell.translate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.haskell.core.Constructor;
import weir.haskell.core.Core;
import weir.haskell.translate.Value.Thunk;
import weir.logic.term.Lists;

/**
 * Reasons about a recursive generator by induction on its run.
 *
 * <p>A call of it is read as making any defined value that meets a predicate. For each generator
 * that a formula reads so, the formula also says that, on all arguments, its body makes only such
 * values. A run that makes a finite value has finitely many calls, and so makes one of them too.
 */
final class GeneratorInduction {
  private final Specialiser owner;
  private final Map<Residual, Supplier<Value>> bodies = new HashMap<>();

  /** The generators of which the current formula has assumed something. */
  private final List<Residual> assumed = new ArrayList<>();

  /** The predicate; null except while a formula, which can take the obligations, is worked out. */
  private @Nullable Core kept;

  GeneratorInduction(Specialiser owner) {
    this.owner = owner;
  }

  /** Notes the function's body, in terms of its formals, in case it is a generator. */
  void note(Residual function, Supplier<Value> body) {
    bodies.putIfAbsent(function, body);
  }

  /** Does work that is no part of the current formula, and so may assume nothing. */
  <T> T apart(Supplier<T> work) {
    Core outer = kept;
    kept = null;
    try {
      return work.get();
    } finally {
      kept = outer;
    }
  }

  /** Whether the node is the call of a generator. */
  boolean covers(Constructor wanted, Node node) {
    return kept != null && wanted.is("Gen") && node.kind == Node.Kind.CALL;
  }

  Value hypothesis(Node call) {
    Thunk licence =
        new Thunk(
            () -> {
              if (!assumed.contains((Residual) call.label)) {
                assumed.add((Residual) call.label);
              }
              // The obligation is about defined arguments alone.
              return all(Lists.map(call.parts, arg -> applied("settled", Thunk.of(arg))));
            });
    return applied("inductionHypothesis", Thunk.of(closed(requireNonNull(kept))), licence);
  }

  /** The closed formula, and the obligations for what it assumes. */
  Value formula(Core whole, Core predicate) {
    kept = predicate;
    assumed.clear();
    try {
      List<Value> parts = new ArrayList<>(List.of(new Value.Dynamic(owner.node(closed(whole)))));
      for (int i = 0; i < assumed.size(); i++) {
        Residual generator = assumed.get(i);
        Thunk body = new Thunk(requireNonNull(bodies.get(generator)));
        Node step = owner.node(applied("inductionStep", Thunk.of(closed(predicate)), body));
        for (Core.Var formal : generator.formals) {
          step = owner.nodes.of(Node.Kind.FOR_ALL, formal, step);
        }
        parts.add(new Value.Dynamic(step));
      }
      return all(parts);
    } finally {
      kept = null;
    }
  }

  private Value all(List<Value> formulas) {
    return formulas.stream()
        .reduce((first, second) -> applied("&&", Thunk.of(first), Thunk.of(second)))
        .orElse(owner.truth(true));
  }

  private Value applied(String function, Thunk... args) {
    return owner.apply(closed(owner.library.apply(function)), List.of(args));
  }

  private Value closed(Core core) {
    return owner.eval(core, Value.Env.inside(io.vavr.collection.List.empty()));
  }
}
