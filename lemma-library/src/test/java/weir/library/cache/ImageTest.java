package weir.library.cache;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import io.vavr.collection.HashMap;
import io.vavr.collection.Vector;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.events.GroundZero;
import weir.logic.term.Bindings;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Num;
import weir.logic.term.Shell;
import weir.logic.term.Sym;
import weir.logic.term.Text;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.logic.theory.Theory;
import weir.logic.theory.TypeName;

class ImageTest {
  private record Link(Knot knot) {}

  private static final class Knot {
    Link link;
    transient String memo = "worked out";
    final transient Map<String, String> memos = new java.util.HashMap<>(Map.of("a", "b"));
  }

  @TempDir Path folder;

  private Store store() {
    return new Store(new CacheFolder(folder, 1 << 24), "");
  }

  private List<Object> copies(List<?> objects) {
    store().storeImage("key", null, objects, false);
    ImageReader image = store().image("key", null);
    List<Object> copies = new ArrayList<>();
    objects.forEach(object -> copies.add(image.next(Object.class)));
    assertNull(image.next(Object.class));
    return copies;
  }

  @Test
  void whatIsComparedByIdentityKeepsIt() {
    Theory groundZero = GroundZero.of(Theory.Mode.NQTHM);
    List<Object> same =
        List.of(
            Core.T,
            Core.PLUS,
            Num.ZERO,
            Var.of("X"),
            Sym.of("A"),
            TypeSet.ofShell(99).complement(),
            Bindings.NONE,
            Theory.Mode.THM,
            Vector.empty(),
            groundZero,
            groundZero.function("APPEND"));
    List<Object> copies = copies(same);
    for (int i = 0; i < same.size(); i++) {
      assertSame(same.get(i), copies.get(i));
    }
  }

  @Test
  void dataComesBackEqual() {
    List<Object> data =
        List.of(
            Integer.MIN_VALUE,
            Long.MIN_VALUE,
            -0.5,
            "\u03bb\0",
            Num.of(BigInteger.TEN.pow(40).negate()),
            Core.PLUS.of(Var.of("X"), Core.CONS.of(Num.ONE, Text.symbol("P", "Q"))),
            Map.of(1, List.of()),
            HashMap.of(TypeName.NAT, 1, TypeName.INT, 2));
    assertEquals(data, copies(data));
  }

  /** Versions of a persistent collection are written as variants of each other. */
  @Test
  void everyVersionOfACollectionComesBack() {
    Random random = new Random(1);
    List<Object> versions = new ArrayList<>();
    Vector<String> vector = Vector.of("");
    HashMap<String, Integer> map = HashMap.empty();
    BitSet bits = new BitSet();
    for (int i = 0; i < 1200; i++) {
      vector =
          vector.append("v" + i).update(random.nextInt(vector.size()), i % 7 == 0 ? null : "u");
      map = map.put("k" + random.nextInt(2000), i).remove("k" + random.nextInt(2000));
      bits = (BitSet) bits.clone();
      bits.flip(random.nextInt(300));
      versions.addAll(List.of(vector, map, bits));
    }
    assertEquals(versions, copies(versions));
  }

  @Test
  void aCycleKeepsItsShapeAndAMemoIsDropped() {
    Knot knot = new Knot();
    knot.link = new Link(knot);
    Link link = (Link) copies(List.of(knot.link)).get(0);
    assertSame(link, link.knot.link);
    assertNull(link.knot.memo);
    assertEquals(Map.of(), link.knot.memos);
  }

  @Test
  void aShellIsCopiedWholeFromAnyOfItsParts() {
    Shell shell =
        new Shell(
            20,
            500,
            "BOX",
            "NO-BOX",
            "BOXP",
            List.of(new Shell.FieldSpec("IN", TypeSet.ANY, null)));
    Shell.Field field = (Shell.Field) copies(List.of(shell.field(0))).get(0);
    Shell copy = field.accessor().shell();
    assertNotSame(shell, copy);
    assertSame(field, copy.field(0));
    assertSame(copy.baseObject(), copy.access(0, Core.T));
    assertEquals(shell.baseObject().hashCode(), copy.baseObject().hashCode());
  }

  @Test
  void whatIsNotPlainDataIsNotStored() {
    Supplier<String> lambda = () -> "";
    for (Object unfit : List.of(lambda, new TreeSet<>(List.of(1)), folder)) {
      assertNull(store().storeImage("key", null, List.of(List.of(unfit)), false));
      assertNull(store().image("key", null));
    }
  }

  @Test
  void aLayerSharesWithItsOwnBaseAndLiesOnNoOther() {
    Fn fn = new Fn("F", 1, 500);
    Layer base = store().storeImage("base", null, List.of(fn), false);
    store().storeImage("top", base, List.of(List.of(fn)), false);
    ImageReader first = store().image("base", null);
    Fn copy = first.next(Fn.class);
    assertSame(copy, store().image("top", first.layer()).next(List.class).get(0));
    assertNull(
        store()
            .image("top", store().storeImage("base", null, List.of(new Fn("G", 1, 500)), false)));
  }

  @Test
  void anyChangedByteOrOtherOptionsMakeItAbsent() throws IOException {
    store().storeImage("key", null, List.of("text", 12), false);
    assertNull(new Store(new CacheFolder(folder, 1 << 24), "other").image("key", null));
    Path file;
    try (Stream<Path> files = Files.list(folder)) {
      file = files.findFirst().orElseThrow();
    }
    byte[] bytes = Files.readAllBytes(file);
    for (int i = 0; i < bytes.length; i++) {
      byte[] damaged = bytes.clone();
      damaged[i] ^= 1;
      Files.write(file, damaged);
      assertNull(store().image("key", null));
    }
  }
}
