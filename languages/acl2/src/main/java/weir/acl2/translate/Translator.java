package weir.acl2.translate;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.T;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weir.acl2.syntax.BookError;
import weir.acl2.syntax.Data;
import weir.acl2.syntax.DataText;
import weir.acl2.syntax.Names;
import weir.acl2.syntax.StandardSymbols;
import weir.acl2.world.Meaning;
import weir.acl2.world.Operator;
import weir.acl2.world.World;
import weir.logic.code.Routine;
import weir.logic.syntax.Printer;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Deadline;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Op;
import weir.logic.term.Term;
import weir.logic.term.Text;
import weir.logic.term.Value;
import weir.logic.term.Var;

/**
 * Turns forms into terms. Macros are expanded, and LET is substituted away: the values of a scope
 * are terms in the outermost variables, so nothing is captured.
 */
public final class Translator {
  private static final Pattern CONSTANT = Pattern.compile("\\*.*\\*", Pattern.DOTALL);
  private static final int ANY = Integer.MAX_VALUE;

  /** The forms whose meaning is here, and which a book may not define. */
  public static final Set<String> SPECIAL =
      Data.words("QUOTE LET LET* LAMBDA MBE PROG2$ EC-CALL SYNTAXP BIND-FREE DECLARE FLET");

  /**
   * Where a form stands.
   *
   * @param closed whether a variable that is not in scope is an error
   * @param tests what holds there, for the guards of its calls
   */
  private record Place(Bindings scope, boolean closed, io.vavr.collection.List<Term> tests) {
    Place assuming(Term test) {
      return new Place(scope, closed, tests.prepend(test));
    }

    Place in(Bindings inner) {
      return new Place(inner, closed, tests);
    }
  }

  /** A function that FLET defines, with those that its body may call. */
  private record Local(Value lambda, Map<String, Local> outer) {}

  private Map<String, Local> locals = Map.of();

  private final World world;
  private final boolean running;

  /** Where the conditions of the guards go; null if they are not wanted. */
  private @Nullable Set<Term> obligations;

  /** How many expansions the form in hand lies within. */
  private int expansions;

  /** The terms that have been met inside FORCE or CASE-SPLIT. */
  private final Set<Term> forced = new HashSet<>();

  private Translator(World world, boolean running) {
    this.world = world;
    this.running = running;
  }

  public static Translator forLogic(World world) {
    return new Translator(world, false);
  }

  /** For code that is only run, and so may call functions in program mode and raise errors. */
  public static Translator forRunning(World world) {
    return new Translator(world, true);
  }

  /** The term, in which any variable may be free. */
  public Term term(Value form) {
    return term(form, new Place(Bindings.NONE, false, io.vavr.collection.List.empty()));
  }

  /** The term, which may have only those variables. */
  public Term closed(Value form, List<Var> formals) {
    return term(
        form, new Place(Bindings.of(formals, formals), true, io.vavr.collection.List.empty()));
  }

  /** The formulas that say that the form, where the test holds, calls nothing outside its guard. */
  public List<Term> obligations(Value form, Term test) {
    Set<Term> found = new LinkedHashSet<>();
    obligations = found;
    term(form, new Place(Bindings.NONE, false, io.vavr.collection.List.of(test)));
    obligations = null;
    return List.copyOf(found);
  }

  public Set<Term> forced() {
    return forced;
  }

  public static boolean isConstant(Value symbol) {
    return CONSTANT.matcher(Text.name(symbol)).matches();
  }

  public static Var variable(Value form) {
    String word = Data.word(form);
    if (word.isEmpty()
        || form == T
        || form == F
        || word.startsWith(":")
        || word.startsWith("&")
        || isConstant(form)) {
      throw BookError.expected("a variable", form);
    }
    return Names.variable(word);
  }

  public static List<Var> formals(Value list) {
    List<Var> formals = Lists.map(Data.items(list, "a list of variables"), Translator::variable);
    if (Set.copyOf(formals).size() < formals.size() || formals.size() >= Long.SIZE) {
      throw new BookError(list, "the variables must be distinct, and fewer than " + Long.SIZE);
    }
    return formals;
  }

