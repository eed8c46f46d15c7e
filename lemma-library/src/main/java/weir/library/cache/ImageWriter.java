package weir.library.cache;

import java.lang.reflect.Field;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;
import weir.library.cache.Image.Tag;
import weir.logic.term.App;
import weir.logic.term.Fn;
import weir.logic.term.Num;
import weir.logic.term.Sym;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.logic.theory.Name;

/**
 * Writes an {@link Image}. An object or an array is numbered before its parts, and so may lie on a
 * cycle. Anything else is numbered after them, as it cannot be made without them.
 */
final class ImageWriter {
  private final Packer out = new Packer();
  private final Numbering numbers = new Numbering();
  private final Map<Class<?>, Integer> classes = new HashMap<>();
  private final List<Layout> layouts = new ArrayList<>();

  /**
   * The latest arrays, by their first and last elements. A persistent collection changes by copying
   * a few arrays, each with one difference, so an array is written as a variant of such a one.
   */
  private final IdentityHashMap<Object, Object[]> arrays = new IdentityHashMap<>();

  /** Each set of bits is written as its difference from the last. */
  private BitSet lastBits = new BitSet();

  ImageWriter(@Nullable Layer base, boolean thm) {
    (base != null ? base.objects : Image.landmarks(thm)).forEach(numbers::add);
    out.number(thm ? 1 : 0);
  }

  /** The image of the objects. It throws if one of them is not plain data. */
  Packer write(List<?> objects) {
    out.number(objects.size());
    try {
      for (Object object : objects) {
        value(object);
      }
    } catch (IllegalAccessException closed) {
      throw new IllegalStateException(closed);
    }
    return out;
  }

  /** What has been written, once it has that seal. */
  Layer layer(String seal) {
    return new Layer(seal, numbers.objects());
  }

  @SuppressWarnings("EnumOrdinal") // Only the build that wrote an image reads it.
  private Packer tag(Tag tag) {
    return out.number(tag.ordinal());
  }

  private void value(@Nullable Object value) throws IllegalAccessException {
    if (value == null) {
      tag(Tag.NULL);
    } else if (value instanceof Integer number) {
      tag(Tag.INT).number(Integer.toUnsignedLong(number));
    } else if (value instanceof Boolean truth) {
      tag(truth ? Tag.TRUE : Tag.FALSE);
    } else if (value instanceof Long number) {
      tag(Tag.LONG).number(number);
    } else if (value instanceof Double number) {
      tag(Tag.DOUBLE).number(Double.doubleToRawLongBits(number));
    } else if (value instanceof ArrayList<?> list && list.isEmpty()) {
      tag(Tag.EMPTY);
    } else {
      int number = numbers.find(value);
      if (number >= 0) {
        out.number(Image.TAGS.size() + (long) numbers.size() - number);
      } else if (value instanceof App app) {
        tag(Tag.APP);
        value(app.fn());
        out.number(app.args().length);
        for (Term arg : app.args()) {
          value(arg);
        }
        numbers.add(app);
      } else if (value instanceof Object[] array) {
        array(array);
      } else if (leaf(value)) {
        numbers.add(value);
      } else if (container(value)) {
        finish(value);
      } else {
        object(value);
      }
    }
  }

  /** A cycle may have led back to it, and so written it meanwhile. That copy is then the one. */
  private void finish(Object value) {
    int number = numbers.find(value);
    out.number(number + 1L);
    if (number < 0) {
      numbers.add(value);
    }
  }

  private boolean leaf(Object value) {
    if (value instanceof String text) {
      tag(Tag.STRING).text(text);
    } else if (value instanceof Var variable) {
      tag(Tag.VAR).text(variable.name());
    } else if (value instanceof Sym symbol) {
      tag(Tag.SYM).text(symbol.name());
    } else if (value instanceof Num number) {
      tag(Tag.NUM).bytes(number.toBigInteger().toByteArray());
    } else if (value instanceof TypeSet set) {
      tag(Tag.TYPES).bytes(set.bits().toByteArray());
    } else if (value instanceof Class<?> type) {
      tag(Tag.CLASS).text(type.getName());
    } else if (value instanceof BigInteger number) {
      tag(Tag.BIG).bytes(number.toByteArray());
    } else if (value instanceof BitSet bits) {
      BitSet changed = (BitSet) bits.clone();
      changed.xor(lastBits);
      lastBits = bits;
      byte[] bytes = changed.toByteArray();
      int same = Math.max(0, changed.nextSetBit(0)) / Byte.SIZE;
      tag(Tag.BITS).number(same).bytes(Arrays.copyOfRange(bytes, same, bytes.length));
    } else if (value instanceof int[] array) {
      tag(Tag.INTS).number(array.length);
      for (int each : array) {
        out.number(Integer.toUnsignedLong(each));
      }
    } else if (value instanceof long[] array) {
      tag(Tag.LONGS).number(array.length);
      for (long each : array) {
        out.number(each);
      }
    } else {
      return false;
    }
    return true;
  }

