package weir.search.conjecture;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.logic.theory.Definition;
import weir.logic.theory.Recursion;
import weir.logic.theory.Theory;

/**
 * For a goal about some mutually recursive functions, the goal together with what it says of their
 * partners. A claim about expressions gains the same claim about statements and about lists of
 * expressions, all of one variable, so that one induction has a hypothesis for every part.
 */
public final class Companions implements Template {
  /** Expressions, statements, and a list of each. More would make too many cases. */
  private static final int MOST_CLAIMS = 5;

  /** Each way to put partners for the goal's functions costs a round of tests. */
  private static final int MOST_READINGS = 12;

  /**
   * How a function hands a part of its argument to a partner.
   *
   * @param use a piece of the function's body, with the partner's call in it
   * @param part the part, as accessors on the measured formal
   */
  private record Handover(Term use, App call, App part) {
    TypeSet type() {
      return part.fn().shell().fields().stream()
          .filter(field -> field.accessor() == part.fn())
          .findFirst()
          .orElseThrow()
          .allowed();
    }
  }

  @Override
  public Stream<Conjecture> guess(StuckGoal stuck) {
    return Terms.variables(stuck.clause()).stream()
        .flatMap(variable -> Stream.ofNullable(new Family(stuck, variable).conjunction()))
        .map(formula -> new Conjecture(formula, false, Bindings.NONE));
  }

  /** The claims about one variable, by the type that each gives it. */
  private static final class Family {
    private final StuckGoal stuck;
    private final Theory theory;
    private final Var subject;

    Family(StuckGoal stuck, Var subject) {
      this.stuck = stuck;
      this.theory = stuck.laboratory().theory();
      this.subject = subject;
    }

    /** Null if the goal has no companion that passes its tests. */
    @Nullable Term conjunction() {
      List<Term> own = Lists.filter(stuck.clause(), literal -> !isGuard(literal));
      Fn type = stuck.typeOf(subject);
      List<List<Term>> claims = new ArrayList<>(List.of(own));
      List<Term> formulas = new ArrayList<>(List.of(Literals.formula(stuck.clause())));
      Set<List<Fn>> covered = new HashSet<>(List.of(members(own)));
      // A claim about one constructor says nothing of the parts that another made.
      if (type != null) {
        formulas.set(0, typed(own, type));
      }
      if (!isAlone(members(own)) || !stuck.tests().supports(formulas.get(0))) {
        return null;
      }
      for (int i = 0; i < claims.size() && claims.size() < MOST_CLAIMS; i++) {
        List<Term> claim = claims.get(i);
        List<Fn> members = members(claim);
        for (TypeSet part :
            new LinkedHashSet<>(Lists.map(handovers(members.get(0)), Handover::type))) {
          for (Map<Fn, Handover> reading : readings(members, part)) {
            List<Term> other = Lists.map(claim, literal -> passed(literal, reading));
            if (members(other).isEmpty() || covered.contains(members(other))) {
              break;
            }
            Term formula = typed(other, theory.recognizerOf(part));
            if (stuck.tests().supports(formula)) {
              covered.add(members(other));
              claims.add(other);
              formulas.add(formula);
              break;
            }
          }
        }
      }
      return formulas.size() == 1 ? null : Terms.nest(AND, formulas, T);
    }

    /** Whether it speaks of some members, and not yet of their partners. */
    private boolean isAlone(List<Fn> members) {
      List<Fn> firsts =
          Lists.map(members, fn -> requireNonNull(theory.info(fn).recursion()).clique().get(0));
      return !firsts.isEmpty() && Set.copyOf(firsts).size() == firsts.size();
    }

    private boolean isGuard(Term literal) {
      Term atom = Literals.atom(literal);
      return Conjectures.isGuard(atom) && atom.arg(0) == subject;
    }

    private Term typed(List<Term> claim, @Nullable Fn type) {
      return Literals.formula(
          type == null ? claim : Lists.concat(List.of(NOT.of(type.of(subject))), claim));
    }

