package weir.logic.theory;

import static java.util.Objects.requireNonNull;

import io.vavr.collection.HashMap;
import io.vavr.collection.HashSet;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.term.Shell;
import weir.logic.term.Signature;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;

/**
 * The names, functions, facts and rules that a history of events has built. Immutable: an event
 * maps one theory to another, so undoing is keeping the old one.
 */
public final class Theory implements Signature {
  /** The two ground zeros: NQTHM has ordinals, V&amp;C$ and FOR; THM does not. */
  public enum Mode {
    NQTHM,
    THM
  }

  private final Mode mode;
  private Vector<Entry> history = Vector.empty();
  private Vector<Name> names = Vector.empty();
  private HashMap<String, Name> namesByText = HashMap.empty();
  private HashMap<String, Fn> functions = HashMap.empty();
  private Vector<@Nullable FnInfo> infos =
      Vector.fill(Core.functions().size() + Lisp.functions().size(), (FnInfo) null);
  private HashMap<String, Term> formulas = HashMap.empty();
  private Vector<Shell> shells = Vector.empty();
  private TypeSet singletonTypes = TypeSet.EMPTY;

  /** The recognisers of the data types, each of which joins some shells. */
  private Vector<Fn> unions = Vector.empty();

  /** The rules that were made from each named formula, in order. */
  private HashMap<String, Vector<Rule>> rules = HashMap.empty();

  /** Rules that belong to no one function, newest first. */
  private io.vavr.collection.List<Rule> unfiled = io.vavr.collection.List.empty();

  /** Variables that some rule's right side brings in unbound. */
  private HashSet<Var> looseVariables = HashSet.empty();

  /** By name id. Copied before any change. */
  private BitSet disabled = new BitSet();

  private boolean counterpartsOff;
  private boolean recording;
  private Warrant warrant = Warrant.NONE;
  private @Nullable Reading reading;

  private Declarations declarations = Declarations.NONE;
  private Notation notation = Notation.PLAIN;

  private @Nullable AnalysisMethod analysis;

  /** A theory with nothing in it. */
  public Theory(Mode mode) {
    this.mode = mode;
  }

  private Theory copy(Consumer<Theory> change) {
    Theory copy = new Theory(this);
    change.accept(copy);
    return copy;
  }

  private Theory(Theory old) {
    mode = old.mode;
    history = old.history;
    names = old.names;
    namesByText = old.namesByText;
    functions = old.functions;
    infos = old.infos;
    formulas = old.formulas;
    shells = old.shells;
    singletonTypes = old.singletonTypes;
    unions = old.unions;
    rules = old.rules;
    unfiled = old.unfiled;
    looseVariables = old.looseVariables;
    disabled = old.disabled;
    counterpartsOff = old.counterpartsOff;
    recording = old.recording;
    warrant = old.warrant;
    reading = old.reading;
    declarations = old.declarations;
    notation = old.notation;
    analysis = old.analysis;
  }

  public Mode mode() {
    return mode;
  }

  /** The events, oldest first. */
  public List<Entry> history() {
    return history.asJava();
  }

  public Entry lastEvent() {
    return history.last();
  }

  /** Starts an event. Names added until the next one starts belong to it. */
  public Theory begin(String name, Name.Origin origin, String kind, String source) {
    Name own = new Name(name, names.size(), origin, history.size());
    return copy(t -> {
          t.history = history.append(new Entry(own, kind, source, this));
          t.warrant = Warrant.NONE;
        })
        .with(own);
  }

  /** Adds a name to the current event, unless it is the event's own. */
  public Theory withName(String text, Name.Origin origin) {
    Name own = lastEvent().name();
    Name.Origin actual = own.origin() == Name.Origin.BOOT_STRAP ? own.origin() : origin;
    return own.text().equals(text) ? this : with(new Name(text, names.size(), actual, own.event()));
  }

  private Theory with(Name name) {
    if (namesByText.containsKey(name.text())) {
      throw new IllegalStateException(name + " was not checked to be new");
    }
    return copy(
        t -> {
          t.names = names.append(name);
          t.namesByText = namesByText.put(name.text(), name);
        });
  }

  public Theory with(FnInfo info) {
    return copy(t -> t.infos = infos.update(info.fn().id(), info));
  }

  public @Nullable Name findName(String text) {
    return namesByText.getOrElse(text, null);
  }

  /** This theory with the text as another way to write the name; with null, as no name at all. */
  public Theory withAlias(String text, @Nullable Name name) {
    return copy(
        t -> t.namesByText = name == null ? namesByText.remove(text) : namesByText.put(text, name));
  }

  /** The last form of a file that went into this theory, if any did. */
  public @Nullable Reading reading() {
    return reading;
  }

  public Theory withReading(Reading last) {
    return copy(t -> t.reading = last);
  }

  /** A name that is known to exist. */
  public Name name(String text) {
    return requireNonNull(findName(text), text);
  }

  /** Every name, in order of id. */
  public List<Name> names() {
    return names.asJava();
  }

  /** The names that an event introduced, its own first. */
  public List<Name> namesOf(int event) {
    int end = event + 1 < history.size() ? history.get(event + 1).name().id() : names.size();
    List<Name> members = new ArrayList<>();
    for (int id = history.get(event).name().id(); id < end; id++) {
      members.add(names.get(id));
    }
    return members;
  }

  @Override
  public @Nullable Fn function(String name) {
    return functions.getOrElse(name, null);
  }

  @Override
  public Iterable<String> functionNames() {
    return functions.keySet();
  }

  /** The id for the next new function. */
  public int functionCount() {
    return infos.size();
  }

  /** What is known of a function of this theory. */
  public FnInfo info(Fn fn) {
    return requireNonNull(infos.get(fn.id()), fn.name());
  }

