package weir.search.conjecture;

import static weir.logic.term.Core.ADD1;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.DIFFERENCE;
import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.FIX;
import static weir.logic.term.Core.INT_LESS;
import static weir.logic.term.Core.INT_MINUS;
import static weir.logic.term.Core.INT_PLUS;
import static weir.logic.term.Core.INT_TIMES;
import static weir.logic.term.Core.LESSP;
import static weir.logic.term.Core.MEMBER;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.PLUS;
import static weir.logic.term.Core.QUOTIENT;
import static weir.logic.term.Core.REMAINDER;
import static weir.logic.term.Core.SUB1;
import static weir.logic.term.Core.TIMES;
import static weir.logic.term.Core.ZERO_FN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import weir.logic.term.App;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Op;
import weir.logic.term.Shell;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.logic.theory.Basics;
import weir.logic.theory.Definition;
import weir.logic.theory.Theory;
import weir.logic.theory.Witnesses;
import weir.shells.sorts.Sort;
import weir.shells.sorts.Sorts;

/**
 * The functions from which conjectures about a goal are built, with the kinds of their arguments
 * and results. A kind is a type set.
 */
final class Vocabulary {
  /** The kind of an object that nothing looks into. */
  static final TypeSet OPAQUE = TypeSet.EMPTY;

  /** A call with more arguments is larger than any term that is built. */
  private static final int MOST_ARGUMENTS = 4;

  /** A function at some kinds. */
  record Word(Fn fn, List<TypeSet> args, TypeSet result) {}

  /** The words in which one count is told from others. */
  static final List<Word> COUNTING =
      List.of(
          binary(EQUAL, TypeSet.NUMBER, TypeSet.BOOLEAN),
          binary(LESSP, TypeSet.NUMBER, TypeSet.BOOLEAN),
          binary(PLUS, TypeSet.NUMBER, TypeSet.NUMBER),
          binary(DIFFERENCE, TypeSet.NUMBER, TypeSet.NUMBER));

  /** A term that is worth having among the smallest. */
  record Seed(Term term, TypeSet kind) {}

  final Theory theory;

  /**
   * The goal's calls that give a number from a numeral and one thing more, as a power of 2 does.
   */
  private final List<App> scales;

  private final Set<Word> own = new LinkedHashSet<>();
  private final Set<Fn> inGoal;
  final Basics basics;

  /** The functions whose values are used as more than true or false. */
  private final Set<Fn> valued = new HashSet<>();

  Vocabulary(Theory theory, Term goal) {
    this.theory = theory;
    this.inGoal = Terms.functions(List.of(goal, Conjectures.opened(goal, theory)));
    this.scales =
        Terms.apps(
            Conjectures.opened(goal, theory),
            call ->
                Conjectures.isUsers(call)
                    && call.args().length == 2
                    && call.arg(0) instanceof Num != call.arg(1) instanceof Num
                    && theory.info(call.fn()).type().set() == TypeSet.NUMBER);
    this.basics = Basics.of(theory);
    Sorts sorts = new Sorts(theory, goal);
    for (Sorts.Usage usage : sorts.usages()) {
      if (usage.fn().op() == Op.OTHER
          && (usage.fn().id() >= Core.functions().size() || usage.fn() == MEMBER)
          && Witnesses.meaning(theory, usage.fn()) != null
          && usage.fn().arity() <= MOST_ARGUMENTS) {
        List<TypeSet> args = Lists.map(usage.args(), Vocabulary::kind);
        if (!sorts.isLooseTest(usage.fn()) || sorts.isPassedOn(usage.fn())) {
          own.add(new Word(usage.fn(), args, kind(usage.result())));
          valued.add(usage.fn());
        }
        if (sorts.isLooseTest(usage.fn())) {
          own.add(new Word(usage.fn(), args, TypeSet.BOOLEAN));
        }
      }
    }
  }

