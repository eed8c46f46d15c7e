package weir.typed.translate;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.IF;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.T;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Graphs;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.typed.lang.Type;
import weir.waterfall.quantifiers.Skolemiser;

/**
 * Partial functions. A failure is an open constant, and each function that can reach one gets a
 * twin predicate, with the same tests, which says that it does not.
 *
 * <p>The predicate takes every argument of a call to be evaluated, and a test before its branch. So
 * it covers all that a lazy evaluation needs, provided that the translation drops nothing that is
 * needed: where it would, it keeps the term under a mark.
 */
final class Failures {
  /** Its second argument, once the first has been evaluated. */
  static final Fn AFTER = Names.function("AFTER%", 2);

  /**
   * Two translations of one expression. Its value is the first's, and it succeeds if either does.
   */
  private static final Fn EITHER = Names.function("EITHER%", 2);

  /** Whether its argument can be evaluated. */
  private static final Fn SUCCEEDS = Names.function("SUCCEEDS%", 1);

  /** The key of the constant for the failures of a type. */
  record Failure(Type type) {}

  /** The key of the function that takes over where a definition is cut off. */
  private record Beyond(Item definition) {}

  private final Translation owner;
  private final Set<Fn> fallible = new HashSet<>();
  private boolean asked;

  /** Whether some recursive call is in a definition only because it is evaluated. */
  boolean keptCalls;

  Failures(Translation owner) {
    this.owner = owner;
  }

  Typed failure(Type type) {
    Item item =
        owner.functions.item(
            new Failure(type),
            "failure",
            Item.Kind.OPEN,
            0,
            type,
            added -> added.body = owner.encodings.sample(type));
    fallible.add(item.fn);
    return owner.values.of(type, item.fn.of());
  }

  /**
   * Makes each recursive call of the definitions that the style cuts off only where a measure
   * falls. Elsewhere it goes to an open function, and counts as a failure. So where the twin holds,
   * the recursion ends, and has the program's value. A lemma asks no twin, and stays true if the
   * open function is taken to be the callee.
   */
  void cutOff() {
    Map<Fn, Item> items = owner.functions.items;
    List<Item> cut =
        Lists.filter(items.values(), item -> owner.style.cutOff.contains(item.source()));
    Function<Item, Collection<Item>> callees =
        item -> Lists.filter(cut, other -> Terms.calls(item.body, other.fn));
    for (List<Item> group : Graphs.components(cut, callees)) {
      PartialRecursion partial = PartialRecursion.of(group, items.keySet(), this::beyond);
      for (Item item : partial == null ? List.<Item>of() : group) {
        item.body = requireNonNull(partial).body(item);
        item.measure =
            Terms.anyApp(item.body, app -> Lists.any(group, each -> app.is(each.fn)))
                ? plain(partial.measure(item))
                : null;
      }
    }
  }

  /** Gives the item that body where the test holds. Elsewhere it is cut off, in the same way. */
  void confine(Item item, Term domain, Term body) {
    item.domain = domain;
    item.body = IF.of(domain, body, beyond(item).of(item.formals));
  }

  private Fn beyond(Item item) {
    Item open =
        owner.functions.item(
            new Beyond(item),
            item.fn.name() + "_beyond",
            Item.Kind.OPEN,
            item.formals.size(),
            item.result,
            added -> added.body = owner.encodings.sample(item.result));
    fallible.add(open.fn);
    return open.fn;
  }

  Term succeeds(Term term) {
    asked = true;
    return SUCCEEDS.of(term);
  }

  /** Whether a statement asks about failure, and so about what is evaluated. */
  boolean asked() {
    return asked;
  }

  /** Whether a statement asks about failure, and there is one to ask about. */
  boolean matter() {
    return asked && !fallible.isEmpty();
  }

  /** The value, which needs the term to be evaluated though it may not show it. */
  Typed after(Term needed, Typed value) {
    Term term = value.term();
    Term object = value.object();
    if (!owner.style.tracksFailure
        || needed instanceof Value
        || (object == null && term.is(IF) && isTestOf(term.arg(0), needed))) {
      return value;
    }
    return new Typed(
        value.type(),
        AFTER.of(needed, term),
        value.natural(),
        value.bound(),
        object == null ? null : AFTER.of(needed, object));
  }

  private static boolean isTestOf(Term test, Term subject) {
    return test.equals(subject)
        || (test instanceof App app && app.args().length > 0 && app.arg(0).equals(subject));
  }

  /** The value, which also succeeds where another translation of the same expression does. */
  Typed either(Typed value, Term other) {
    return value.bound().isEmpty()
        ? new Typed(value.type(), EITHER.of(value.term(), other), value.natural(), List.of(), null)
        : value;
  }

  /** Whether the term calls something that could fail in an earlier pass. It only steers. */
  boolean seemsFallible(Term term) {
    return mayFail(term)
        || Terms.anyApp(
            term,
            app -> {
              Item item = owner.functions.items.get(app.fn());
              return item != null && owner.style.fallible.contains(item.source());
            });
  }

