package weir.checker;

import static weir.checker.Rejection.require;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.NOT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import weir.checker.Theory.Typing;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;

/**
 * Checks the facts that one line cites or proves. Each is proved from no assumptions, so any
 * instance of it holds.
 */
final class Proofs {
  final Scope scope;
  final Tokens in;
  final Evaluation evaluator;

  /** The line's own facts. One gets its number only when its proof has been checked. */
  private final List<List<Term>> claims = new ArrayList<>();

  Proofs(Scope scope, Tokens in) {
    this.scope = scope;
    this.in = in;
    this.evaluator = new Evaluation(scope);
  }

  void prove(List<Term> clause) {
    new Refutations(this).refute(clause, List.of(), null);
  }

  List<Term> instance() {
    List<Term> clause = fact();
    return in.bindings().apply(clause);
  }

  List<Term> fact() {
    String word = in.word();
    if (word.equals("claim")) {
      List<Term> clause = in.terms();
      prove(clause);
      claims.add(clause);
      return clause;
    }
    if (word.equals("induct")) {
      return induction();
    }
    if (!Character.isDigit(word.charAt(0))) {
      return scope.fact(word);
    }
    require(Integer.parseInt(word) < claims.size(), "a claim is used before it is established");
    return claims.get(Integer.parseInt(word));
  }

  /**
   * If some values falsified one of the clauses, some with a least measure would; those are
   * refuted. The clauses get their numbers only afterwards, so until then they can be had only as
   * hypotheses. A claim within their proofs starts afresh, with no hypotheses.
   */
  private List<Term> induction() {
    int wanted = in.count();
    Fn relation = in.function();
    List<Term> measure = in.terms();
    List<List<Term>> clauses = in.list(in::terms);
    Refutations.Induction induction =
        new Refutations.Induction(
            Order.of(relation, measure.size(), scope.theory), measure, clauses);
    clauses.forEach(clause -> new Refutations(this).refute(clause, List.of(), induction));
    claims.addAll(clauses);
    return clauses.get(wanted);
  }

  /** Reads a fact about the types of a call on distinct variables. */
  Typing readTyping(App call) {
    String when = in.word();
    Typing typing =
        new Typing(
            (when.equals("value") || when.equals("given")) ? null : when.equals("true"),
            when.equals("given") ? Lists.map(List.of(call.args()), arg -> in.set()) : List.of(),
            in.set(),
            Long.parseLong(in.word()),
            scope.line);
    // On any but distinct variables, the proof would cover only some of the function's calls.
    boolean shaped =
        typing.when() == null
            ? typing.arguments() >>> call.args().length == 0
            : call.args().length == 1 && typing.arguments() == 0;
    require(shaped && Terms.distinctVariables(call.args()), "a type rule is malformed", call);
    return typing;
  }

  /** Checks a fact about types, from no assumptions, and only then puts it to use. */
  void typing() {
    App call = (App) in.term();
    Typing typing = readTyping(call);
    prove(call, typing);
    scope.setTypings(call.fn(), Lists.concat(scope.theory.typings(call.fn()), List.of(typing)));
  }

  void prove(App call, Typing typing) {
    Refutations steps = new Refutations(this);
    Boolean when = typing.when();
    for (int i = 0; i < typing.domain().size(); i++) {
      steps.context.narrow(call.arg(i), typing.domain().get(i));
    }
    steps.context.narrow(when == null ? call : call.arg(0), typing.set().complement());
    List<Term> literals = Lists.map(returned(call, typing), arg -> EQUAL.of(call, arg));
    steps.refute(when == null ? literals : List.of(when ? NOT.of(call) : call), List.of(), null);
  }

  /** The arguments that the call's value may be. */
  static List<Term> returned(App call, Typing typing) {
    return IntStream.range(0, call.args().length)
        .filter(i -> (typing.arguments() >> i & 1) != 0)
        .mapToObj(call::arg)
        .toList();
  }
}
