package weir.logic.syntax;

import org.jspecify.annotations.Nullable;

/**
 * One top-level piece of a text: an s-expression, or the reason that it could not be read.
 *
 * @param sexp what was read; after an error, at most its first two words
 * @param start the offset of its first character
 * @param end the offset just past its last
 */
public record Form(Sexp sexp, @Nullable InputError error, int start, int end) {}
