package weir.haskell.verify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.haskell.check.Program;
import weir.haskell.check.Property;
import weir.haskell.core.Constructor;
import weir.haskell.core.Core;
import weir.haskell.core.Type;
import weir.haskell.core.TypeCon;
import weir.typed.lang.Expr;
import weir.typed.lang.Variable;

/** Turns the values of a model of the translation back into Haskell, for the tester to judge. */
final class Witnesses {
  private final Program program;
  private final weir.haskell.translate.Translator translator;

  Witnesses(Program program, weir.haskell.translate.Translator translator) {
    this.program = program;
    this.translator = translator;
  }

  /**
   * The property's arguments; null unless each is a value that a generator of the library's has.
   */
  @Nullable List<Core> arguments(Property property, Map<Variable, Expr> values) {
    Map<String, Expr> byName = new HashMap<>();
    values.forEach((variable, value) -> byName.put(variable.name(), value));
    List<Core> arguments = new ArrayList<>();
    for (Property.Argument argument : property.arguments()) {
      Type type = argument.site().type();
      Expr value = byName.get(argument.site().name());
      Core core = value == null || program.hasUsersGenerator(type) ? null : of(value, type);
      if (core == null) {
        return null;
      }
      arguments.add(core);
    }
    return arguments;
  }

  private @Nullable Core of(Expr value, Type type) {
    if (!(type.head() instanceof TypeCon con)) {
      return null;
    } else if (con.isNewtype) {
      Core inner = of(value, con.constructors.get(0).fieldsAt(type).get(0));
      return inner == null ? null : new Core.Con(con.constructors.get(0)).on(inner);
    } else if (value instanceof Expr.Bool truth) {
      return new Core.Con(truth.value() ? program.basics().yes() : program.basics().no());
    } else if (value instanceof Expr.Int integer) {
      return integer(integer.value(), con);
    } else if (!(value instanceof Expr.Construct made)) {
      return null;
    } else {
      Constructor constructor = translator.constructor(made.type(), made.constructor());
      Core core = new Core.Con(constructor);
      for (int i = 0; i < constructor.arity && core != null; i++) {
        Core field = of(made.args().get(i), constructor.fieldsAt(type).get(i));
        core = field == null ? null : core.on(field);
      }
      return core;
    }
  }

  /** A narrow integer's generator checks its range. An Int's does not, and a Char's has none. */
  private static @Nullable Core integer(BigInteger value, TypeCon type) {
    if (type.is("Char")) {
      return value.signum() >= 0 && value.bitLength() < Byte.SIZE
          ? new Core.Lit(value.intValue())
          : null;
    }
    return type.is("Integer") || (type.is("Fixed") && value.bitLength() < Long.SIZE)
        ? new Core.Lit(value)
        : null;
  }
}
