/**
 * What {@code weir verify} does with its verdicts: lines, JSON, the baseline and written lemmas.
 */
@NullMarked
package weir.cli.verify;

import org.jspecify.annotations.NullMarked;
