package weir.definitions;

import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.IMPLIES;
import static weir.logic.term.Core.NIL;
import static weir.logic.term.Core.NOT;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Fn;
import weir.logic.term.Integers;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.logic.theory.Definition;
import weir.logic.theory.Theory;

/**
 * The measure of a search that keeps a list of what it has visited: how many keys of its graph are
 * not yet in that list. A step either visits a key, or finds nothing under it in the graph.
 *
 * @param seen the test that {@link #ITEM} is in {@link #VISITED}
 * @param grown what the latter becomes when the former is visited
 * @param graph the term, in one function's formals, in which items are looked up
 */
record Unvisited(Term seen, Term grown, Term graph, Lookup lookup) implements Gauge {
  private static final Var ITEM = Var.of("ITEM{}");
  private static final Var VISITED = Var.of("VISITED{}");

  /**
   * A function that walks a table, and compares each entry's key with an item.
   *
   * @param key the first entry's, in terms of the table
   * @param rests the parts of the table on which it recurs
   */
  record Lookup(Proposal function, Var table, Var item, Term key, List<App> rests) {
    static @Nullable Lookup of(Definition definition, Var table) {
      Term body = definition.normalBody();
      int place = definition.formals().indexOf(table);
      List<App> rests =
          Terms.apps(body, call -> call.is(definition.fn())).stream()
              .map(call -> call.arg(place))
              .filter(rest -> rest != table && WiderMeasures.isPath(rest))
              .map(App.class::cast)
              .distinct()
              .toList();
      for (App test : Terms.apps(body, app -> app.is(EQUAL) || Integers.isComparison(app))) {
        for (int side = 0; side < 2 && !rests.isEmpty(); side++) {
          Term key = test.arg(1 - side);
          if (test.arg(side) instanceof Var item
              && item != table
              && WiderMeasures.isPath(key)
              && Terms.contains(key, table)) {
            Proposal function =
                new Proposal(definition.fn(), definition.formals(), body, List.of());
            return new Lookup(function, table, item, key, rests);
          }
        }
      }
      return null;
    }
  }

  /** Null unless some call adds an item to a list that lacked it, and some table is searched. */
  static @Nullable Unvisited find(Clique clique, Theory theory) {
    for (Proposal member : clique.members()) {
      for (Call call : clique.calls(member.fn())) {
        for (Term test : CaseTree.conjuncts(call.tests())) {
          for (int side = 0; side < 2; side++) {
            if (test.is(NOT)
                && test.arg(0) instanceof App seen
                && seen.args().length == 2
                && theory.info(seen.fn()).recursion() != null
                && seen.arg(side) instanceof Var list) {
              Unvisited found = at(call, seen, list, seen.arg(1 - side), theory);
              if (found != null) {
                return found;
              }
            }
          }
        }
      }
    }
    return null;
  }

  private static @Nullable Unvisited at(Call call, App seen, Var list, Term item, Theory theory) {
    UnaryOperator<Term> general =
        term -> Terms.replace(Terms.replace(term, item, ITEM), list, VISITED);
    List<Term> grown =
        Lists.filter(
            Lists.map(Arrays.asList(call.term().args()), general),
            arg -> Terms.variables(arg).equals(Set.of(ITEM, VISITED)));
    Term all = Terms.list(Lists.concat(call.tests(), List.of(call.term())), NIL);
    for (App search : Terms.apps(ArgumentBounds.opened(all, theory), app -> !grown.isEmpty())) {
      Definition definition = theory.info(search.fn()).definition();
      for (int i = 0; definition != null && i < search.args().length; i++) {
        Term graph = search.arg(i);
        Lookup lookup = Lookup.of(definition, definition.formals().get(i));
        if (lookup != null
            && !Terms.contains(graph, list)
            && definition.bind(search).apply(lookup.item).equals(item)) {
          return new Unvisited(general.apply(seen), grown.get(0), graph, lookup);
        }
      }
    }
    return null;
  }

  @Override
  public String stem() {
    return "UNVISITED";
  }

  /** They prove that a visit does not raise it, and lowers it unless the lookup finds nothing. */
  @Override
  public List<String> events(String count, UnaryOperator<String> fresh) {
    String falls = fresh.apply(count + "-FALLS");
    String stays = fresh.apply(count + "-STAYS");
    Var table = lookup.table;
    Bindings visiting = Bindings.of(ITEM, lookup.item);
    String before = "(%s %s %s)".formatted(count, table, VISITED);
    String after = "(%s %s %s)".formatted(count, table, visiting.apply(grown));
    return List.of(
        "(defn %s (%s %s) (if %s (plus (if %s 0 1) %s) 0))"
            .formatted(
                count,
                table,
                VISITED,
                lookup.rests.get(0).fn().shell().constructed(table),
                Bindings.of(ITEM, lookup.key).apply(seen),
                String.join(
                    " ",
                    Lists.map(lookup.rests, rest -> "(%s %s %s)".formatted(count, rest, VISITED)))),
        "(prove-lemma %s (rewrite) (leq %s %s))".formatted(falls, after, before),
        "(prove-lemma %s (rewrite) (implies (and (not %s) (not (lessp %s %s))) (equal %s %s)))"
            .formatted(
                stays,
                visiting.apply(seen),
                after,
                before,
                lookup.function.head(),
                lookup.function.baseCase(List.of(lookup.function.fn()))));
  }

  /** A visit adds its item, and loses none. */
  @Override
  public List<Term> helpful() {
    Term after = Bindings.of(VISITED, grown).apply(seen);
    Var other = Var.of("OTHER{}");
    Term before = Bindings.of(ITEM, other).apply(seen);
    return List.of(after, IMPLIES.of(before, Bindings.of(VISITED, grown).apply(before)));
  }

  /** The function's partners may name the graph otherwise. */
  @Override
  public List<Term> measures(Fn count, Proposal member) {
    Set<Term> graphs = new LinkedHashSet<>(List.of(graph));
    for (Var old : Terms.variables(graph)) {
      member.formals().forEach(formal -> graphs.add(Bindings.of(old, formal).apply(graph)));
    }
    return graphs.stream()
        .filter(each -> member.formals().containsAll(Terms.variables(each)))
        .flatMap(
            each ->
                member.formals().stream()
                    .filter(list -> !Terms.contains(each, list))
                    .map(list -> count.of(each, list)))
        .toList();
  }
}
