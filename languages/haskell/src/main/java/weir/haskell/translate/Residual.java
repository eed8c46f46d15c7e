package weir.haskell.translate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import weir.haskell.core.Core;
import weir.haskell.core.Global;
import weir.haskell.syntax.Problem;
import weir.logic.term.Lists;

/** A function of the program at particular dictionaries, which stays a function. */
final class Residual {
  final Global global;
  final List<Core.Var> formals;

  /** What its body rests on, such as {@code no-overflow}. */
  final Set<String> assumes = new TreeSet<>();

  final Set<Strictness> traits = EnumSet.noneOf(Strictness.class);

  /** The instances at which it is taken. */
  final List<Value.Dictionary> dictionaries = new ArrayList<>();

  /** Whether a proof knows only its type, which is that of its body. */
  boolean isOpaque;

  /** Whether its body may leave a call of a stream unevaluated: see {@link Streams}. */
  boolean isLazy;

  private final Function<Residual, Node> specialise;
  private @Nullable Node body;
  private @Nullable Problem problem;

  Residual(Global global, List<Core.Var> formals, Function<Residual, Node> specialise) {
    this.global = global;
    this.formals = formals;
    this.specialise = specialise;
  }

  /** Its body, which is worked out when first asked for; throws {@link Problem}. */
  Node body() {
    if (problem != null) {
      throw problem;
    }
    try {
      body = body != null ? body : specialise.apply(this);
      return body;
    } catch (Problem fault) {
      problem = fault;
      throw fault;
    }
  }

  /** It and every function that it leads to. */
  Set<Residual> reach() {
    Set<Residual> seen = new LinkedHashSet<>(List.of(this));
    Deque<Residual> unread = new ArrayDeque<>(seen);
    while (!unread.isEmpty()) {
      unread.addAll(Lists.filter(unread.pop().body().calls(), seen::add));
      if (seen.size() > Specialiser.MOST_FUNCTIONS) {
        throw Problem.unsupported(global.place, "polymorphic recursion, in a proof");
      }
    }
    return seen;
  }
}
