package weir.typed.translate;

import static weir.logic.term.Core.F;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Fn;
import weir.logic.term.Term;
import weir.logic.term.Var;
import weir.typed.lang.Type;

/** A function that the translation introduces. */
public final class Item {
  /** What is said of the function. */
  enum Kind {
    DEFINED,
    /** It is a predicate whose body has a quantifier. */
    QUANTIFIED,
    /** Only the type of its result. */
    OPEN
  }

  final Fn fn;
  final Kind kind;
  final List<Var> formals;
  final Type result;

  /** What it stands for: an {@link Instance}, an {@link Open}, or another key of its maker's. */
  final Object key;

  /** The types of its formals, where they are known. */
  final Map<Var, Type> sorts = new LinkedHashMap<>();

  /** For an instance of a definition, what the definition's formals stand for. */
  final List<Typed> arguments = new ArrayList<>();

  /** The definition; otherwise one function that it could be. */
  Term body = F;

  /** What falls in its recursion, if the translation has made sure of that. */
  @Nullable Term measure;

  /** The test outside which it is made to fail, if there is one. */
  @Nullable Term domain;

  /** Whether it is taken to return natural numbers alone. */
  boolean natural;

  /**
   * A definition at some types, with some lambda expressions for its function arguments.
   *
   * @param lambdas their bodies, in standard variables
   */
  record Instance(String function, List<Type> types, List<Term> lambdas) {}

  Item(Object key, Fn fn, Kind kind, List<Var> formals, Type result) {
    this.key = key;
    this.fn = fn;
    this.kind = kind;
    this.formals = formals;
    this.result = result;
  }

  public boolean isDefined() {
    return kind == Kind.DEFINED;
  }

  public boolean isNatural() {
    return natural;
  }

  /** The name of the program's definition from which it comes; empty if there is none. */
  public String source() {
    return key instanceof Instance instance
        ? instance.function()
        : key instanceof Item other ? other.source() : "";
  }
}
