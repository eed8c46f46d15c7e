package weir.smtlib.translate;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.ADD1;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.SUB1;
import static weir.logic.term.Core.T;
import static weir.logic.term.Core.ZEROP;
import static weir.logic.term.Core.ZERO_FN;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.logic.syntax.Printer;
import weir.logic.term.Doc;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.smtlib.problem.Problem;
import weir.smtlib.problem.Symbol;
import weir.smtlib.problem.Type;
import weir.smtlib.syntax.Unsupported;

/**
 * The encoding of each sort in use. Every instance of a datatype gets shells of its own, whose
 * fields are restricted to their sorts.
 */
final class Encodings {
  private static final int LARGEST_SORT = 200;

  private final Problem problem;
  private final Names names;
  private final Translation.Style style;
  private final Map<Type, Encoding> byType = new LinkedHashMap<>();

  Encodings(Problem problem, Names names, Translation.Style style) {
    this.problem = problem;
    this.names = names;
    this.style = style;
  }

  Collection<Encoding> all() {
    return List.copyOf(byType.values());
  }

  Encoding of(Type type) {
    Encoding known = byType.get(type);
    if (known != null) {
      return known;
    }
    if (type.size() > LARGEST_SORT) {
      throw new Unsupported("a sort contains ever larger instances of itself");
    }
    List<Symbol> constructors = problem.constructors(type);
    Encoding.Kind kind = kind(type, constructors);
    Encoding encoding =
        new Encoding(
            type,
            kind,
            switch (kind) {
              case BOOLEAN -> "BOOL";
              case INTEGER -> "INT";
              case NATURAL -> "NAT";
              case OPAQUE -> "ANY";
              case DATA -> names.fresh(type.isFunction() ? "function" : type.name());
            });
    byType.put(type, encoding);
    for (Symbol constructor : constructors) {
      List<Type> fields = Problem.fields(constructor, type);
      if (kind == Encoding.Kind.NATURAL) {
        encoding.variants.add(
            new Encoding.Variant(
                constructor.name(),
                fields,
                fields.isEmpty() ? ZERO_FN : ADD1,
                ZEROP,
                fields.isEmpty() ? List.of() : List.of(SUB1)));
      } else {
        add(encoding, constructor.name(), constructor.formals(), fields);
      }
    }
    if (kind == Encoding.Kind.DATA && constructors.isEmpty()) {
      add(
          encoding,
          type.isFunction() ? "other" : "element",
          type.isFunction() ? List.of("which") : List.of(),
          type.isFunction() ? List.of(type.skolemised()) : List.of());
    }
    return encoding;
  }

  private Encoding.Kind kind(Type type, List<Symbol> constructors) {
    if (type.equals(Type.BOOL) || type.equals(Type.INT)) {
      return type.equals(Type.BOOL) ? Encoding.Kind.BOOLEAN : Encoding.Kind.INTEGER;
    }
    if (constructors.isEmpty()) {
      return (type.isFunction() ? style.closures() : style.singletons())
          ? Encoding.Kind.DATA
          : Encoding.Kind.OPAQUE;
    }
    List<List<Type>> fields =
        Lists.map(constructors, constructor -> Problem.fields(constructor, type));
    return fields.size() == 2 && fields.contains(List.of()) && fields.contains(List.of(type))
        ? Encoding.Kind.NATURAL
        : Encoding.Kind.DATA;
  }

  Encoding.Variant add(
      Encoding encoding, String symbol, List<String> selectors, List<Type> fields) {
    String name = names.fresh(symbol);
    Encoding.Variant variant =
        new Encoding.Variant(
            symbol,
            fields,
            Names.function(name, fields.size()),
            Names.function(name + "P", 1),
            Lists.map(selectors, selector -> Names.function(names.fresh(selector), 1)));
    encoding.variants.add(variant);
    fields.forEach(this::of);
    return variant;
  }

  /** The sorts of which a value of this one can hold values, at any depth. */
  Set<Type> parts(Collection<Type> types) {
    Set<Type> found = new LinkedHashSet<>();
    for (Deque<Type> pending = new ArrayDeque<>(types); !pending.isEmpty(); ) {
      Type next = pending.pop();
      if (found.add(next)) {
        of(next).variants.forEach(variant -> pending.addAll(variant.fields()));
      }
    }
    return found;
  }

