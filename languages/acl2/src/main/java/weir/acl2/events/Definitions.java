package weir.acl2.events;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.ORD_LESSP;
import static weir.logic.term.Core.T;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import weir.acl2.proof.Draft;
import weir.acl2.proof.Guidance;
import weir.acl2.proof.HintReader;
import weir.acl2.proof.Pass;
import weir.acl2.rules.Restatements;
import weir.acl2.rules.Termination;
import weir.acl2.syntax.BookError;
import weir.acl2.syntax.Data;
import weir.acl2.translate.Declarations;
import weir.acl2.translate.Translator;
import weir.acl2.world.Meaning;
import weir.acl2.world.Operator;
import weir.acl2.world.World;
import weir.definitions.FunctionShell;
import weir.definitions.Proposal;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.logic.term.Var;
import weir.logic.theory.Definition;
import weir.logic.theory.FnInfo;
import weir.logic.theory.Measure;
import weir.logic.theory.Name;

/** DEFUN and MUTUAL-RECURSION, in either mode. */
final class Definitions {
  /** One definition as it was written. */
  record Written(Value form, String word, List<Var> formals, Declarations declared, Value body) {
    static Written read(Value form) {
      List<Value> parts = Data.arguments(form, 3, Integer.MAX_VALUE, "(defun name formals body)");
      return new Written(
          form,
          Data.word(parts.get(0), "a name"),
          Translator.formals(parts.get(1)),
          Declarations.read(parts.subList(2, parts.size() - 1)),
          parts.get(parts.size() - 1));
    }
  }

  private final Draft draft;
  private final List<Written> clique;
  private final boolean program;

  /** The kind of the entry: GIVEN if the checker has the definition already. */
  private final String kind;

  private Definitions(Draft draft, List<Written> clique, boolean program, String kind) {
    this.draft = draft;
    this.clique = clique;
    this.program = program;
    this.kind = kind;
  }

  static void defun(Draft draft, Value form) {
    define(draft, List.of(form), "DEFN");
  }

  static void mutualRecursion(Draft draft, Value form) {
    List<Value> members =
        Data.arguments(form, 1, Integer.MAX_VALUE, "(mutual-recursion (defun ...) ...)");
    for (Value member : members) {
      if (!Set.of("DEFUN", "DEFUND").contains(Data.head(member))) {
        throw BookError.expected("(defun ...)", member);
      }
    }
    define(draft, members, "MUTUAL-RECURSION");
    if (Lists.all(members, member -> Data.head(member).equals("DEFUND"))) {
      Value names = Data.list(Lists.map(members, member -> member.part(1).part(0)));
      SmallEvents.inTheory(draft, Data.call("IN-THEORY", Lisp.cons(Data.symbol("DISABLE"), names)));
    }
  }

  static void define(Draft draft, List<Value> forms, String kind) {
    List<Written> clique = Lists.map(forms, Written::read);
    Value mode = option(clique, ":MODE");
    boolean program =
        Data.word(mode != F ? mode : draft.world.setting(":DEFUN-MODE")).equals(":PROGRAM");
    new Definitions(draft, clique, program, kind).admit();
  }

  /** Defines in logic mode a function that is in program mode, with any more declarations. */
  static void verifyTermination(Draft draft, Value form) {
    List<Value> args =
        Data.arguments(form, 1, Integer.MAX_VALUE, "(verify-termination name declaration ...)");
    if (!(draft.world.find(Data.word(args.get(0))) instanceof Operator operator)) {
      throw BookError.expected("a function", args.get(0));
    }
    if (operator.kind() == Operator.Kind.PROGRAM) {
      List<Value> parts = new ArrayList<>(Lisp.elements(operator.form()));
      parts.addAll(3, args.subList(1, args.size()));
      new Definitions(draft, List.of(Written.read(Data.list(parts))), false, "DEFN").admit();
    }
  }

  private static Value option(List<Written> clique, String keyword) {
    return clique.stream()
        .map(each -> each.declared.get(keyword))
        .filter(value -> value != F)
        .findFirst()
        .orElse(F);
  }

  private void admit() {
    if (isSame(draft.world::find, draft.world)) {
      return;
    }
    for (Written each : clique) {
      if (!(draft.world.find(each.word) instanceof Operator old
          && old.kind() == Operator.Kind.PROGRAM
          && !program
          && isSameText(old, each))) {
        draft.claim(each.form.part(1).part(0));
      }
    }
    if (Set.copyOf(Lists.map(clique, Written::word)).size() < clique.size()) {
      throw new BookError(clique.get(0).form, "a function is defined twice");
    }
    if (Lists.any(clique, each -> draft.pass.constraint().functions().containsKey(each.word))) {
      constrained();
    } else if (!adopt()) {
      if (program) {
        programs();
      } else {
        logic();
      }
    }
  }

  private static boolean isSameText(Operator old, Written written) {
    Written before = Written.read(old.form());
    return before.formals.equals(written.formals) && before.body.equals(written.body);
  }

  /** Whether each word has a meaning with these formals, and a body that reads the same there. */
  private boolean isSame(Function<String, @Nullable Meaning> meanings, World world) {
    return Lists.all(
        clique,
        each -> {
          if (!(meanings.apply(each.word) instanceof Operator old)
              || old.body() == null
              || !old.formals().equals(each.formals)) {
            return false;
          }
          if (old.kind() == Operator.Kind.PROGRAM) {
            return program && body(each, world, true).equals(old.body());
          }
          return (program && isSameText(old, each)) || body(each, world, false).equals(old.body());
        });
  }

