package weir.library.cache;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.library.cache.Image.Tag;
import weir.logic.term.Fn;
import weir.logic.term.Num;
import weir.logic.term.Sym;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;

/** Reads the objects of an {@link Image} in order, as far as they are wanted. */
public final class ImageReader {
  private static final Tag[] TAGS = Tag.values();

  private final Packer.Unpacker in;
  private final List<Object> objects;
  private final List<Layout> layouts = new ArrayList<>();
  private BitSet lastBits = new BitSet();
  private int left;

  ImageReader(Packer.Unpacker in, @Nullable Layer base) {
    this.in = in;
    boolean thm = in.number() == 1;
    this.objects = base != null ? new ArrayList<>(base.objects) : Image.landmarks(thm);
    this.left = in.number();
  }

  /** The next object; null at the end, and from the first that cannot be made. */
  public <T> @Nullable T next(Class<T> kind) {
    try {
      return left-- > 0 ? kind.cast(read()) : null;
    } catch (ReflectiveOperationException
        | RuntimeException
        | LinkageError
        | StackOverflowError foreign) {
      left = 0;
      Image.explain(foreign);
      return null;
    }
  }

  /** The image, which must have been read to its end. */
  public Layer layer() {
    return new Layer(in.seal(), objects);
  }

  private <T> T add(T object) {
    objects.add(object);
    return object;
  }

  private Object finish(Object made) {
    int earlier = in.number();
    return earlier > 0 ? objects.get(earlier - 1) : add(made);
  }

  private @Nullable Object read() throws ReflectiveOperationException {
    int code = in.number();
    if (code >= TAGS.length) {
      return objects.get(objects.size() - (code - TAGS.length));
    }
    return switch (TAGS[code]) {
      case NULL -> null;
      case FALSE -> false;
      case TRUE -> true;
      case INT -> Integer.valueOf(in.number());
      case LONG -> Long.valueOf(in.wide());
      case DOUBLE -> Double.valueOf(Double.longBitsToDouble(in.wide()));
      case STRING -> add(in.text());
      case BIG -> add(new BigInteger(in.bytes()));
      case BITS -> add(bits());
      case INTS -> add(ints());
      case LONGS -> add(longs());
      case EMPTY -> List.of();
      case LIST -> finish(Collections.unmodifiableList(all()));
      case SET -> finish(Collections.unmodifiableSet(new LinkedHashSet<>(all())));
      case MAP -> finish(Collections.unmodifiableMap(map()));
      case PERSISTENT_SET -> finish(io.vavr.collection.HashSet.ofAll(all()));
      case PERSISTENT_MAP -> finish(io.vavr.collection.HashMap.ofAll(map()));
      case LAZY -> finish(lazy(requireNonNull(read())));
      case VAR -> add(Var.of(in.text()));
      case SYM -> add(Sym.of(in.text()));
      case NUM -> add(Num.of(new BigInteger(in.bytes())));
      case TYPES -> add(TypeSet.of(new BigInteger(in.bytes())));
      case CLASS -> add(Layout.ours(in.text()));
      case APP -> add(app());
      case CONSTANT -> add(layout().constants[in.number()]);
      case RECORD -> finish(record(layout()));
      case OBJECT -> object(layout());
      case ARRAY -> array();
      case VARIANT -> variant();
    };
  }

  private static Object lazy(Object value) {
    return io.vavr.Lazy.of(() -> value);
  }

  private BitSet bits() {
    int same = in.number();
    byte[] changed = in.bytes();
    byte[] all = new byte[same + changed.length];
    System.arraycopy(changed, 0, all, same, changed.length);
    BitSet bits = BitSet.valueOf(all);
    bits.xor(lastBits);
    lastBits = bits;
    return bits;
  }

  private int[] ints() {
    int[] array = new int[in.number()];
    for (int i = 0; i < array.length; i++) {
      array[i] = in.number();
    }
    return array;
  }

  private long[] longs() {
    long[] array = new long[in.number()];
    for (int i = 0; i < array.length; i++) {
      array[i] = in.wide();
    }
    return array;
  }

  private @Nullable Object[] fill(@Nullable Object[] array) throws ReflectiveOperationException {
    for (int i = 0; i < array.length; i++) {
      array[i] = read();
    }
    return array;
  }

  private List<Object> all() throws ReflectiveOperationException {
    return Arrays.asList(fill(new Object[in.number()]));
  }

  private Map<Object, Object> map() throws ReflectiveOperationException {
    List<Object> flat = all();
    Map<Object, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < flat.size(); i += 2) {
      map.put(flat.get(i), flat.get(i + 1));
    }
    return map;
  }

  private Term app() throws ReflectiveOperationException {
    Fn fn = (Fn) requireNonNull(read());
    Term[] args = new Term[in.number()];
    fill(args);
    return fn.of(args);
  }

  private Layout layout() throws ClassNotFoundException {
    int number = in.number();
    if (number == layouts.size()) {
      Layout layout = Layout.of(Layout.ours(in.text()));
      if (layout.fingerprint() != in.wide()) {
        throw new ClassNotFoundException(layout.type + " has changed");
      }
      layouts.add(layout);
    }
    return layouts.get(number);
  }

  private Object record(Layout layout) throws ReflectiveOperationException {
    return layout.construct(fill(new Object[layout.fields.length]));
  }

  private Object object(Layout layout) throws ReflectiveOperationException {
    Object made = add(layout.allocate());
    for (Field field : layout.fields) {
      field.set(made, read());
    }
    return made;
  }

  private Object array() throws ReflectiveOperationException {
    int length = in.number();
    Object[] array =
        in.number() == 0 ? new Object[length] : (Object[]) Array.newInstance(layout().type, length);
    return fill(add(array));
  }

  private Object variant() throws ReflectiveOperationException {
    Object[] like = (Object[]) objects.get(objects.size() - in.number());
    @Nullable Object[] array = add(Arrays.copyOf(like, in.number()));
    for (int place = in.number(); place > 0; place = in.number()) {
      array[place - 1] = read();
    }
    return array;
  }
}
