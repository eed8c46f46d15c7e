package weir.waterfall.simplify;

import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.FALSEP;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.T;
import static weir.logic.term.Core.TRUEP;

import java.util.ArrayList;
import java.util.List;
import weir.logic.evidence.Conversion;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.term.Shell;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.shells.types.Facts;
import weir.shells.types.Types;

/** Simplifies EQUAL and the recognisers by types and by the structure of shells. */
final class TypePredicates {
  private static final Var LEFT = Var.of("LEFT");
  private static final Var RIGHT = Var.of("RIGHT");

  private final Rewriter rewriter;
  private final Types types;

  TypePredicates(Rewriter rewriter) {
    this.rewriter = rewriter;
    this.types = rewriter.types;
  }

  Term recognizer(App call, Facts facts) {
    TypeSet type = types.of(call.arg(0), facts);
    TypeSet shell = call.fn().recognised();
    // A Boolean field tests what is put in it, and the test would hide a comparison from
    // arithmetic.
    if (type == TypeSet.BOOLEAN
        && (call.is(TRUEP) || call.is(FALSEP))
        && call.arg(0) instanceof App
        && types.scope().theory().hasDataTypes()) {
      rewriter.trail.note(call.is(TRUEP) ? Laws.IS_TRUE : Laws.IS_FALSE);
      return call.is(TRUEP) ? call.arg(0) : IF.of(call.arg(0), F, T);
    }
    return rewriter.trail.become(call, type.within(shell) ? T : type.disjoint(shell) ? F : call);
  }

  Term equality(App call, Facts facts) {
    Term left = call.arg(0);
    Term right = call.arg(1);
    Trail trail = rewriter.trail;
    if (left.equals(right) || types.distinct(left, right, facts)) {
      return trail.become(call, Core.truth(left.equals(right)));
    }
    if ((right == T || left == T) && types.isBoolean(right == T ? left : right, facts)) {
      trail.note(Laws.EQUAL_T);
      return right == T ? left : right;
    }
    if (!right.is(EQUAL) && (left == F || right == F)) {
      trail.note(Laws.EQUAL_F);
      return IF.of(left == F ? right : left, F, T);
    }
    if (right.is(EQUAL) || left.is(EQUAL)) {
      trail.note(Laws.EQUAL_EQUATION);
      return right.is(EQUAL) ? byCases(right, left) : byCases(left, right);
    }
    if (isNumberTest(left) || isNumberTest(right)) {
      Term test = isNumberTest(left) ? left : right;
      Term other = test == left ? right : left;
      if (types.isBoolean(other, facts) && other instanceof App) {
        return trail.become(call, IF.of(test, IF.of(other, T, F), IF.of(other, F, T)));
      }
    }
    return fieldwise(call, facts);
  }

  /** Inside an equation, ACL2's comparisons and tests of integers are hidden from arithmetic. */
  private boolean isNumberTest(Term term) {
    return term.is(Lisp.LESS) || (term.is(Core.INTP) && types.scope().hasRationals());
  }

  /** An equation is T or F, so it equals the other term when that is the same one. */
  private static Term byCases(Term equation, Term other) {
    return IF.of(equation, EQUAL.of(other, T), IF.of(other, F, T));
  }

  /** That fields determine an object is certified by the rule that builds it from them. */
  private boolean isEliminable(Shell shell) {
    return shell.constructor().arity() == 0
        || types.scope().theory().info(shell.field(0).accessor()).elim() != null;
  }

  /** Two objects of a shell with no base object are equal exactly when their fields are. */
  private Term fieldwise(App call, Facts facts) {
    TypeSet type = types.of(call.arg(0), facts);
    Shell shell = types.scope().theory().shellOfType(type);
    if (shell == null
        || shell.hasBase()
        || !isEliminable(shell)
        || types.of(call.arg(1), facts) != type) {
      return call;
    }
    Bindings sides = Bindings.of(LEFT, call.arg(0)).with(RIGHT, call.arg(1));
    Trail trail = rewriter.trail;
    int mark = trail.mark();
    List<Conversion> fields = new ArrayList<>();
    for (int i = 0; i < shell.constructor().arity(); i++) {
      Fn accessor = shell.field(i).accessor();
      Term same =
          rewriter.rewrite(
              EQUAL.of(accessor.of(LEFT), accessor.of(RIGHT)), sides, facts, Aim.VALUE);
      fields.add(trail.take(mark));
      if (same != T) {
        trail.note(
            same == F && trail.recording
                ? Laws.fieldDiffers(call, accessor, fields.get(i))
                : Conversion.NONE);
        return same == F ? F : call;
      }
    }
    trail.note(
        trail.recording
            ? Laws.fieldsAgree(call, shell, fields, types.scope().theory())
            : Conversion.NONE);
    return T;
  }
}
