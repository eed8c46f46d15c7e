package weir.library.certify;

import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import weir.logic.evidence.Citation;
import weir.logic.evidence.Refutation;
import weir.logic.syntax.Printer;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Num;
import weir.logic.term.Sym;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Theory;

/**
 * One line of a certificate as it is written. A term is spelled out once, and then goes by number.
 */
final class Script {
  private final StringBuilder text = new StringBuilder();
  private final Map<Term, Integer> terms = new HashMap<>();
  private final IdentityHashMap<Fn, Integer> functions = new IdentityHashMap<>();
  private final ProofText proofs;

  /** A line of the given kind, which may cite the theory's facts. */
  Script(String kind, Theory theory) {
    proofs = new ProofText(this, theory);
    text.append(kind);
  }

  Script word(String word) {
    text.append(' ').append(word);
    return this;
  }

  Script set(TypeSet set) {
    return word(set.bits().toString());
  }

  Script number(long number) {
    text.append(' ').append(number);
    return this;
  }

  Script function(Fn fn) {
    Integer known = functions.putIfAbsent(fn, functions.size());
    if (known == null) {
      return word(fn.id() < 0 ? Printer.name(fn.name()) : fn.name());
    }
    text.append(" @").append(known.intValue());
    return this;
  }

  Script term(Term term) {
    Integer known = terms.get(term);
    if (known != null) {
      return number(known);
    }
    if (term instanceof App app) {
      function(app.fn());
      for (Term arg : app.args()) {
        term(arg);
      }
    } else if (term instanceof Var variable) {
      text.append(" ?").append(variable.name());
    } else if (term instanceof Sym || term instanceof Num) {
      text.append(" '")
          .append(term instanceof Sym symbol ? symbol.name() : ((Num) term).toBigInteger());
    } else {
      Value value = (Value) term;
      function(value.maker());
      for (int i = 0; i < value.maker().arity(); i++) {
        term(value.part(i));
      }
    }
    terms.put(term, terms.size());
    return this;
  }

  /** The number of elements, and then each. */
  <E> Script list(Collection<? extends E> elements, Consumer<E> write) {
    number(elements.size());
    elements.forEach(write);
    return this;
  }

  Script terms(List<? extends Term> list) {
    return list(list, this::term);
  }

  Script bindings(Map<Var, Term> values) {
    return list(values.entrySet(), pair -> term(pair.getKey()).term(pair.getValue()));
  }

  Script typeRule(Refutation.TypeRule rule) {
    term(rule.call())
        .word(
            rule.when() != null
                ? rule.when().toString()
                : rule.domain().isEmpty() ? "value" : "given");
    rule.domain().forEach(this::set);
    return set(rule.set()).number(rule.arguments());
  }

  Script refutation(Refutation refutation) {
    proofs.refutation(refutation);
    return this;
  }

  Script fact(Citation citation) {
    proofs.fact(citation);
    return this;
  }

  Script instances(List<Citation.Instance> instances) {
    proofs.instances(instances);
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
