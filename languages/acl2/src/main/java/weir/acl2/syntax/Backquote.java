package weir.acl2.syntax;

import static weir.logic.term.Core.F;

import weir.logic.term.Lisp;
import weir.logic.term.Text;
import weir.logic.term.Value;

/** Turns a backquoted template into the form that builds it. */
final class Backquote {
  // No text reads as these, since no package has an empty name.
  static final Value COMMA = Text.symbol("", ",");
  static final Value SPLICE = Text.symbol("", ",@");

  private Backquote() {}

  static Value expand(Value template) {
    if (!Lisp.isPair(template)) {
      return Data.call("QUOTE", template);
    }
    Value first = template.part(0);
    Value rest = template.part(1);
    if (first == SPLICE) {
      throw new BookError(template, "a ,@ must stand among the items of a list");
    }
    if (first == COMMA) {
      return rest.part(0);
    }
    if (Data.car(first) == SPLICE) {
      Value spliced = first.part(1).part(0);
      return rest == F ? spliced : Data.call("APPEND", spliced, expand(rest));
    }
    return Data.call("CONS", expand(first), expand(rest));
  }
}
