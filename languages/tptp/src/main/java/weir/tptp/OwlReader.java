package weir.tptp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.logic.syntax.InputError;
import weir.matrix.Ontology;
import weir.matrix.formula.Formula;
import weir.matrix.formula.Formula.Op;
import weir.matrix.formula.Meter;
import weir.matrix.formula.Term;

/**
 * Reads the ALC part of OWL 2's functional syntax. Anything beyond it is refused, never ignored.
 */
public final class OwlReader {
  private static final String OWL = "http://www.w3.org/2002/07/owl#";

  /** These say nothing about models. Nor does DifferentIndividuals, since ALC cannot equate any. */
  private static final Set<String> IDLE =
      Set.of(
          "Declaration",
          "Annotation",
          "AnnotationAssertion",
          "SubAnnotationPropertyOf",
          "AnnotationPropertyDomain",
          "AnnotationPropertyRange");

  private final Source in;
  private final Meter meter;
  private final Vocabulary vocabulary = new Vocabulary();
  private final Map<String, String> prefixes = new HashMap<>(Map.of("owl:", OWL));
  private final Ontology ontology =
      new Ontology(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());

  private OwlReader(String text, Meter meter) {
    this.in = new Source(text, '#', meter);
    this.meter = meter;
  }

  public static Ontology read(String text, Meter meter) {
    return new OwlReader(text, meter).document();
  }

  private Ontology document() {
    while (in.takes("Prefix")) {
      in.expect("(");
      String prefix = word("a prefix");
      in.expect("=");
      prefixes.put(prefix, name("an IRI"));
      in.expect(")");
    }
    in.expect("Ontology");
    in.expect("(");
    while (in.peek() == '<') {
      name("an IRI");
    }
    while (!in.takes(")")) {
      int start = in.here();
      String keyword = word("an axiom");
      if (!keyword.contains(":")) {
        in.expect("(");
        axiom(keyword, start);
        in.expect(")");
      } else if (in.sees("(")) {
        throw in.error(start, "expected an axiom");
      }
    }
    if (!in.atEnd()) {
      throw in.expected("nothing after the ontology");
    }
    return ontology;
  }

  private void axiom(String keyword, int start) {
    if (IDLE.contains(keyword)) {
      in.skipArguments("\"<");
      return;
    }
    while (in.sees("Annotation(") || in.sees("Annotation (")) {
      in.expect("Annotation");
      in.expect("(");
      in.skipArguments("\"<");
      in.expect(")");
    }
    List<Formula> inclusions = ontology.inclusions();
    switch (keyword) {
      case "SubClassOf" -> inclusions.add(concept().implies(concept()));
      case "EquivalentClasses" -> {
        Formula first = concept();
        concepts().forEach(other -> inclusions.add(Formula.of(Op.IFF, first, other)));
      }
      case "DisjointClasses" -> disjoint(concepts());
      case "DisjointUnion" ->
          inclusions.add(Formula.of(Op.IFF, concept(), Formula.or(disjoint(concepts()))));
      case "ObjectPropertyDomain" ->
          inclusions.add(Formula.binding(Op.DIAMOND, role(), Formula.TRUE).implies(concept()));
      case "ObjectPropertyRange" -> inclusions.add(Formula.binding(Op.BOX, role(), concept()));
      case "ClassAssertion" -> {
        Formula concept = concept();
        ontology.members().add(new Ontology.Member(individual(), concept));
      }
      case "ObjectPropertyAssertion" ->
          ontology.edges().add(new Ontology.Edge(role(), individual(), individual()));
      case "DifferentIndividuals" -> {
        for (Set<Term> seen = new HashSet<>(); !in.sees(")"); ) {
          if (!seen.add(individual())) {
            throw in.error(start, "an individual is said to differ from itself");
          }
        }
      }
      default -> throw outside(keyword, start);
    }
  }

  private List<Formula> disjoint(List<Formula> concepts) {
    for (int i = 0; i < concepts.size(); i++) {
      for (Formula earlier : concepts.subList(0, i)) {
        meter.spend(Meter.TABLE_ENTRY);
        ontology.inclusions().add(earlier.implies(concepts.get(i).negated()));
      }
    }
    return concepts;
  }

  private List<Formula> concepts() {
    List<Formula> concepts = new ArrayList<>();
    do {
      concepts.add(concept());
    } while (!in.sees(")"));
    return concepts;
  }

  private Formula concept() {
    int start = in.here();
    String name = name("a class");
    if (!in.takes("(")) {
      return switch (name) {
        case OWL + "Thing" -> Formula.TRUE;
        case OWL + "Nothing" -> Formula.FALSE;
        default -> Formula.atom(vocabulary.predicate(name, 0).of());
      };
    }
    Formula concept =
        in.nested(
            () ->
                switch (name) {
                  case "ObjectIntersectionOf" -> Formula.and(concepts());
                  case "ObjectUnionOf" -> Formula.or(concepts());
                  case "ObjectComplementOf" -> concept().negated();
                  case "ObjectSomeValuesFrom" -> Formula.binding(Op.DIAMOND, role(), concept());
                  case "ObjectAllValuesFrom" -> Formula.binding(Op.BOX, role(), concept());
                  default -> throw outside(name, start);
                });
    in.expect(")");
    return concept;
  }

  private Term role() {
    int start = in.here();
    String name = name("a role");
    if (in.sees("(") || name.startsWith(OWL)) {
      throw outside(name, start);
    }
    return vocabulary.function(name, 1).of();
  }

  private Term individual() {
    return vocabulary.function(name("an individual"), 0).of();
  }

  /** An IRI in full. An undeclared prefix stands for itself. */
  private String name(String what) {
    if (in.peek() == '<') {
      String quoted = in.quoted('>');
      return quoted.substring(1, quoted.length() - 1);
    }
    String word = word(what);
    String prefix = word.substring(0, word.indexOf(':') + 1);
    return prefixes.getOrDefault(prefix, prefix) + word.substring(prefix.length());
  }

  private String word(String what) {
    return in.word(c -> !Character.isWhitespace(c) && "()<>=\"".indexOf(c) < 0, what);
  }

  private InputError outside(String name, int start) {
    return in.error(start, name + " is outside ALC, and is not supported");
  }
}
