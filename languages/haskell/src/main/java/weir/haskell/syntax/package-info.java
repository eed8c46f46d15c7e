/** Reads Haskell text: layout, fixity, and a tree that keeps its faults in place. */
@NullMarked
package weir.haskell.syntax;

import org.jspecify.annotations.NullMarked;
