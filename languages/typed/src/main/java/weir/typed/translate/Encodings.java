package weir.typed.translate;

import static java.util.Objects.requireNonNull;
import static weir.logic.term.Core.ADD1;
import static weir.logic.term.Core.AND;
import static weir.logic.term.Core.F;
import static weir.logic.term.Core.NOT;
import static weir.logic.term.Core.OR;
import static weir.logic.term.Core.SUB1;
import static weir.logic.term.Core.T;
import static weir.logic.term.Core.ZEROP;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.logic.syntax.Sexp;
import weir.logic.term.Core;
import weir.logic.term.Deadline;
import weir.logic.term.Graphs;
import weir.logic.term.Lists;
import weir.logic.term.Literals;
import weir.logic.term.Num;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Value;
import weir.typed.lang.DataType;
import weir.typed.lang.Program;
import weir.typed.lang.Type;
import weir.typed.lang.Unsupported;

/**
 * The encoding of each type in use. Every instance of a data type gets shells of its own, whose
 * fields are restricted to their types.
 */
final class Encodings {
  /** With more constructors than this, the last is not told by denying all the rest. */
  private static final int FEW_VARIANTS = 3;

  private static final int LARGEST_TYPE = 200;
  private static final int MOST_TYPES = 5_000;

  private final Program program;
  private final Names names;
  private final Style style;
  private final Map<Type, Encoding> byType = new LinkedHashMap<>();
  private final Map<Type, List<Encoding.Variant>> orders = new HashMap<>();
  private final Map<Type, Boolean> comparable = new HashMap<>();

  Encodings(Program program, Names names, Style style) {
    this.program = program;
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
    if (type.size() > LARGEST_TYPE || byType.size() > MOST_TYPES) {
      throw new Unsupported("a sort contains ever larger instances of itself");
    }
    Encoding.Kind kind = kind(type);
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
    program.constructors(type).forEach(constructor -> add(encoding, constructor));
    if (kind == Encoding.Kind.DATA && type.isFunction()) {
      add(encoding, "other", List.of("which"), List.of(Style.unmodelled("function")));
    } else if (kind == Encoding.Kind.DATA && type.isOpaque()) {
      IntStream.range(0, style.size(type))
          .forEach(i -> add(encoding, "element" + i, List.of(), List.of()));
    }
    return encoding;
  }

  private Encoding.Kind kind(Type type) {
    if (type.kind() != Type.Kind.DATA) {
      return switch (type.kind()) {
        case BOOL -> Encoding.Kind.BOOLEAN;
        case INT -> Encoding.Kind.INTEGER;
        default ->
            (type.isFunction()
                    ? style.closures || style.stored.contains(type)
                    : style.size(type) > 0)
                ? Encoding.Kind.DATA
                : Encoding.Kind.OPAQUE;
      };
    }
    List<List<Type>> fields =
        Lists.map(program.constructors(type), each -> program.dataType(type).fields(each, type));
    if (fields.size() != 2 || !fields.contains(List.of())) {
      return Encoding.Kind.DATA;
    }
    return fields.contains(List.of(type))
        ? Encoding.Kind.NATURAL
        : Lists.all(fields, List::isEmpty) ? Encoding.Kind.BOOLEAN : Encoding.Kind.DATA;
  }

  private void add(Encoding encoding, DataType.Constructor constructor) {
    List<Type> fields = program.dataType(encoding.type).fields(constructor, encoding.type);
    String name = constructor.name();
    if (encoding.kind == Encoding.Kind.DATA) {
      add(encoding, name, Lists.map(constructor.fields(), DataType.Field::name), fields);
    } else if (!fields.isEmpty()) {
      encoding.add(new Encoding.Variant(name, fields, List.of(0), ADD1, ZEROP, List.of(SUB1)));
    } else {
      Value constant =
          encoding.kind == Encoding.Kind.NATURAL
              ? Num.ZERO
              : Core.truth(encoding.variants().isEmpty());
      encoding.add(
          new Encoding.Variant(name, fields, List.of(), constant.maker(), ZEROP, List.of()));
    }
  }

  Encoding.Variant add(
      Encoding encoding, String symbol, List<String> selectors, List<Type> fields) {
    Deadline.poll();
    String name = names.fresh(symbol);
    List<Integer> stored =
        IntStream.range(0, fields.size()).filter(i -> !isUnit(fields.get(i))).boxed().toList();
    Encoding.Variant variant =
        new Encoding.Variant(
            symbol,
            fields,
            stored,
            Names.function(name, stored.size()),
            Names.function(name + "P", 1),
            Lists.map(stored, i -> Names.function(names.fresh(selectors.get(i)), 1)));
    encoding.add(variant);
    fields.forEach(this::of);
    return variant;
  }

