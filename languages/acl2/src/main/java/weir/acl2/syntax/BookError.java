package weir.acl2.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import weir.logic.term.Value;

/** A form that is wrong, or is not understood. Whoever has its text finds the place. */
public final class BookError extends RuntimeException {
  /** The form, and then those around it. One that a macro made has no place of its own. */
  private final transient List<Value> forms = new ArrayList<>();

  public BookError(Value form, String cause) {
    super(cause, null, false, false);
    forms.add(form);
  }

  public static BookError expected(String thing, Value found) {
    return new BookError(found, "expected " + thing + ", but found " + DataText.excerpt(found));
  }

  /** The same error, as a part of that form. */
  public BookError within(Value form) {
    forms.add(form);
    return this;
  }

  List<Value> forms() {
    return forms;
  }

  public String reason() {
    return requireNonNull(getMessage());
  }
}
