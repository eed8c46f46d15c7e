package weir.acl2.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import weir.logic.term.Core;
import weir.logic.term.Lists;
import weir.logic.term.Text;
import weir.logic.term.Value;

/** The packages that are known, each with the symbols that it imports, by name. Immutable. */
public record Packages(io.vavr.collection.HashMap<String, Map<String, Value>> imports) {
  /** ACL2's own, and WEIR, which holds what ground zero needs and ACL2 has no name for. */
  public static Packages initial() {
    Packages all = new Packages(io.vavr.collection.HashMap.empty());
    for (String name : List.of(Text.KEYWORD, Text.COMMON_LISP, "ACL2-PC", "WEIR")) {
      all = all.with(name, List.of(), Core.F);
    }
    List<Value> common = StandardSymbols.commonLisp();
    return all.with(Data.ACL2, common, Core.F)
        .with("ACL2-USER", Lists.concat(StandardSymbols.exports(), common), Core.F);
  }

  public boolean has(String name) {
    return imports.containsKey(name);
  }

  /** The symbol that the name reads as in the package. */
  public Value intern(String name, String home) {
    Value imported = imports.getOrElse(home, Map.of()).get(name);
    return imported != null ? imported : Text.symbol(home, name);
  }

  /** These and the one that the form defines. It may be defined again, but only as it was. */
  public Packages with(String name, List<Value> symbols, Value form) {
    if (name.isEmpty() || name.contains(":") || !name.equals(name.toUpperCase(Locale.ROOT))) {
      throw new BookError(form, "a package's name is in upper case, and has no colon");
    }
    Map<String, Value> table = new HashMap<>();
    for (Value symbol : symbols) {
      if (!Data.isSymbol(symbol)) {
        throw BookError.expected("a symbol to import", symbol).within(form);
      }
      Value other = table.put(Text.name(symbol), symbol);
      if (other != null && !other.equals(symbol)) {
        throw new BookError(form, "the package imports two symbols named " + Text.name(symbol));
      }
    }
    if (!imports.getOrElse(name, table).equals(table)) {
      throw new BookError(form, "the package " + name + " is already defined, with other imports");
    }
    return new Packages(imports.put(name, table));
  }
}
