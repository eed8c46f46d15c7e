package weir.acl2.translate;

import static weir.logic.term.Core.F;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.acl2.syntax.BookError;
import weir.acl2.syntax.Data;
import weir.logic.term.Lisp;
import weir.logic.term.Value;

/**
 * The DECLARE forms before a body.
 *
 * @param options those of XARGS, but the guard
 * @param guards the conjuncts of the guard, from XARGS and from TYPE, as forms
 */
public record Declarations(Map<String, Value> options, List<Value> guards) {
  private static final Set<String> XARGS =
      Data.words(
          """
          :GUARD :MEASURE :WELL-FOUNDED-RELATION :HINTS :GUARD-HINTS :VERIFY-GUARDS :MODE :OTF-FLG
          :NORMALIZE :GUARD-DEBUG :MEASURE-DEBUG :GUARD-SIMPLIFY :RULER-EXTENDERS :NON-EXECUTABLE
          """);

  /** Reads declarations, among which a string is documentation. */
  public static Declarations read(List<Value> forms) {
    Declarations all = new Declarations(new HashMap<>(), new ArrayList<>());
    for (Value form : forms) {
      if (!Data.isString(form) && !Data.head(form).equals("DECLARE")) {
        throw BookError.expected("a declaration, since only the last form is the body", form);
      }
      Lisp.elements(Data.cdr(form)).forEach(all::add);
    }
    return all;
  }

  private void add(Value declaration) {
    List<Value> args = Data.arguments(declaration, 0, Integer.MAX_VALUE, "a declaration");
    switch (Data.head(declaration)) {
      case "IGNORE", "IGNORABLE", "IRRELEVANT", "OPTIMIZE" -> {}
      case "TYPE" ->
          args.stream()
              .skip(1)
              .forEach(each -> guards.add(Data.call("WEIR::OF-TYPE", args.get(0), each)));
      case "XARGS" -> {
        Data.options(args, XARGS, declaration).forEach(options::putIfAbsent);
        for (int i = 0; i < args.size(); i += 2) {
          if (Data.word(args.get(i)).equals(":GUARD")) {
            guards.add(args.get(i + 1));
          }
        }
      }
      default -> throw BookError.expected("xargs, type, ignore or ignorable", declaration);
    }
  }

  /** The option's value; NIL if it is not given. */
  public Value get(String keyword) {
    return options.getOrDefault(keyword, F);
  }

  public Value guard() {
    return Lisp.cons(Data.symbol("AND"), Data.list(guards));
  }
}
