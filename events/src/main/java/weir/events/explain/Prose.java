package weir.events.explain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Term;
import weir.logic.term.TermText;
import weir.logic.term.Terms;
import weir.logic.theory.Dialect;
import weir.logic.theory.InductivePredicate;
import weir.logic.theory.Measure;
import weir.logic.theory.Name;
import weir.logic.theory.Notation;
import weir.logic.theory.Quantifier;
import weir.logic.theory.Theory;
import weir.waterfall.proof.Schema;
import weir.waterfall.quantifiers.Quantifiers;

/**
 * Lines of text under construction: paragraphs wrapped to the width, and terms set off from them.
 */
public final class Prose {
  /** The columns of a page about which nothing is known. */
  public static final int USUAL_WIDTH = 80;

  /** The columns that are left free, since explanations are shown indented. */
  private static final int INDENT = 2;

  private final Notation notation;
  private final Theory theory;
  private final int width;
  private final List<String> lines = new ArrayList<>();

  public Prose(Theory theory, int width) {
    this.notation = Notation.of(theory);
    this.theory = theory;
    this.width = width;
  }

  public int width() {
    return width;
  }

  /** The items as a list in English. */
  public static String listed(Collection<?> items) {
    List<String> words = Lists.map(items, String::valueOf);
    int last = words.size() - 1;
    return last < 1
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
  }

  public String show(Term term) {
    return notation.line(term).replaceAll("#\\d+", "");
  }

  public String show(Name name) {
    Dialect dialect = notation.dialect();
    return dialect == null ? name.toString() : dialect.name(name);
  }

  /** Each of the names that the user can know, once. */
  public List<String> names(Collection<Name> names) {
    return known(names, this::show);
  }

  static List<String> known(Collection<Name> names, Function<Name, String> naming) {
    return new ArrayList<>(
        names.stream().map(naming).filter(name -> !name.isEmpty()).distinct().toList());
  }

  public String terms(Collection<? extends Term> terms) {
    return listed(Lists.map(terms, this::show));
  }

  public String show(Measure measure) {
    return notation.dialect() == null
        ? measure.toString()
        : String.join(", then ", Lists.map(measure.tuple(), this::show));
  }

  public String show(Fn fn) {
    return notation.dialect() == null ? fn.toString() : show(theory.info(fn).name());
  }

  /** The hint that keeps the function closed. */
  String disabling(Fn fn) {
    Dialect dialect = notation.dialect();
    return dialect == null ? "(disable " + fn + ")" : dialect.disabling(show(fn));
  }

  public Prose say(String paragraph) {
    return say(paragraph, 0);
  }

  public Prose say(String paragraph, int margin) {
    StringBuilder line = new StringBuilder();
    for (String word : paragraph.split(" ", -1)) {
      if (line.length() > 0 && margin + line.length() + 1 + word.length() > width - INDENT) {
        lines.add(" ".repeat(margin) + line);
        line.setLength(0);
      }
      line.append(line.length() > 0 ? " " : "").append(word);
    }
    lines.add(" ".repeat(margin) + line);
    return this;
  }

  public Prose term(Term term, int margin) {
    return verbatim(notation.block(term, margin, width - INDENT));
  }

  public Prose goal(List<Term> clause, int margin) {
    return term(Literals.formula(clause), margin);
  }

  /** The predicate on whose rules the schema inducts; null if it is on variables. */
  @Nullable Fn ruled(Schema schema) {
    return theory
        .declarations()
        .inductives()
        .values()
        .find(each -> schema.measure().tuple().get(0).is(each.depth()))
        .map(InductivePredicate::fn)
        .getOrNull();
  }

  /** Says what each call in the terms means, if it stands for a quantifier of a statement. */
  public Prose legend(List<Term> terms, int margin) {
    Quantifiers quantifiers = Quantifiers.of(theory);
    Set<App> calls = new LinkedHashSet<>();
    terms.stream()
        .filter(TermText::isModest)
        .forEach(term -> calls.addAll(Terms.apps(term, app -> quantifiers.find(app) != null)));
    for (App call : calls) {
      Quantifier quantifier = requireNonNull(quantifiers.find(call));
      Term meaning = Bindings.of(quantifier.formals(), call.args()).apply(quantifier.formula());
      String line = "where " + show(call) + " is " + show(meaning);
      if (margin + line.length() <= width - INDENT) {
        say(line, margin);
      } else {
        say("where " + show(call) + " is", margin)
            .verbatim(notation.block(meaning, margin + 2, width - INDENT).replaceAll("#\\d+", ""));
      }
    }
    return this;
  }

  public Prose verbatim(String text) {
    text.lines().forEach(lines::add);
    return this;
  }

  public Prose add(List<String> more) {
    lines.addAll(more);
    return this;
  }

  public Prose blank() {
    if (!lines.isEmpty() && !lines.get(lines.size() - 1).isEmpty()) {
      lines.add("");
    }
    return this;
  }

  public List<String> lines() {
    return List.copyOf(lines);
  }
}
