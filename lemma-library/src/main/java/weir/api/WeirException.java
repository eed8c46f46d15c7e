package weir.api;

/**
 * An event failed, or a file or a term could not be read. The message gives the place and the
 * cause.
 */
@PublicApi
public final class WeirException extends RuntimeException {
  WeirException(String message) {
    super(message);
  }
}
