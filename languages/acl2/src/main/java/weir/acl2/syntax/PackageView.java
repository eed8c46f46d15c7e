package weir.acl2.syntax;

import java.util.Locale;
import weir.logic.term.Doc;
import weir.logic.term.Text;
import weir.logic.term.Value;

/** Writes forms so that they read back in a package. */
public record PackageView(Packages packages, String home) {
  public Doc doc(Value form) {
    return DataText.doc(form, symbol -> packages.intern(Text.name(symbol), home).equals(symbol));
  }

  /** The symbol with that {@linkplain Data#word word}. */
  public String name(String word) {
    return doc(Data.symbol(word)).line();
  }

  /** The symbol that the name is read as. */
  public Value symbol(String name) {
    return packages.intern(name.toUpperCase(Locale.ROOT), home);
  }
}
