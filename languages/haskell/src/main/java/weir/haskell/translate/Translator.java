package weir.haskell.translate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.haskell.check.Property;
import weir.haskell.core.Basics;
import weir.haskell.core.Constructor;
import weir.haskell.core.Core;
import weir.haskell.core.Global;
import weir.haskell.core.Primitive;
import weir.haskell.core.Site;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.haskell.translate.Value.Env;
import weir.haskell.translate.Value.Thunk;
import weir.logic.term.Graphs;
import weir.logic.term.Lists;
import weir.typed.lang.Expr;
import weir.typed.lang.Exprs;
import weir.typed.lang.Function;
import weir.typed.lang.Position;
import weir.typed.lang.Program;
import weir.typed.lang.Statement;
import weir.typed.lang.Type;
import weir.typed.lang.Variable;

/**
 * Translates the properties of one module into one typed program, so that a property that has been
 * proved can serve as a lemma for the next. Any thread may ask.
 */
public final class Translator {
  /**
   * A property as a statement.
   *
   * @param goal that it is true, ends and throws nothing
   * @param lemma that it is true
   * @param arguments its quantified variables, of which the first stand for its arguments
   * @param assumes what must hold for the statement to be about the Haskell program
   */
  public record Claim(
      Statement goal, Statement lemma, List<Variable> arguments, Set<String> assumes) {}

  final DataTypes types = new DataTypes();
  final Node.Table nodes;
  final Specialiser specialiser;
  private final IdentityHashMap<Claim, Set<Residual>> reaches = new IdentityHashMap<>();
  private final Map<Residual, Function> functions = new LinkedHashMap<>();
  private final Map<Residual, String> names = new HashMap<>();
  private final Map<String, Global> sources = new HashMap<>();

  public Translator(Basics basics, java.util.function.Function<String, Core> library) {
    this.specialiser = new Specialiser(basics, library);
    this.nodes = specialiser.nodes;
  }

  /** All that has been translated so far. */
  public synchronized Program program() {
    return Program.of(types.all(), functions.values(), List.of());
  }

  /** The definition from which a function of the typed program comes; null if there is none. */
  public synchronized @Nullable Global source(String function) {
    return sources.get(function);
  }

  public synchronized Constructor constructor(Type type, String name) {
    return types.constructor(type, name);
  }

  /**
   * The statement that the property holds at every size; throws {@link Problem}.
   *
   * @param reading for each quantifier, one of the library's functions of a generator and a
   *     predicate, such as {@code overAll}
   * @param kept the predicate that recursive generators are shown to keep, if it looks into any
   */
  public synchronized Claim claim(
      String name,
      Place place,
      Property property,
      java.util.function.Function<Site, Core> reading,
      Core kept) {
    List<Core.Var> formals =
        Lists.map(property.arguments(), each -> new Core.Var(each.site().name()));
    Core.Var size = new Core.Var("size");
    Core formula = property.at(formals).on(size);
    for (int i = formals.size() - 1; i >= 0; i--) {
      Property.Argument argument = property.arguments().get(i);
      formula =
          reading
              .apply(argument.site())
              .on(argument.generator(), new Core.Lam(formals.get(i), formula));
    }
    Core whole = new Core.Prim(Primitive.EVERY).on(new Core.Lam(size, formula));
    specialiser.reading = reading;
    specialiser.place = place;
    Residual root =
        new Residual(
            new Global(name, place, 0, 0, () -> whole),
            List.of(),
            made -> specialiser.body(made, () -> specialiser.generators.formula(whole, kept)));
    // A fault of the specialiser's has nothing to do with types.
    root.reach();
    try {
      return claim(root, false);
    } catch (Problem untyped) {
      Claim erased = claim(Erasure.of(root, nodes, specialiser.basics), false);
      // No lemma is about its copies of the functions.
      reaches.put(erased, Set.of());
      return erased;
    }
  }

  /** One of the library's lemmas, for all types of its variables; throws {@link Problem}. */
  Claim lemma(Residual root) {
    return claim(root, true);
  }

  /** The functions to which the claim leads. */
  Set<Residual> reached(Claim claim) {
    return requireNonNull(reaches.get(claim));
  }

  /** A use of the definition as a function of that many arguments; throws {@link Problem}. */
  public synchronized Function function(Global source, Core use, int arity) {
    List<Core.Var> formals = Stream.generate(() -> new Core.Var("")).limit(arity).toList();
    List<Thunk> args = Lists.map(formals, each -> Thunk.of(nodes.of(Node.Kind.VARIABLE, each)));
    specialiser.place = source.place;
    Residual root =
        new Residual(
            source,
            formals,
            made ->
                specialiser.body(
                    made,
                    () ->
                        specialiser.apply(
                            specialiser.eval(use, Env.inside(io.vavr.collection.List.empty())),
                            args)));
    define(root.reach());
    return function(root);
  }