  /** Whether the term is a call that serves as a test, though it may give more than T or F. */
  boolean isLooseTest(Term term) {
    return term instanceof App call
        && basics.isLisp()
        && !theory.info(call.fn()).type().set().within(TypeSet.BOOLEAN)
        && Lists.any(own, word -> word.fn == call.fn() && word.result == TypeSet.BOOLEAN);
  }

  /**
   * The kinds of value that a rule for the pattern might keep: its truth, or all of it, or each.
   */
  List<TypeSet> aspects(App pattern) {
    TypeSet kind = result(pattern, OPAQUE);
    return isLooseTest(pattern) && valued.contains(pattern.fn()) && kind != TypeSet.BOOLEAN
        ? List.of(TypeSet.BOOLEAN, kind)
        : List.of(kind);
  }

  static TypeSet kind(Sort sort) {
    return sort.shells().meets(TypeSet.LIST) ? TypeSet.LIST : sort.shells();
  }

  /** The user's recursive functions that the goal reaches, each after those that it calls. */
  List<Word> recursiveFunctions() {
    return own.stream()
        .filter(word -> theory.info(word.fn).name().event() > 0 && isRecursive(word.fn))
        .sorted(Comparator.comparingInt(word -> word.fn.id()))
        .toList();
  }

  /** The words for those functions, each after those that it calls. */
  List<Word> wordsOf(Set<Fn> functions) {
    return own.stream()
        .filter(word -> functions.contains(word.fn))
        .sorted(Comparator.comparingInt(word -> word.fn.id()))
        .toList();
  }

  List<Word> predicates() {
    return Lists.filter(own, word -> isRecursive(word.fn) && word.result == TypeSet.BOOLEAN);
  }

  List<Word> operators() {
    return Lists.filter(own, word -> isRecursive(word.fn) && isOperator(word));
  }

  private boolean isRecursive(Fn fn) {
    Definition definition = theory.info(fn).definition();
    return definition != null && definition.recursion() != null;
  }

  /** The kind of the term's value. */
  TypeSet result(App term, TypeSet otherwise) {
    Fn fn = term.fn();
    List<Word> words = Lists.filter(own, word -> word.fn == fn);
    TypeSet type = theory.info(fn).type().set();
    if ((type.isOpen() && fn.op() == Op.ACCESSOR) || (basics.isLisp() && words.isEmpty())) {
      Var field = Var.of("FIELD%");
      return kind(new Sorts(theory, EQUAL.of(field, term)).of(field));
    }
    return !words.isEmpty()
        ? words.get(0).result
        : fn.op() == Op.CONSTRUCTOR
            ? theory.family(type, type)
            : !type.listed().isEmpty() ? type : otherwise;
  }

  /** The numerals by which the pattern's functions divide, or by which one that counts down may. */
  private Set<Num> bases(App pattern) {
    Set<Num> bases = new LinkedHashSet<>();
    if (!basics.isLisp()
        && Terms.variables(pattern).size() == 1
        && Terms.apps(pattern, Conjectures::isUsers).equals(List.of(pattern))
        && Lists.any(
            own,
            word ->
                word.fn == pattern.fn()
                    && word.result.meets(TypeSet.NUMBER)
                    && Lists.all(word.args, kind -> kind.meets(TypeSet.NUMBER)))) {
      bases.addAll(List.of(Num.of(2), Num.of(3)));
    }
    List<Term> texts = new ArrayList<>(List.of(pattern));
    Terms.functions(pattern).stream()
        .filter(fn -> theory.info(fn).name().event() > 0)
        .flatMap(fn -> Stream.ofNullable(theory.info(fn).definition()))
        .forEach(each -> texts.add(each.normalBody()));
    for (Term text : texts) {
      for (App call : Terms.apps(text, app -> app.is(QUOTIENT) || app.is(REMAINDER))) {
        bases.addAll(call.arg(1) instanceof Num base ? List.of(base) : List.of());
      }
    }
    return bases;
  }

