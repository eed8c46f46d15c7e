package weir.acl2;

import static weir.logic.term.Core.EQUAL;
import static weir.logic.term.Core.F;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import weir.acl2.events.Session;
import weir.acl2.syntax.BookError;
import weir.acl2.syntax.BookReader;
import weir.acl2.syntax.Data;
import weir.acl2.syntax.PackageView;
import weir.acl2.syntax.Packages;
import weir.acl2.translate.Evaluation;
import weir.acl2.translate.Macros;
import weir.acl2.translate.TermForms;
import weir.acl2.translate.Translator;
import weir.acl2.world.Meaning;
import weir.acl2.world.Operator;
import weir.acl2.world.World;
import weir.logic.syntax.InputError;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Value;

/**
 * What the names of a book mean at its end, for a user who asks. Texts are read in the book's
 * package, and a fault in one is thrown as an {@link InputError}.
 */
public final class BookView {
  private final World world;
  private final PackageView view;

  BookView(World world) {
    this.world = world;
    this.view = world.view();
  }

  public String packageName() {
    return view.home();
  }

  private <R> R reading(String text, Function<Value, R> work) {
    BookReader reader =
        new BookReader(
            text,
            new BookReader.Surroundings() {
              @Override
              public Packages packages(String wanted) {
                return world.packages();
              }

              @Override
              public @Nullable Value constant(String word) {
                return world.find(word) instanceof Meaning.Constant own ? own.value() : null;
              }
            });
    try {
      reader.enter(view.home(), F);
      Value form = reader.next();
      if (form == null) {
        throw new InputError(1, 1, "expected a form");
      }
      return work.apply(form);
    } catch (BookError error) {
      throw reader.place(error);
    }
  }

  /** Whether the form is to be evaluated, and is no event. One that cannot be read is neither. */
  public boolean isTerm(String text) {
    try {
      return reading(text, this::isTerm);
    } catch (InputError unreadable) {
      return false;
    }
  }

  private boolean isTerm(Value written) {
    Value form = written;
    for (int depth = 0; world.find(Data.head(form)) instanceof Meaning.Macro macro; depth++) {
      Macros.checkDepth(depth, form);
      form = Macros.expand(macro, form, world);
    }
    String head = Data.head(form);
    return !Lisp.isPair(form)
        || Lisp.isPair(form.part(0))
        || world.find(head) != null
        || Translator.SPECIAL.contains(head);
  }

  public String value(String text, int width) {
    return reading(text, form -> view.doc(Evaluation.of(form, world)).fit(0, width));
  }

  /** The term with no macro left in it. */
  public String translated(String text, int width) {
    return reading(
        text,
        form ->
            view.doc(new TermForms(world).quoted(Translator.forRunning(world).term(form)))
                .fit(0, width));
  }

  /** The call of a macro, expanded once. */
  public String expanded(String text, int width) {
    return reading(
        text,
        form -> {
          if (!(world.find(Data.head(form)) instanceof Meaning.Macro macro)) {
            throw BookError.expected("the call of a macro", form);
          }
          return view.doc(Macros.expand(macro, form, world)).fit(0, width);
        });
  }

  /** Whether the text is a name that has a meaning. */
  public boolean knows(String name) {
    return !describe(name, Integer.MAX_VALUE / 2).isEmpty();
  }

  /** The name's event, as near as its meaning tells; nothing if it has none. */
  public List<String> describe(String name, int width) {
    try {
      Value event = reading(name, this::event);
      return event == F ? List.of() : view.doc(event).fit(0, width).lines().toList();
    } catch (InputError unreadable) {
      return List.of();
    }
  }

  private Value event(Value name) {
    Meaning meaning = world.find(Data.word(name));
    if (meaning instanceof Operator operator) {
      List<Value> formals = Lists.map(operator.formals(), new TermForms(world)::written);
      boolean written =
          Lisp.isPair(operator.form()) && !Data.head(operator.form()).startsWith("WEIR::");
      return written ? operator.form() : Lisp.cons(name, Data.list(formals));
    }
    if (meaning instanceof Meaning.Theorem theorem) {
      return Data.call("DEFTHM", name, new TermForms(world).tested(theorem.formula()));
    }
    if (meaning instanceof Meaning.Macro macro) {
      String alias = world.unaliased(Data.word(name));
      return alias.equals(Data.word(name))
          ? Data.call("DEFMACRO", name, macro.parameters(), Data.symbol("..."))
          : event(Data.symbol(alias));
    }
    if (meaning instanceof Meaning.Constant constant) {
      return Data.call("DEFCONST", name, new TermForms(world).written(constant.value()));
    }
    return meaning == null ? F : Data.call("DEFTHEORY", name, Data.symbol("..."));
  }

  /** The formula of a theorem, or of a function's definition. */
  public String formula(String name, int width) {
    return reading(
        name,
        symbol -> {
          Meaning meaning = world.find(world.unaliased(Data.word(symbol)));
          Term body = meaning instanceof Operator operator ? operator.body() : null;
          if (meaning instanceof Operator operator && body != null) {
            return view.doc(
                    new TermForms(world)
                        .tested(EQUAL.of(operator.fn().of(operator.formals()), body)))
                .fit(0, width);
          }
          if (meaning instanceof Meaning.Theorem theorem) {
            return view.doc(new TermForms(world).tested(theorem.formula())).fit(0, width);
          }
          throw BookError.expected("a theorem or a defined function", symbol);
        });
  }

  /** Whether the name has rules, and they are all disabled. */
  public boolean isDisabled(String name) {
    return reading(
        name,
        symbol -> {
          Meaning meaning = world.find(world.unaliased(Data.word(symbol)));
          BitSet enabled = world.enabled();
          return meaning != null
              && !meaning.rules().isEmpty()
              && !Lists.any(meaning.rules(), rule -> enabled.get(rule.id()));
        });
  }

  /** The names that have meanings, as the book would write them, the latest first. */
  public List<String> names() {
    List<String> names = new ArrayList<>();
    for (String word : Lists.reversed(world.introduced())) {
      names.addAll(word.startsWith("WEIR::") ? List.of() : List.of(view.name(word)));
    }
    return Lists.concat(names, Lists.map(Session.eventWords(), view::name));
  }
}
