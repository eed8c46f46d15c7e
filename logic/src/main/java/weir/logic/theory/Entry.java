package weir.logic.theory;

/**
 * An event in a theory's history.
 *
 * @param kind the command, such as DEFN
 * @param source the event as it was written
 * @param before the theory to which undoing the event returns
 */
public record Entry(Name name, String kind, String source, Theory before) {}
