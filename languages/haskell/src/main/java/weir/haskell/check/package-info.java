/** Resolves names, infers types and elaborates classes, as far as a property reaches. */
@NullMarked
package weir.haskell.check;

import org.jspecify.annotations.NullMarked;
