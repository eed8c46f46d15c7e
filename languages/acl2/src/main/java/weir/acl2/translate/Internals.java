package weir.acl2.translate;

import static weir.logic.term.Core.F;
import static weir.logic.term.Core.T;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import weir.acl2.syntax.BookError;
import weir.acl2.syntax.Data;
import weir.acl2.world.World;
import weir.logic.term.Bindings;
import weir.logic.term.Core;
import weir.logic.term.Integers;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.logic.theory.Dialect;

/**
 * What some of ACL2's own functions give when they are run. The logic knows nothing of these, and
 * they are run only to steer a proof or to fill a table.
 *
 * @param rewriting null outside a proof
 */
public record Internals(World world, Dialect.@Nullable Rewriting rewriting) {
  /** The table of the functions that ACL2 defines, and that are only declared here. */
  public static final String DECLARED = "WEIR::INTERNALS";

  /** For each table, its keys, the newest first. */
  public static final String KEYS = "WEIR::KEYS";

  /** What stands for the logical world. */
  public static final Value WORLD = Data.symbol("WEIR::WORLD");

  /** What stands for a metafunction context. Libraries read the objective from its second place. */
  static final Value CONTEXT = Data.list(List.of(F, Data.symbol("?")));

  /** ACL2's bits for each kind of number. Any other object has all the higher ones. */
  private static final Map<TypeSet, Integer> BITS =
      Map.of(
          TypeSet.NUMBER,
          7,
          Lisp.POSITIVE_RATIO.type(),
          8,
          TypeSet.BELOW_ZERO,
          16,
          Lisp.NEGATIVE_RATIO.type(),
          32,
          Lisp.COMPLEX_NUMBER.type(),
          64,
          Lisp.NUMBERS.complement(),
          -128);

  /** The meaning of the function with the word; null if it has none here. */
  @Nullable Function<Value[], Value> meaning(String word) {
    if (word.equals("TABLE-ALIST")) {
      return this::table;
    }
    Dialect.Rewriting asked = rewriting;
    if (asked == null) {
      return null;
    }
    TermForms forms = new TermForms(world);
    return switch (word) {
      case "W" -> args -> WORLD;
      case "MFC-ANCESTORS" -> args -> Data.list(Lists.map(asked.ancestors(), forms::quoted));
      case "MFC-CLAUSE" -> args -> Data.list(Lists.map(asked.clause(), forms::quoted));
      case "MFC-TS" -> args -> bits(asked.type(term(args[0])));
      case "MFC-AP" -> args -> Core.truth(asked.rewrite(term(args[0]), Bindings.NONE, false) == F);
      case "MFC-RW" ->
          args -> forms.quoted(asked.rewrite(term(args[0]), Bindings.NONE, hope(args[1])));
      case "MFC-RW+" ->
          args -> forms.quoted(asked.rewrite(term(args[0]), bindings(args[1]), hope(args[2])));
      default -> null;
    };
  }

  private Value table(Value[] args) {
    if (!args[1].equals(WORLD)) {
      throw new BookError(F, "a table can be read only from the current world");
    }
    String table = Data.word(args[0]);
    return Data.list(
        Lists.map(
            Lisp.elements(world.get(KEYS, args[0])), key -> Lisp.cons(key, world.get(table, key))));
  }

  private Term term(Value quoted) {
    return Translator.forLogic(world).term(quoted);
  }

  private Bindings bindings(Value pairs) {
    Bindings all = Bindings.NONE;
    for (Value pair : Lists.reversed(Lisp.elements(pairs))) {
      all = all.with(Translator.variable(Data.car(pair)), term(Data.cdr(pair)));
    }
    return all;
  }

  private static @Nullable Boolean hope(Value objective) {
    return objective == T ? Boolean.TRUE : objective == F ? Boolean.FALSE : null;
  }

  private static Value bits(TypeSet type) {
    int sum = 0;
    for (Map.Entry<TypeSet, Integer> kind : BITS.entrySet()) {
      sum |= type.meets(kind.getKey()) ? kind.getValue() : 0;
    }
    return Integers.of(Num.of(sum));
  }
}
