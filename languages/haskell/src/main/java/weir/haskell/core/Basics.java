package weir.haskell.core;

/** The Prelude's constructors that the back ends make values with. */
public record Basics(Constructor yes, Constructor no, Constructor nil, Constructor cons) {}
