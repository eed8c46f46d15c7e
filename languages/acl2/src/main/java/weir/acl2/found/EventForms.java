package weir.acl2.found;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.acl2.syntax.Data;
import weir.acl2.syntax.PackageView;
import weir.events.explain.FoundEvent;
import weir.events.explain.Hint;
import weir.logic.term.Value;

/** Lays out the events of a found proof. */
record EventForms(PackageView view, int width) {
  FoundEvent defun(Value name, List<Value> formals, @Nullable Value measure, Value body) {
    String statement = view.doc(body).fit(2, width);
    Value declaration =
        measure == null
            ? null
            : Data.call("DECLARE", Data.call("XARGS", Data.symbol(":MEASURE"), measure));
    String shown = view.doc(name).line();
    String text =
        "(%s %s %s\n%s%s)"
            .formatted(
                view.name("DEFUN"),
                shown,
                view.doc(Data.list(formals)).line(),
                declaration == null ? "" : view.doc(declaration).fit(2, width) + "\n",
                statement);
    return new FoundEvent(true, false, shown, statement, List.of(), text);
  }

  /**
   * A rule is left disabled, so that it changes no other proof of the book.
   *
   * @param ruleClass NIL for a lemma that is only used by instance
   */
  FoundEvent defthm(Value name, Value formula, String ruleClass, HintForms advice) {
    String statement = view.doc(formula).fit(2, width);
    String shown = view.doc(name).line();
    List<Hint> hints = hints(advice);
    String text =
        "(%s %s\n%s%s%s)"
            .formatted(
                view.name(ruleClass.equals("NIL") ? "DEFTHM" : "DEFTHMD"),
                shown,
                statement,
                ruleClass.equals(":REWRITE") ? "" : "\n  :rule-classes " + view.name(ruleClass),
                hints.isEmpty() ? "" : "\n  " + Amendments.option(hints));
    return new FoundEvent(false, false, shown, statement, List.of(), text);
  }

  List<Hint> hints(HintForms advice) {
    return advice.written(view, width - Amendments.OPTION.length());
  }
}
