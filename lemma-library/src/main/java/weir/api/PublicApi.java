package weir.api;

/** Marks a type that programs may rely on. */
@java.lang.annotation.Documented
@java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE)
public @interface PublicApi {}
