package weir.acl2.events;

import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IMPLIES;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.acl2.found.BookProof;
import weir.acl2.proof.Draft;
import weir.acl2.proof.Guidance;
import weir.acl2.proof.HintReader;
import weir.acl2.proof.Instructions;
import weir.acl2.rules.RuleClasses;
import weir.acl2.syntax.BookError;
import weir.acl2.syntax.Data;
import weir.acl2.translate.BookDialect;
import weir.acl2.translate.Translator;
import weir.acl2.world.Meaning;
import weir.acl2.world.Operator;
import weir.events.found.ProofWriter;
import weir.library.replay.Ledger;
import weir.logic.syntax.Printer;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Name;

/** The events that state formulas: theorems, axioms and choices. */
final class Theorems {
  private static final Set<String> OPTIONS =
      Data.words(":RULE-CLASSES :HINTS :INSTRUCTIONS :OTF-FLG :DOC");

  /** How a new formula comes to be in the theory. */
  interface Source {
    Name add(String word, Term formula, Map<String, Value> options);
  }

  private Theorems() {}

  static void defthm(Draft draft, Value form) {
    state(draft, form, (word, formula, options) -> prove(draft, word, formula, options));
  }

  /** What the file exports rests on every axiom, so none can be local. */
  static void defaxiom(Draft draft, Value form) {
    if (draft.pass.local()) {
      throw new BookError(form, "an axiom cannot be local");
    }
    state(draft, form, (word, formula, options) -> draft.axiom(word, formula));
  }

  static void state(Draft draft, Value form, Source source) {
    List<Value> args =
        Data.arguments(
            form, 2, Integer.MAX_VALUE, "(" + Printer.name(Data.head(form)) + " name formula)");
    Map<String, Value> options = Data.options(args.subList(2, args.size()), OPTIONS, form);
    Term formula = draft.term(args.get(1));
    if (draft.world.find(Data.word(args.get(0))) instanceof Meaning.Theorem old
        && old.formula().equals(formula)) {
      return;
    }
    String word = draft.claim(args.get(0));
    Value classes = options.getOrDefault(":RULE-CLASSES", Data.symbol(":REWRITE"));
    if (draft.pass.before(word) instanceof Meaning.Theorem old && old.formula().equals(formula)) {
      draft.world = draft.world.bind(word, old);
      RuleClasses.restore(draft, old.rules(), classes);
      return;
    }
    if (options.containsKey(":INSTRUCTIONS")) {
      draft.warn("the :instructions are not run; their induction, claims and lemmas are hints");
    }
    Name fact = source.add(word, formula, options);
    List<Name> rules = RuleClasses.store(draft, word, fact, classes);
    draft.world = draft.world.bind(word, new Meaning.Theorem(fact, formula, rules));
  }

  static void thm(Draft draft, Value form) {
    List<Value> args = Data.arguments(form, 1, Integer.MAX_VALUE, "(thm formula)");
    Map<String, Value> options = Data.options(args.subList(1, args.size()), OPTIONS, form);
    Term formula = draft.term(args.get(0));
    prove(draft, "THM", formula, options);
  }

  private static Name prove(Draft draft, String word, Term formula, Map<String, Value> options) {
    ProofWriter writer = new BookProof.Writer(draft.world, options.getOrDefault(":HINTS", F));
    Name name = draft.establish(word, formula, "", () -> guidance(draft, word, formula, options));
    draft.tasks.replaceAll(
        task ->
            task.role().isEmpty()
                ? new Ledger.Task(
                    BookDialect.written(task.conjecture(), draft.world, writer), task.after(), "")
                : task);
    return name;
  }

  private static Guidance guidance(
      Draft draft, String word, Term formula, Map<String, Value> options) {
    Value script = options.get(":INSTRUCTIONS");
    Value given = script == null ? options.getOrDefault(":HINTS", F) : Instructions.asHints(script);
    Guidance hints = HintReader.read(draft, word, formula, given);
    return options.getOrDefault(":OTF-FLG", F) == F ? hints : hints.keepingSubgoals();
  }

  /** The function chooses one object. For several variables that is a list of their values. */
  static void defchoose(Draft draft, Value form) {
    List<Value> args = Data.arguments(form, 4, 6, "(defchoose name (variables) (formals) body)");
    if (Data.options(args.subList(4, args.size()), Set.of(":STRENGTHEN"), form)
            .getOrDefault(":STRENGTHEN", F)
        != F) {
      throw new BookError(form, "the option :strengthen is not supported");
    }
    if (draft.world.find(Data.word(args.get(0))) instanceof Operator old
        && old.form().equals(form)) {
      return;
    }
    String word = draft.claim(args.get(0));
    List<Value> listed =
        Lisp.isPair(args.get(1))
            ? Data.items(args.get(1), "a list of variables")
            : List.of(args.get(1));
    List<Var> bound = Lists.map(listed, Translator::variable);
    List<Var> formals = Translator.formals(args.get(2));
    List<Var> all = Translator.formals(Lisp.list(listed, args.get(2)));
    Term body = Translator.forLogic(draft.world).closed(args.get(3), all);
    if (Collections.disjoint(Terms.variables(body), bound)) {
      throw new BookError(form, "the body must mention a bound variable");
    }
    if (draft.pass.before(word) instanceof Operator old
        && old.fact() != null
        && axiom(draft, body, bound, old.fn().of(formals))
            .equals(draft.world.theory().formula(old.fact()))) {
      draft.world = draft.world.bind(word, old);
      return;
    }
    Fn constrained = draft.pass.constraint().functions().get(word);
    Fn fn = constrained != null ? constrained : draft.declare(word, formals.size(), "DEFCHOOSE");
    Term axiom = axiom(draft, body, bound, fn.of(formals));
    Name fact =
        constrained != null
            ? draft.establish(word + "-AXIOM", axiom, "its axiom", () -> Guidance.none(draft.world))
            : choose(draft, word, body, bound, fn.of(formals));
    draft.world =
        draft.world.bind(
            word,
            Operator.bare(fn, Operator.Kind.LOGIC, formals, form)
                .defined(null, fact, List.of(), List.of()));
  }

  private static Term axiom(Draft draft, Term body, List<Var> bound, Term chosen) {
    return IMPLIES.of(body, at(draft, body, bound, chosen));
  }

  private static Term at(Draft draft, Term body, List<Var> bound, Term chosen) {
    Fn nth = draft.builtIn("MV-NTH").fn();
    return Bindings.of(
            bound,
            Lists.map(
                bound,
                each -> bound.size() == 1 ? chosen : nth.of(Num.of(bound.indexOf(each)), chosen)))
        .apply(body);
  }

  private static Name choose(Draft draft, String word, Term body, List<Var> bound, Term call) {
    Var whole = bound.get(0);
    Term ofWhole = at(draft, body, bound, whole);
    Name choice =
        draft.state(
            draft.world.theory().lastEvent().name(), axiom(draft, ofWhole, List.of(whole), call));
    if (bound.size() == 1) {
      return choice;
    }
    Bindings tuple = Bindings.of(whole, Terms.nest(Lisp.CONS, Lists.concat(bound, List.of(F)), F));
    return draft.establish(
        word + "-AXIOM",
        axiom(draft, body, bound, call),
        "its axiom",
        () -> Guidance.only(new BitSet(), draft.world).using(choice, tuple, draft.world));
  }
}
