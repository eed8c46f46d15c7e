package weir.matrix.sat;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.matrix.check.Derivation;

/** A partial assignment, closed under unit propagation by two watched literals in each clause. */
final class Trail {
  /** A clause whose first two literals are watched. One that it implies is the first. */
  static final class Clause {
    final int[] literals;
    final Derivation proof;

    /** The decision levels that it spanned when it was learned. */
    int glue;

    /** The conflict in which it last took part. */
    long used;

    boolean forgotten;

    Clause(int[] literals, Derivation proof) {
      this.literals = literals;
      this.proof = proof;
    }
  }

  /** The clauses that watch a literal, each with another literal whose truth would satisfy it. */
  private static final class Watches {
    Clause[] clauses = new Clause[2];
    int[] blockers = new int[2];
    int size;

    void add(Clause clause, int blocker) {
      if (size == clauses.length) {
        clauses = Arrays.copyOf(clauses, 2 * size);
        blockers = Arrays.copyOf(blockers, 2 * size);
      }
      clauses[size] = clause;
      blockers[size++] = blocker;
    }
  }

  /** The true literals, in order. */
  final Ints literals = new Ints();

  /** Where each decision level starts among them. */
  final Ints starts = new Ints();

  /** For each literal: 1 if true, -1 if false. */
  byte[] values = new byte[0];

  int[] levels = new int[0];

  /** The clause that implied each variable. At level zero it is a unit. */
  @Nullable Clause[] reasons = new Clause[0];

  /** The watches visited since this was last cleared. */
  long visits;

  private Watches[] watches = new Watches[0];
  private int propagated;

  void grow(int capacity) {
    int old = watches.length;
    values = Arrays.copyOf(values, 2 * capacity);
    levels = Arrays.copyOf(levels, capacity);
    reasons = Arrays.copyOf(reasons, capacity);
    watches = Arrays.copyOf(watches, 2 * capacity);
    for (int i = old; i < watches.length; i++) {
      watches[i] = new Watches();
    }
  }

  int level() {
    return starts.size();
  }

  void watch(Clause clause) {
    watches[clause.literals[0]].add(clause, clause.literals[1]);
    watches[clause.literals[1]].add(clause, clause.literals[0]);
  }

  void assign(int literal, @Nullable Clause reason) {
    boolean fact = level() == 0 && reason != null && reason.proof.clause.length > 1;
    reasons[literal >> 1] = fact ? unit(literal, requireNonNull(reason)) : reason;
    values[literal] = 1;
    values[literal ^ 1] = -1;
    levels[literal >> 1] = level();
    literals.add(literal);
  }

  private Clause unit(int literal, Clause reason) {
    List<Derivation> premises = new ArrayList<>();
    for (int other : reason.literals) {
      if (other != literal) {
        premises.add(requireNonNull(reasons[other >> 1]).proof);
      }
    }
    premises.add(reason.proof);
    int[] alone = {literal};
    return new Clause(alone, Derivation.resolved(alone, premises));
  }

  /** Takes back the last literal, and returns it. */
  int retract() {
    int literal = literals.pop();
    values[literal] = 0;
    values[literal ^ 1] = 0;
    propagated = Math.min(propagated, literals.size());
    return literal;
  }

  /** Assigns all that is implied; returns a false clause if there is one. */
  @Nullable Clause propagate() {
    Clause conflict = null;
    while (conflict == null && propagated < literals.size()) {
      conflict = falsify(literals.get(propagated++) ^ 1);
    }
    return conflict;
  }

  private @Nullable Clause falsify(int literal) {
    Watches list = watches[literal];
    byte[] value = values;
    Clause conflict = null;
    int kept = 0;
    visits += list.size + 1;
    for (int i = 0; i < list.size; i++) {
      Clause clause = list.clauses[i];
      int blocker = list.blockers[i];
      if (value[blocker] <= 0 && conflict == null) {
        if (clause.forgotten) {
          continue;
        }
        int[] members = clause.literals;
        blocker = members[0] ^ members[1] ^ literal;
        if (value[blocker] <= 0) {
          members[0] = blocker;
          int spare = 2;
          while (spare < members.length && value[members[spare]] < 0) {
            spare++;
          }
          if (spare < members.length) {
            members[1] = members[spare];
            members[spare] = literal;
            watches[members[1]].add(clause, blocker);
            continue;
          }
          members[1] = literal;
          if (value[blocker] < 0) {
            conflict = clause;
          } else {
            assign(blocker, clause);
          }
        }
      }
      if (kept != i) {
        list.clauses[kept] = clause;
      }
      list.blockers[kept++] = blocker;
    }
    list.size = kept;
    return conflict;
  }
}
