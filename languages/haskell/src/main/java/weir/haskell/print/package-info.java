/** Goals and lemmas of the typed language, written as the module's own Haskell. */
@NullMarked
package weir.haskell.print;

import org.jspecify.annotations.NullMarked;
