package weir.acl2.world;

import static weir.logic.term.Core.T;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Fn;
import weir.logic.term.Term;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Name;

/**
 * A function, as a book sees it.
 *
 * @param body what it was defined to be; null if it was not
 * @param form the event that introduced it
 * @param verified whether its guards are
 * @param fact the name of its axiom in the theory, if it has one of its own
 * @param rules the names that its definition switches
 * @param standing the names that come with it and stay on: its counterpart's, and its type's
 */
public record Operator(
    Fn fn,
    Kind kind,
    List<Var> formals,
    Term guard,
    @Nullable Term body,
    Value form,
    boolean verified,
    @Nullable Name fact,
    List<Name> rules,
    List<Name> standing)
    implements Meaning {
  /** What the logic knows of it. */
  public enum Kind {
    LOGIC,
    /** It is defined, and a call is read as its body, so that the prover never meets it. */
    ABBREVIATION,
    /** Nothing: it can be run, but no formula may mention it. */
    PROGRAM
  }

  /** A function with no guard, of which nothing is known yet. */
  public static Operator bare(Fn fn, Kind kind, List<Var> formals, Value form) {
    return new Operator(fn, kind, formals, T, null, form, true, null, List.of(), List.of());
  }

  /** Variables for a function whose formals have no names. */
  public static List<Var> places(int arity) {
    return IntStream.range(0, arity).mapToObj(i -> Var.of("X" + (i + 1))).toList();
  }

  public Operator as(Kind other) {
    return new Operator(fn, other, formals, guard, body, form, verified, fact, rules, standing);
  }

  public Operator guarded(Term condition, boolean checked) {
    return new Operator(fn, kind, formals, condition, body, form, checked, fact, rules, standing);
  }

  public Operator defined(
      @Nullable Term definiens, @Nullable Name axiom, List<Name> switched, List<Name> others) {
    return new Operator(
        fn, kind, formals, guard, definiens, form, verified, axiom, switched, others);
  }
}
