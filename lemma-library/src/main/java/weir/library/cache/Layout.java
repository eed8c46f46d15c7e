package weir.library.cache;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The parts of a class whose objects may go into an {@link Image}: Weir's own, and Vavr's. */
final class Layout {
  private static final ClassValue<Layout> ALL =
      new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
          try {
            return new Layout(type);
          } catch (ReflectiveOperationException closed) {
            throw new IllegalStateException(closed);
          }
        }
      };

  /** Makes an object without running a constructor, as Java's own serialisation does. */
  private static final class Allocator {
    static final Object UNSAFE;
    static final Method ALLOCATE;

    static {
      try {
        Field instance = Class.forName("sun.misc.Unsafe").getDeclaredField("theUnsafe");
        instance.setAccessible(true);
        UNSAFE = instance.get(null);
        ALLOCATE = UNSAFE.getClass().getMethod("allocateInstance", Class.class);
      } catch (ReflectiveOperationException missing) {
        throw new IllegalStateException(missing);
      }
    }
  }

  final Class<?> type;

  /** A record's in their order. Otherwise numbers come first, as an object's hash rests on them. */
  final Field[] fields;

  /** The objects of this class that have names, in it or in the types that it extends. */
  final Object[] constants;

  private final List<Field> memos = new ArrayList<>();
  private final @Nullable Constructor<?> constructor;

  private Layout(Class<?> type) throws ReflectiveOperationException {
    if (!isOurs(type.getName()) || type.isHidden()) {
      throw new IllegalArgumentException("an image cannot hold " + type);
    }
    this.type = type;
    List<Field> parts = new ArrayList<>();
    List<Object> named = new ArrayList<>();
    if (type.isEnum()) {
      named.addAll(List.of(type.getEnumConstants()));
    } else {
      gather(type, parts, named);
    }
    if (type.isRecord()) {
      RecordComponent[] components = type.getRecordComponents();
      Class<?>[] kinds = new Class<?>[components.length];
      for (int i = 0; i < kinds.length; i++) {
        kinds[i] = components[i].getType();
        parts.set(i, type.getDeclaredField(components[i].getName()));
        parts.get(i).setAccessible(true);
      }
      constructor = type.getDeclaredConstructor(kinds);
      constructor.setAccessible(true);
    } else {
      constructor = null;
    }
    fields = parts.toArray(new Field[0]);
    constants = named.toArray();
  }

  static Layout of(Class<?> type) {
    return ALL.get(type);
  }

  /** The class with the name. A file in the cache can have no other made. */
  static Class<?> ours(String name) throws ClassNotFoundException {
    if (!isOurs(name)) {
      throw new ClassNotFoundException(name);
    }
    return Class.forName(name);
  }

  private static boolean isOurs(String name) {
    return name.startsWith("weir.") || name.startsWith("io.vavr.");
  }

  private void gather(Class<?> owner, List<Field> parts, List<Object> named)
      throws IllegalAccessException {
    if (!isOurs(owner.getName())) {
      if (!owner.isInterface() && owner != Object.class && owner != Record.class) {
        throw new IllegalArgumentException("an image cannot hold " + type);
      }
      return;
    }
    for (Field field : owner.getDeclaredFields()) {
      int modifiers = field.getModifiers();
      field.setAccessible(true);
      if (Modifier.isStatic(modifiers)) {
        if (Modifier.isFinal(modifiers)
            && field.getType().isAssignableFrom(type)
            && type.isInstance(field.get(null))) {
          named.add(field.get(null));
        }
      } else if (!Modifier.isTransient(modifiers)) {
        parts.add(field.getType().isPrimitive() ? 0 : parts.size(), field);
      } else if (field.getType() == Map.class) {
        memos.add(field);
      }
    }
    if (owner.getSuperclass() != null) {
      gather(owner.getSuperclass(), parts, named);
    }
    for (Class<?> face : owner.getInterfaces()) {
      if (face.getName().startsWith("weir.")) {
        gather(face, parts, named);
      }
    }
  }

  /** Another JVM may list the fields in another order. */
  long fingerprint() {
    long sum = constants.length;
    for (Field field : fields) {
      sum = 31 * sum + field.getName().hashCode();
    }
    return sum;
  }

  /** The record with these components. */
  Object construct(@Nullable Object[] components) throws ReflectiveOperationException {
    return requireNonNull(constructor).newInstance(components);
  }

  /** An object whose fields are yet to be set. */
  Object allocate() throws ReflectiveOperationException {
    Object made = Allocator.ALLOCATE.invoke(Allocator.UNSAFE, type);
    for (int i = 0; i < memos.size(); i++) {
      memos.get(i).set(made, new ConcurrentHashMap<>());
    }
    return made;
  }
}
