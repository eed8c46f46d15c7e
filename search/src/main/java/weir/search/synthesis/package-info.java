/**
 * Makes programs from claims that something exists. Nothing here is trusted: a program is admitted
 * and proved correct as a user's would be.
 */
@NullMarked
package weir.search.synthesis;

import org.jspecify.annotations.NullMarked;
