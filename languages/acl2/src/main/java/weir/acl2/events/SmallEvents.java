package weir.acl2.events;

import static weir.logic.term.Core.F;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import weir.acl2.proof.Draft;
import weir.acl2.proof.TheoryExpressions;
import weir.acl2.syntax.BookError;
import weir.acl2.syntax.Data;
import weir.acl2.translate.Declarations;
import weir.acl2.translate.Evaluation;
import weir.acl2.translate.Macros;
import weir.acl2.translate.Translator;
import weir.acl2.world.Meaning;
import weir.acl2.world.Operator;
import weir.acl2.world.World;
import weir.logic.term.Lisp;
import weir.logic.term.Text;
import weir.logic.term.Value;

/** The events that add no formula: macros, constants, packages, theories and tables. */
final class SmallEvents {
  private static final int ANY = Integer.MAX_VALUE;

  private SmallEvents() {}

  static void defmacro(Draft draft, Value form) {
    List<Value> args = Data.arguments(form, 3, ANY, "(defmacro name parameters body)");
    Declarations.read(args.subList(2, args.size() - 1));
    Meaning.Macro macro = Macros.define(args.get(1), args.get(args.size() - 1), draft.world);
    if (!(draft.world.find(Data.word(args.get(0))) instanceof Meaning.Macro old
        && old.parameters().equals(macro.parameters())
        && old.body().equals(macro.body()))) {
      draft.world = draft.world.bind(draft.claim(args.get(0)), macro);
    }
  }

  static void defconst(Draft draft, Value form) {
    List<Value> args = Data.arguments(form, 2, 3, "(defconst *name* term)");
    if (!Translator.isConstant(args.get(0))) {
      throw BookError.expected("a name between stars", args.get(0));
    }
    Meaning constant = new Meaning.Constant(Evaluation.of(args.get(1), draft.world));
    if (!constant.equals(draft.world.find(Data.word(args.get(0))))) {
      draft.world = draft.world.bind(draft.claim(args.get(0)), constant);
    }
  }

  static void defpkg(Draft draft, Value form) {
    List<Value> args = Data.arguments(form, 2, 5, "(defpkg \"NAME\" imports)");
    List<Value> imports = Data.items(Evaluation.of(args.get(1), draft.world), "a list of symbols");
    draft.world =
        draft.world.with(draft.world.packages().with(Text.of(args.get(0)), imports, form));
  }

  static void inTheory(Draft draft, Value form) {
    Value expression = Data.arguments(form, 1, 1, "(in-theory expression)").get(0);
    draft.world = draft.world.enabling(new TheoryExpressions(draft.world).evaluate(expression));
  }

  static void deftheory(Draft draft, Value form) {
    List<Value> args = Data.arguments(form, 2, 4, "(deftheory name expression)");
    Meaning set = new Meaning.RuleSet(new TheoryExpressions(draft.world).evaluate(args.get(1)));
    if (!set.equals(draft.world.find(Data.word(args.get(0))))) {
      draft.world = draft.world.bind(draft.claim(args.get(0)), set);
    }
  }

  static void deflabel(Draft draft, Value form) {
    Value name = Data.arguments(form, 1, 3, "(deflabel name)").get(0);
    draft.world = draft.world.bind(draft.claim(name), new Meaning.RuleSet(new BitSet()));
  }

  /**
   * The event that a MAKE-EVENT computes. It can read neither the state nor the world, so it is the
   * same whether or not local events are there, and is the one that ACL2 certified.
   */
  static Value made(Value form, World world) {
    List<Value> args = Data.arguments(form, 1, ANY, "(make-event term)");
    Data.options(
        args.subList(1, args.size()),
        Data.words(":CHECK-EXPANSION :ON-BEHALF-OF :EXPANSION?"),
        form);
    Value state = Data.symbol("STATE");
    Value bound = Data.list(List.of(Data.list(List.of(state, Data.call("QUOTE", state)))));
    Value result = Evaluation.of(Data.call("LET", bound, args.get(0)), world);
    List<Value> parts = Lisp.elements(result);
    return parts.size() == 3 && parts.get(0) == F && parts.get(2).equals(state)
        ? parts.get(1)
        : result;
  }

  static void valueTriple(Draft draft, Value form) {
    List<Value> args = Data.arguments(form, 1, ANY, "(value-triple term)");
    Map<String, Value> options =
        Data.options(args.subList(1, args.size()), Data.words(":CHECK :ON-SKIP-PROOFS :MSG"), form);
    boolean checks =
        Data.head(form).equals("ASSERT-EVENT") || options.getOrDefault(":CHECK", F) != F;
    if (!draft.pass.skipsLocals() && Evaluation.of(args.get(0), draft.world) == F && checks) {
      throw new BookError(form, "the assertion is false");
    }
  }

  /** An attachment serves execution only, and so is checked to name functions and left at that. */
  static void defattach(Draft draft, Value form) {
    for (Value name : Data.arguments(form, 2, 2, "(defattach function function)")) {
      if (name != F && !(draft.world.find(Data.word(name)) instanceof Operator)) {
        throw BookError.expected("a function", name);
      }
    }
    draft.warn("an attachment has no effect on proofs, and is neither checked nor run");
  }
}