  /** Whether it is a constant's type and nothing else's. A field of it might still fail. */
  private boolean isUnit(Type type) {
    List<DataType.Constructor> constructors = program.constructors(type);
    return !style.tracksFailure
        && constructors.size() == 1
        && constructors.get(0).fields().isEmpty();
  }

  /** A field of an object that the constructor made. */
  Term field(Encoding.Variant variant, int index, Term object) {
    int place = variant.stored().indexOf(index);
    if (place < 0) {
      return sample(variant.fields().get(index));
    }
    return variant.stored(place, object);
  }

  /** The types of which a value of these can hold values, at any depth. */
  Set<Type> parts(Collection<Type> types) {
    return Graphs.reached(
        types,
        type -> of(type).variants().stream().flatMap(each -> each.fields().stream()).toList());
  }

  /** Whether its values hold no functions, so that equal values are the same object. */
  boolean isComparable(Type type) {
    return comparable.computeIfAbsent(
        type, key -> !Lists.any(parts(List.of(key)), Type::isFunction));
  }

  /**
   * The constructors in the order in which to test for them. The last needs no test, and so takes
   * ill-typed objects: it is a base case if there is one.
   */
  List<Encoding.Variant> testingOrder(Encoding encoding) {
    List<Encoding.Variant> known = orders.get(encoding.type);
    if (known != null && !encoding.type.isFunction()) {
      return known;
    }
    List<Encoding.Variant> order = new ArrayList<>(encoding.variants());
    Encoding.Variant base =
        Collections.min(
            order,
            Comparator.comparingInt(
                variant ->
                    parts(variant.fields()).contains(encoding.type)
                        ? Integer.MAX_VALUE
                        : variant.stored().size()));
    if (encoding.kind != Encoding.Kind.BOOLEAN) {
      order.remove(base);
      order.add(base);
    }
    orders.put(encoding.type, order);
    return order;
  }

  /** Whether the constructor made the term, which must be of the type. */
  Term test(Encoding encoding, Encoding.Variant variant, Term term) {
    if (encoding.kind == Encoding.Kind.NATURAL) {
      return variant.fields().isEmpty() ? ZEROP.of(term) : NOT.of(ZEROP.of(term));
    }
    if (encoding.kind == Encoding.Kind.BOOLEAN) {
      return variant.make(List.of()) == T ? term : Literals.negate(term);
    }
    List<Encoding.Variant> order = testingOrder(encoding);
    if (order.get(order.size() - 1) != variant) {
      return variant.recognizer().of(term);
    }
    if (order.size() > FEW_VARIANTS) {
      // Naming the others would split a proof into a case for each of them.
      return NOT.of(AND.of(encoding.recognizer.of(term), NOT.of(variant.recognizer().of(term))));
    }
    return Literals.negate(
        Terms.nest(
            OR,
            Lists.map(order.subList(0, order.size() - 1), other -> other.recognizer().of(term)),
            F));
  }

  /** Some value of the type. */
  Term sample(Type type) {
    return requireNonNull(sample(type, List.of()));
  }

  /** A value other than the {@link #sample}, if the type has one that is easy to find. */
  Term otherSample(Type type) {
    Encoding encoding = of(type);
    if (encoding.kind != Encoding.Kind.DATA) {
      return encoding.kind == Encoding.Kind.BOOLEAN ? T : Num.ONE;
    }
    Encoding.Variant variant = testingOrder(encoding).get(0);
    return variant.make(Lists.map(variant.fields(), this::sample));
  }

  private @Nullable Term sample(Type type, List<Type> open) {
    Deadline.poll();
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
        return variant.make(fields);
      }
    }
    if (open.isEmpty()) {
      throw new Unsupported("the sort " + type + " has no values");
    }
    return null;
  }

  /** The events that declare the data types, each after those that it needs. */
  List<Sexp> events() {
    Predicate<Encoding> data = encoding -> encoding.kind == Encoding.Kind.DATA;
    List<List<Encoding>> groups =
        Graphs.components(
            Lists.filter(byType.values(), data),
            encoding ->
                encoding.variants().stream()
                    .flatMap(variant -> variant.fields().stream())
                    .map(this::of)
                    .filter(data)
                    .toList());
    return Lists.map(
        groups,
        group ->
            group.size() == 1
                ? defdata(group.get(0))
                : Forms.call("mutual-data", Lists.map(group, this::defdata)));
  }

  private Sexp defdata(Encoding encoding) {
    List<Sexp> items = new ArrayList<>(List.of(Forms.word(encoding.name)));
    for (Encoding.Variant variant : encoding.variants()) {
      List<Type> fields = variant.storedFields();
      items.add(
          Forms.call(
              variant.maker().name(),
              IntStream.range(0, fields.size())
                  .mapToObj(
                      i ->
                          Forms.call(
                              variant.accessors().get(i).name(),
                              Forms.word(of(fields.get(i)).name)))
                  .toList()));
    }
    return Forms.call("defdata", items);
  }
}
