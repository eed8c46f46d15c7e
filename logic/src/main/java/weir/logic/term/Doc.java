package weir.logic.term;

import java.util.ArrayList;
import java.util.List;

/** Text with the structure of an s-expression, which can be laid out to fit a width. */
public final class Doc {
  private static final int WIDE = 1 << 28;

  /** The text of an atom, or what comes before a list's opening parenthesis. */
  private final String text;

  private final List<Doc> items;
  private final int width;

  private Doc(String text, List<Doc> items) {
    this.text = text;
    this.items = items;
    long total = text.length() + (items.isEmpty() ? 0L : 1L);
    for (Doc item : items) {
      total += item.width + 1L;
    }
    this.width = (int) Math.min(total, WIDE);
  }

  public static Doc atom(String text) {
    return new Doc(text, List.of());
  }

  public static Doc list(List<Doc> items) {
    return items.isEmpty() ? atom("()") : new Doc("", items);
  }

  /** The list of a word and then the items. */
  public static Doc call(String head, List<Doc> items) {
    List<Doc> all = new ArrayList<>(items.size() + 1);
    all.add(atom(head));
    all.addAll(items);
    return list(all);
  }

  /** This with a mark, such as a quote, in front. */
  public Doc prefixed(String mark) {
    return new Doc(mark + text, items);
  }

  /** All on one line. */
  public String line() {
    StringBuilder out = new StringBuilder();
    flat(out);
    return out.toString();
  }

  /** Laid out within the width where that is possible, each line indented by the margin. */
  public String fit(int margin, int limit) {
    StringBuilder out = new StringBuilder(" ".repeat(margin));
    layOut(out, margin, limit, 0);
    return out.toString();
  }

  private void flat(StringBuilder out) {
    out.append(text);
    for (int i = 0; i < items.size(); i++) {
      items.get(i).flat(out.append(i == 0 ? '(' : ' '));
    }
    if (!items.isEmpty()) {
      out.append(')');
    }
  }

  /** Writes this from the column, leaving room for the parentheses that will follow it. */
  private void layOut(StringBuilder out, int column, int limit, int closers) {
    if (items.isEmpty() || column + width + closers <= limit) {
      flat(out);
      return;
    }
    Doc head = items.get(0);
    int inside = column + text.length() + 1;
    head.layOut(out.append(text).append('('), inside, limit, items.size() == 1 ? closers + 1 : 0);
    int widest = 0;
    for (Doc item : items.subList(1, items.size())) {
      widest = Math.max(widest, item.width);
    }
    boolean filled = widest < 12 && head.items.isEmpty();
    int afterHead = inside + head.width + 1;
    boolean hangs =
        head.items.isEmpty()
            && (afterHead + widest + closers < limit || (head.width <= 7 && afterHead < limit / 2));
    int indent = filled ? inside : hangs ? afterHead : inside + (head.items.isEmpty() ? 1 : 0);
    indent = Math.min(indent, Math.max(limit * 3 / 4, hangs ? afterHead : 0));
    int at = afterHead - 1;
    for (int i = 1; i < items.size(); i++) {
      Doc item = items.get(i);
      int after = i == items.size() - 1 ? closers + 1 : 0;
      if (filled ? at + 1 + item.width + after <= limit : hangs && i == 1) {
        out.append(' ');
        at++;
      } else {
        out.append('\n').append(" ".repeat(indent));
        at = indent;
      }
      item.layOut(out, at, limit, after);
      at += item.width;
    }
    out.append(')');
  }
}
