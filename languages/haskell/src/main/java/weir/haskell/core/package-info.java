/** The lazy language with dictionaries that both back ends take. */
@NullMarked
package weir.haskell.core;

import org.jspecify.annotations.NullMarked;
