package weir.library.cache;

import java.util.ArrayList;
import java.util.List;
import weir.events.GroundZero;
import weir.logic.term.Core;
import weir.logic.term.Fn;
import weir.logic.term.Lisp;
import weir.logic.theory.Definition;
import weir.logic.theory.FnInfo;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.waterfall.quantifiers.Skolemiser;

/**
 * The form in which theories are stored. An image is a sequence of objects, each written field by
 * field, so a new kind of rule or table needs no code here. An object that occurs again is written
 * as its number. So theories share in an image what they share in memory, and the first few can be
 * read without the rest.
 *
 * <p>What is read must behave as what was written did, though it is another object in another
 * process:
 *
 * <ul>
 *   <li>Ground zero, interned terms and a class's own constants are named, and not copied.
 *   <li>A hash table is copied as it stands only if its keys hash alike in every process.
 *   <li>A transient field is a memo. It comes back empty.
 *   <li>Anything else that is not plain data, such as a lambda, makes the whole image unfit to
 *       store.
 * </ul>
 */
final class Image {
  /** How a value starts. A larger number counts back to an earlier object. */
  enum Tag {
    NULL,
    FALSE,
    TRUE,
    INT,
    LONG,
    DOUBLE,
    STRING,
    BIG,
    BITS,
    INTS,
    LONGS,
    EMPTY,
    LIST,
    SET,
    MAP,
    PERSISTENT_SET,
    PERSISTENT_MAP,
    LAZY,
    VAR,
    SYM,
    NUM,
    TYPES,
    CLASS,
    APP,
    CONSTANT,
    RECORD,
    OBJECT,
    ARRAY,
    /** An earlier array, with some of its places changed. */
    VARIANT
  }

  static final List<Tag> TAGS = List.of(Tag.values());

  private Image() {}

  /** An image that fails only costs time, so its cause is told only to a developer who asks. */
  static void explain(Throwable fault) {
    if (Boolean.getBoolean("weir.cache.explain")) {
      System.err.println("weir: an image is not used: " + fault);
    }
  }

  /** The objects that every image starts with, as each process of a build has them already. */
  static List<Object> landmarks(boolean thm) {
    List<Object> all =
        new ArrayList<>(List.of(Core.T, Core.F, Skolemiser.FORALL, Skolemiser.EXISTS));
    all.addAll(Core.shells());
    all.addAll(Lisp.shells());
    all.addAll(Core.functions());
    all.addAll(Lisp.functions());
    add(GroundZero.of(Theory.Mode.NQTHM), all);
    if (thm) {
      add(GroundZero.of(Theory.Mode.THM), all);
    }
    return all;
  }

  private static void add(Theory groundZero, List<Object> all) {
    all.add(groundZero);
    all.addAll(groundZero.history());
    for (Name name : groundZero.names()) {
      all.add(name);
      all.addAll(groundZero.rulesOf(name));
      Fn fn = groundZero.function(name.text());
      if (fn != null) {
        FnInfo info = groundZero.info(fn);
        all.addAll(List.of(fn, info));
        Definition definition = info.definition();
        if (definition != null) {
          all.add(definition);
          all.add(definition.recursion() != null ? definition.recursion() : definition);
        }
      }
    }
  }
}