  /**
   * The constructors in the order in which to test for them. The last needs no test, and so takes
   * ill-typed objects: it is a base case if there is one.
   */
  List<Encoding.Variant> testingOrder(Encoding encoding) {
    List<Encoding.Variant> order = new ArrayList<>(encoding.variants);
    Encoding.Variant base =
        Collections.min(
            order,
            Comparator.comparingInt(
                variant ->
                    parts(variant.fields()).contains(encoding.type)
                        ? Integer.MAX_VALUE
                        : variant.fields().size()));
    order.remove(base);
    order.add(base);
    return order;
  }

  /** Whether the constructor made the term, which must be of the sort. */
  Term test(Encoding encoding, Encoding.Variant variant, Term term) {
    if (encoding.kind == Encoding.Kind.NATURAL) {
      return variant.fields().isEmpty() ? ZEROP.of(term) : NOT.of(ZEROP.of(term));
    }
    List<Encoding.Variant> order = testingOrder(encoding);
    if (order.indexOf(variant) < order.size() - 1) {
      return variant.recognizer().of(term);
    }
    return Literals.negate(
        Terms.nest(
            OR,
            Lists.map(order.subList(0, order.size() - 1), other -> other.recognizer().of(term)),
            F));
  }

  /** Some value of the sort. */
  Term sample(Type type) {
    return requireNonNull(sample(type, List.of()));
  }

  /** A value other than the {@link #sample}, if the sort has one that is easy to find. */
  Term otherSample(Type type) {
    Encoding encoding = of(type);
    if (encoding.kind != Encoding.Kind.DATA) {
      return encoding.kind == Encoding.Kind.BOOLEAN ? T : Num.ONE;
    }
    Encoding.Variant variant = testingOrder(encoding).get(0);
    return variant.maker().of(Lists.map(variant.fields(), this::sample));
  }

  private @Nullable Term sample(Type type, List<Type> open) {
    Encoding encoding = of(type);
    if (encoding.kind != Encoding.Kind.DATA) {
      return encoding.kind == Encoding.Kind.BOOLEAN ? F : Num.ZERO;
    }
    for (Encoding.Variant variant :
        open.contains(type)
            ? List.<Encoding.Variant>of()
            : Lists.reversed(testingOrder(encoding))) {
      List<Term> fields =
          variant.fields().stream()
              .map(field -> sample(field, Lists.concat(open, List.of(type))))
              .filter(Objects::nonNull)
              .toList();
      if (fields.size() == variant.fields().size()) {
        return variant.maker().of(fields);
      }
    }
    if (open.isEmpty()) {
      throw new Unsupported("the sort " + type + " has no values");
    }
    return null;
  }

  /** The events that declare the datatypes, each after those that it needs. */
  List<String> events() {
    List<Encoding> data =
        Lists.filter(byType.values(), encoding -> encoding.kind == Encoding.Kind.DATA);
    List<List<Encoding>> groups =
        Components.of(
            data,
            encoding ->
                encoding.variants.stream()
                    .flatMap(variant -> variant.fields().stream())
                    .map(this::of)
                    .filter(data::contains)
                    .toList());
    return Lists.map(
        groups,
        group ->
            group.size() == 1
                ? defdata(group.get(0)).fit(0, 80)
                : Doc.call("mutual-data", Lists.map(group, this::defdata)).fit(0, 80));
  }

  private Doc defdata(Encoding encoding) {
    List<Doc> items = new ArrayList<>(List.of(Doc.atom(Printer.name(encoding.name))));
    for (Encoding.Variant variant : encoding.variants) {
      items.add(
          Doc.call(
              variant.maker().toString(),
              IntStream.range(0, variant.fields().size())
                  .mapToObj(
                      i ->
                          Doc.call(
                              variant.accessors().get(i).toString(),
                              List.of(Doc.atom(Printer.name(of(variant.fields().get(i)).name)))))
                  .toList()));
    }
    return Doc.call("defdata", items);
  }
}
