package weir.acl2.world;

import static weir.logic.term.Core.F;
import static weir.logic.term.Core.T;

import io.vavr.collection.Vector;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import weir.acl2.syntax.Data;
import weir.acl2.syntax.PackageView;
import weir.acl2.syntax.Packages;
import weir.library.replay.Steps;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Text;
import weir.logic.term.Value;
import weir.logic.theory.Definition;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;

/**
 * What a book's events have made so far. Immutable.
 *
 * <p>It has two parts. The theory only grows: a local event stays in it, disabled, so that every
 * fact keeps the proof that it had. What a book can name and what is enabled form the scope, which
 * is {@linkplain #rewound taken back} when local events end.
 */
public final class World implements Steps.State {
  /** The table of the settings that end with the book or ENCAPSULATE in which they are made. */
  public static final String DEFAULTS = "ACL2-DEFAULTS-TABLE";

  private static final String GROUND_ZERO = "WEIR::GROUND-ZERO";
  private static final String PACKAGE = ":PACKAGE";

  /**
   * A theorem by which a function unfolds while it is enabled, and the definition that it hides.
   */
  public record Restatement(Name rule, Definition restated, @Nullable Definition original) {}

  /** While the rule is enabled, a call like the pattern suggests the induction of the scheme. */
  public record Recommendation(Name rule, App pattern, App scheme) {}

  private Theory theory;
  private Packages packages;
  private io.vavr.collection.HashMap<Fn, String> words = io.vavr.collection.HashMap.empty();
  private io.vavr.collection.HashMap<String, String> factWords = io.vavr.collection.HashMap.empty();
  private io.vavr.collection.HashMap<Fn, Definition> programs = io.vavr.collection.HashMap.empty();
  private io.vavr.collection.HashMap<Value, World> proved = io.vavr.collection.HashMap.empty();
  private Vector<Restatement> restatements = Vector.empty();
  private Vector<Recommendation> recommendations = Vector.empty();

  /**
   * The ids of the names that no theory expression can disable. Sets are copied before a change.
   */
  private BitSet fixed = new BitSet();

  private io.vavr.collection.HashMap<String, Meaning> meanings = io.vavr.collection.HashMap.empty();
  private Vector<String> order = Vector.empty();

  /** For each name, the world just after it was introduced. */
  private io.vavr.collection.HashMap<String, World> moments = io.vavr.collection.HashMap.empty();

  private io.vavr.collection.HashMap<String, io.vavr.collection.HashMap<Value, Value>> tables =
      io.vavr.collection.HashMap.empty();
  private BitSet enabled = new BitSet();

  /** The ids of the names that belong to the meanings. */
  private BitSet visible = new BitSet();

  /** This world without the table of defaults, if it has one and that has been asked for. */
  private @Nullable World bare;

  public World(Theory theory, Packages packages) {
    this.theory = theory;
    this.packages = packages;
  }

  private World copy(Consumer<World> change) {
    World copy = rewound(this);
    change.accept(copy);
    return copy;
  }

  /** This world with the scope of another. */
  public World rewound(World scope) {
    World world = new World(theory, packages);
    world.words = words;
    world.factWords = factWords;
    world.programs = programs;
    world.proved = proved;
    world.restatements = restatements;
    world.recommendations = recommendations;
    world.fixed = fixed;
    world.meanings = scope.meanings;
    world.order = scope.order;
    world.moments = scope.moments;
    world.tables = scope.tables;
    world.enabled = scope.enabled;
    world.visible = scope.visible;
    return world;
  }

  /** The theory, whose own account of what is enabled means nothing. */
  @Override
  public Theory theory() {
    return theory;
  }

  public World with(Theory extended) {
    return copy(w -> w.theory = extended);
  }

  /** The theory as a proof is to see it, with those names enabled. */
  public Theory theory(BitSet on) {
    BitSet disabled = new BitSet();
    disabled.set(0, theory.names().size());
    disabled.andNot(on);
    disabled.andNot(fixed);
    Theory seen = theory;
    for (Restatement each : restatements.reverse()) {
      Definition original = each.original;
      seen = original == null ? seen : seen.update(original.fn(), info -> info.with(original));
    }
    for (Restatement each : restatements.filter(each -> on.get(each.rule.id()))) {
      seen = seen.update(each.restated.fn(), info -> info.with(each.restated));
      disabled.clear(seen.info(each.restated.fn()).name().id());
    }
    return seen.withDisabled(disabled);
  }

  public World with(Restatement added) {
    return copy(w -> w.restatements = restatements.append(added));
  }

  public World with(Recommendation added) {
    return copy(w -> w.recommendations = recommendations.prepend(added));
  }

  /** The newest first. */
  public List<Recommendation> recommendations() {
    return recommendations.asJava();
  }

  public Packages packages() {
    return packages;
  }

  /** How forms are written in the book's package. */
  public PackageView view() {
    Value home = setting(PACKAGE);
    return new PackageView(packages, home == F ? Data.ACL2 : Text.of(home));
  }

  /** Whether the name is ground zero's. */
  public boolean isBuiltIn(Name name) {
    return get(GROUND_ZERO, T) instanceof Num events && name.event() < events.saturated();
  }

