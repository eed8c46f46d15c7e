package weir.search.conjecture;

/**
 * How large conjectures may be.
 *
 * @param symbols the most function symbols in the left side of a rule
 * @param shapes the most left sides to take from one goal
 */
public record Scale(int symbols, int shapes) {}
