package weir.typed.lang;

import java.util.List;

/**
 * A closed formula that is said of all types in place of its parameters: an axiom, a lemma or a
 * goal.
 */
public record Statement(String name, List<Type> parameters, Expr formula, Position position) {}
