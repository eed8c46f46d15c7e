package weir.logic.theory;

import io.vavr.collection.HashMap;
import io.vavr.collection.Vector;
import java.util.BitSet;
import java.util.List;
import weir.logic.term.Fn;
import weir.logic.term.Term;

/**
 * What a theory's events have declared, beyond its functions, facts and rules.
 *
 * @param dataTypes by name
 * @param quantifiers the predicates that stand for quantified formulas
 * @param witnesses sample meanings for functions that have no definition
 * @param axioms those that users have added, oldest first
 * @param nameSets the sets of names that DEFTHEORY has named
 * @param discharged the obligations of functional instances, each with the event that took it on
 * @param inductives the predicates that rules define
 * @param typePredicates the functions that Weir has defined to test for types
 */
public record Declarations(
    HashMap<String, DataType> dataTypes,
    HashMap<Fn, Quantifier> quantifiers,
    HashMap<Fn, Definition> witnesses,
    Vector<Name> axioms,
    HashMap<String, NameSet> nameSets,
    HashMap<Term, Name> discharged,
    HashMap<Fn, InductivePredicate> inductives,
    HashMap<TypeName, Fn> typePredicates) {
  static final Declarations NONE =
      new Declarations(
          HashMap.empty(),
          HashMap.empty(),
          HashMap.empty(),
          Vector.empty(),
          HashMap.empty(),
          HashMap.empty(),
          HashMap.empty(),
          HashMap.empty());

  /**
   * A named set of names.
   *
   * @param listed the names as written, which the status events act on
   * @param closure their ids, with all that their events introduced and nested sets opened, which
   *     hints act on; never changed
   */
  public record NameSet(List<Name> listed, BitSet closure) {}

  public Declarations with(DataType type) {
    return new Declarations(
        dataTypes.put(type.name(), type),
        quantifiers,
        witnesses,
        axioms,
        nameSets,
        discharged,
        inductives,
        typePredicates);
  }

  public Declarations with(Quantifier added) {
    return new Declarations(
        dataTypes,
        quantifiers.put(added.fn(), added),
        witnesses,
        axioms,
        nameSets,
        discharged,
        inductives,
        typePredicates);
  }

  Declarations withWitness(Definition witness) {
    return new Declarations(
        dataTypes,
        quantifiers,
        witnesses.put(witness.fn(), witness),
        axioms,
        nameSets,
        discharged,
        inductives,
        typePredicates);
  }

  public Declarations withAxiom(Name axiom) {
    return new Declarations(
        dataTypes,
        quantifiers,
        witnesses,
        axioms.append(axiom),
        nameSets,
        discharged,
        inductives,
        typePredicates);
  }

  public Declarations withNameSet(String name, NameSet set) {
    return new Declarations(
        dataTypes,
        quantifiers,
        witnesses,
        axioms,
        nameSets.put(name, set),
        discharged,
        inductives,
        typePredicates);
  }

  public Declarations withDischarged(HashMap<Term, Name> all) {
    return new Declarations(
        dataTypes, quantifiers, witnesses, axioms, nameSets, all, inductives, typePredicates);
  }

  public Declarations withPredicate(TypeName type, Fn predicate) {
    return new Declarations(
        dataTypes,
        quantifiers,
        witnesses,
        axioms,
        nameSets,
        discharged,
        inductives,
        typePredicates.put(type, predicate));
  }

  public Declarations with(InductivePredicate added) {
    return new Declarations(
        dataTypes,
        quantifiers,
        witnesses,
        axioms,
        nameSets,
        discharged,
        inductives.put(added.fn(), added),
        typePredicates);
  }
}