  /** The world in which all so far is built in. */
  public World asGroundZero() {
    return put(GROUND_ZERO, T, Num.of(theory.history().size()));
  }

  public World inPackage(Value name) {
    return put(DEFAULTS, Data.symbol(PACKAGE), name);
  }

  /** The world in which a function that it lacks is shown as the word. */
  public World naming(Fn fn, String word) {
    return copy(w -> w.words = words.put(fn, word));
  }

  public World with(Packages known) {
    return copy(w -> w.packages = known);
  }

  public @Nullable Meaning find(String word) {
    return meanings.getOrElse(word, null);
  }

  /** The words that have meanings, oldest first. */
  public List<String> introduced() {
    return order.asJava();
  }

  /** The world just after the word got its meaning; null if it has none. */
  public @Nullable World after(String word) {
    return moments.getOrElse(word, null);
  }

  /** The world in which the word has the meaning, with its rules enabled. */
  public World bind(String word, Meaning meaning) {
    List<Name> names =
        meaning instanceof Operator operator
            ? Lists.concat(operator.rules(), operator.standing())
            : meaning.rules();
    World bound = revise(word, meaning);
    bound.order = meanings.containsKey(word) ? order : order.append(word);
    bound.enabled = plus(enabled, names);
    bound.visible = plus(visible, names);
    if (meaning instanceof Operator operator && !words.containsKey(operator.fn())) {
      bound.words = words.put(operator.fn(), word);
    }
    for (Name name :
        meaning instanceof Meaning.Theorem theorem
            ? Lists.concat(names, List.of(theorem.fact()))
            : names) {
      bound.factWords = bound.factWords.put(name.text(), word);
    }
    bound.moments = moments.put(word, bound);
    return bound;
  }

  /** The same, with no change to what is enabled. */
  public World revise(String word, Meaning meaning) {
    return copy(w -> w.meanings = meanings.put(word, meaning));
  }

  private static BitSet plus(BitSet ids, List<Name> names) {
    BitSet more = names.isEmpty() ? ids : (BitSet) ids.clone();
    names.forEach(name -> more.set(name.id()));
    return more;
  }

  /** The word that the function was given, in or out of scope; its own name if it has none. */
  public String word(Fn fn) {
    return words.getOrElse(fn, fn.name());
  }

  /** The same for a fact or a rule. */
  public String word(Name name) {
    return factWords.getOrElse(name.text(), name.text());
  }

  /** The definition of a function in program mode, which is in no theory. */
  public @Nullable Definition program(Fn fn) {
    return programs.getOrElse(fn, null);
  }

  public World withProgram(Definition program) {
    return copy(w -> w.programs = programs.put(program.fn(), program));
  }

  /** The world at the end of an included book that has been proved, in or out of scope now. */
  public @Nullable World atEndOf(Value book) {
    return proved.getOrElse(book, null);
  }

  /** Notes that the book has been proved, and ends with this world. */
  public World ending(Value book) {
    return copy(w -> w.proved = proved.put(book, this));
  }

  /** A copy of the ids of the enabled names. */
  public BitSet enabled() {
    return (BitSet) enabled.clone();
  }

  /** A copy of the ids of the names in scope. */
  public BitSet visible() {
    return (BitSet) visible.clone();
  }

  /** It keeps the set. */
  public World enabling(BitSet ids) {
    return copy(w -> w.enabled = ids);
  }

  /** The world in which these names are always enabled. */
  public World fixing(List<Name> names) {
    return copy(w -> w.fixed = plus(fixed, names));
  }

  /** The table's value at the key; NIL if it has none. */
  public Value get(String table, Value key) {
    return tables.get(table).flatMap(entries -> entries.get(key)).getOrElse(F);
  }

  /** The whole table of defaults. */
  public Map<Value, Value> defaults() {
    return tables.getOrElse(DEFAULTS, io.vavr.collection.HashMap.empty()).toJavaMap();
  }

  public Value setting(String keyword) {
    return get(DEFAULTS, Data.symbol(keyword));
  }

  public World put(String table, Value key, Value value) {
    return changing(
        table,
        w ->
            w.tables =
                tables.put(
                    table,
                    tables.getOrElse(table, io.vavr.collection.HashMap.empty()).put(key, value)));
  }

  /** This world with the table as another has it; with null, empty. */
  public World withTable(String table, @Nullable World source) {
    io.vavr.collection.HashMap<Value, Value> entries =
        source == null ? null : source.tables.getOrElse(table, null);
    if (entries == null && table.equals(DEFAULTS)) {
      return bare();
    }
    return changing(
        table, w -> w.tables = entries == null ? tables.remove(table) : tables.put(table, entries));
  }

  private World changing(String table, Consumer<World> change) {
    World changed = copy(change);
    changed.bare = table.equals(DEFAULTS) ? bare() : null;
    return changed;
  }

  @Override
  public synchronized World bare() {
    if (bare == null && tables.containsKey(DEFAULTS)) {
      bare = copy(w -> w.tables = tables.remove(DEFAULTS));
    }
    return bare == null ? this : bare;
  }

  /** The word, or that of the function for which it is a macro's alias. */
  public String unaliased(String word) {
    Value alias = get("MACRO-ALIASES-TABLE", Data.symbol(word));
    return alias == F ? word : Data.word(alias);
  }
}
