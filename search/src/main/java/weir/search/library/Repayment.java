package weir.search.library;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.search.conjecture.Conjecture;
import weir.search.graph.Borrowing;
import weir.search.graph.Context;
import weir.search.graph.Lemma;
import weir.search.graph.Settlement;
import weir.search.graph.Statement;
import weir.waterfall.limits.Budget;
import weir.waterfall.proof.Hints;

/**
 * Proves what a proof took from a {@link Loan}, and all on which that rests.
 *
 * <p>The libraries are read into the user's theory, and after them the bridges. Each is assumed in
 * turn, so its proof can use only those before it, and whatever that proof uses is proved too. So
 * nothing rests on itself, and what is left unproved is cited by no proof. A function that was
 * recognised wrongly has a bridge that cannot be proved, and the attempt then fails.
 */
final class Repayment {
  /** Far more than a library's theorem takes, or a restatement. */
  private static final long THEOREM_STEPS = 300_000;

  /** A bridge is one induction, and at times a lemma or two. */
  private static final long BRIDGE_STEPS = 800_000;

  /** What the profile calls the source of these lemmas. */
  private static final String TEMPLATE = "library theorems";

  private final Loan loan;
  private final Catalogue.Reading reading;
  private final Prover prover;
  private final Budget budget;

  /** In the order of {@link #theory}. */
  private final List<Catalogue.Owed> owed;

  private final Map<Term, Name> bridges = new HashMap<>();

  /** The names that the proofs so far have used. */
  private final Set<Name> wanted = new HashSet<>();

  private Theory theory;

  private Repayment(Loan loan, Catalogue.Reading reading, Prover prover, Budget budget) {
    this.loan = loan;
    this.reading = reading;
    this.prover = prover;
    this.budget = budget;
    this.theory = reading.theory();
    this.owed = new ArrayList<>(reading.theorems());
    loan.likenesses.forEach(this::oweBridge);
  }

  /** The proof, with all that it borrowed proved; null if some of that cannot be. */
  static Settlement.@Nullable Proved of(
      Settlement.Proved proof, Loan loan, Catalogue catalogue, Prover prover, Context context) {
    Set<Name> used = proof.used();
    // The rules of one assumption may rest on an earlier one.
    Lists.reversed(loan.assumed)
        .forEach(each -> used.addAll(used.contains(each.name()) ? each.used() : Set.of()));
    List<Statement> taken = Lists.filter(loan.assumed, each -> used.contains(each.name()));
    if (taken.isEmpty()) {
      return proof;
    }
    List<String> libraries =
        taken.stream()
            .flatMap(each -> Stream.ofNullable(loan.origins.get(each)))
            .map(Catalogue.Theorem::library)
            .toList();
    Catalogue.Reading reading =
        catalogue.read(Set.copyOf(libraries), context.problem().theory(), context.clock());
    Borrowing paid =
        reading == null
            ? null
            : new Repayment(loan, reading, prover, context.budget())
                .pay(taken, context.problem().theory());
    return paid == null ? null : proof.with(paid);
  }

  private void oweBridge(Likeness likeness) {
    if (theory.function(likeness.known().fn().name()) == null) {
      return;
    }
    // The libraries' rules see division only whole, unless it is what the user has defined again.
    Hints hints = Hints.none(theory);
    for (Fn fn : Loan.DIVISION.contains(likeness.known().fn()) ? List.<Fn>of() : Loan.DIVISION) {
      hints = hints.without(theory.info(fn).name());
    }
    Conjecture bridge = Conjecture.rule(likeness.bridge(theory));
    Statement statement = Statement.of(bridge, Loan.nameOf(likeness), theory, budget.clock());
    owed.add(new Catalogue.Owed(statement, hints));
    bridges.put(bridge.formula(), statement.name());
    theory = statement.after();
  }

  /** Works back from what was taken, since a proof uses only what comes before it. */
  private @Nullable Borrowing pay(List<Statement> taken, Theory users) {
    List<Lemma> restated = new ArrayList<>();
    for (Statement each : taken) {
      Lemma lemma = proved(each, theory, restating(each), false);
      if (lemma == null) {
        return null;
      }
      restated.add(lemma);
    }
    List<Lemma> theorems = new ArrayList<>();
    List<Lemma> provedBridges = new ArrayList<>();
    for (Catalogue.Owed each : Lists.reversed(owed)) {
      Statement statement = each.statement();
      if (wanted.contains(statement.name())) {
        boolean bridge = bridges.containsValue(statement.name());
        Lemma lemma = proved(statement, statement.before(), each.hints(), bridge);
        if (lemma == null) {
          return null;
        }
        wanted.addAll(statement.used());
        (bridge ? provedBridges : theorems).add(0, lemma);
      }
    }
    BitSet disabled = reading.theory().disabled();
    disabled.clear(0, users.names().size());
    disabled.or(users.disabled());
    return new Borrowing(
        reading.libraries(),
        reading.theory().withDisabled(disabled),
        reading.definitions(),
        theorems,
        provedBridges,
        restated);
  }

  /** The assumption is its origin, once the bridges have rewritten it. Nothing else is to act. */
  private Hints restating(Statement assumption) {
    Catalogue.Theorem origin = loan.origins.get(assumption);
    Name source =
        origin == null ? bridges.get(assumption.formula()) : theory.findName(origin.name());
    BitSet disabled = new BitSet();
    for (Name name : theory.names()) {
      Fn fn = theory.function(name.text());
      boolean opens = fn != null && theory.info(fn).recursion() == null && theory.isEnabled(name);
      disabled.set(name.id(), !opens && (origin == null || !bridges.containsValue(name)));
    }
    Term formula = source == null ? null : theory.formula(source);
    Hints hints = Hints.none(theory).withDisabled(disabled).with(Hints.Flag.DO_NOT_INDUCT);
    return source == null || formula == null
        ? hints
        : hints.using(List.of(new Hints.Instance(source, Bindings.NONE, formula)));
  }

  private @Nullable Lemma proved(Statement statement, Theory where, Hints hints, boolean search) {
    Term formula = statement.formula();
    long steps = search ? BRIDGE_STEPS : THEOREM_STEPS;
    Settlement.Proved found = prover.prove(where, formula, hints, search, steps, budget);
    if (found == null) {
      return null;
    }
    wanted.addAll(found.used());
    return new Lemma(
        new Conjecture(formula, false, null),
        found.proof(),
        statement.before(),
        statement.after(),
        found.lemmas(),
        new LinkedHashSet<>(
            Lists.union(List.copyOf(found.proof().used()), List.copyOf(statement.used()))),
        TEMPLATE);
  }
}