  /** The formulas with their questions answered. Afterwards no definition has a mark. */
  List<Term> resolve(List<Term> formulas) {
    if (!asked) {
      return formulas;
    }
    List<Item> definitions = Lists.filter(owner.functions.items.values(), Item::isDefined);
    Pruning pruning = new Pruning(owner.encodings);
    if (owner.style.tracksFailure) {
      // This loses only what a lazy evaluation does not reach, such as a case that cannot arise.
      definitions.forEach(item -> item.body = pruning.of(item.body));
    }
    for (int before = 0; before < fallible.size(); ) {
      before = fallible.size();
      for (Item item : Lists.filter(definitions, each -> mayFail(each.body))) {
        fallible.add(item.fn);
        owner.style.fallible.add(item.source());
      }
    }
    List<Term> answered = Lists.map(formulas, this::plain);
    if (!owner.style.tracksFailure) {
      return answered;
    }
    List<Item> all = Lists.filter(owner.functions.items.values(), Item::isDefined);
    for (List<Item> group : Graphs.components(all, owner.functions::callees)) {
      Set<Fn> members = Set.copyOf(Lists.map(group, item -> item.fn));
      for (Item item : group) {
        // A twin's recursion ends because its definition's does.
        item.body =
            item.key instanceof Item
                ? pruning.ofPredicate(plain(item.body))
                : pruning.of(plain(keepingCalls(item.body, members)));
        if (owner.style.confined.contains(item.source())
            && !owner.style.cutOff.contains(item.source())) {
          item.body = withPlainFailures(item.body, members, false);
        }
      }
    }
    answered.replaceAll(pruning::of);
    return answered;
  }

  /**
   * The term with a sample value for each failure that is passed to a recursive call, since a
   * recursion on an unknown value is not known to end. A definition is confined only for a goal
   * that asks all its parts to succeed, and so does not depend on what value a failure has.
   */
  private Term withPlainFailures(Term term, Set<Fn> recursive, boolean passed) {
    if (!(term instanceof App app)) {
      return term;
    }
    Item item = owner.functions.items.get(app.fn());
    return passed && item != null && item.key instanceof Failure
        ? item.body
        : app.map(arg -> withPlainFailures(arg, recursive, passed || recursive.contains(app.fn())));
  }

  private Term keepingCalls(Term term, Set<Fn> group) {
    Term inner = term instanceof App app ? app.map(arg -> keepingCalls(arg, group)) : term;
    if (!inner.is(AFTER)) {
      return inner;
    }
    Term kept = DroppedCalls.kept(inner.arg(0), inner.arg(1), group);
    keptCalls |= kept != inner.arg(1);
    return kept;
  }

  private boolean mayFail(Term term) {
    return Terms.anyApp(term, app -> fallible.contains(app.fn()));
  }

  private Term plain(Term term) {
    if (term.is(EITHER)) {
      return plain(term.arg(0));
    }
    if (term.is(AFTER) || term.is(SUCCEEDS)) {
      return term.is(AFTER) ? plain(term.arg(1)) : success(term.arg(0));
    }
    Term inner = term instanceof App app ? app.map(this::plain) : term;
    return inner.is(AND) && inner.arg(0) == T && term.arg(0).is(SUCCEEDS) ? inner.arg(1) : inner;
  }

  private Term success(Term term) {
    if (!mayFail(term) || term.is(SUCCEEDS)) {
      return T;
    }
    App app = (App) term;
    if (app.is(EITHER)) {
      return IF.of(success(app.arg(0)), T, success(app.arg(1)));
    }
    if (Skolemiser.isQuantifier(app)) {
      return Skolemiser.FORALL.of(app.arg(0), success(app.arg(1)));
    }
    if (app.is(IF) || app.is(AND) || app.is(OR) || app.is(IMPLIES)) {
      Term second = success(app.arg(1));
      Term yes = app.is(OR) ? T : second;
      Term no = app.is(IF) ? success(app.arg(2)) : app.is(OR) ? second : T;
      return both(success(app.arg(0)), yes.equals(no) ? yes : IF.of(plain(app.arg(0)), yes, no));
    }
    List<Term> args = Arrays.asList(app.args());
    Term all = fallible.contains(app.fn()) ? twin(app.fn(), Lists.map(args, this::plain)) : T;
    for (Term arg : Lists.reversed(args)) {
      all = both(success(arg), all);
    }
    return all;
  }

  private static Term both(Term first, Term second) {
    if (first == T || second == F || first.equals(second)) {
      return second;
    }
    return second == T || first == F ? first : IF.of(first, second, F);
  }

  private Term twin(Fn fn, List<Term> args) {
    Item item = requireNonNull(owner.functions.items.get(fn));
    if (!item.isDefined()) {
      return F;
    }
    Consumer<Item> fill =
        added -> {
          added.formals.clear();
          added.formals.addAll(item.formals);
          added.sorts.putAll(item.sorts);
          added.measure = item.measure;
          added.domain = item.domain;
          added.body = success(item.body);
        };
    return owner
        .functions
        .item(item, fn.name() + "_succeeds", Item.Kind.DEFINED, args.size(), Type.BOOL, fill)
        .fn
        .of(args);
  }
}
