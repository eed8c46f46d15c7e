/** Specialises the dictionaries away, and gives the typed language. */
@NullMarked
package weir.haskell.translate;

import org.jspecify.annotations.NullMarked;
