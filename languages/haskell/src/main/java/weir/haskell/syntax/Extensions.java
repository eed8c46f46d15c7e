package weir.haskell.syntax;

import static java.util.Objects.requireNonNull;
import static weir.haskell.syntax.ExtensionTable.GHC;
import static weir.haskell.syntax.ExtensionTable.isNegative;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;

/**
 * The language of one module: an edition, and the extensions that were turned on or off. As in GHC,
 * the last setting of an extension holds, and any setting overrides the edition, even a later one.
 */
public final class Extensions {
  /** The language of Weir's own library, and of the declarations that it generates. */
  public static final Extensions LIBRARY =
      of(
          "GHC2021",
          "LambdaCase",
          "MultiWayIf",
          "BlockArguments",
          "NamedFieldPuns",
          "MagicHash",
          "ViewPatterns",
          "PatternSynonyms");

  private record Setting(boolean on, Place place) {}

  private final String edition;
  private final Map<String, Setting> settings;

  private Extensions(String edition, Map<String, Setting> settings) {
    this.edition = edition;
    this.settings = settings;
  }

  /** Haskell 2010, changed by each of the settings in turn. */
  public static Extensions of(String... settings) {
    Extensions all = new Extensions("Haskell2010", Map.of());
    for (String setting : settings) {
      all = all.with(setting, Place.NOWHERE);
    }
    return all;
  }

  /**
   * Whether a setting such as {@code MonoLocalBinds} or {@code NoImplicitPrelude} holds, by itself,
   * by implication or by the edition. A name that GHC does not have is a fault of the caller's.
   */
  public boolean has(String setting) {
    if (isNegative(setting)) {
      return !has(setting.substring(2));
    }
    String name = requireNonNull(GHC.spellings.get(setting), setting);
    Setting own = settings.get(name);
    return own != null ? own.on() : requireNonNull(GHC.editions.get(edition)).contains(name);
  }

  /** These, after an edition or a setting that is written at the place. */
  public Extensions with(String setting, Place place) {
    if (GHC.editions.containsKey(setting)) {
      return new Extensions(setting, settings);
    }
    boolean on = !isNegative(setting);
    String name = GHC.spellings.get(on ? setting : setting.substring(2));
    if (name == null) {
      throw Problem.unsupported(place, "the extension " + setting + ", which Weir does not know");
    }
    Map<String, Setting> more = new HashMap<>(settings);
    more.put(name, new Setting(on, place));
    Extensions all = new Extensions(edition, more);
    for (String each : on ? GHC.implied.getOrDefault(name, List.of()) : List.<String>of()) {
      all = all.with(each, place);
    }
    return all;
  }

  /**
   * Refuses a module if an extension that Weir lacks may change what it means.
   *
   * @param code its text, with no comments and with empty strings
   */
  public void admit(Listing code) {
    GHC.refused.forEach(
        (setting, trigger) -> {
          Matcher use = trigger.matcher(code.text());
          if (has(setting) && use.find()) {
            Setting own = settings.get(isNegative(setting) ? setting.substring(2) : setting);
            Place used = code.origin(use.start());
            throw Problem.unsupported(
                own == null ? used : own.place(),
                "the extension "
                    + setting
                    + (use.end() == 0 ? "" : ", which bears on " + used + ",")
                    + " is not supported");
          }
        });
  }

  /** GHC's options for this language. What is turned off comes last, past what implies it. */
  public List<String> flags() {
    List<String> names = settings.keySet().stream().sorted().toList();
    List<String> flags = new ArrayList<>(List.of("-X" + edition));
    Lists.filter(names, this::has).forEach(name -> flags.add("-X" + name));
    Lists.filter(names, name -> !has(name)).forEach(name -> flags.add("-XNo" + name));
    return flags;
  }

  private List<String> on() {
    return Lists.filter(GHC.spellings.keySet(), this::has);
  }

  /** Two are equal if the same extensions are on, however that came about. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Extensions those && on().equals(those.on());
  }

  @Override
  public int hashCode() {
    return on().hashCode();
  }
}