  private Term term(Value form, Place place) {
    if (!Lisp.isPair(form)) {
      return atom(form, place);
    }
    try {
      Deadline.poll();
      return compound(form, place);
    } catch (BookError error) {
      throw error.within(form);
    }
  }

  private Term atom(Value form, Place place) {
    if (!Data.isSymbol(form) || form == T || form == F || Data.isKeyword(form)) {
      return form;
    }
    if (isConstant(form)) {
      if (world.find(Data.word(form)) instanceof Meaning.Constant constant) {
        return constant.value();
      }
      throw new BookError(form, "unknown constant " + DataText.excerpt(form));
    }
    Var variable = variable(form);
    Term bound = place.scope.get(variable);
    if (bound == null && place.closed) {
      throw new BookError(form, "the variable " + DataText.excerpt(form) + " is free here");
    }
    return bound != null ? bound : variable;
  }

  private Term compound(Value form, Place place) {
    List<Value> args = Data.arguments(form, 0, ANY, "a term");
    String head = Data.head(form);
    return switch (head) {
      case "" -> lambda(form.part(0), terms(args, place), place);
      case "QUOTE" -> Data.arguments(form, 1, 1, "(quote form)").get(0);
      case "IF" -> conditional(Data.arguments(form, 3, 3, "(if test then else)"), place);
      case "LET", "LET*" ->
          let(Data.arguments(form, 2, ANY, "(let bindings body)"), head.equals("LET*"), place);
      case "FLET" -> flet(Data.arguments(form, 2, ANY, "(flet definitions body)"), place);
      case "MBE" -> mbe(Data.options(args, Set.of(":LOGIC", ":EXEC"), form), form, place);
      case "PROG2$" -> {
        List<Term> both = terms(Data.arguments(form, 2, 2, "(prog2$ first second)"), place);
        yield running ? IF.of(both.get(0), both.get(1), both.get(1)) : both.get(1);
      }
      case "EC-CALL" -> unobliged(Data.arguments(form, 1, 1, "(ec-call call)").get(0), place);
      case "SYNTAXP", "BIND-FREE" -> {
        forRunning(world).term(Data.arguments(form, 1, 2, "a test of terms").get(0));
        yield Lisp.ADVICE.of(form);
      }
      default -> named(head, form, args, place);
    };
  }

  private List<Term> terms(List<Value> forms, Place place) {
    return Lists.map(forms, form -> term(form, place));
  }

  private Term conditional(List<Value> parts, Place place) {
    Term test = term(parts.get(0), place);
    Term yes = parts.get(1) == parts.get(0) ? test : term(parts.get(1), place.assuming(test));
    return IF.of(test, yes, term(parts.get(2), place.assuming(Literals.negate(test))));
  }

  private Term lambda(Value function, List<Term> args, Place place) {
    if (!Data.head(function).equals("LAMBDA")) {
      throw BookError.expected("a function's name or a lambda expression", function);
    }
    List<Value> parts = Data.arguments(function, 2, ANY, "(lambda formals body)");
    List<Var> formals = formals(parts.get(0));
    checkCount("this lambda", formals.size(), args.size(), function);
    return body(parts, new Place(Bindings.of(formals, args), true, place.tests));
  }

  private Term unobliged(Value form, Place place) {
    Set<Term> wanted = obligations;
    obligations = null;
    Term term = term(form, place);
    obligations = wanted;
    return term;
  }

  /** A local function has no variables but its formals, so a call of it is that of a lambda. */
  private Term flet(List<Value> parts, Place place) {
    Map<String, Local> inner = new HashMap<>(locals);
    for (Value definition : Data.items(parts.get(0), "a list of definitions")) {
      Data.arguments(definition, 2, ANY, "(name formals body)");
      String word = Data.word(definition.part(0), "a name");
      if (SPECIAL.contains(word)
          || StandardSymbols.commonLisp().contains(definition.part(0))
          || word.equals("IF")) {
        throw BookError.expected("a name that is not one of Lisp's own", definition.part(0));
      }
      inner.put(word, new Local(Lisp.cons(Data.symbol("LAMBDA"), definition.part(1)), locals));
    }
    return among(inner, () -> body(parts, place));
  }

