package weir.haskell.files;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weir.haskell.syntax.Listing;
import weir.haskell.syntax.Place;

/**
 * A doctest property, with what GHCi has been told before it: the module's {@code $setup}, and the
 * lines above it in its own comment.
 *
 * @param before the commands, in order. Properties share those that they have in common.
 */
public record Session(Command property, List<Command> before) {
  private static final Pattern HADDOCK = Pattern.compile("(--|\\{-) ?[|^$*].*", Pattern.DOTALL);
  private static final Pattern PROMPT = Pattern.compile("\\s*(>>>|prop>)(.*)");

  /** What follows a prompt, which may be several lines between GHCi's brackets. */
  public record Command(Place place, String text) {}

  private record Line(Place place, String text) {}

  /** The properties in the module's Haddock comments. */
  static List<Session> in(Listing module, List<Pragmas.Comment> comments) {
    if (!module.text().contains("prop>")) {
      return List.of();
    }
    List<List<Line>> blocks = blocks(module, comments);
    List<Command> setup = new ArrayList<>();
    for (List<Line> block : blocks) {
      if (block.get(0).text.matches("\\s*\\$setup\\b.*")) {
        read(block, setup, new ArrayList<>());
      }
    }
    List<Session> all = new ArrayList<>();
    for (List<Line> block : blocks) {
      boolean isSetup = block.get(0).text.matches("\\s*\\$setup\\b.*");
      read(block, new ArrayList<>(isSetup ? List.of() : setup), all);
    }
    return all;
  }

  /** The lines of each Haddock comment, without the signs of a comment. */
  private static List<List<Line>> blocks(Listing module, List<Pragmas.Comment> comments) {
    List<List<Line>> blocks = new ArrayList<>();
    int continuesAt = -1;
    for (Pragmas.Comment comment : comments) {
      String text = module.text().substring(comment.start(), comment.end());
      boolean isLine = text.startsWith("--");
      boolean continues =
          isLine
              && continuesAt >= 0
              && !text.matches("-- ?\\$.*")
              && module.text().substring(continuesAt, comment.start()).matches("\\r?\\n[ \\t]*");
      continuesAt = -1;
      if (continues || HADDOCK.matcher(text).matches()) {
        if (!continues) {
          blocks.add(new ArrayList<>());
        }
        int offset = comment.start() + 2;
        for (String line :
            text.substring(2).replaceFirst("-}$", isLine ? "-}" : "").split("\n", -1)) {
          String content =
              offset == comment.start() + 2 && !continues ? line.replaceFirst("^ ?[|^]", "") : line;
          // Only a prompt's place is ever asked for, and it takes a pass over the text.
          Place place = content.contains(">") ? module.origin(offset) : Place.NOWHERE;
          blocks.get(blocks.size() - 1).add(new Line(place, content.stripTrailing()));
          offset += line.length() + 1;
        }
        continuesAt = isLine ? comment.end() : -1;
      }
    }
    return blocks;
  }

  private static void read(List<Line> block, List<Command> commands, List<Session> sessions) {
    for (Iterator<Line> rest = block.iterator(); rest.hasNext(); ) {
      Line line = rest.next();
      Matcher prompt = PROMPT.matcher(line.text);
      if (!prompt.matches()) {
        continue;
      }
      String text = prompt.group(2).strip();
      if (text.equals(":{")) {
        StringBuilder lines = new StringBuilder();
        while (rest.hasNext()) {
          String next = rest.next().text.replaceFirst("^\\s*>>>", "");
          if (next.strip().equals(":}")) {
            break;
          }
          lines.append(lines.isEmpty() ? "" : "\n").append(next);
        }
        text = lines.toString().stripIndent();
      }
      if (prompt.group(1).equals("prop>")) {
        sessions.add(new Session(new Command(line.place, text), List.copyOf(commands)));
      } else {
        commands.add(new Command(line.place, text));
      }
    }
  }
}
