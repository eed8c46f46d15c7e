/** Guesses the hints that a user would write, and has the ordinary waterfall try them. */
@NullMarked
package weir.search.hints;

import org.jspecify.annotations.NullMarked;
