package weir.logic.term;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The function symbols in scope, by name. */
public interface Signature {
  /** The function with the given upper-case name, if there is one. */
  @Nullable Fn function(String name);

  /** The names of all the functions, for suggestions. */
  Iterable<String> functionNames();

  /** The signature of just these functions. */
  static Signature of(List<Fn> functions) {
    return new Signature() {
      @Override
      public @Nullable Fn function(String name) {
        return functions.stream().filter(fn -> fn.name().equals(name)).findFirst().orElse(null);
      }

      @Override
      public Iterable<String> functionNames() {
        return Lists.map(functions, Fn::name);
      }
    };
  }

  /** This signature and some functions that are about to be introduced. */
  default Signature plus(List<Fn> added) {
    Signature outer = this;
    return new Signature() {
      @Override
      public @Nullable Fn function(String name) {
        for (Fn fn : added) {
          if (fn.name().equals(name)) {
            return fn;
          }
        }
        return outer.function(name);
      }

      @Override
      public Iterable<String> functionNames() {
        List<String> names = new ArrayList<>();
        outer.functionNames().forEach(names::add);
        added.forEach(fn -> names.add(fn.name()));
        return names;
      }
    };
  }
}
