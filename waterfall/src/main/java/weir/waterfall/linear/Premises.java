package weir.waterfall.linear;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Term;
import weir.shells.types.Facts;
import weir.shells.types.Types;

/**
 * What linearisation may take for granted.
 *
 * @param facts the assumptions in force
 * @param outlook while a clause's own literals are being read, the facts of the whole clause; they
 *     say which side conditions are hopeless
 * @param clause at that time, the clause; otherwise empty
 * @param multiplyOut whether products of naturals are read as polynomials
 * @param recording whether inequalities keep their derivations
 */
public record Premises(
    Types types,
    Facts facts,
    @Nullable Facts outlook,
    List<Term> clause,
    boolean multiplyOut,
    boolean recording) {}