  private static Term body(Written written, World world, boolean running) {
    return (running ? Translator.forRunning(world) : Translator.forLogic(world))
        .closed(written.body, written.formals);
  }

  /** Takes the functions of the earlier pass, if they mean here what they meant there. */
  private boolean adopt() {
    World world = draft.world;
    for (Written each : clique) {
      if (!(draft.pass.before(each.word) instanceof Operator old)) {
        return false;
      }
      world = world.bind(each.word, old);
    }
    boolean same = isSame(draft.pass::before, world);
    draft.world = same ? world : draft.world;
    return same;
  }

  /** The world in which the bodies are read, which has the functions and nothing about them. */
  private World declaring(List<Fn> functions) {
    World world = draft.world;
    for (int i = 0; i < functions.size(); i++) {
      Written each = clique.get(i);
      world =
          world.bind(
              each.word,
              Operator.bare(
                  functions.get(i),
                  program ? Operator.Kind.PROGRAM : Operator.Kind.LOGIC,
                  each.formals,
                  each.form));
    }
    return world;
  }

  private Operator bound(Written written) {
    return (Operator) requireNonNull(draft.world.find(written.word));
  }

  /** Such a function is only declared in the theory, so nothing can be proved from its body. */
  private void programs() {
    List<Fn> functions =
        Lists.map(clique, each -> draft.declare(each.word, each.formals.size(), "DCL"));
    draft.world = declaring(functions);
    for (Written each : clique) {
      Term body = body(each, draft.world, true);
      Operator operator = bound(each).defined(body, null, List.of(), List.of());
      draft.world =
          draft
              .world
              .revise(each.word, operator)
              .withProgram(new Definition(operator.fn(), each.formals, body, body, null));
    }
  }

  /** The functions are a constraint's, which has their equations among its conjuncts. */
  private void constrained() {
    draft.world =
        declaring(
            Lists.map(
                clique,
                each -> requireNonNull(draft.pass.constraint().functions().get(each.word))));
    for (Written each : clique) {
      Operator operator = bound(each);
      Term body = body(each, draft.world, false);
      App head = (App) operator.fn().of(each.formals);
      Name equation =
          draft.establish(
              each.word + "-EQUATION",
              EQUAL.of(head, body),
              "its equation",
              () -> Guidance.none(draft.world));
      // Partners in a mutual recursion would open each other for ever.
      if (clique.size() == 1) {
        Restatements.add(draft, equation, head, body);
      }
      draft.world =
          draft.world.bind(
              each.word, operator.defined(body, equation, List.of(equation), List.of()));
    }
    Guards.declare(draft, clique);
  }

  private void logic() {
    String first = clique.get(0).word;
    List<List<Measure>> plain = Lists.map(clique, each -> measure(each, false));
    boolean ranked = Lists.any(plain, own -> Lists.any(own, m -> m.relation() == ORD_LESSP));
    List<List<Measure>> measures = ranked ? Lists.map(clique, each -> measure(each, true)) : plain;
    if (draft.pass.trust() == Pass.Trust.SKIPPED) {
      draft.used.add(draft.axiom(first, T));
    }
    Guidance guidance =
        draft.pass.trust() == Pass.Trust.NOTHING
            ? HintReader.read(draft, first, T, option(clique, ":HINTS"))
            : Guidance.none(draft.world);
    Name entry = draft.begin(first, Name.Origin.DEFN, kind, guidance.enabled());
    List<Fn> functions = new ArrayList<>();
    for (Written each : clique) {
      Fn fn =
          new Fn(
              functions.isEmpty() ? entry.text() : draft.fresh(each.word),
              each.formals.size(),
              draft.world.theory().functionCount());
      draft.update(theory -> theory.declare(fn, Name.Origin.DEFN));
      functions.add(fn);
    }
    draft.world = declaring(functions);
    List<Proposal> proposals = new ArrayList<>();
    for (Written each : clique) {
      proposals.add(
          new Proposal(
              bound(each).fn(),
              each.formals,
              body(each, draft.world, false),
              measures.get(proposals.size())));
    }
    FunctionShell.Admission admission = Termination.admit(draft, proposals, guidance);
    draft.update(theory -> admission.theory());
    draft.used.addAll(admission.used());
    for (int i = 0; i < clique.size(); i++) {
      Proposal proposal = proposals.get(i);
      Terms.functions(proposal.body())
          .forEach(fn -> draft.used.add(admission.theory().info(fn).name()));
      FnInfo info = admission.theory().info(proposal.fn());
      List<Name> standing =
          Lists.concat(
              List.of(info.counterpart()),
              clique.size() > 1 ? List.of() : InferredTypes.lemmas(draft, first, proposal));
      draft.world =
          draft.world.bind(
              clique.get(i).word,
              bound(clique.get(i))
                  .defined(proposal.body(), info.name(), List.of(info.name()), standing));
    }
    Guards.declare(draft, clique);
  }

  /** It is read before the function exists, and so cannot mention it. */
  private List<Measure> measure(Written written, boolean ranked) {
    Value form = written.declared.get(":MEASURE");
    Value relation = option(clique, ":WELL-FOUNDED-RELATION");
    relation = relation != F ? relation : draft.world.setting(":WELL-FOUNDED-RELATION");
    return form == F || Data.head(form).equals(":?")
        ? List.of()
        : List.of(Termination.declared(draft, form, relation, written.formals, ranked));
  }
}