  /** Adds a function about which nothing is known, with its name and its counterpart's. */
  public Theory declare(Fn fn, Name.Origin origin) {
    String counterpart = Name.COUNTERPART + fn.name();
    Theory named =
        withName(fn.name(), origin)
            .withName(
                counterpart, origin == Name.Origin.DEFN ? Name.Origin.DEFN_COUNTERPART : origin);
    FnInfo info = new FnInfo(fn, named.name(fn.name()), named.name(counterpart));
    return named.copy(
        t -> {
          t.functions = functions.put(fn.name(), fn);
          t.infos = fn.id() == infos.size() ? infos.append(info) : infos.update(fn.id(), info);
        });
  }

  /** Changes what is known of a function. */
  public Theory update(Fn fn, UnaryOperator<FnInfo> change) {
    return with(change.apply(info(fn)));
  }

  /** The axiom, definition or theorem that the name stands for, if any. */
  public @Nullable Term formula(Name name) {
    return formulas.getOrElse(name.text(), null);
  }

  public Theory withFormula(Name name, Term formula) {
    return copy(t -> t.formulas = formulas.put(name.text(), formula));
  }

  /** The shells, in order of their type bits. */
  public List<Shell> shells() {
    return shells.asJava();
  }

  /** The shell whose objects are exactly the type set, if there is one. */
  public @Nullable Shell shellOfType(TypeSet type) {
    int index = type.onlyShell();
    return index >= 0 && index < shells.size() ? shells.get(index) : null;
  }

  /** Whether the type set holds exactly one object. */
  public boolean isSingleton(TypeSet type) {
    return type.within(singletonTypes) && type.onlyShell() >= 0;
  }

  public Theory withShell(Shell shell) {
    return copy(
        t -> {
          t.shells = shells.append(shell);
          t.singletonTypes =
              t.singletonTypes.or(shell.isSingleton() ? shell.type() : TypeSet.EMPTY);
        });
  }

  /** The recognisers of the data types. */
  public List<Fn> unions() {
    return unions.asJava();
  }

  /** The shells of the first data type that has one of these; the naturals stand alone. */
  public TypeSet family(TypeSet members, TypeSet otherwise) {
    TypeSet telling = members.without(TypeSet.NUMBER);
    return unions.map(Fn::recognised).find(telling::meets).getOrElse(otherwise);
  }

  /** Whether there is any data type but the integers. */
  public boolean hasDataTypes() {
    return unions.size() > 1;
  }

  public Theory withUnion(Fn recognizer) {
    return copy(t -> t.unions = unions.append(recognizer));
  }

  /** The function that recognises exactly the type set, if there is one. */
  public @Nullable Fn recognizerOf(TypeSet type) {
    Shell shell = shellOfType(type);
    return shell != null
        ? shell.recognizer()
        : unions.find(fn -> fn.recognised() == type).getOrNull();
  }

  /** The rules that bear the name, in the order in which they were made. */
  public List<Rule> rulesOf(Name name) {
    return rules.getOrElse(name.text(), Vector.empty()).asJava();
  }

  /** Notes a rule under its name. Filing it where the prover looks is the caller's part. */
  public Theory withRule(Rule rule) {
    String name = rule.name().text();
    return copy(t -> t.rules = rules.put(name, rules.getOrElse(name, Vector.empty()).append(rule)));
  }

  /** The generalisation or induction rules, newest first. */
  public <R extends Rule> List<R> unfiled(Class<R> kind) {
    List<R> rules = new ArrayList<>();
    for (Rule rule : unfiled) {
      if (kind.isInstance(rule)) {
        rules.add(kind.cast(rule));
      }
    }
    return rules;
  }

  public Theory withUnfiled(Rule rule) {
    return withRule(rule).copy(t -> t.unfiled = unfiled.prepend(rule));
  }

  /** Whether some rule's right side brings the variable in unbound. */
  public boolean isLoose(Var variable) {
    return looseVariables.contains(variable);
  }

  public Theory withLoose(Set<Var> variables) {
    return variables.isEmpty()
        ? this
        : copy(t -> t.looseVariables = looseVariables.addAll(variables));
  }

  public boolean isEnabled(Name name) {
    return !disabled.get(name.id());
  }

  /** A copy of the ids of the disabled names. */
  public BitSet disabled() {
    return (BitSet) disabled.clone();
  }

  /** This theory with exactly those ids disabled. It keeps the set. */
  public Theory withDisabled(BitSet ids) {
    return copy(t -> t.disabled = ids);
  }

  /** Whether evaluation of the user's functions is switched off in proofs. */
  public boolean counterpartsOff() {
    return counterpartsOff;
  }

  public Theory withCounterpartsOff(boolean off) {
    return copy(t -> t.counterpartsOff = off);
  }

  /**
   * Whether proofs in this theory keep the evidence that a certificate needs. It changes no
   * verdict.
   */
  public boolean recording() {
    return recording;
  }

  /** That of the last event. */
  public Warrant warrant() {
    return warrant;
  }

  public Theory with(Warrant latest) {
    return copy(t -> t.warrant = latest);
  }

  public Theory withRecording(boolean on) {
    return on == recording ? this : copy(t -> t.recording = on);
  }

  public Declarations declarations() {
    return declarations;
  }

  public Theory declaring(UnaryOperator<Declarations> change) {
    return copy(t -> t.declarations = change.apply(declarations));
  }

  public Notation notation() {
    return notation;
  }

  public Theory with(Notation shown) {
    return copy(t -> t.notation = shown);
  }

  /** The analysis that an event has selected, if any has. */
  public @Nullable AnalysisMethod analysis() {
    return analysis;
  }

  public Theory with(AnalysisMethod selected) {
    return copy(t -> t.analysis = selected);
  }
}
