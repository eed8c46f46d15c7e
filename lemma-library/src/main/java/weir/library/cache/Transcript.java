package weir.library.cache;

import static weir.logic.term.Core.APPLY;
import static weir.logic.term.Core.APPLY_SUBR;
import static weir.logic.term.Core.BODY;
import static weir.logic.term.Core.EVAL;
import static weir.logic.term.Core.FOR;
import static weir.logic.term.Core.FORMALS;
import static weir.logic.term.Core.SUBRP;
import static weir.logic.term.Core.V_AND_C;
import static weir.logic.term.Core.V_AND_C_APPLY;

import java.lang.reflect.RecordComponent;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import weir.logic.term.App;
import weir.logic.term.Bindings;
import weir.logic.term.Cons;
import weir.logic.term.Fn;
import weir.logic.term.Num;
import weir.logic.term.Obj;
import weir.logic.term.Sym;
import weir.logic.term.Term;
import weir.logic.term.TypeSet;
import weir.logic.term.Var;
import weir.logic.theory.Name;
import weir.logic.theory.Theory;
import weir.waterfall.proof.Hints;

/**
 * Writes terms and rules into a digest by what they mean. A function is written as its name and the
 * sense of the event that introduced it, and a type set as its shells' recognisers. No id or shell
 * number is written, so transcripts from different theories can be compared.
 */
final class Transcript {
  /** A larger subterm is written once and then referred to, as sharing can hide a huge tree. */
  private static final int SMALL = 32;

  /** The functions whose values depend on what quoted names refer to. */
  private static final Set<Fn> INTERPRETERS =
      Set.of(SUBRP, APPLY_SUBR, FORMALS, BODY, V_AND_C, V_AND_C_APPLY, APPLY, EVAL, FOR);

  private static final ClassValue<RecordComponent[]> COMPONENTS =
      new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
          return type.getRecordComponents();
        }
      };

  final Digest digest = new Digest();
  private final Theory theory;
  private final Meanings meanings;
  private final Map<Fn, Integer> functions = new HashMap<>();
  private final IdentityHashMap<Term, Integer> shared = new IdentityHashMap<>();
  private boolean reflective;

  /** The set of name ids from which others are written as their differences, if there is one. */
  private @Nullable BitSet usual;

  /** The meanings cover all the theory's events, or all but the one being written. */
  Transcript(Theory theory, Meanings meanings) {
    this.theory = theory;
    this.meanings = meanings;
  }

  static boolean interprets(Fn fn) {
    return INTERPRETERS.contains(fn);
  }

  /** Whether anything written so far rests on an interpreter. */
  boolean reflective() {
    return reflective;
  }

  Transcript function(Fn fn) {
    Integer known = functions.putIfAbsent(fn, functions.size() + 1);
    digest.add(known == null ? 0 : known);
    if (known == null) {
      Name name = theory.info(fn).name();
      digest.add(fn.name()).add(fn.arity());
      reflective |= interprets(fn);
      if (name.event() > 0 && name.event() < meanings.size()) {
        digest.add(meanings.of(name).sense());
        reflective |= meanings.of(name).reflective();
      } else {
        digest.add("");
      }
    }
    return this;
  }

  Transcript term(Term whole) {
    Term term = whole;
    for (; term instanceof Cons pair; term = pair.cdr()) {
      if (repeats(pair, pair.cells())) {
        return this;
      }
      digest.add(1);
      term(pair.car());
    }
    if (term instanceof App app && !repeats(app, app.nodes())) {
      digest.add(2);
      function(app.fn());
      for (Term arg : app.args()) {
        term(arg);
      }
    } else if (term instanceof Obj obj && !repeats(obj, obj.cells())) {
      digest.add(3);
      function(obj.maker());
      for (int i = 0; i < obj.maker().arity(); i++) {
        term(obj.part(i));
      }
    } else if (term instanceof Var variable) {
      digest.add(4).add(variable.name());
    } else if (term instanceof Sym symbol) {
      digest.add(5).add(symbol.name());
    } else if (term instanceof Num number) {
      digest.add(6).add(number.toBigInteger().toByteArray());
    } else if (!shared.containsKey(term)) {
      throw new IllegalStateException("a kind of term has no transcript: " + term.getClass());
    }
    return this;
  }

  private boolean repeats(Term term, int size) {
    Integer earlier = size <= SMALL ? null : shared.putIfAbsent(term, shared.size());
    if (earlier != null) {
      digest.add(0).add(earlier);
    }
    return earlier != null;
  }

  /** An open set is written as the shells that it leaves out. */
  Transcript types(TypeSet set) {
    BigInteger bits = (set.isOpen() ? set.complement() : set).bits();
    List<Fn> recognisers = new ArrayList<>();
    for (int i = 0; i < bits.bitLength(); i++) {
      if (bits.testBit(i)) {
        recognisers.add(theory.shells().get(i).recognizer());
      }
    }
    recognisers.sort(Comparator.comparing(Fn::name));
    digest.add(set.isOpen()).add(recognisers.size());
    recognisers.forEach(this::function);
    return this;
  }

  /**
   * Writes a rule, or any other tree of records and lists, by its components. A new kind of rule is
   * therefore covered with no change here. What cannot be looked into matches nothing.
   */
  Transcript data(@Nullable Object part) {
    if (part instanceof Term term) {
      return term(term);
    } else if (part instanceof Fn fn) {
      return function(fn);
    } else if (part instanceof TypeSet set) {
      return types(set);
    } else if (part instanceof Name name) {
      digest.add(name.text());
    } else if (part instanceof List<?> list) {
      digest.add(list.size());
      list.forEach(this::data);
    } else if (part instanceof Set<?> set) {
      data(set.stream().sorted(Comparator.comparing(String::valueOf)).toList());
    } else if (part instanceof Map<?, ?> map) {
      map.keySet().stream()
          .sorted(Comparator.comparing(String::valueOf))
          .forEach(key -> data(key).data(map.get(key)));
      digest.add(map.size());
    } else if (part instanceof Bindings bindings) {
      data(bindings.toMap());
    } else if (part instanceof BitSet ids && usual != null) {
      BitSet differing = (BitSet) ids.clone();
      differing.xor(usual);
      List<Name> names = theory.names();
      data(differing.stream().filter(id -> id < names.size()).mapToObj(names::get).toList());
    } else if (part instanceof Record) {
      digest.add(part.getClass().getName());
      for (RecordComponent component : COMPONENTS.get(part.getClass())) {
        data(read(component, part));
      }
    } else {
      boolean plain =
          part == null
              || part instanceof Number
              || part instanceof Boolean
              || part instanceof String
              || part instanceof Class
              || part instanceof Enum;
      digest.add(String.valueOf(plain ? part : UUID.randomUUID()));
    }
    return this;
  }

  /** Writes hints, but for which names they disable throughout the proof. */
  Transcript hints(Hints hints) {
    usual = hints.disabled();
    return data(hints);
  }

  private static @Nullable Object read(RecordComponent component, Object owner) {
    try {
      return component.getAccessor().invoke(owner);
    } catch (ReflectiveOperationException hidden) {
      return hidden;
    }
  }
}
