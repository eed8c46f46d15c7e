package weir.haskell.eval;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import weir.haskell.core.Core;
import weir.haskell.core.Global;
import weir.haskell.eval.Code.Kind;
import weir.haskell.eval.Values.Thunk;
import weir.logic.term.Lists;

/** Compiles closed expressions. A global is compiled when it is first evaluated. */
final class Compiler {
  private static final Object[] NO_FRAME = new Object[0];

  private record Address(int depth, int slot) {}

  private final Map<Global, Thunk> globals = new HashMap<>();
  private final Map<Core.Var, Address> addresses = new HashMap<>();
  private final Map<Core.Var, Code> labels = new HashMap<>();

  /** How many lambdas enclose the code being compiled, and the innermost one's next free slot. */
  private int depth;

  private int slots;

  Thunk global(Global global) {
    return globals.computeIfAbsent(global, key -> new Thunk(Code.of(Kind.GLOBAL, key), NO_FRAME));
  }

  Thunk closed(Core core) {
    depth = 0;
    slots = 1;
    Code code = compile(core);
    return new Thunk(code, new Object[slots]);
  }

  private Code compile(Core written) {
    Core core = written.filled();
    if (core instanceof Core.Var variable) {
      Address address = java.util.Objects.requireNonNull(addresses.get(variable));
      return new Code(Kind.LOCAL, variable, address.slot, depth - address.depth);
    } else if (core instanceof Core.Ref reference) {
      return Code.constant(global(reference.global()));
    } else if (core instanceof Core.Lit literal) {
      return Code.constant(
          literal.value() instanceof BigInteger big ? Numbers.normal(big) : literal.value());
    } else if (core instanceof Core.Lam) {
      return lambda(core);
    } else if (core instanceof Core.Let let) {
      return let(let);
    } else if (core instanceof Core.Case test) {
      Code subject = compile(test.subject());
      Code no = compile(test.no());
      int first = bind(test.fields());
      return new Code(Kind.CASE, test.constructor(), first, 0, subject, compile(test.yes()), no);
    } else if (core instanceof Core.Try attempt) {
      labels.put(attempt.label(), compile(attempt.alternative()));
      return compile(attempt.body());
    } else if (core instanceof Core.Jump jump) {
      return java.util.Objects.requireNonNull(labels.get(jump.label()));
    } else if (core instanceof Core.Fail failure) {
      return Code.of(Kind.FAIL, failure);
    } else if (core instanceof Core.Dict dict) {
      return shared(Code.of(Kind.DICTIONARY, dict.instance(), compile(dict.context())));
    } else if (core instanceof Core.Select select) {
      return shared(Code.of(Kind.SELECT, select.member(), compile(select.dictionary())));
    }
    return application(core);
  }

  private Code[] compile(List<Core> cores) {
    return Lists.map(cores, this::compile).toArray(Code[]::new);
  }

  /** A pure operation on constants is a constant, to be computed once. */
  private static Code shared(Code code) {
    return Stream.of(code.parts).allMatch(part -> part.kind == Kind.CONSTANT)
        ? Code.constant(new Thunk(code, NO_FRAME))
        : code;
  }

  private int bind(List<Core.Var> variables) {
    int first = slots;
    variables.forEach(variable -> addresses.put(variable, new Address(depth, slots++)));
    return first;
  }

  private Code lambda(Core core) {
    List<Core.Var> formals = core.formals();
    Core body = core;
    for (int i = 0; i < formals.size(); i++) {
      body = ((Core.Lam) body.filled()).body();
    }
    int outer = slots;
    depth++;
    slots = 1;
    bind(formals);
    Code code = compile(body);
    Code lambda = new Code(Kind.LAMBDA, formals, slots, formals.size(), code);
    depth--;
    slots = outer;
    return lambda;
  }

  private Code let(Core.Let let) {
    if (!let.recursive()
        && let.values().size() == 1
        && let.values().get(0) instanceof Core.Var alias) {
      addresses.put(let.variables().get(0), addresses.get(alias));
      return compile(let.body());
    }
    int first = bind(let.variables());
    return new Code(
        Kind.LET,
        let.recursive(),
        first,
        0,
        compile(Lists.concat(let.values(), List.of(let.body()))));
  }

  private Code application(Core core) {
    List<Core> arguments = new ArrayList<>();
    Core head = core;
    for (; head instanceof Core.App app; head = app.function().filled()) {
      arguments.add(0, app.argument());
    }
    if (head instanceof Core.Lam method
        && method.body() instanceof Core.Select select
        && select.dictionary() == method.variable()) {
      head = new Core.Select(select.member(), arguments.remove(0));
    }
    int arity =
        head instanceof Core.Con con
            ? con.constructor().width()
            : head instanceof Core.Prim prim ? prim.primitive().arity : 0;
    if (arguments.size() < arity) {
      List<Core.Var> missing =
          Stream.generate(() -> new Core.Var("")).limit(arity - arguments.size()).toList();
      return lambda(Core.lambda(missing, core.on(missing)));
    }
    Code[] operands = compile(arguments.subList(0, arity));
    Code function =
        head instanceof Core.Con con
            ? arity == 0
                ? Code.constant(new Values.Data(con.constructor()))
                : Code.of(Kind.CONSTRUCT, con.constructor(), operands)
            : head instanceof Core.Prim prim
                ? Code.of(Kind.PRIMITIVE, prim.primitive(), operands)
                : compile(head);
    if (arguments.size() == arity) {
      return function;
    }
    Code[] rest = compile(arguments.subList(arity, arguments.size()));
    Code call =
        Code.of(
            Kind.APPLY,
            "",
            Stream.concat(Stream.of(function), Stream.of(rest)).toArray(Code[]::new));
    boolean literal = head instanceof Core.Select select && select.member().equals("fromInteger");
    return literal && rest.length == 1 ? shared(call) : call;
  }
}
