package weir.acl2.rules;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.F;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.acl2.proof.Draft;
import weir.acl2.proof.HintReader;
import weir.acl2.syntax.Data;
import weir.logic.term.Bindings;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Value;
import weir.logic.theory.Name;

/** Reads a theorem's rule classes. A corollary becomes a theorem of its own, and is proved. */
public final class RuleClasses {
  private static final Set<String> OPTIONS =
      Data.words(
          """
          :COROLLARY :HINTS :INSTRUCTIONS :OTF-FLG :TRIGGER-TERMS :TRIGGER-FNS :TYPED-TERM :MATCH-FREE
          :LOOP-STOPPER :BACKCHAIN-LIMIT-LST :CLIQUE :CONTROLLER-ALIST :INSTALL-BODY :PATTERN :CONDITION
          :SCHEME :TYPE-SET :WELL-FORMEDNESS-GUARANTEE
          """);

  private RuleClasses() {}

  /**
   * Makes the rules of the theorem whose entry is in progress, and gives the names that they bear.
   */
  public static List<Name> store(Draft draft, String word, Name fact, Value classes) {
    Term formula = requireNonNull(draft.world.theory().formula(fact));
    Rules own = new Rules(draft, fact, formula);
    List<Name> names = new ArrayList<>(List.of(fact));
    List<Runnable> corollaries = new ArrayList<>();
    for (Value ruleClass : listed(classes)) {
      String kind = kind(ruleClass);
      Map<String, Value> options =
          Data.options(Lisp.elements(Data.cdr(ruleClass)), OPTIONS, ruleClass);
      Value stated = options.get(":COROLLARY");
      Term corollary = stated == null ? formula : draft.term(stated);
      if (corollary.equals(formula)) {
        own.add(kind, ruleClass, options);
      } else {
        corollaries.add(
            () -> {
              Name name =
                  corollary(draft, word, fact, corollary, options.getOrDefault(":HINTS", F));
              new Rules(draft, name, corollary).add(kind, ruleClass, options);
              names.add(name);
            });
      }
    }
    corollaries.forEach(Runnable::run);
    return names;
  }

  /** Brings back what the scope knew of the rules, with those names, that an earlier pass made. */
  public static void restore(Draft draft, List<Name> rules, Value classes) {
    if (Lists.any(listed(classes), each -> kind(each).equals(":WELL-FOUNDED-RELATION"))) {
      rules.forEach(name -> Termination.noteRelation(draft, name));
    }
  }

  private static List<Value> listed(Value classes) {
    return Data.isKeyword(classes)
        ? List.of(classes)
        : Data.items(classes, "a list of rule classes");
  }

  private static String kind(Value ruleClass) {
    return Data.word(Lisp.isPair(ruleClass) ? ruleClass.part(0) : ruleClass, "a rule class");
  }

  /** It may hold by cases alone, or else by the rules as they were before the theorem. */
  private static Name corollary(Draft draft, String word, Name fact, Term corollary, Value hints) {
    return draft.establish(
        word + "-COROLLARY",
        corollary,
        "a corollary",
        () ->
            HintReader.read(draft, word, corollary, hints).using(fact, Bindings.NONE, draft.world));
  }
}
