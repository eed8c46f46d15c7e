package weir.haskell.files;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weir.haskell.syntax.Decl;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Listing;
import weir.haskell.syntax.Source;
import weir.logic.term.Lists;

/**
 * Finds what the RULES pragmas of a module may rewrite. Weir reads a program as it is without them.
 * An optimising GHC applies them unchecked, so a verdict lists that they are taken to be true.
 *
 * <p>A rule fires only on a term that holds each function of its left side. So if one of those is
 * the module's own, a property that does not reach it is unaffected. Any other could fire anywhere.
 */
final class Rules {
  private static final String NAME = "[\\p{Ll}_][\\p{L}\\p{N}_']*+";

  /** A rule's phase, the variables that it binds, and the first name of its left side. */
  private static final Pattern RULE =
      Pattern.compile(
          "\\s*(?:\\[[~\\d\\s]*])?((?:\\s*forall\\b(?:(?!forall)[^.])*\\.)*+)\\s*(" + NAME + ")");

  private Rules() {}

  static Source note(Source source, List<Pragmas.Pragma> pragmas, Set<String> assumed) {
    Set<String> own = new HashSet<>();
    for (Decl each : source.declarations()) {
      if (each instanceof Decl.Equation equation) {
        own.add(equation.name().text());
      }
    }
    List<Decl> rewritten = new ArrayList<>();
    for (Pragmas.Pragma pragma : pragmas) {
      // Each rule starts with a string. One that is part of a rule only makes for more refusals.
      String[] rules =
          new Pragmas(new Listing("", pragma.body())).bare.text().split("\"\\s*\"", -1);
      for (int i = 1; i < rules.length; i++) {
        Matcher rule = RULE.matcher(rules[i]);
        if (!rule.lookingAt()
            || !own.contains(rule.group(2))
            || binds(rule.group(1), rule.group(2))) {
          assumed.add(Decl.Rewritten.ASSUMPTION);
        } else {
          rewritten.add(new Decl.Rewritten(new Expr.Name(pragma.place(), "", rule.group(2))));
        }
      }
    }
    return source.with(Lists.concat(source.declarations(), rewritten));
  }

  private static boolean binds(String binders, String name) {
    return Pattern.compile(NAME)
        .matcher(binders)
        .results()
        .map(MatchResult::group)
        .anyMatch(name::equals);
  }
}
