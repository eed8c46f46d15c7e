package weir.editor.events;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import weir.editor.check.Finding.Edit;
import weir.editor.check.Finding.Fix;
import weir.editor.text.Span;
import weir.events.Effect;
import weir.events.explain.Remedy;
import weir.events.found.EventText;
import weir.events.found.FoundProof;
import weir.library.replay.Result;
import weir.logic.term.Fn;
import weir.logic.term.Lists;
import weir.logic.theory.Measure;
import weir.logic.theory.Recursion;

/**
 * The edits that put into a file what Weir found for one of its events. The file is then checked.
 */
final class Fixes {
  private Fixes() {}

  static List<Fix> of(Result result, Span whole) {
    FoundProof found = result.outcome().findings().found();
    Remedy remedy = result.outcome().fault().remedy();
    List<Measure> measures = measures(result);
    if (found.isEmpty() && measures.isEmpty() && remedy.equals(Remedy.NONE)) {
      return List.of();
    }
    EventText own = new EventText(result.source());
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put(found.title(), found.applied(result.source()));
    if (remedy.hypothesis().isEmpty()) {
      texts.put(remedy.title(), own.after(remedy.events()));
    } else if (own.isLemma()) {
      texts.put(remedy.title(), own.withHypothesis(remedy.hypothesis()).after(remedy.events()));
    }
    texts.put("Insert the measure that Weir found", own.withMeasures(measures).toString());
    texts.values().removeIf(result.source()::equals);
    return Lists.map(
        texts.entrySet(),
        each -> new Fix(each.getKey(), List.of(new Edit(whole, each.getValue()))));
  }

  private static List<Measure> measures(Result result) {
    Effect effect = result.effect();
    Fn fn =
        effect == null || !result.event().equals("defn")
            ? null
            : effect.theory().function(result.name().toUpperCase(Locale.ROOT));
    Recursion recursion =
        effect == null || fn == null ? null : effect.theory().info(fn).recursion();
    return recursion == null ? List.of() : recursion.measures();
  }
}
