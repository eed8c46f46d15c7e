package weir.library.certify;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import weir.logic.evidence.Citable;
import weir.logic.evidence.Citation;
import weir.logic.evidence.Claim;
import weir.logic.evidence.Conversion;
import weir.logic.evidence.Refutation;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Var;
import weir.logic.theory.Theory;

/** Writes evidence into one line. A claim is spelled out once, and then goes by number. */
final class ProofText {
  private final Script out;
  private final FactNames names;

  /** The number of each claim written, by its method; of an induction, that of its first clause. */
  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();

  private int claims;
  private final IdentityHashMap<Citable, Claim> given = new IdentityHashMap<>();
  private final Set<Refutation.TypeRule> typed = new HashSet<>();

  /** The subgoals of the step being written, by their clauses. */
  private Map<List<Term>, Claim> subgoals = Map.of();

  ProofText(Script out, Theory theory) {
    this.out = out;
    this.names = new FactNames(theory);
  }

  void refutation(Refutation proof) {
    if (proof instanceof Refutation.Closing closing) {
      out.word(
          closing == Refutation.CLOSE
              ? "close"
              : closing == Refutation.SPLIT ? "split" : "exhaust");
    } else if (proof instanceof Refutation.Rewrite step) {
      out.word("rw");
      conversion(step.conversion());
      refutation(step.rest());
    } else if (proof instanceof Refutation.Cases step) {
      out.word("cases").term(step.test());
      refutation(step.ifTrue());
      refutation(step.ifFalse());
    } else if (proof instanceof Refutation.Know step) {
      out.word("know");
      instances(step.instances());
      refutation(step.rest());
    } else if (proof instanceof Refutation.Use step) {
      out.word("use");
      fact(step.fact());
      out.bindings(step.bindings().toMap());
      step.hypotheses().forEach(this::refutation);
      refutation(step.rest());
    } else if (proof instanceof Refutation.Cut step) {
      out.word("cut").number(step.clauses().size());
      for (int i = 0; i < step.clauses().size(); i++) {
        out.terms(step.clauses().get(i));
        refutation(step.proofs().get(i));
      }
      refutation(step.rest());
    } else if (proof instanceof Refutation.Hypothesis step) {
      out.word("hypothesis").bindings(step.instance().toMap()).list(step.between(), out::terms);
      step.falls().forEach(this::refutation);
      refutation(step.rest());
    } else if (proof instanceof Refutation.Sum step) {
      out.word("sum").list(step.premises(), this::premise);
    } else if (proof instanceof Refutation.Order step) {
      out.word("order").term(step.less());
      refutation(step.ifLess());
      refutation(step.ifGreater());
    } else if (proof instanceof Refutation.Gap gap) {
      out.word("uncertified").word(gap.reason().replaceAll("\\s", "_"));
    } else {
      scoped(proof);
    }
  }

  /** The steps that say what others may cite, or cite what an outer one says. */
  private void scoped(Refutation proof) {
    if (proof instanceof Refutation.Among step) {
      Map<List<Term>, Claim> outer = subgoals;
      subgoals = new LinkedHashMap<>();
      step.subgoals().forEach(child -> subgoals.put(child.clause(), child));
      refutation(step.step());
      subgoals = outer;
    } else if (proof instanceof Refutation.Subgoal step) {
      refutation(
          Refutation.know(
              Lists.map(subgoal(step.clause()), own -> new Citation.Instance(own, step.bindings())),
              step.rest()));
    } else if (proof instanceof Refutation.Given step) {
      given.putIfAbsent(step.source(), step.claim());
      refutation(step.rest());
    } else {
      Refutation.Typed step = (Refutation.Typed) proof;
      if (typed.add(step.rule())) {
        out.word("typing").typeRule(step.rule());
        refutation(step.proof());
      }
      refutation(step.rest());
    }
  }

  /** The subgoal that has just these literals, or else some of them; none if there is none. */
  private List<Claim> subgoal(List<Term> clause) {
    Claim exact = subgoals.get(clause);
    return exact != null
        ? List.of(exact)
        : subgoals.values().stream()
            .filter(claim -> clause.containsAll(claim.clause()))
            .limit(1)
            .toList();
  }

  private void premise(Refutation.Premise premise) {
    out.word(premise.factor().toBigInteger().toString())
        .word(premise.kind().name().toLowerCase(Locale.ROOT))
        .term(premise.term());
    if (premise.kind().isProved()) {
      refutation(requireNonNull(premise.proof()));
    }
  }

  private void conversion(Conversion conversion) {
    steps(conversion);
    out.word(".");
  }

  private void steps(Conversion conversion) {
    if (conversion instanceof Conversion.At step) {
      out.word("at").number(step.index());
      conversion(step.inner());
    } else if (conversion instanceof Conversion.Sequence sequence) {
      sequence.steps().forEach(this::steps);
    } else if (conversion instanceof Conversion.ByRule step) {
      Map<Var, Term> free = step.all() == step.match() ? new HashMap<>() : step.all().toMap();
      free.keySet().removeIf(variable -> step.match().get(variable) != null);
      out.word("rule");
      fact(step.fact());
      out.bindings(free);
      step.hypotheses().forEach(this::refutation);
    } else if (conversion instanceof Conversion.To step) {
      out.word("to").term(step.result());
    } else if (conversion instanceof Conversion.Decided step) {
      out.word(Boolean.toString(step.truth()));
      refutation(step.opposite());
    } else if (conversion instanceof Conversion.Meta step) {
      out.word("meta");
      fact(step.lemma());
      out.function(step.function()).term(step.tame()).bindings(step.instance().toMap());
    } else if (conversion instanceof Conversion.Loop step) {
      out.word("loop").term(step.element());
      step.parts().forEach(this::conversion);
    } else {
      switch ((Conversion.Plain) conversion) {
        case THEN -> out.word("then");
        case ELSE -> out.word("else");
        case EVALUATE -> out.word("eval");
        case REFLECT -> out.word("reflect");
        case NONE -> {}
      }
    }
  }

  void instances(List<Citation.Instance> instances) {
    out.<Citation.Instance>list(
        instances,
        instance -> {
          fact(instance.fact());
          out.bindings(instance.bindings().toMap());
        });
  }

  void fact(Citation citation) {
    if (citation instanceof Citation.Stored stored) {
      Claim side = given.get(stored.source());
      if (side != null) {
        claim(side);
      } else {
        out.word(names.of(stored.source()));
      }
    } else if (citation instanceof Claim claim) {
      claim(claim);
    } else {
      out.word(((Citation.Axiom) citation).name());
    }
  }

  private void claim(Claim claim) {
    if (claim.method() instanceof Claim.Inducted member) {
      inducted(member.induction(), member.index());
    } else if (numbers.containsKey(claim.method())) {
      out.number(numbers.get(claim.method()));
    } else {
      out.word("claim").terms(claim.clause());
      refutation(((Claim.Refuted) claim.method()).proof());
      numbers.put(claim.method(), claims++);
    }
  }

  private void inducted(Claim.Induction induction, int index) {
    Integer first = numbers.get(induction);
    if (first != null) {
      out.number(first + index);
      return;
    }
    out.word("induct").number(index).function(induction.relation()).terms(induction.measure());
    out.list(induction.clauses(), out::terms);
    induction.proofs().forEach(this::refutation);
    numbers.put(induction, claims);
    claims += induction.clauses().size();
  }
}
