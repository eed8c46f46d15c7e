package weir.acl2.proof;

import static weir.logic.term.Core.F;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.acl2.syntax.Data;
import weir.acl2.translate.Evaluation;
import weir.acl2.translate.Internals;
import weir.acl2.translate.TermForms;
import weir.acl2.translate.Translator;
import weir.acl2.world.Operator;
import weir.acl2.world.World;
import weir.logic.code.Routine;
import weir.logic.term.Core;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.term.Var;

/** A term that works out hints from a goal. It only steers, so it need not be run as ACL2 would. */
final class ComputedHint {
  private static final Var ID = Var.of("ID");
  private static final Var CLAUSE = Var.of("CLAUSE");
  private static final Var STABLE = Var.of("STABLE-UNDER-SIMPLIFICATIONP");

  /** The variables that it may have. A function that stands for one takes the first few. */
  private static final List<String> PARAMETERS =
      List.of(
          "ID", "CLAUSE", "WORLD", STABLE.name(), "HIST", "PSPV", "CTX", "KEYWORD-ALIST", "STATE");

  private final World world;
  private final Value form;
  private final Term term;
  private final Routine code;

  ComputedHint(Value hint, World world) {
    this.world = world;
    this.form =
        world.find(Data.word(hint)) instanceof Operator function
                && function.formals().size() <= PARAMETERS.size()
            ? Lisp.cons(
                hint,
                Data.list(
                    Lists.map(PARAMETERS.subList(0, function.formals().size()), Data::symbol)))
            : hint;
    this.term = Translator.forRunning(world).closed(form, Lists.map(PARAMETERS, Var::of));
    this.code = Routine.of(term);
  }

  /** Whether it gives the same for every goal that simplification has done with. */
  boolean isFixed() {
    return Set.of(STABLE).containsAll(Terms.variables(term));
  }

  /** Its keywords and their values, for the clause; NIL if it has none. */
  Value keywords(List<Term> clause, boolean first, boolean stable) {
    Map<Var, Value> values = new HashMap<>();
    PARAMETERS.forEach(word -> values.put(Var.of(word), F));
    Value cases = first ? F : Data.list(List.of(Num.ONE));
    values.put(ID, Lisp.list(List.of(Data.list(List.of(Num.ZERO)), cases), Num.ZERO));
    values.put(CLAUSE, Data.list(Lists.map(clause, new TermForms(world)::quoted)));
    values.put(Var.of("WORLD"), Internals.WORLD);
    values.put(STABLE, Core.truth(stable));
    return new Evaluation(world).run(code, values, form);
  }
}