  private void define(Set<Residual> reached) {
    for (List<Residual> group : Graphs.components(reached, each -> each.body().calls())) {
      if (!functions.containsKey(group.get(0))) {
        define(group);
      }
    }
  }

  private Claim claim(Residual root, boolean isLemma) {
    String name = root.global.name;
    Place place = root.global.place;
    Set<Residual> reached = root.reach();
    Set<String> assumes = new TreeSet<>();
    reached.forEach(each -> assumes.addAll(each.assumes));
    reached.remove(root);
    define(reached);
    Typing typing = new Typing(this, place);
    Typing.Typed typed = typing.expect(root.body(), Type.BOOL, Typing.Context.EMPTY);
    List<Type> parameters = typing.unknowns.generalise(isLemma ? typing.quantified : List.of());
    root.traits.addAll(typing.traits());
    reached.forEach(each -> root.traits.addAll(each.traits));
    if (Strictness.mayBeLost(root.traits)) {
      throw Problem.unsupported(place, "`seq` on a function that may throw, in a proof");
    }

    Expr whole = typed.expr().get();
    requireTrueTypes(whole, Lists.concat(List.of(root), List.copyOf(reached)), place);
    Expr formula = whole;
    if (formula instanceof Expr.Quantified sized
        && !Exprs.any(
            sized.body(),
            e -> e instanceof Expr.Local l && sized.variables().contains(l.variable()))) {
      formula = sized.body();
    }
    List<Variable> arguments = new ArrayList<>();
    Exprs.forEach(
        formula,
        e -> arguments.addAll(e instanceof Expr.Quantified all ? all.variables() : List.of()));
    // The size comes first, if it is used.
    arguments.subList(0, formula.equals(whole) ? 1 : 0).clear();
    Position at = DataTypes.position(place);
    Claim claim =
        new Claim(
            new Statement(name, parameters, Connectives.safely(formula), at),
            new Statement(
                name, parameters, isLemma ? Connectives.asRule(formula) : formula, at, isLemma),
            arguments,
            assumes);
    reaches.put(claim, reached);
    return claim;
  }

  /**
   * Under a GADT's constructor, code may use a variable at a type that it has only there, and
   * inference then gives it that type everywhere. Where it really has another, the code can only
   * compare it, so the claim is as strong as the property if there are enough values to tell apart.
   */
  private void requireTrueTypes(Expr formula, List<Residual> reached, Place place) {
    Predicate<Node> refines =
        node -> node.kind == Node.Kind.TEST && ((Constructor) node.label).refines();
    if (Lists.any(reached, each -> Lists.any(each.body().all(), refines))
        && Exprs.any(
            formula,
            e ->
                e instanceof Expr.Quantified all
                    && !Lists.all(all.variables(), v -> types.isEndlessThroughout(v.type())))) {
      throw Problem.unsupported(place, "a GADT beside a variable of a finite type, in a proof");
    }
  }

  private void define(List<Residual> group) {
    Typing typing = new Typing(this, group.get(0).global.place);
    for (Residual member : group) {
      typing.group.put(
          member,
          Stream.generate(typing.unknowns::fresh).limit(member.formals.size() + 1L).toList());
    }
    List<Supplier<Function>> made = Lists.map(group, member -> define(member, typing));
    typing.parameters =
        typing.unknowns.generalise(typing.group.values().stream().flatMap(List::stream).toList());
    group.forEach(member -> member.traits.addAll(typing.traits()));
    List<Function> finished = Lists.map(made, Supplier::get);
    group.forEach(member -> functions.put(member, finished.get(group.indexOf(member))));
  }

  private Supplier<Function> define(Residual member, Typing typing) {
    List<Type> signature = requireNonNull(typing.group.get(member));
    Typing.Context context = Typing.Context.EMPTY;
    List<Typing.Typed> formals = new ArrayList<>();
    for (Core.Var formal : member.formals) {
      formals.add(typing.variable(formal.name, signature.get(formals.size())));
      context = context.with(nodes.of(Node.Kind.VARIABLE, formal), formals.get(formals.size() - 1));
    }
    Typing.Typed body = typing.expect(member.body(), signature.get(formals.size()), context);
    return () ->
        new Function(
            name(member),
            typing.parameters,
            Lists.map(formals, Typing::made),
            typing.unknowns.of(body.type()),
            member.isOpaque ? null : body.expr().get(),
            DataTypes.position(member.global.place));
  }

  Function function(Residual residual) {
    return requireNonNull(functions.get(residual));
  }

  String name(Residual residual) {
    return names.computeIfAbsent(
        residual,
        key -> {
          String stem = residual.global.name.replaceFirst("'(list|whole)", "").replace('|', '/');
          String name = sources.containsKey(stem) ? stem + "'" + sources.size() : stem;
          sources.put(name, residual.global);
          return name;
        });
  }
}
