package weir.acl2.events;

import static weir.logic.term.Core.F;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weir.acl2.proof.Draft;
import weir.acl2.proof.Pass;
import weir.acl2.syntax.BookError;
import weir.acl2.syntax.Data;
import weir.acl2.syntax.DataText;
import weir.acl2.world.Operator;
import weir.acl2.world.World;
import weir.logic.syntax.Printer;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Value;

/**
 * ENCAPSULATE. The first pass proves everything, with the local witnesses. A second pass, without
 * the local events, names again what the first made. If there are signatures, the theorems about
 * the witnesses then justify a constraint on new functions, and a third pass states the events of
 * those. Nothing is known of a new function but the constraint, so nothing of a witness survives.
 */
final class Encapsulation {
  private final Session session;
  private final Value form;
  private final List<Value> events;
  private final Pass pass;
  private final World before;

  /** The number of arguments of each function in the signatures. */
  private final Map<String, Integer> signatures = new LinkedHashMap<>();

  /** Whether no earlier pass had the functions of the signatures. */
  private boolean isNew;

  Encapsulation(Session session, Value form, Pass pass) {
    this.session = session;
    this.form = form;
    this.pass = pass;
    this.before = session.world;
    this.events = Lisp.elements(Data.cdr(Data.cdr(form)));
  }

  void run() {
    Value key = Data.cdr(form);
    if (before.get("WEIR::ENCAPSULATES", key) != F
        || !session.attempt(form, pass, this::readSignatures)) {
      return;
    }
    Pass repeated = pass;
    if (!pass.skipsLocals()) {
      session.processAll(events, pass);
      repeated = pass.repeating(session.world);
      session.world = session.world.rewound(before);
    }
    if (repeat(repeated) && !signatures.isEmpty() && (pass.earlier() == null || isNew)) {
      World exported = session.world;
      session.world = exported.rewound(before);
      List<Pass.Constraint> made = new ArrayList<>();
      if (session.attempt(
          form,
          pass,
          draft ->
              made.add(new Constraining(draft, before, exported, signatures.keySet()).add()))) {
        repeat(pass.repeating(exported, made.get(0)));
      }
    }
    session.world =
        session.world.withTable(World.DEFAULTS, before).put("WEIR::ENCAPSULATES", key, T);
  }

  private void readSignatures(Draft draft) {
    for (Value signature :
        Data.items(
            Data.arguments(form, 2, Integer.MAX_VALUE, "(encapsulate signatures event ...)").get(0),
            "a list of signatures")) {
      List<Value> parts =
          Data.arguments(
              signature, 2, Integer.MAX_VALUE, "((name * ...) => *) or (name formals t)");
      boolean arrow = Lisp.isPair(signature.part(0));
      Value name = arrow ? signature.part(0).part(0) : signature.part(0);
      List<Value> inputs =
          Data.items(arrow ? signature.part(0).part(1) : parts.get(0), "a list of arguments");
      Data.options(parts.subList(2, parts.size()), Data.words(":GUARD :FORMALS"), signature);
      if (arrow && Lists.any(inputs, input -> !Data.word(input).equals("*"))) {
        throw new BookError(signature, "state and stobjs are not supported");
      }
      signatures.put(draft.claim(name), inputs.size());
    }
  }

  private boolean repeat(Pass again) {
    boolean declared =
        session.attempt(
            form, again, draft -> signatures.forEach((word, arity) -> declare(draft, word, arity)));
    if (declared) {
      session.processAll(events, again);
    }
    return declared;
  }

  /** The constraint's function, or else the witness, of which the pass can then name nothing. */
  private void declare(Draft draft, String word, int arity) {
    Fn fn = draft.pass.constraint().functions().get(word);
    if (fn == null && draft.pass.loads() && draft.pass.before(word) == null) {
      fn = draft.declare(word, arity, "DCL");
      isNew = true;
    } else if (fn == null) {
      if (!(draft.pass.before(word) instanceof Operator witness)
          || witness.kind() != Operator.Kind.LOGIC
          || witness.fn().arity() != arity) {
        throw new BookError(
            form,
            DataText.name(word)
                + " needs a local witness in logic mode, with "
                + Printer.count(arity, "argument"));
      }
      fn = witness.fn();
    }
    draft.world =
        draft.world.bind(
            word, Operator.bare(fn, Operator.Kind.LOGIC, Operator.places(arity), form));
  }
}