  /** For a pattern about digits: their base, and its powers of the numeric variables. */
  List<Seed> seeds(App pattern, List<Var> numbers) {
    Set<Term> seeds = new LinkedHashSet<>();
    for (Num base : bases(pattern)) {
      seeds.add(base);
      for (App scale : scales) {
        int place = List.of(scale.args()).indexOf(base);
        numbers.forEach(
            each -> seeds.addAll(place < 0 ? List.of() : List.of(scale.with(1 - place, each))));
      }
    }
    return Lists.map(seeds, each -> new Seed(each, TypeSet.NUMBER));
  }

  /** The constructors of the kind's objects. */
  List<Fn> constructors(TypeSet kind) {
    return kind == TypeSet.LIST
        ? List.of(basics.pair().constructor())
        : basics.isLisp()
            ? List.of()
            : Lists.map(
                Lists.filter(theory.shells(), shell -> shell.type().meets(kind)),
                Shell::constructor);
  }

  /** The values of the kind from which an accumulator may start. */
  List<Term> constants(TypeSet kind) {
    if (kind == TypeSet.LIST || kind.meets(TypeSet.NUMBER)) {
      return kind == TypeSet.LIST ? List.of(basics.nil()) : List.of(Num.ZERO, Num.ONE);
    }
    return Lists.map(
        Lists.filter(theory.shells(), shell -> shell.type().meets(kind) && shell.isSingleton()),
        shell -> shell.constructor().of());
  }

  /**
   * The words for right sides to go with the pattern: its own functions and those that they call,
   * operators, and the primitives of the kinds in play.
   */
  List<Word> around(App pattern, Set<TypeSet> variableKinds) {
    boolean counted =
        Lists.any(variableKinds, kind -> kind.meets(TypeSet.NUMBER))
            && result(pattern, OPAQUE) == TypeSet.BOOLEAN;
    Set<Fn> near = Terms.functions(pattern);
    boolean accumulator = Lists.any(near, fn -> Orientation.accumulates(theory.info(fn)));
    for (Fn fn : List.copyOf(near)) {
      Definition definition = theory.info(fn).definition();
      near.addAll(definition == null ? Set.of() : Terms.functions(definition.normalBody()));
    }
    List<Word> words =
        Lists.filter(
            own,
            word ->
                (near.contains(word.fn)
                        && (isRecursive(word.fn)
                            || isChoice(word)
                            || theory.info(word.fn).definition() == null))
                    || (isRecursive(word.fn)
                        && (accumulator
                            || isOperator(word)
                            || (word.args.size() == 1
                                && (inGoal.contains(word.fn)
                                    || (counted && word.result.meets(TypeSet.NUMBER)))))));
    Set<TypeSet> kinds = new LinkedHashSet<>(variableKinds);
    words.forEach(word -> kinds.addAll(near.contains(word.fn) ? List.of(word.result) : List.of()));
    kinds.add(result(pattern, OPAQUE));
    if (!bases(pattern).isEmpty()) {
      words.addAll(
          Lists.map(
              List.of(REMAINDER, QUOTIENT), fn -> binary(fn, TypeSet.NUMBER, TypeSet.NUMBER)));
    }
    // Of two terms of a size the earlier wins, and a negated LESSP serves better than one of ADD1.
    words.add(new Word(NOT, List.of(TypeSet.BOOLEAN), TypeSet.BOOLEAN));
    for (TypeSet kind : kinds) {
      primitives(kind, pattern, variableKinds, words);
    }
    words.addAll(
        List.of(
            binary(AND, TypeSet.BOOLEAN, TypeSet.BOOLEAN),
            binary(OR, TypeSet.BOOLEAN, TypeSet.BOOLEAN)));
    return words;
  }

  /** Whether it joins two things of a kind, as appending does. */
  private boolean isOperator(Word word) {
    return word.args.equals(List.of(word.result, word.result))
        && theory.info(word.fn).level() == 1
        && word.result != basics.counts();
  }

  /** Whether it has the type of a maximum, which a right side can hardly spell out. */
  private static boolean isChoice(Word word) {
    return word.result.meets(TypeSet.NUMBER) && word.args.equals(List.of(word.result, word.result));
  }

