package weir.logic.evidence;

/**
 * Something that a theory holds and that stands for a clause: a named formula, a rule, or the
 * equation by which a function unfolds. Whoever writes a certificate finds its name there.
 */
public interface Citable {}
