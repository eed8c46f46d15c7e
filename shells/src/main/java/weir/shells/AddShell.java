package weir.shells;

import static weir.logic.term.Core.F;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.List;
import weir.logic.syntax.Limits;
import weir.logic.syntax.Printer;
import weir.logic.syntax.Sexp;
import weir.logic.syntax.Translator;
import weir.logic.term.Fn;
import weir.logic.term.Op;
import weir.logic.term.Shell;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.logic.theory.Theory;

/** Reads ADD-SHELL and checks that the shell principle admits it. */
public final class AddShell {
  private static final String FORM =
      "(add-shell constructor base recogniser ((accessor restriction default) ...))";

  private AddShell() {}

  /** The shell that the event describes. Its functions' names are claimed. */
  public static Shell read(Sexp event, Theory theory, NewNames names) {
    List<Sexp> items = event.list(5, 5, FORM);
    String constructor = shellName(items.get(1), names);
    String base = items.get(2).is("NIL") ? null : shellName(items.get(2), names);
    String recognizer = shellName(items.get(3), names);
    int index = theory.shells().size();
    List<Shell.FieldSpec> fields = new ArrayList<>();
    for (Sexp field :
        items.get(4).list(0, Limits.ARITY, "a list of at most " + Limits.ARITY + " fields")) {
      List<Sexp> parts = field.list(3, 3, "(accessor restriction default)");
      String accessor = shellName(parts.get(0), names);
      TypeSet allowed = restriction(parts.get(1), theory, recognizer, TypeSet.ofShell(index));
      Value fallback =
          base != null && parts.get(2).is(base) ? null : fallback(parts.get(2), theory);
      if ((fallback == null ? TypeSet.ofShell(index) : fallback.type()).disjoint(allowed)) {
        throw parts
            .get(2)
            .error("the default of " + Printer.name(accessor) + " breaks its type restriction");
      }
      fields.add(new Shell.FieldSpec(accessor, allowed, fallback));
    }
    return new Shell(index, theory.functionCount(), constructor, base, recognizer, fields);
  }

  /** The axioms name a second variable by adding a hyphen, so a shell's names cannot end in one. */
  public static String shellName(Sexp sexp, NewNames names) {
    String name = names.claim(sexp);
    if (name.endsWith("-")) {
      throw sexp.error("a name in a shell cannot end with a hyphen");
    }
    return name;
  }

  private static TypeSet restriction(
      Sexp sexp, Theory theory, String ownRecognizer, TypeSet ownType) {
    String expected = "(one-of recogniser ...) or (none-of recogniser ...)";
    if (!sexp.head().equals("ONE-OF") && !sexp.head().equals("NONE-OF")) {
      throw sexp.unexpected(expected);
    }
    List<Sexp> items = sexp.list(expected);
    TypeSet listed = TypeSet.EMPTY;
    for (Sexp item : items.subList(1, items.size())) {
      Fn fn = item.is(ownRecognizer) ? null : new Translator(theory).function(item);
      if (fn != null && fn.op() != Op.RECOGNIZER) {
        throw item.error(fn + " is not the recogniser of a shell");
      }
      listed = listed.or(fn == null ? ownType : fn.recognised());
    }
    return sexp.head().equals("ONE-OF") ? listed : listed.complement();
  }

  private static Value fallback(Sexp sexp, Theory theory) {
    Fn fn = new Translator(theory).function(sexp);
    if (fn.op() != Op.BASE && fn != T.maker() && fn != F.maker()) {
      throw sexp.error(
          "a default must be true, false or the base function of a shell, such as zero");
    }
    return (Value) fn.of();
  }
}
