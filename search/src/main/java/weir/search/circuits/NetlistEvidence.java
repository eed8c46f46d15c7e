package weir.search.circuits;

import static weir.logic.term.Core.TRUEP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import weir.logic.evidence.Citation;
import weir.logic.evidence.Claim;
import weir.logic.evidence.Conversion;
import weir.logic.evidence.Refutation;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.theory.Definition;
import weir.matrix.check.Derivation;

/**
 * A refutation of a netlist, in the checker's steps. Each clause becomes a claim. One that rests on
 * the formula's denial has the formula as one more literal, so that every claim is valid.
 */
final class NetlistEvidence {
  private final Netlist netlist;
  private final Term formula;
  private final IdentityHashMap<Derivation, Claim> claims = new IdentityHashMap<>();

  private NetlistEvidence(Netlist netlist, Term formula) {
    this.netlist = netlist;
    this.formula = formula;
  }

  /** How the formula's being F leads to a contradiction. */
  static Refutation of(Derivation refutation, Netlist netlist, Term formula) {
    Claim last = new NetlistEvidence(netlist, formula).claim(refutation);
    return Refutation.know(List.of(Citation.Instance.of(last)), Refutation.CLOSE);
  }

  private Claim claim(Derivation step) {
    Claim known = claims.get(step);
    if (known == null) {
      known = step.rule == Derivation.Rule.GIVEN ? given(step) : resolved(step);
      claims.put(step, known);
    }
    return known;
  }

  private List<Term> clause(Derivation step) {
    return Arrays.stream(step.clause).mapToObj(netlist::term).toList();
  }

  /** The checker takes cited clauses in order, which is the order in which these become units. */
  private Claim resolved(Derivation step) {
    List<Claim> premises = Lists.map(step.premises, this::claim);
    List<Term> clause = new ArrayList<>(clause(step));
    if (!clause.contains(formula) && Lists.any(premises, each -> each.clause().contains(formula))) {
      clause.add(formula);
    }
    return Claim.of(
        clause, Refutation.know(Lists.map(premises, Citation.Instance::of), Refutation.EXHAUST));
  }

  private Claim given(Derivation step) {
    if (step.index == netlist.denial) {
      return Claim.of(Lists.concat(clause(step), List.of(formula)), Refutation.CLOSE);
    }
    Netlist.Link link = netlist.links.get(step.index);
    if (link == null) {
      return Claim.of(clause(step), Refutation.CLOSE);
    }
    Refutation table = Refutation.CLOSE;
    for (Term input : link.inputs()) {
      table = Refutation.cases(input, table, table);
    }
    Definition gate = link.unfolded();
    Conversion unfold = gate == null ? Conversion.NONE : Conversion.rule(Citation.of(gate));
    unfold = link.wire().is(TRUEP) ? Conversion.at(0, unfold) : unfold;
    // The wire goes last, so that it is in focus.
    boolean denied = (step.clause[0] & 1) == 1;
    return Claim.of(
        Lists.reversed(clause(step)),
        Refutation.rewrite(denied ? Conversion.at(0, unfold) : unfold, table));
  }
}
