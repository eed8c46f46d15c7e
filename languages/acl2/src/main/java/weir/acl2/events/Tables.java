package weir.acl2.events;

import static weir.logic.term.Core.F;

import java.util.List;
import java.util.Map;
import weir.acl2.proof.Draft;
import weir.acl2.syntax.BookError;
import weir.acl2.syntax.Data;
import weir.acl2.translate.Evaluation;
import weir.acl2.translate.Internals;
import weir.acl2.world.World;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Value;

/** The events that fill tables. */
final class Tables {
  /** For each table, the form that its keys and values must make true. */
  private static final String GUARDS = "WEIR::TABLE-GUARDS";

  private Tables() {}

  static void table(Draft draft, Value form) {
    List<Value> args = Data.arguments(form, 1, 5, "(table name key value)");
    Value name = args.get(0);
    String table = Data.word(name, "a table's name");
    switch (args.size() > 3 ? Data.word(args.get(3)) : args.size() == 3 ? ":PUT" : ":GET") {
      case ":GET", ":ALIST" -> {}
      case ":PUT" -> put(draft, name, value(draft, args.get(1)), value(draft, args.get(2)), form);
      case ":CLEAR" -> {
        List<Value> pairs = Lisp.elements(value(draft, args.get(2)));
        draft.world = draft.world.withTable(table, null).put(Internals.KEYS, name, F);
        Lists.reversed(pairs)
            .forEach(pair -> put(draft, name, Data.car(pair), Data.cdr(pair), form));
      }
      case ":GUARD" ->
          draft.world = draft.world.put(GUARDS, name, args.size() > 4 ? args.get(4) : F);
      default -> throw BookError.expected(":put, :clear or :guard", args.get(3));
    }
  }

  private static Value value(Draft draft, Value form) {
    return Evaluation.in(draft.world, form, Map.of());
  }

  private static void put(Draft draft, Value name, Value key, Value value, Value form) {
    Value guard = draft.world.get(GUARDS, name);
    if (guard != F && !draft.pass.skipsLocals() && !allows(draft, guard, key, value)) {
      throw new BookError(form, "the guard of the table does not allow this key and value");
    }
    Value keys = draft.world.get(Internals.KEYS, name);
    // The defaults end with their book, and so could not keep a list of keys that is elsewhere.
    if (!Data.word(name).equals(World.DEFAULTS) && !Lisp.elements(keys).contains(key)) {
      draft.world = draft.world.put(Internals.KEYS, name, Lisp.cons(key, keys));
    }
    draft.world = draft.world.put(Data.word(name), key, value);
  }

  private static boolean allows(Draft draft, Value guard, Value key, Value value) {
    try {
      return Evaluation.in(draft.world, guard, Map.of("KEY", key, "VAL", value)) != F;
    } catch (BookError unanswered) {
      draft.warn("the guard of the table is not checked: " + unanswered.reason());
      return true;
    }
  }

  /** ADD-INVISIBLE-FNS, and REMOVE-INVISIBLE-FNS. */
  static void invisibleFunctions(Draft draft, Value form) {
    List<Value> functions =
        Lists.map(
            Data.arguments(form, 1, Integer.MAX_VALUE, "(add-invisible-fns function unary ...)"),
            name -> Data.symbol(draft.world.unaliased(Data.word(name, "a function"))));
    Value table = Data.symbol("INVISIBLE-FNS-TABLE");
    List<Value> named = functions.subList(1, functions.size());
    List<Value> others =
        Lists.filter(
            Lisp.elements(draft.world.get(Data.word(table), functions.get(0))),
            unary -> !named.contains(unary));
    Value all = Data.list(Data.head(form).startsWith("ADD") ? Lists.concat(named, others) : others);
    put(draft, table, functions.get(0), all, form);
  }
}
