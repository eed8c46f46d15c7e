package weir.acl2.events;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IFF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.ORD_LESSP;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import weir.acl2.syntax.Data;
import weir.acl2.syntax.Packages;
import weir.acl2.syntax.StandardSymbols;
import weir.acl2.world.Meaning;
import weir.acl2.world.Operator;
import weir.acl2.world.World;
import weir.events.GroundZero;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Op;
import weir.logic.term.Shell;
import weir.logic.term.TypeSet;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.shells.Axiom;
import weir.shells.ShellAxioms;
import weir.shells.data.DataTypes;

/** The world of ACL2's primitives, over Nqthm's ground zero, of which only the logic is left on. */
final class Primitives {
  /** The functions whose words are not just their names without the braces. */
  private static final Map<String, Fn> RENAMED =
      Map.ofEntries(
          Map.entry("<", Lisp.LESS),
          Map.entry("UNARY-/", Lisp.RECIPROCAL),
          Map.entry("INTEGERP", Core.INTP),
          Map.entry("COMPLEX-RATIONALP", Lisp.COMPLEX_NUMBER.recognizer()),
          Map.entry("CHARACTERP", Lisp.CHARACTER.recognizer()),
          Map.entry("STRINGP", Lisp.STRING.recognizer()),
          Map.entry("WEIR::ADVICE", Lisp.ADVICE),
          Map.entry("WEIR::NATURALP", Core.NUMBERP),
          Map.entry("WEIR::COUNT", Core.COUNT),
          Map.entry("WEIR::LESSP", LESSP),
          Map.entry("WEIR::ORD-LESSP", ORD_LESSP),
          Map.entry("WEIR::ORDINALP", Core.ORDINALP));

  /** The words for the axioms of the shell of pairs. */
  private static final Map<String, String> AXIOMS =
      Map.of(
          "CAR{}-CONS{}", "WEIR::CAR-CONS",
          "CDR{}-CONS{}", "WEIR::CDR-CONS",
          "CAR{}-NCONSP{}", "WEIR::DEFAULT-CAR",
          "CDR{}-NCONSP{}", "WEIR::DEFAULT-CDR",
          "CONS{}-EQUAL", "WEIR::CONS-EQUAL",
          "CAR{}-CDR{}-ELIM", "WEIR::CAR-CDR-ELIM",
          "CAR{}-LESSP", "WEIR::CAR-LESSP",
          "CDR{}-LESSP", "WEIR::CDR-LESSP");

  private Primitives() {}

  static World world(boolean recording) {
    World world = new World(theory(recording), Packages.initial());
    Theory theory = world.theory();
    List<Fn> connectives = List.of(IF, EQUAL, NOT, IMPLIES, IFF);
    for (Fn fn : Lists.concat(connectives, Lisp.functions())) {
      boolean plain =
          connectives.contains(fn) || (fn.name().endsWith("{}") && !RENAMED.containsValue(fn));
      world = plain ? bind(world, fn.name().replace("{}", ""), fn) : world;
    }
    for (Map.Entry<String, Fn> each : new TreeMap<>(RENAMED).entrySet()) {
      world = bind(world, each.getKey(), each.getValue());
    }
    for (Map.Entry<String, String> each : new TreeMap<>(AXIOMS).entrySet()) {
      Name name = theory.name(each.getKey());
      world =
          world.bind(
              each.getValue(),
              new Meaning.Theorem(name, requireNonNull(theory.formula(name)), List.of()));
    }
    List<Name> counterparts =
        Lists.filter(theory.names(), name -> name.text().startsWith(Name.COUNTERPART));
    return world
        .fixing(counterparts)
        .fixing(Lists.map(List.of(NOT, AND, Core.OR, IMPLIES, IFF), fn -> theory.info(fn).name()))
        .bind("*ACL2-EXPORTS*", new Meaning.Constant(Data.list(StandardSymbols.exports())))
        .bind(
            "*COMMON-LISP-SYMBOLS-FROM-MAIN-LISP-PACKAGE*",
            new Meaning.Constant(Data.list(StandardSymbols.commonLisp())));
  }

  private static World bind(World world, String word, Fn fn) {
    return world.bind(word, Operator.bare(fn, Operator.Kind.LOGIC, Operator.places(fn.arity()), F));
  }

  private static Theory theory(boolean recording) {
    Theory theory =
        GroundZero.of(Theory.Mode.NQTHM)
            .withRecording(recording)
            .begin("LISP{}", Name.Origin.ADD_SHELL, "LISP", "");
    for (Shell shell : Lisp.shells()) {
      theory = ShellAxioms.declare(theory, shell);
    }
    for (Fn fn : Lists.filter(Lisp.functions(), each -> !each.inShell())) {
      TypeSet type = fn == Lisp.LESS ? TypeSet.BOOLEAN : TypeSet.ANY;
      theory =
          fn.op() == Op.RECOGNIZER
              ? DataTypes.declareUnion(theory, fn)
              : theory
                  .declare(fn, Name.Origin.ADD_SHELL)
                  .update(fn, info -> info.asPrimitive(type));
    }
    for (Axiom axiom : ShellAxioms.of(Lisp.PAIR, theory)) {
      theory = theory.withName(axiom.name(), Name.Origin.ADD_SHELL);
      theory = theory.withFormula(theory.name(axiom.name()), axiom.formula());
    }
    return theory;
  }
}
