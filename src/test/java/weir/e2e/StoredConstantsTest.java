package weir.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.library.cache.CacheFolder;
import weir.library.cache.ImageReader;
import weir.library.cache.Store;
import weir.logic.term.Fn;
import weir.logic.term.Shell;

/** A stored theory that had a copy of a constant would not be recognised as having the constant. */
class StoredConstantsTest {
  @TempDir Path folder;

  private static boolean isCompared(JavaField field) {
    JavaClass type = field.getRawType();
    return field.getModifiers().contains(JavaModifier.STATIC)
        && (type.isEquivalentTo(Fn.class) || type.isEquivalentTo(Shell.class));
  }

  @Test
  void everyNamedFunctionAndShellKeepsItsIdentity() throws IllegalAccessException {
    Map<String, Object> constants = new TreeMap<>();
    for (JavaClass type :
        new ClassFileImporter()
            .importPackages(
                "weir.logic",
                "weir.shells",
                "weir.definitions",
                "weir.waterfall",
                "weir.events",
                "weir.acl2")) {
      for (JavaField each : type.getFields()) {
        if (isCompared(each)) {
          Field field = each.reflect();
          field.setAccessible(true);
          constants.put(each.getFullName(), field.get(null));
        }
      }
    }
    assertTrue(constants.size() > 50, constants.size() + " constants");
    Store store = new Store(new CacheFolder(folder, 1 << 24), "");
    store.storeImage("all", null, List.copyOf(constants.values()), false);
    ImageReader image = store.image("all", null);
    List<String> copied = new ArrayList<>(constants.keySet());
    copied.removeIf(name -> image.next(Object.class) == constants.get(name));
    assertEquals(List.of(), copied, "these belong in Image.landmarks");
  }
}
