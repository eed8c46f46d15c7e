package weir.matrix.connection;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import weir.matrix.formula.Instance;
import weir.matrix.formula.Meter;
import weir.matrix.formula.Symbol;
import weir.matrix.formula.Term;

/**
 * Clauses arranged for the search, with an index from each literal to those it may connect with.
 */
final class Matrix {
  /** A clause whose variables are numbered from zero. */
  static final class Column {
    final Clause clause;
    final int variables;
    final Entry[] entries;

    /** The instances that choose an individual, which must exist in their world. */
    final List<Instance> individuals = new ArrayList<>();

    final boolean ground;

    private Column(Clause clause, int variables, List<Literal> literals) {
      this.clause = clause;
      this.variables = variables;
      this.entries = new Entry[literals.size()];
      Arrays.setAll(entries, i -> new Entry(literals.get(i), this, i));
      this.ground = literals.stream().allMatch(literal -> literal.atom().isGround());
      for (Instance instance : clause.origin()) {
        if (instance.choice().isVariable()) {
          individuals.add(instance);
        }
      }
    }
  }

  /** A literal in its column. */
  static final class Entry {
    final Term atom;
    final boolean positive;
    final Column column;
    final int place;
    private Entry @Nullable [] partners;

    private Entry(Literal literal, Column column, int place) {
      this.atom = literal.atom();
      this.positive = literal.positive();
      this.column = column;
      this.place = place;
    }
  }

  final List<Column> columns = new ArrayList<>();
  private final Map<Symbol, List<Entry>> byPredicate = new HashMap<>();
  private final Meter meter;

  Matrix(List<Clause> clauses, Strategy.Order order, long seed, Meter meter) {
    this.meter = meter;
    Random random = new Random(seed);
    for (Clause clause : clauses) {
      meter.spend((long) Meter.TABLE_ENTRY * (clause.literals().size() + clause.origin().size()));
      Map<Term, Term> renaming = new HashMap<>();
      Clause own = clause.renumbered(renaming);
      List<Literal> literals = new ArrayList<>(own.literals());
      if (order == Strategy.Order.SHUFFLED) {
        Collections.shuffle(literals, random);
      } else if (order == Strategy.Order.CONSTRAINING) {
        literals.sort(Comparator.comparingInt(literal -> -variables(literal.atom())));
      }
      columns.add(new Column(own, renaming.size(), literals));
    }
    if (order == Strategy.Order.SHUFFLED) {
      Collections.shuffle(columns, random);
    }
    for (Column column : columns) {
      for (Entry entry : column.entries) {
        byPredicate.computeIfAbsent(entry.atom.symbol(), key -> new ArrayList<>()).add(entry);
      }
    }
  }

  private static int variables(Term atom) {
    BitSet seen = new BitSet();
    atom.forEach(term -> seen.set(term.index() + 1));
    return seen.cardinality();
  }

  /** The entries of the other sign that look unifiable, those of short columns first. */
  Entry[] partners(Entry entry) {
    Entry[] partners = entry.partners;
    if (partners == null) {
      List<Entry> found = new ArrayList<>(requireNonNull(byPredicate.get(entry.atom.symbol())));
      meter.spend(found.size());
      found.removeIf(other -> other.positive == entry.positive || clash(entry.atom, other.atom));
      found.sort(Comparator.comparingInt(other -> other.column.entries.length));
      partners = found.toArray(new Entry[0]);
      entry.partners = partners;
    }
    return partners;
  }

  private static boolean clash(Term a, Term b) {
    if (a.isVariable() || b.isVariable()) {
      return false;
    }
    if (a.symbol() == Symbol.PATH) {
      return clash(a.last(), b.last());
    }
    boolean clash = a.symbol() != b.symbol();
    for (int i = 0; i < a.arity() && !clash; i++) {
      clash = clash(a.arg(i), b.arg(i));
    }
    return clash;
  }
}
