package weir.acl2.proof;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import weir.acl2.world.World;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.waterfall.proof.Hints;

/**
 * Hints that have been read, for a theory that may yet gain lemmas.
 *
 * @param enabled the ids of the enabled names; never changed
 * @param rest the hints, whose own account of that means nothing
 * @param subgoals what was given for other goals than the first
 */
public record Guidance(BitSet enabled, Hints rest, List<Guidance> subgoals) {
  public static Guidance none(World world) {
    return only(world.enabled(), world);
  }

  /** No hint but that just those names are enabled. */
  public static Guidance only(BitSet enabled, World world) {
    return new Guidance(enabled, Hints.none(world.theory()), List.of());
  }

  /** With an instance of the named fact as well. */
  public Guidance using(Name fact, Bindings bindings, World world) {
    Term formula = bindings.apply(requireNonNull(world.theory().formula(fact)));
    return new Guidance(
        enabled, rest.using(List.of(new Hints.Instance(fact, bindings, formula))), subgoals);
  }

  /** As under ACL2's :otf-flg, which is on for the proofs of a definition. */
  public Guidance keepingSubgoals() {
    return new Guidance(enabled, rest.with(Hints.Flag.KEEP_SUBGOALS), subgoals);
  }

  public Guidance inducting(App call) {
    return new Guidance(enabled, rest.inducting(call), subgoals);
  }

  /** The hints for a proof in the theory, which is the world's with these names enabled. */
  public Hints hints(World world, Theory theory) {
    return new Hints(
        theory.disabled(),
        rest.uses(),
        rest.expand(),
        rest.handsOff(),
        rest.induct(),
        rest.flags(),
        List.of(),
        new Hints.Steering(
            rest.steering().cases(),
            rest.steering().avoided(),
            Lists.map(subgoals, each -> each.hints(world, world.theory(each.enabled))),
            rest.steering().advisers()));
  }
}
