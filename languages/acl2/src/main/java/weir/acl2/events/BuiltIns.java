package weir.acl2.events;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.T;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import weir.acl2.proof.Draft;
import weir.acl2.proof.Pass;
import weir.acl2.syntax.Data;
import weir.acl2.translate.Internals;
import weir.acl2.translate.Translator;
import weir.acl2.world.Meaning;
import weir.acl2.world.Operator;
import weir.acl2.world.World;
import weir.library.replay.Ledger;
import weir.logic.evidence.Citation;
import weir.logic.syntax.SourceText;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.term.Term;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Name;

/**
 * ACL2's ground zero: the primitives, and then books that come with Weir. Those may use a few more
 * events than a user's, to state the axioms. All else in them is proved, by a test and for every
 * certificate.
 */
public final class BuiltIns {
  public static final List<String> BOOKS =
      List.of(
          "macros.lisp",
          "axioms.lisp",
          "functions.lisp",
          "rules.lisp",
          "library.lisp",
          "internals.lisp",
          "events.lisp");

  private static final Map<String, Session.Handler> EVENTS =
      Map.of(
          "WEIR::AXIOM", BuiltIns::axiom,
          "WEIR::GIVEN", (draft, form) -> Definitions.define(draft, List.of(form), "GIVEN"),
          "WEIR::OPAQUE", (draft, form) -> declare(draft, form, "GIVEN"),
          "WEIR::INTERNAL", BuiltIns::internal,
          "WEIR::ABBREVIATE",
              (draft, form) ->
                  revise(draft, form, operator -> operator.as(Operator.Kind.ABBREVIATION)),
          "WEIR::GUARD", BuiltIns::guard,
          "WEIR::DEFINES", BuiltIns::defines,
          "WEIR::ALWAYS", BuiltIns::always);

  private BuiltIns() {}

  /** The world in which a book starts. Unless it is to be proved, it is taken on trust. */
  public static World world(Ledger ledger, boolean proving) {
    Session session = new Session(Primitives.world(ledger.settings().certify), ledger, null);
    session.allow(EVENTS);
    for (String book : BOOKS) {
      Pass pass = Pass.first(proving ? Pass.Trust.NOTHING : Pass.Trust.BUILT_IN, false);
      session.books.read(Path.of(book), SourceText.resource(BuiltIns.class, book), pass, false);
    }
    World world = session.world.withTable(World.DEFAULTS, null).asGroundZero();
    for (String word : world.introduced()) {
      if (world.find(word) instanceof Operator operator && !operator.verified()) {
        world = world.revise(word, operator.guarded(operator.guard(), true));
      }
    }
    return world;
  }

  /** The checker has its own statement of it, under the same name. */
  private static void axiom(Draft draft, Value form) {
    Theorems.state(
        draft,
        form,
        (word, formula, options) ->
            draft.derive(
                word, formula, List.of(new Citation.Axiom("AXIOM{" + draft.fresh(word) + "}"))));
  }

  /**
   * A function that ACL2 defines, and of which nothing is known here. An included theorem may rest
   * on that definition, so it is marked as one that no functional instance may replace.
   */
  private static void internal(Draft draft, Value form) {
    declare(draft, form, "DCL");
    draft.world = draft.world.put(Internals.DECLARED, Data.car(form.part(1)), T);
  }

  /** A function of which only the axioms speak, if any do. */
  private static void declare(Draft draft, Value form, String kind) {
    List<Value> args = Data.arguments(form, 2, 2, "(weir::opaque name formals)");
    String word = draft.claim(args.get(0));
    List<Var> formals = Translator.formals(args.get(1));
    Fn fn = draft.declare(word, formals.size(), kind);
    draft.world = draft.world.bind(word, Operator.bare(fn, Operator.Kind.LOGIC, formals, form));
  }

  private static void revise(Draft draft, Value form, UnaryOperator<Operator> change) {
    for (Value name : Lisp.elements(form.part(1))) {
      draft.world =
          draft.world.revise(Data.word(name), change.apply(draft.builtIn(Data.word(name))));
    }
  }

  /** Gives a function a guard, in the variables of a call. */
  private static void guard(Draft draft, Value form) {
    List<Value> args = Data.arguments(form, 2, 2, "(weir::guard call formula)");
    List<Var> variables = Translator.formals(args.get(0).part(1));
    Term guard = Translator.forLogic(draft.world).closed(args.get(1), variables);
    revise(
        draft,
        Data.call("LIST", args.get(0).part(0)),
        operator ->
            operator.guarded(Bindings.of(variables, operator.formals()).apply(guard), true));
  }

  /** Makes a theorem stand as a primitive's definition. */
  private static void defines(Draft draft, Value form) {
    List<Value> args = Data.arguments(form, 2, 2, "(weir::defines function theorem)");
    Name fact = ((Meaning.Theorem) requireNonNull(draft.world.find(Data.word(args.get(1))))).fact();
    revise(
        draft,
        Data.call("LIST", args.get(0)),
        operator -> operator.defined(null, fact, List.of(fact), List.of()));
  }

  /** Keeps rules enabled that ACL2 has built into its prover. */
  private static void always(Draft draft, Value form) {
    for (Value name : Lisp.elements(form.part(1))) {
      draft.world = draft.world.fixing(requireNonNull(draft.world.find(Data.word(name))).rules());
    }
  }
}
