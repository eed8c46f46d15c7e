package weir.haskell.core;

/** What the back ends need of a class instance. */
public interface Instance {
  /** The methods of Eq and Ord that ask whether a dictionary is standard throughout. */
  java.util.Set<String> STANDARD = java.util.Set.of("standardEq", "standardOrd");

  /** A method or a superclass's dictionary, as a function of the context's dictionaries. */
  Global member(String name);

  /**
   * Whether this is an instance of Eq or Ord that compares structure alone, provided that the
   * instances for its context do. No instance that a user wrote is taken to.
   */
  boolean isStandard();

  /** Whether it is an instance of the library's class of that name. */
  default boolean isOf(String libraryClass) {
    return false;
  }
}
