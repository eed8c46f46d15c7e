/** Recognises the user's functions as those of a library, and uses its theorems unasked. */
@NullMarked
package weir.search.library;

import org.jspecify.annotations.NullMarked;