  private boolean container(Object value) throws IllegalAccessException {
    if (value instanceof Record) {
      return false;
    } else if (value instanceof List<?> list) {
      all(Tag.LIST, list);
    } else if (value instanceof Set<?> set && !(set instanceof SortedSet)) {
      all(Tag.SET, set);
    } else if (value instanceof Map<?, ?> map && isPlain(map)) {
      all(Tag.MAP, flat(map));
    } else if (value instanceof io.vavr.Lazy<?> lazy) {
      tag(Tag.LAZY);
      value(lazy.get());
    } else if (value instanceof io.vavr.collection.HashMap<?, ?> map
        && !map.isEmpty()
        && !hashesAlike(map.head()._1)) {
      all(Tag.PERSISTENT_MAP, flat(map.toJavaMap()));
    } else if (value instanceof io.vavr.collection.HashSet<?> set
        && !set.isEmpty()
        && !hashesAlike(set.head())) {
      all(Tag.PERSISTENT_SET, set.toJavaList());
    } else {
      return false;
    }
    return true;
  }

  private static boolean isPlain(Map<?, ?> map) {
    return !(map instanceof SortedMap
        || map instanceof IdentityHashMap
        || map instanceof ConcurrentMap);
  }

  /** An enum, and so a record that holds one, has another hash in each process. */
  private static boolean hashesAlike(Object key) {
    return key instanceof String
        || key instanceof Integer
        || key instanceof Term
        || key instanceof Fn
        || key instanceof Name;
  }

  private static List<Object> flat(Map<?, ?> map) {
    List<Object> all = new ArrayList<>();
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      all.add(entry.getKey());
      all.add(entry.getValue());
    }
    return all;
  }

  private void all(Tag tag, Collection<?> elements) throws IllegalAccessException {
    Object[] fixed = elements.toArray();
    tag(tag).number(fixed.length);
    for (Object element : fixed) {
      value(element);
    }
  }

  private void object(Object value) throws IllegalAccessException {
    Class<?> type = value instanceof Enum<?> member ? member.getDeclaringClass() : value.getClass();
    Integer known = classes.get(type);
    Layout layout = known != null ? layouts.get(known) : Layout.of(type);
    int constant = layout.constants.length - 1;
    while (constant >= 0 && layout.constants[constant] != value) {
      constant--;
    }
    boolean record = value instanceof Record;
    tag(constant >= 0 ? Tag.CONSTANT : record ? Tag.RECORD : Tag.OBJECT);
    name(layout);
    if (constant >= 0 || !record) {
      numbers.add(value);
    }
    if (constant >= 0) {
      out.number(constant);
      return;
    }
    for (Field field : layout.fields) {
      value(field.get(value));
    }
    if (record) {
      finish(value);
    }
  }

  private void name(Layout layout) {
    Integer known = classes.putIfAbsent(layout.type, layouts.size());
    out.number(known != null ? known : layouts.size());
    if (known == null) {
      layouts.add(layout);
      out.text(layout.type.getName()).number(layout.fingerprint());
    }
  }

  private void array(Object[] array) throws IllegalAccessException {
    Object first = array.length == 0 ? null : array[0];
    Object last = array.length == 0 ? null : array[array.length - 1];
    Object[] like = arrays.get(first);
    like = like != null ? like : arrays.get(last);
    if (like != null && like.getClass() == array.getClass()) {
      tag(Tag.VARIANT).number(numbers.size() - numbers.find(like)).number(array.length);
      numbers.add(array);
      for (int i = 0; i < array.length; i++) {
        if (array[i] != (i < like.length ? like[i] : null)) {
          out.number(i + 1L);
          value(array[i]);
        }
      }
      out.number(0);
    } else {
      Class<?> kind = array.getClass().getComponentType();
      tag(Tag.ARRAY).number(array.length).number(kind == Object.class ? 0 : 1);
      if (kind != Object.class) {
        name(Layout.of(kind));
      }
      numbers.add(array);
      for (Object element : array) {
        value(element);
      }
    }
    // Only now is it whole, and so fit to be copied.
    if (array.length > 2) {
      arrays.put(first, array);
      arrays.put(last, array);
    }
  }
}
