package weir.haskell.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import weir.haskell.core.Core;
import weir.haskell.core.Global;
import weir.haskell.core.Primitive;
import weir.haskell.core.StatedLemma;
import weir.haskell.syntax.Problem;
import weir.haskell.translate.Translator.Claim;
import weir.haskell.translate.Value.Env;
import weir.haskell.translate.Value.Thunk;
import weir.logic.term.Lists;

/**
 * Chooses the library's lemmas that bear on a claim, and states them for its instances. They are
 * only claims: nothing here says that one is true.
 */
public final class LibraryLemmas {
  /**
   * A lemma at one instance.
   *
   * @param before those that may help to prove it
   */
  public record Lemma(Claim claim, List<Lemma> before) {}

  /** The predicates that a lemma may bring into a proof which does not mention them. */
  private static final Set<String> INVARIANTS = Set.of("valid", "ascending");

  private record Use(StatedLemma stated, List<Value> dictionaries) {}

  private final Translator translator;
  private final Specialiser specialiser;
  private final Function<String, List<StatedLemma>> stated;
  private final Map<String, List<StatedLemma>> files = new HashMap<>();
  private final Map<Use, Residual> roots = new HashMap<>();
  private final Map<Use, Optional<Lemma>> lemmas = new HashMap<>();

  /** Takes the lemmas about each of the library's files, by the last part of its name. */
  public LibraryLemmas(Translator translator, Function<String, List<StatedLemma>> stated) {
    this.translator = translator;
    this.specialiser = translator.specialiser;
    this.stated = stated;
  }

  /** Those that speak only of what the claim reaches, each after those that it may need. */
  public List<Lemma> about(Claim claim) {
    synchronized (translator) {
      return about(translator.reached(claim), List.of());
    }
  }

  private List<Lemma> about(Set<Residual> all, List<StatedLemma> excluded) {
    List<Residual> reached = Lists.filter(all, each -> each.global.place.inLibrary());
    List<Lemma> chosen = new ArrayList<>();
    for (String file : new TreeSet<>(Lists.map(reached, each -> fileOf(each.global)))) {
      List<StatedLemma> inFile = files.computeIfAbsent(file, stated);
      for (StatedLemma each : Lists.filter(inFile, lemma -> !excluded.contains(lemma))) {
        for (Use use : uses(each, Lists.filter(reached, it -> fileOf(it.global).equals(file)))) {
          if (Lists.all(
              root(use).body().calls(), call -> all.contains(call) || isAuxiliary(call))) {
            lemma(use, inFile.subList(inFile.indexOf(each), inFile.size())).ifPresent(chosen::add);
          }
        }
      }
    }
    return chosen;
  }

  private static String fileOf(Global global) {
    return global.place.file().substring(global.place.file().lastIndexOf('.') + 1);
  }

  private static boolean isAuxiliary(Residual function) {
    return INVARIANTS.contains(function.global.name)
        || function.global.place.file().contains(StatedLemma.MODULES);
  }

  /** If it names one of the functions, the lemma at each lawful instance at which any is taken. */
  private static List<Use> uses(StatedLemma lemma, List<Residual> functions) {
    if (!Lists.any(functions, each -> lemma.names().contains(each.global.name))) {
      return List.of();
    } else if (lemma.typeClass().isEmpty()) {
      return List.of(new Use(lemma, List.of()));
    }
    return functions.stream()
        .flatMap(each -> each.dictionaries.stream())
        .filter(each -> each.instance().isOf(lemma.typeClass()) && Specialiser.isStandard(each))
        .distinct()
        .map(each -> new Use(lemma, List.of(each)))
        .toList();
  }

  /** The lemma's formula, for all values of its arguments. */
  private Residual root(Use use) {
    return roots.computeIfAbsent(
        use,
        key -> {
          Global global = use.stated.global().get();
          List<Core.Var> dictionaries = Lists.map(use.dictionaries, each -> new Core.Var(""));
          List<Core.Var> formals =
              Stream.generate(() -> new Core.Var("")).limit(global.arity).toList();
          Core formula = new Core.Ref(global).on(dictionaries).on(formals);
          for (Core.Var formal : Lists.reversed(formals)) {
            formula = new Core.Prim(Primitive.EVERY).on(new Core.Lam(formal, formula));
          }
          Core whole = Core.lambda(dictionaries, formula);
          return new Residual(
              global,
              List.of(),
              made ->
                  specialiser.body(
                      made,
                      () ->
                          specialiser.apply(
                              specialiser.eval(whole, Env.inside(io.vavr.collection.List.empty())),
                              Lists.map(use.dictionaries, Thunk::of))));
        });
  }

  /** Nothing if it has no translation at this instance, which can only lose a proof. */
  private Optional<Lemma> lemma(Use use, List<StatedLemma> itAndLater) {
    if (!lemmas.containsKey(use)) {
      lemmas.put(use, Optional.empty());
      try {
        Claim claim = translator.lemma(root(use));
        lemmas.put(
            use, Optional.of(new Lemma(claim, about(translator.reached(claim), itAndLater))));
      } catch (Problem beyond) {
        return Optional.empty();
      }
    }
    return lemmas.getOrDefault(use, Optional.empty());
  }
}
