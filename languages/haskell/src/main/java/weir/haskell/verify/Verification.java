package weir.haskell.verify;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import weir.haskell.check.NamedProperty;
import weir.haskell.check.Program;
import weir.haskell.core.Global;
import weir.haskell.print.FunctionNames;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.haskell.translate.LibraryLemmas;
import weir.haskell.translate.Translator;
import weir.haskell.translate.Translator.Claim;
import weir.library.replay.Outcome;
import weir.library.replay.Settings;
import weir.logic.term.Lists;
import weir.typed.lang.Unsupported;
import weir.typed.solve.Reading;
import weir.typed.solve.Verifier;
import weir.waterfall.limits.Stop;
import weir.waterfall.limits.Threads;

/** Proves or refutes the properties of one module, several at a time, and reports them in order. */
public final class Verification {
  final Program program;
  final Settings settings;
  final Limits limits;
  final Translator translator;
  final LibraryLemmas libraryLemmas;
  final BooleanSupplier stopped;
  private final Verifier verifier;
  private final List<NamedProperty> properties;
  final ProofCache cache;
  private final SharedLemmas shared;

  /** What each proof of the run's earlier modules found. */
  final List<List<String>> inherited;

  /** Loads the module and its siblings; throws {@link Problem} if its header is at fault. */
  public Verification(Path file, String text, Settings settings, BooleanSupplier stopped) {
    this(file, text, settings, stopped, path -> {});
  }

  /**
   * The same, for a caller that watches the disk.
   *
   * @param consulted hears of each path before it is looked at, even if the load then fails: the
   *     files read, those looked for and missing, and the folders searched for a package
   *     description
   */
  public Verification(
      Path file,
      String text,
      Settings settings,
      BooleanSupplier stopped,
      Consumer<Path> consulted) {
    this(file, text, settings, stopped, consulted, Selection.of(file), new SharedLemmas());
  }

  /**
   * The same, for only those of the module's properties that are selected, as one module of a run.
   */
  public Verification(
      Path file,
      String text,
      Settings settings,
      BooleanSupplier stopped,
      Consumer<Path> consulted,
      Selection selection,
      SharedLemmas shared) {
    this.shared = shared;
    this.inherited = List.copyOf(shared.found);
    this.program = Program.load(file, text, settings.libraryPath, consulted);
    this.properties = selection.from(file, program.properties(selection::has));
    this.settings = settings;
    this.limits = Limits.of(settings);
    this.stopped = stopped;
    this.translator = new Translator(program.basics(), program::builtIn);
    this.libraryLemmas = new LibraryLemmas(translator, program::lemmas);
    Settings single = new Settings();
    single.effort = settings.effort.withoutTesting();
    single.certify = settings.certify;
    single.width = settings.width;
    single.timeLimit = limits.seconds();
    this.verifier = new Verifier(translator.program(), single, Reading.PROGRAMS);
    this.cache = new ProofCache(settings, shared.facts);
  }

  /** A verifier of the program, which shares the admitted definitions with the module's others. */
  Verifier verifier(weir.typed.lang.Program typed) {
    return verifier.of(typed, Reading.PROGRAMS);
  }

  /** The user's files that were read. */
  public Set<Path> files() {
    return program.tree().files();
  }

  /** Where the module's top-level functions are defined, by name. */
  public Map<String, Place> definitions() {
    Map<String, Place> places = new LinkedHashMap<>();
    program.functions().forEach(name -> places.put(name.text(), name.place()));
    return places;
  }

  /** The names of its properties, in order. */
  public List<String> properties() {
    return Lists.map(properties, NamedProperty::name);
  }

  /**
   * Gives each property's verdict to the listener, on this thread.
   *
   * @param begun hears of each property as the listener starts to wait for it
   */
  public void run(Consumer<String> begun, Consumer<PropertyResult> listener) {
    run(name -> true, begun, listener);
  }

  NamedProperty property(String name) {
    return Lists.filter(properties, each -> each.name().equals(name)).get(0);
  }

  void run(Predicate<String> wanted, Consumer<String> begun, Consumer<PropertyResult> listener) {
    ExecutorService pool = Executors.newFixedThreadPool(settings.jobs, Threads::deep);
    try {
      List<Progress> earlier = new ArrayList<>();
      Map<Expr.Name, CompletableFuture<PropertyResult>> verdicts = new LinkedHashMap<>();
      List<Runnable> work = new ArrayList<>();
      for (NamedProperty named : Lists.filter(properties, each -> wanted.test(each.name()))) {
        Expr.Name name = named.label();
        CompletableFuture<PropertyResult> verdict = new CompletableFuture<>();
        verdicts.put(name, verdict.exceptionally(fault -> crashed(name, fault)));
        try {
          Attempt attempt = new Attempt(this, named, List.copyOf(earlier));
          earlier.add(attempt.progress);
          work.add(() -> verdict.completeAsync(attempt::run, pool));
        } catch (Problem fault) {
          verdict.complete(PropertyResult.of(name.text(), name.place(), fault));
        } catch (RuntimeException | StackOverflowError fault) {
          verdict.completeExceptionally(fault);
        }
      }
      // None starts before all are read, so that the translator is asked in one order.
      work.forEach(Runnable::run);
      verdicts.forEach(
          (name, verdict) -> {
            begun.accept(name.text());
            listener.accept(verdict.join().assuming(program.tree().assumed()));
          });
      earlier.forEach(each -> shared.found.add(each.found.getNow(List.of())));
    } finally {
      pool.shutdownNow();
      cache.prune();
    }
  }

  private static PropertyResult crashed(Expr.Name name, Throwable fault) {
    Throwable cause =
        fault instanceof CompletionException && fault.getCause() != null ? fault.getCause() : fault;
    return PropertyResult.of(
        name.text(), name.place(), Problem.error(name.place(), Outcome.unexpected(cause)));
  }

  /** One event file for all the properties, each starting afresh. What cannot be is a comment. */
  public List<String> events() {
    List<String> parts = new ArrayList<>();
    for (NamedProperty named : properties) {
      Expr.Name name = named.label();
      try {
        Claim claim = new Attempt(this, named, List.of()).general();
        String events = verifier(translator.program()).events(claim.goal(), List.of());
        parts.add("; " + name.text() + "\n" + events + "\n");
      } catch (Problem | Unsupported | Stop untranslated) {
        parts.add("; " + name.text() + " has no translation: " + untranslated.getMessage() + "\n");
      }
    }
    return parts;
  }

  /** A function of the translation, by its name and line in Haskell. */
  String describe(weir.typed.lang.Function function) {
    Global source = translator.source(function.name());
    return source == null ? function.name() : FunctionNames.where(source);
  }
}
