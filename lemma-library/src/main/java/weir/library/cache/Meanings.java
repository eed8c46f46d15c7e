package weir.library.cache;

import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.theory.Definition;
import weir.logic.theory.Entry;
import weir.logic.theory.FnInfo;
import weir.logic.theory.Name;
import weir.logic.theory.Recursion;
import weir.logic.theory.RewriteRule;
import weir.logic.theory.Rule;
import weir.logic.theory.Theory;

/**
 * Digests of what each event of a theory made. They are read from the theory itself, so an event
 * whose text is unchanged but whose effect differs has another meaning, and no kind of event needs
 * a case here.
 *
 * @param context stands for what can bear on any proof: the shells, and the rules that are not
 *     filed under one function
 * @param functions stands for every function, which is what a quoted name can refer to
 * @param whole stands for the whole history
 */
public record Meanings(
    io.vavr.collection.Vector<Meaning> byEvent, String context, String functions, String whole) {
  /** The meanings of ground zero, which the build fixes. */
  public static final Meanings GROUND_ZERO =
      new Meanings(io.vavr.collection.Vector.of(new Meaning("", "", 0, false, false)), "", "", "");

  /**
   * What one event made.
   *
   * @param sense stands for its functions and formulas, and for the events that introduced the
   *     functions in those. Two events with one sense assert the same thing. It is empty if the
   *     event asserts nothing
   * @param behaviour stands for that and for all that a proof can take from the event: its rules,
   *     normal bodies, types and inductions
   * @param checksum some bits of the behaviour
   * @param reflective whether its sense depends on what quoted names refer to
   * @param interpreting whether using it can bring such a dependence into a proof
   */
  public record Meaning(
      String sense, String behaviour, long checksum, boolean reflective, boolean interpreting) {}

  /** The number of events covered. */
  public int size() {
    return byEvent.size();
  }

  /** The meaning of the event that introduced the name. */
  public Meaning of(Name name) {
    return byEvent.get(name.event());
  }

  /** Stands for the formula, and for the events that introduced its functions. */
  public String senseOf(Term formula, Theory theory) {
    return new Transcript(theory, this).term(formula).digest.hex();
  }

  /**
   * These meanings, and those of the theory's later events.
   *
   * @param used the facts on which admitting those events rested; null if that is not known, and
   *     then they are taken to rest on everything
   * @param text stands for what was written, which can guide a search and yet assert nothing
   */
  public Meanings extendedTo(Theory theory, @Nullable Set<Name> used, String text) {
    List<Entry> history = theory.history();
    Meanings meanings = this;
    for (int i = size(); i < history.size(); i++) {
      Theory after = i + 1 < history.size() ? history.get(i + 1).before() : theory;
      meanings = meanings.next(after, used, text);
    }
    return meanings;
  }

  private Meanings next(Theory after, @Nullable Set<Name> used, String text) {
    List<Name> names = after.namesOf(size());
    List<Fn> declared =
        names.stream().map(name -> after.function(name.text())).filter(Objects::nonNull).toList();
    List<Term> formulas = names.stream().map(after::formula).filter(Objects::nonNull).toList();
    List<Rule> rules = names.stream().flatMap(name -> after.rulesOf(name).stream()).toList();

    Transcript asserted = new Transcript(after, this).data(declared);
    declared.forEach(fn -> describe(after.info(fn), asserted));
    asserted.data(formulas);
    String sense = declared.isEmpty() && formulas.isEmpty() ? "" : asserted.digest.hex();

    // A rule, a normal body or a type is a theorem of whichever theory holds it, so it is enough to
    // compare them. Templates are made late, so the facts that they come from stand in for them.
    Transcript usable = new Transcript(after, this).data(sense).data(names).data(rules);
    declared.forEach(fn -> describeUse(after.info(fn), usable));
    boolean reflective = asserted.reflective();
    // A META lemma mentions EVAL$, but using it runs only the metafunction.
    boolean meta =
        !rules.isEmpty()
            && Lists.all(
                rules, rule -> rule instanceof RewriteRule each && each.metafunction() != null);
    boolean interpreting = usable.reflective() || (reflective && !meta);
    if (!declared.isEmpty()) {
      usable.digest.add(text).add(used == null ? List.of(whole) : behaviours(used));
    }
    String behaviour = usable.digest.hex();
    Meaning meaning =
        new Meaning(
            sense,
            behaviour,
            HexFormat.fromHexDigitsToLong(behaviour, 0, Long.SIZE / 4),
            reflective,
            interpreting);
    boolean global = Lists.any(declared, Fn::inShell) || !Lists.all(rules, Fingerprint::isFiled);
    return new Meanings(
        byEvent.append(meaning),
        global ? chain(context, behaviour) : context,
        declared.isEmpty() ? functions : chain(functions, sense),
        chain(whole, formulas.isEmpty() ? behaviour + text : behaviour));
  }

  private List<String> behaviours(Set<Name> used) {
    return used.stream()
        .filter(name -> name.event() < size())
        .map(name -> of(name).behaviour)
        .distinct()
        .sorted()
        .toList();
  }

  /** The axioms about a function that the prover builds in, and so holds no formula for. */
  private static void describe(FnInfo info, Transcript out) {
    Fn fn = info.fn();
    Definition definition = info.definition();
    out.data(fn.op()).data(info.reflection()).data(info.total()).data(definition != null);
    if (definition != null) {
      out.data(definition.formals()).term(definition.body());
    }
    if (fn.op() == Op.RECOGNIZER) {
      out.types(fn.recognised());
    } else if (fn.op() == Op.CONSTRUCTOR) {
      out.data(fn.shell().functions()).data(fn.shell().fields());
    }
  }

  private static void describeUse(FnInfo info, Transcript out) {
    Definition definition = info.definition();
    out.data(info.type()).data(info.erratic());
    if (definition != null) {
      Recursion recursion = definition.recursion();
      out.term(definition.normalBody());
      out.data(recursion == null ? null : List.of(recursion.measures(), recursion.dual()));
    }
  }

  private static String chain(String before, String added) {
    return new Digest().add(before).add(added).hex();
  }
}
