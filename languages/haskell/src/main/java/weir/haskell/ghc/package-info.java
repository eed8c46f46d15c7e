/** Has GHC run the user's own code, to check verdicts against it. */
@NullMarked
package weir.haskell.ghc;

import org.jspecify.annotations.NullMarked;
