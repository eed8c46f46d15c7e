/** Decides each property of a module, and says why in Haskell. */
@NullMarked
package weir.haskell.verify;

import org.jspecify.annotations.NullMarked;
