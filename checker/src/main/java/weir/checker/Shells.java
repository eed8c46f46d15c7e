package weir.checker;

import static weir.checker.Rejection.require;
import static weir.logic.term.Core.ADD1;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.COUNT;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.PLUS;
import static weir.logic.term.Core.T;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import weir.logic.term.App;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Shell;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Value;
import weir.logic.term.Var;

/**
 * The shell principle: admits shells, and states their axioms. The objects of a shell are its base
 * object and the finite nests of its constructor whose fields meet their restrictions, with COUNT
 * as their size. The axioms are made here from the declaration, and each is true of those objects.
 */
final class Shells {
  private static final Var X = Var.of("X");

  private final Shell shell;
  private final Scope scope;
  private final Fn make;
  private final List<Term> parts;

  private Shells(Shell shell, Scope scope) {
    this.shell = shell;
    this.scope = scope;
    this.make = shell.constructor();
    this.parts = Lists.map(shell.fields(), field -> Var.of(field.accessor().name()));
  }

  /**
   * Reads shells whose fields may hold each other's objects, and then recognisers for unions of
   * shells.
   */
  static void admit(Scope scope, Tokens in) {
    List<Shell> shells = in.list(() -> read(scope, in));
    TypeSet declared = TypeSet.ofFirst(scope.theory.shells().size());
    for (Fn union : in.list(() -> Fn.union(in.word(), 0, in.set()))) {
      require(
          union.recognised().within(declared), union + " recognises a shell that does not exist");
      scope.declare(union).makePrimitive();
    }
    // No recogniser could say which side of a restriction a later shell was on.
    for (Shell shell : shells) {
      require(
          Lists.all(
              shell.fields(),
              field ->
                  (field.allowed().isOpen() ? field.allowed().complement() : field.allowed())
                      .within(declared)),
          "a restriction names a shell that does not exist");
      assumeAxioms(shell, scope);
    }
    scope.line.name = shells.get(0).constructor().name();
  }

  /**
   * A default exists already and meets its restriction, so a field always has something to hold.
   */
  private static Shell read(Scope scope, Tokens in) {
    int index = scope.theory.shells().size();
    List<String> names = List.of(in.word(), in.word(), in.word());
    List<Shell.FieldSpec> fields =
        in.list(
            () ->
                new Shell.FieldSpec(
                    in.word(), in.set(), in.word().equals("base") ? null : (Value) in.term()));
    Shell shell =
        new Shell(
            index,
            0,
            names.get(0),
            names.get(1).equals("-") ? null : names.get(1),
            names.get(2),
            fields);
    for (Shell.Field field : shell.fields()) {
      require(
          field.fallback().type().meets(field.allowed()) && !field.accessor().name().endsWith("-"),
          "the field " + field.accessor() + " is not admissible");
    }
    shell.functions().forEach(fn -> scope.declare(fn).makePrimitive());
    return shell;
  }

  static void assumeAxioms(Shell shell, Scope scope) {
    Shells axioms = new Shells(shell, scope);
    IntStream.range(0, shell.fields().size()).forEach(axioms::accessor);
    if (!shell.fields().isEmpty()) {
      axioms.constructor();
    } else if (shell.hasBase()) {
      scope.assume(
          shell.recognizer().name() + "-ELIMINATOR",
          EQUAL.of(
              shell.recognizer().of(X),
              OR.of(EQUAL.of(X, shell.baseObject()), EQUAL.of(X, axioms.make.of()))));
    }
  }

  /** That the term meets the field's restriction, or else that it does not. */
  private Term meets(int field, Term term, boolean truth) {
    TypeSet allowed = shell.field(field).allowed();
    List<Fn> exact = Lists.filter(scope.theory.recognisers(), fn -> fn.recognised() == allowed);
    List<Fn> listed =
        !exact.isEmpty()
            ? exact.subList(0, 1)
            : Lists.filter(
                scope.theory.recognisers(),
                fn -> fn.inShell() && fn.recognised().meets(allowed) != allowed.isOpen());
    boolean anyOf = truth != allowed.isOpen();
    return Terms.nest(
        anyOf ? OR : AND,
        Lists.map(listed, fn -> anyOf ? fn.of(term) : NOT.of(fn.of(term))),
        Core.truth(!anyOf));
  }

  private Term ifMeets(int field, Term term, Term yes, Term no) {
    return shell.field(field).allowed() == TypeSet.ANY
        ? yes
        : IF.of(meets(field, term, true), yes, no);
  }

  private Term isMade() {
    return shell.hasBase()
        ? AND.of(shell.recognizer().of(X), NOT.of(EQUAL.of(X, shell.baseObject())))
        : shell.recognizer().of(X);
  }

  private Value defaultSize(int field) {
    return new Evaluation(scope).value(COUNT.of(shell.field(field).fallback()));
  }

  private void accessor(int i) {
    Fn read = shell.field(i).accessor();
    Term fallback = shell.field(i).fallback();
    App made = (App) make.of(parts);
    scope.assume(
        read.name() + "-" + make.name(),
        EQUAL.of(read.of(made), ifMeets(i, parts.get(i), parts.get(i), fallback)));
    scope.assume(
        read.name() + "-N" + shell.recognizer().name(),
        IMPLIES.of(NOT.of(shell.recognizer().of(X)), EQUAL.of(read.of(X), fallback)));
    scope.assume(
        read.name() + "-LESSP", IMPLIES.of(isMade(), LESSP.of(COUNT.of(read.of(X)), COUNT.of(X))));
    if (shell.field(i).allowed() != TypeSet.ANY) {
      scope.assume(
          read.name() + "-TYPE-RESTRICTION",
          IMPLIES.of(meets(i, parts.get(i), false), EQUAL.of(made, made.with(i, fallback))));
    }
    if (defaultSize(i) == Num.ZERO) {
      scope.assume(read.name() + "-LESSEQP", NOT.of(LESSP.of(COUNT.of(X), COUNT.of(read.of(X)))));
    }
  }

  private List<Term> eachField(IntFunction<Term> term) {
    return IntStream.range(0, parts.size()).mapToObj(term).toList();
  }

  private void constructor() {
    List<Term> others = eachField(i -> Var.of(shell.field(i).accessor().name() + "-"));
    List<Term> defaults = eachField(i -> shell.field(i).fallback());
    Term agree =
        Terms.nest(
            AND,
            eachField(
                i ->
                    ifMeets(
                        i,
                        parts.get(i),
                        ifMeets(
                            i,
                            others.get(i),
                            EQUAL.of(parts.get(i), others.get(i)),
                            EQUAL.of(parts.get(i), defaults.get(i))),
                        ifMeets(i, others.get(i), EQUAL.of(defaults.get(i), others.get(i)), T))),
            T);
    Term size =
        Terms.nest(
            PLUS,
            eachField(i -> ifMeets(i, parts.get(i), COUNT.of(parts.get(i)), defaultSize(i))),
            Num.ZERO);
    Term remade = make.of(eachField(i -> shell.field(i).accessor().of(X)));
    String fields = String.join("-", Lists.map(shell.fields(), field -> field.accessor().name()));
    scope.assume(
        make.name() + "-EQUAL", EQUAL.of(EQUAL.of(make.of(parts), make.of(others)), agree));
    scope.assume(
        make.name() + "-" + fields, EQUAL.of(remade, IF.of(isMade(), X, make.of(defaults))));
    scope.assume(fields + "-ELIM", IMPLIES.of(isMade(), EQUAL.of(remade, X)));
    scope.assume("COUNT-" + make.name(), EQUAL.of(COUNT.of(make.of(parts)), ADD1.of(size)));
  }
}