  private Term among(Map<String, Local> visible, Supplier<Term> work) {
    Map<String, Local> outer = locals;
    locals = visible;
    Term term = work.get();
    locals = outer;
    return term;
  }

  private Term let(List<Value> parts, boolean inTurn, Place place) {
    Bindings scope = place.scope;
    Set<Var> bound = new HashSet<>();
    for (Value binding : Data.items(parts.get(0), "a list of bindings")) {
      Value value = Data.arguments(binding, 1, 1, "(variable term)").get(0);
      Var variable = variable(binding.part(0));
      if (!bound.add(variable) && !inTurn) {
        throw new BookError(binding, DataText.excerpt(binding.part(0)) + " is bound twice");
      }
      scope = scope.with(variable, term(value, inTurn ? place.in(scope) : place));
    }
    return body(parts, place.in(scope));
  }

  /** The last of the parts, which has declarations between it and the first. */
  private Term body(List<Value> parts, Place place) {
    Declarations declared = Declarations.read(parts.subList(1, parts.size() - 1));
    declared.guards().forEach(type -> oblige(term(type, place), place));
    return term(parts.get(parts.size() - 1), place);
  }

  /** As in ACL2, only the :exec form has guards to meet, and it must equal the other. */
  private Term mbe(Map<String, Value> ways, Value form, Place place) {
    if (ways.size() < 2) {
      throw BookError.expected("(mbe :logic term :exec term)", form);
    }
    Term logic = unobliged(requireNonNull(ways.get(":LOGIC")), place);
    Term exec = term(requireNonNull(ways.get(":EXEC")), place);
    oblige(EQUAL.of(logic, exec), place);
    return logic;
  }

  private Term named(String head, Value form, List<Value> args, Place place) {
    Local local = locals.get(head);
    if (local != null) {
      List<Term> actuals = terms(args, place);
      return among(local.outer, () -> lambda(local.lambda, actuals, place));
    }
    Meaning meaning = world.find(head);
    if (meaning instanceof Meaning.Macro macro) {
      Macros.checkDepth(++expansions, form);
      Term expanded = term(Macros.expand(macro, form, world), place);
      expansions--;
      return expanded;
    }
    if (!(meaning instanceof Operator operator)) {
      throw new BookError(form, "unknown function " + DataText.name(head));
    }
    checkCount(head, operator.formals().size(), args.size(), form);
    if (operator.kind() == Operator.Kind.PROGRAM && !running) {
      throw new BookError(
          form, DataText.name(head) + " is in program mode, so the logic cannot mention it");
    }
    if (obligations != null && !operator.verified()) {
      throw new BookError(form, "the guards of " + DataText.name(head) + " are not verified");
    }
    List<Term> actuals = terms(args, place);
    if (obligations != null) {
      oblige(Bindings.of(operator.formals(), actuals).apply(operator.guard()), place);
    }
    if (head.equals("FORCE") || head.equals("CASE-SPLIT")) {
      forced.addAll(actuals);
    }
    if (running
        && head.equals("HARD-ERROR")
        && world.find("WEIR::RAISE") instanceof Operator raise) {
      return raise.fn().of(actuals.subList(1, 3));
    }
    return call(operator, actuals, world);
  }

  /** The call, as the prover is to see it. Arithmetic on constants is done, as it is in ACL2. */
  public static Term call(Operator operator, List<? extends Term> actuals, World world) {
    if (operator.kind() == Operator.Kind.ABBREVIATION) {
      return Bindings.of(operator.formals(), actuals).apply(requireNonNull(operator.body()));
    }
    Term call = operator.fn().of(actuals);
    if (call instanceof App app && app.fn().op() == Op.LISP && Fn.allValues(app.args())) {
      return new Evaluation(world).run(Routine.of(call), Map.of(), F);
    }
    return call;
  }

  private static void checkCount(String word, int wanted, int given, Value form) {
    if (wanted != given) {
      throw new BookError(
          form,
          Printer.name(word)
              + " takes "
              + Printer.count(wanted, "argument")
              + ", but has "
              + given);
    }
  }

  private void oblige(Term condition, Place place) {
    if (obligations != null && condition != T) {
      List<Term> tests = place.tests.reverse().filter(test -> test != T).asJava();
      obligations.add(Literals.implication(tests, condition));
    }
  }
}
