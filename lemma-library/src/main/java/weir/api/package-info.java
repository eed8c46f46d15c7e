/**
 * Weir's Java API. The types marked {@link weir.api.PublicApi} keep working in every later release.
 * All other packages are internal, and change without notice.
 */
package weir.api;
