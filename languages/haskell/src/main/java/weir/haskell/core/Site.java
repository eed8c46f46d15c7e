package weir.haskell.core;

import weir.haskell.syntax.Place;

/**
 * A place at which a property quantifies over the values of a generator.
 *
 * @param name the variable's name, if it is an argument of the property; otherwise empty
 */
public record Site(Place place, Type type, String name) {}
