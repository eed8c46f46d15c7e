package weir.search.conjecture;

import static weir.logic.term.Core.*;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.INT_LESS;
import static weir.logic.term.Core.INT_MINUS;
import static weir.logic.term.Core.INT_PLUS;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.PLUS;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Integers;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Theory;
import weir.shells.sorts.Sorts;
import weir.waterfall.induction.Induction;

/**
 * What each function that builds a data structure keeps and bounds, all together, in terms of the
 * goal's own predicates and measures. The contracts come callees first.
 *
 * <p>A contract is every candidate that holds on structures which meet the predicates: that a
 * predicate holds of the result, or else of its children, and how far each measure moves. Some hold
 * only for one kind of root, such as a black one. A function may have two, the stronger first.
 */
public final class Contracts implements Template {
  /** Rebalancing moves a height by one or two. A wider range is only what the tests happened on. */
  private static final int FURTHEST = 2;

  /** The calls of each function that are watched. A rare rotation comes up once in some dozens. */
  private static final int ROWS = 250;

  /** What is true under a condition must have been seen this often. */
  private static final int FEWEST_ROWS = 12;

  /** Whether the goal applies a recursive predicate to a data type that its functions build. */
  public static boolean bearOn(Term goal, Theory theory) {
    return !Structure.in(goal, theory).isEmpty();
  }

  @Override
  public Stream<Conjecture> guess(StuckGoal stuck) {
    Laboratory laboratory = stuck.laboratory();
    return Structure.in(laboratory.goal(), laboratory.theory()).stream()
        .flatMap(
            structure -> {
              ValidValues pool = new ValidValues(structure, laboratory.budget());
              return structure.recursiveBuilders().stream()
                  .flatMap(builder -> new Table(structure, builder, pool).contracts());
            });
  }

  /** One function's results on valid arguments. */
  private static final class Table {
    private final Structure structure;
    private final Sorts.Usage builder;
    private final ValidValues pool;
    private final List<Var> formals;
    private final List<Var> given;
    private final Var result;
    private final Samples rows;

    Table(Structure structure, Sorts.Usage builder, ValidValues pool) {
      this.structure = structure;
      this.builder = builder;
      this.pool = pool;
      List<Var> all = Conjectures.variables(builder.args().size() + 1);
      this.formals = all.subList(0, builder.args().size());
      this.result = all.get(formals.size());
      this.given =
          Lists.filter(formals, v -> structure.has(builder.args().get(formals.indexOf(v))));
      this.rows = pool.calls(builder, all, ROWS);
    }

    /** All that was seen to hold; and, in case some of that was luck, the predicates alone. */
    Stream<Conjecture> contracts() {
      List<Term> always = holding(T);
      List<Term> claims = new ArrayList<>(always);
      List<Term> roots = given.size() == 1 ? structure.roots(given.get(0)) : List.of();
      List<Term> leaf = List.of(NOT.of(Terms.nest(OR, roots, F)));
      for (Term root : roots.isEmpty() ? roots : Lists.concat(roots, leaf)) {
        List<Term> more = Lists.filter(holding(root), claim -> !always.contains(claim));
        claims.addAll(
            more.isEmpty() ? List.of() : List.of(IMPLIES.of(root, Terms.nest(AND, more, T))));
      }
      pool.charge(rows);
      List<Term> kept =
          Lists.filter(always, claim -> structure.predicates().contains(Terms.head(claim)));
      // Over a whole list of updates a measure moves without bound, which short lists do not show.
      boolean folds = Collections.disjoint(given, measured());
      return (folds ? Stream.of(kept) : Stream.of(claims, kept))
          .filter(some -> !some.isEmpty())
          .distinct()
          .map(this::contract);
    }

    private Set<Var> measured() {
      return Induction.hinted((App) builder.fn().of(formals), structure.theory())
          .measure()
          .variables();
    }

    private Conjecture contract(List<Term> claims) {
      Map<Var, Fn> types = new HashMap<>();
      for (Var formal : formals) {
        TypeSet kind = Vocabulary.kind(builder.args().get(formals.indexOf(formal)));
        Fn type = Conjectures.recognizer(kind, structure.theory());
        types.putAll(type == null ? Map.of() : Map.of(formal, type));
      }
      App call = (App) builder.fn().of(formals);
      List<Term> valid = given.stream().flatMap(each -> structure.valid(each).stream()).toList();
      Fn made = Conjectures.recognizer(Vocabulary.kind(builder.result()), structure.theory());
      List<Term> typed = made == null ? claims : Lists.concat(List.of(made.of(result)), claims);
      Term conclusion = Bindings.of(result, call).apply(Terms.nest(AND, typed, T));
      return new Conjecture(
          Conjectures.guarded(valid, conclusion, types), false, null, false, call);
    }

    /** The values of the term on the rows that meet the condition. */
    private List<Value> values(Term term, Term condition) {
      List<@Nullable Value> tests = rows.valuesOf(condition);
      List<@Nullable Value> all = rows.valuesOf(term);
      return IntStream.range(0, all.size())
          .filter(row -> tests.get(row) != F)
          .mapToObj(all::get)
          .filter(Objects::nonNull)
          .toList();
    }

    private List<Term> holding(Term condition) {
      if (values(T, condition).size() < FEWEST_ROWS) {
        return List.of();
      }
      Predicate<Term> holds = claim -> !values(claim, condition).contains(F);
      List<Term> claims = new ArrayList<>();
      for (Term part : structure.within(builder.result(), result)) {
        for (Fn predicate : structure.predicates()) {
          List<Term> children = Lists.map(structure.children(part), predicate::of);
          Term whole = predicate.of(part);
          claims.addAll(holds.test(whole) ? List.of(whole) : Lists.filter(children, holds));
        }
        claims.addAll(Lists.filter(structure.roots(part), holds));
        structure.measures().forEach(measure -> claims.addAll(bounds(measure, part, condition)));
      }
      return claims;
    }

    /** How the part's measure stands to that of each argument, or else to their sum. */
    private List<Term> bounds(Fn measure, Term part, Term condition) {
      boolean signed = structure.theory().info(measure).type().set() != TypeSet.NUMBER;
      Fn plus = signed ? INT_PLUS : PLUS;
      Fn less = signed ? INT_LESS : LESSP;
      List<Term> befores = Lists.map(given, measure::of);
      if (befores.size() > 1) {
        befores = Lists.concat(List.of(Terms.nest(plus, befores, Num.ZERO)), befores);
      }
      Term after = measure.of(part);
      List<Term> bounds = new ArrayList<>();
      for (Term before : befores) {
        LongSummaryStatistics moves =
            values(INT_MINUS.of(after, before), condition).stream()
                .mapToLong(move -> Integers.valueOf(move).saturated())
                .summaryStatistics();
        for (boolean up : List.of(true, false)) {
          long most = up ? moves.getMax() : -moves.getMin();
          Term high = up ? after : before;
          Term low = up ? before : after;
          if (Math.abs(most) <= FURTHEST) {
            Term gap = Num.of(Math.abs(most));
            bounds.add(
                NOT.of(
                    less.of(
                        most > 0 ? plus.of(gap, low) : low, most < 0 ? plus.of(gap, high) : high)));
          }
        }
        if (moves.getMax() == moves.getMin()) {
          break;
        }
      }
      return bounds;
    }
  }
}