  private static Word binary(Fn fn, TypeSet kind, TypeSet result) {
    return new Word(fn, List.of(kind, kind), result);
  }

  private void primitives(TypeSet kind, App pattern, Set<TypeSet> variableKinds, List<Word> words) {
    constructors(kind).stream()
        .filter(fn -> fn.arity() > 1)
        .forEach(
            fn -> words.add(new Word(fn.shell().recognizer(), List.of(kind), TypeSet.BOOLEAN)));
    words.add(binary(EQUAL, kind, TypeSet.BOOLEAN));
    if (basics.isLisp() && kind != TypeSet.LIST) {
      words.addAll(kind == TypeSet.INTEGER ? arithmetic(pattern) : List.of());
    } else if (kind == TypeSet.NUMBER) {
      words.addAll(
          List.of(
              new Word(ZERO_FN, List.of(), kind),
              new Word(ADD1, List.of(kind), kind),
              new Word(SUB1, List.of(kind), kind),
              new Word(FIX, List.of(kind), kind),
              binary(PLUS, kind, kind),
              binary(DIFFERENCE, kind, kind),
              binary(TIMES, kind, kind),
              binary(LESSP, kind, TypeSet.BOOLEAN)));
    } else if (kind == TypeSet.INTEGER) {
      words.add(binary(INT_LESS, kind, TypeSet.BOOLEAN));
      if (result(pattern, OPAQUE) == kind) {
        words.addAll(
            List.of(
                new Word(ZERO_FN, List.of(), kind),
                binary(INT_PLUS, kind, kind),
                binary(INT_MINUS, kind, kind),
                binary(INT_TIMES, kind, kind)));
      }
    } else if (kind == TypeSet.LIST) {
      words.addAll(fixers("TRUE-LIST-FIX", kind));
      Fn append = theory.function(basics.isLisp() ? "BINARY-APPEND" : "APPEND");
      if (append != null && append.arity() == 2 && !Lists.any(words, word -> word.fn == append)) {
        words.add(binary(append, kind, kind));
      }
      Lists.union(
              List.of(OPAQUE, basics.counts()),
              Lists.filter(variableKinds, each -> each != TypeSet.LIST || basics.isLisp()))
          .forEach(
              element ->
                  words.add(new Word(basics.pair().constructor(), List.of(element, kind), kind)));
    } else {
      for (Shell shell :
          Lists.filter(
              theory.shells(), each -> each.type().meets(kind) && each.type() != TypeSet.LITATOM)) {
        words.add(
            new Word(
                shell.constructor(),
                Lists.map(shell.fields(), field -> field.allowed().listed()),
                kind));
      }
    }
  }

  /** ACL2's one arithmetic, which takes any object for a number. */
  private List<Word> arithmetic(App pattern) {
    TypeSet kind = TypeSet.INTEGER;
    List<Word> words =
        new ArrayList<>(
            List.of(binary(Lisp.LESS, kind, TypeSet.BOOLEAN), binary(Lisp.PLUS, kind, kind)));
    if (result(pattern, OPAQUE) == kind) {
      words.addAll(
          List.of(binary(Lisp.TIMES, kind, kind), new Word(Lisp.NEGATION, List.of(kind), kind)));
    }
    // Only a length, such as that of a prefix, is often a count made natural.
    boolean measures =
        Lists.any(own, word -> word.fn == pattern.fn() && word.args.contains(TypeSet.LIST));
    words.addAll(measures && result(pattern, OPAQUE) == kind ? fixers("NFIX", kind) : List.of());
    return words;
  }

  /** The function of ACL2's that forces an object into the kind, as a result often is. */
  private List<Word> fixers(String name, TypeSet kind) {
    Fn fixer = basics.isLisp() ? theory.function(name) : null;
    return fixer == null ? List.of() : List.of(new Word(fixer, List.of(kind), kind));
  }
}
