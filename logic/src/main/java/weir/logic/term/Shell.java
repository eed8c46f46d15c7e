package weir.logic.term;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A data type: its constructor, optional base object, recogniser and restricted fields. */
public final class Shell {
  /**
   * A field as declared.
   *
   * @param allowed the type set of the values that the field can hold
   * @param fallback what it holds in place of any other; null means the new shell's base object
   */
  public record FieldSpec(String name, TypeSet allowed, @Nullable Value fallback) {}

  /** A field, with the function that reads it. */
  public record Field(Fn accessor, TypeSet allowed, Value fallback) {}

  private final TypeSet type;
  private final Fn constructor;
  private final Fn recognizer;
  private final @Nullable Fn base;
  private final @Nullable Value baseObject;
  private final @Nullable Value onlyConstructed;
  private final Field[] fields;
  private @Nullable UnaryOperator<Value[]> repair;

  /**
   * Makes a shell and its functions, numbered from {@code firstId} as {@link #functions} lists
   * them.
   *
   * @param index the shell's bit in a type set
   */
  public Shell(
      int index,
      int firstId,
      String constructorName,
      @Nullable String baseName,
      String recognizerName,
      List<FieldSpec> specs) {
    int id = firstId;
    type = TypeSet.ofShell(index);
    constructor = new Fn(constructorName, specs.size(), id++, Op.CONSTRUCTOR, this, -1);
    recognizer = new Fn(recognizerName, 1, id++, Op.RECOGNIZER, this, -1);
    base = baseName == null ? null : new Fn(baseName, 0, id++, Op.BASE, this, -1);
    baseObject = base == null ? null : type == TypeSet.NUMBER ? Num.ZERO : new Obj(base);
    onlyConstructed = specs.isEmpty() ? new Obj(constructor) : null;
    fields = new Field[specs.size()];
    for (int i = 0; i < fields.length; i++) {
      FieldSpec spec = specs.get(i);
      Value fallback = requireNonNull(spec.fallback() != null ? spec.fallback() : baseObject);
      Fn accessor = new Fn(spec.name(), 1, id++, Op.ACCESSOR, this, i);
      fields[i] = new Field(accessor, spec.allowed(), fallback);
    }
  }

  /**
   * Makes this a shell whose objects are only those with fields that the function leaves alone. The
   * constructor passes all fields through it, so the axioms of the shell principle do not hold and
   * are not given. What is built in still holds: the fields determine the object, and are smaller.
   */
  Shell sealedBy(UnaryOperator<Value[]> canonical) {
    repair = canonical;
    return this;
  }

  /** Whether its objects are atoms to the user, who has no name for its constructor or fields. */
  public boolean isSealed() {
    return repair != null;
  }

  public TypeSet type() {
    return type;
  }

  public Fn constructor() {
    return constructor;
  }

  public Fn recognizer() {
    return recognizer;
  }

  public boolean hasBase() {
    return base != null;
  }

  /** The base object of a shell that {@linkplain #hasBase has one}. */
  public Value baseObject() {
    return requireNonNull(baseObject);
  }

  /** Whether the shell has exactly one object. */
  public boolean isSingleton() {
    return base == null && fields.length == 0;
  }

  public List<Field> fields() {
    return List.of(fields);
  }

  public Field field(int index) {
    return fields[index];
  }

  /** Constructor, recogniser, base function if any, then accessors. */
  public List<Fn> functions() {
    List<Fn> functions = new ArrayList<>(List.of(constructor, recognizer));
    if (base != null) {
      functions.add(base);
    }
    for (Field field : fields) {
      functions.add(field.accessor());
    }
    return functions;
  }

  /** The formula that says that the constructor made the term. */
  public Term constructed(Term term) {
    Term recognised = recognizer.of(term);
    return baseObject == null
        ? recognised
        : Core.AND.of(recognised, Core.NOT.of(Core.EQUAL.of(term, baseObject)));
  }

  /** Each accessor, applied to the term. */
  public List<Term> accesses(Term term) {
    return Lists.map(fields(), field -> field.accessor().of(term));
  }

  /** What the constructor makes of the fields' fallbacks. */
  public Value plainest() {
    return (Value) constructor.of(Lists.map(fields(), Field::fallback));
  }

  /** The constructor's value. It keeps the array, and replaces arguments of the wrong type. */
  public Value construct(Value... args) {
    if (type == TypeSet.LIST) {
      return new Cons(args[0], args[1]);
    }
    if (type == TypeSet.NUMBER) {
      return args[0].fix().plus(Num.ONE);
    }
    if (onlyConstructed != null) {
      return onlyConstructed;
    }
    if (type == TypeSet.NEGATIVE && args[0].fix().signum() > 0) {
      return args[0].fix().negate();
    }
    Sym symbol = type == TypeSet.LITATOM ? Sym.spelledBy(args[0]) : null;
    if (symbol != null) {
      return symbol;
    }
    for (int i = 0; i < args.length; i++) {
      if (args[i].type().disjoint(fields[i].allowed())) {
        args[i] = fields[i].fallback();
      }
    }
    return new Obj(constructor, repair == null ? args : repair.apply(args));
  }

  /** An accessor's value. */
  public Value access(int field, Value object) {
    return object.maker() == constructor ? object.part(field) : fields[field].fallback();
  }
}