    /** The one argument on which a mutually recursive function recurs; else -1. */
    private int measured(Fn fn) {
      Recursion recursion = theory.info(fn).recursion();
      return recursion == null
              || recursion.clique().size() == 1
              || Long.bitCount(recursion.controllers()[0]) != 1
          ? -1
          : Long.numberOfTrailingZeros(recursion.controllers()[0]);
    }

    /** Whether the term is the subject, or a member's call that recurs on such a term. */
    private boolean isDerived(Term term) {
      return term == subject
          || (term instanceof App app
              && measured(app.fn()) >= 0
              && isDerived(app.arg(measured(app.fn()))));
    }

    /** The mutually recursive functions that the claim applies to the subject, in name order. */
    private List<Fn> members(List<Term> claim) {
      return claim.stream()
          .flatMap(literal -> Terms.apps(literal, this::isDerived).stream())
          .map(App::fn)
          .distinct()
          .sorted(Comparator.comparing(Fn::name))
          .toList();
    }

    /** Each call of a partner on a part: first alone, and then with more of what is around it. */
    private List<Handover> handovers(Fn fn) {
      Definition definition = requireNonNull(theory.info(fn).definition());
      Var whole = definition.formals().get(measured(fn));
      List<Fn> clique = requireNonNull(definition.recursion()).clique();
      List<Handover> found = new ArrayList<>();
      for (App call :
          Terms.apps(
              definition.normalBody(),
              app -> app.fn() != fn && clique.contains(app.fn()) && measured(app.fn()) >= 0)) {
        if (call.arg(measured(call.fn())) instanceof App part && isPath(part, whole)) {
          Terms.apps(
                  definition.normalBody(),
                  use ->
                      !use.is(IF)
                          && Terms.contains(use, call)
                          && Terms.occurrences(use, whole) == Terms.occurrences(call, whole))
              .forEach(use -> found.add(new Handover(use, call, part)));
        }
      }
      found.sort(Comparator.comparingInt(each -> each.use.nodes() - each.call.nodes()));
      return found;
    }

    private static boolean isPath(Term term, Var whole) {
      return term == whole
          || (term instanceof App app && app.fn().op() == Op.ACCESSOR && isPath(app.arg(0), whole));
    }

    /** The ways to choose, for each member, how it hands over a part of that type. */
    private List<Map<Fn, Handover>> readings(List<Fn> members, TypeSet part) {
      List<Map<Fn, Handover>> readings = List.of(Map.of());
      for (Fn member : members) {
        List<Map<Fn, Handover>> longer = new ArrayList<>();
        for (Handover handover :
            Lists.filter(handovers(member), each -> each.type().equals(part))) {
          for (Map<Fn, Handover> reading : readings) {
            longer.add(new HashMap<>(reading));
            longer.get(longer.size() - 1).put(member, handover);
          }
        }
        readings = longer.stream().limit(MOST_READINGS).toList();
      }
      return readings;
    }

    /** The term with partners in the place of the members. */
    private Term passed(Term term, Map<Fn, Handover> reading) {
      if (!(term instanceof App app)) {
        return term;
      }
      List<Term> args = Lists.map(Arrays.asList(app.args()), arg -> passed(arg, reading));
      if (!isDerived(app)) {
        return app.fn().of(args);
      }
      Handover handover = requireNonNull(reading.get(app.fn()));
      List<Var> formals = requireNonNull(theory.info(app.fn()).definition()).formals();
      Var whole = formals.get(measured(app.fn()));
      // An accumulator is handed over with something added, and so may be anything.
      Term call =
          handover.call.map(
              arg ->
                  arg.equals(handover.part)
                      ? whole
                      : Terms.variables(arg).stream()
                          .filter(variable -> variable != whole)
                          .map(Term.class::cast)
                          .findFirst()
                          .orElse(arg));
      return Bindings.of(formals, args).apply(Terms.replace(handover.use, handover.call, call));
    }
  }
}
