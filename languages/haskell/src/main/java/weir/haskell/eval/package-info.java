/** Runs programs lazily, and tests properties on what their generators make. */
@NullMarked
package weir.haskell.eval;

import org.jspecify.annotations.NullMarked;
