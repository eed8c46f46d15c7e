package weir.haskell.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import weir.haskell.check.Program;
import weir.haskell.check.Property;
import weir.haskell.core.Constructor;
import weir.haskell.core.Core;
import weir.haskell.core.Type;
import weir.haskell.core.TypeCon;
import weir.haskell.eval.Counterexample;
import weir.haskell.eval.Tester;
import weir.haskell.syntax.Place;
import weir.haskell.translate.Translator;
import weir.logic.term.Lists;
import weir.typed.lang.Expr;
import weir.typed.lang.Variable;

/**
 * Turns a model of the translation into a counterexample. A model knows nothing of generators, so
 * each part of a value is kept only if the library says that its generator makes that part. Any
 * other part is drawn from the generator. The tester then judges the whole.
 */
final class Witnesses {
  private final Program program;
  private final Translator translator;
  private final Property property;
  private final Tester tester;

  Witnesses(Program program, Translator translator, Property property, Tester tester) {
    this.program = program;
    this.translator = translator;
    this.property = property;
    this.tester = tester;
  }

  /** The failure of the property near the model of a claim about all its arguments, if it fails. */
  Optional<Counterexample> confirm(Translator.Claim claim, Map<Variable, Expr> model) {
    List<Core> values = new ArrayList<>();
    for (Property.Argument argument : property.arguments()) {
      Expr value = model.get(claim.arguments().get(values.size()));
      values.add(part(value, argument.site().type()));
    }
    return tester.confirm(values);
  }

  private Core part(@Nullable Expr value, Type type) {
    Core made = value == null || isUsers(type) ? null : of(value, type);
    Type test = Type.function(type, program.builtInType("Bool"));
    if (made != null && tester.holds(program.builtIn("canMake", test, Place.NOWHERE).on(made))) {
      return made;
    }
    Type generator = program.builtInType("Gen").on(List.of(type));
    return program.builtIn("smallest").on(program.builtIn("arbitrary", generator, Place.NOWHERE));
  }

  /** A generator of the library's or a derived one calls the user's for the parts alone. */
  private boolean isUsers(Type type) {
    return Lists.any(
        Lists.concat(
            program.definers("Arbitrary", "arbitrary"), program.definers("Arbitrary", "tiers")),
        own -> own.head() == type.head() || !(own.head() instanceof TypeCon));
  }

  private @Nullable Core of(Expr value, Type type) {
    if (!(type.head() instanceof TypeCon con)) {
      return null;
    } else if (con.isNewtype) {
      Constructor only = con.constructors.get(0);
      return new Core.Con(only).on(part(value, only.fieldsAt(type).get(0)));
    } else if (value instanceof Expr.Bool truth && con.is("Bool")) {
      return new Core.Con(truth.value() ? program.basics().yes() : program.basics().no());
    } else if (value instanceof Expr.Int integer && con.is("Char")) {
      return integer.value().bitLength() < Integer.SIZE
          ? new Core.Lit(integer.value().intValue())
          : null;
    } else if (value instanceof Expr.Int integer) {
      return con.is("Integer") || con.is("Fixed") ? new Core.Lit(integer.value()) : null;
    } else if (!(value instanceof Expr.Construct made)) {
      return null;
    } else {
      Constructor constructor = translator.constructor(made.type(), made.constructor());
      if (constructor.type != con || !constructor.isPlain()) {
        return null;
      }
      Core core = new Core.Con(constructor);
      for (int i = 0; i < constructor.arity; i++) {
        core = core.on(part(made.args().get(i), constructor.fieldsAt(type).get(i)));
      }
      return core;
    }
  }
}
