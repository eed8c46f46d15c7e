package weir.logic.theory;

import java.util.List;

/**
 * An induction template: a function's step cases, cut down to the tests that one measure needs.
 * Under each step's tests, each of its calls makes the measure smaller.
 *
 * @param joint whether it is meant for goals about several mutually recursive functions at once
 * @param falls the proof for each call, if they were made in a recording theory
 */
public record Template(Measure measure, List<Branch> steps, boolean joint, List<Fall> falls) {}
