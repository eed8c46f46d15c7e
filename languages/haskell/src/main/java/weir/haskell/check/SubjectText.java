package weir.haskell.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import weir.haskell.files.ModuleFile;
import weir.haskell.syntax.Excerpt;
import weir.haskell.syntax.Expr;
import weir.logic.term.Lists;

/** The user's own text for a registered property, as an expression at its module's top level. */
final class SubjectText {
  private final List<SuiteEnv.Block> blocks = new ArrayList<>();

  private SubjectText() {}

  /**
   * The text, inside the local definitions that it needs. It is empty if the property stands in
   * another module, or uses a variable that its suite binds.
   */
  static String of(Subject subject, Scope scope) {
    SuiteEnv env = subject.argument().env();
    SubjectText needs = new SubjectText();
    ModuleFile module = scope.modules.tree.main();
    if (env.scope() != scope || !needs.closes(env.freeNames(subject.expr()), env)) {
      return "";
    }
    Excerpt source = new Excerpt(module.source, module.code());
    Expr wanted = env.resolved(subject.expr());
    Optional<String> text = source.of(subject.expr(), found -> env.resolved(found).equals(wanted));
    // An inner block sees more names than an outer one, unless it only hides some of them.
    needs.blocks.sort(Comparator.comparingInt(block -> -block.inside.locals().size()));
    if (needs.blocks.stream().map(block -> block.inside.locals().size()).distinct().count()
        < needs.blocks.size()) {
      return "";
    }
    for (SuiteEnv.Block block : needs.blocks) {
      text =
          text.flatMap(
              body -> source.of(block.declarations).map(local -> "let" + local + "in" + body));
    }
    return text.orElse("");
  }

  /** Notes the blocks that define the names; false if one of them is a variable of the suite. */
  private boolean closes(Collection<String> names, SuiteEnv env) {
    for (String name : Lists.filter(names, env.locals()::containsKey)) {
      if (!(env.lookUp(name) instanceof SuiteEnv.Definition definition)) {
        return false;
      }
      SuiteEnv.Block block = definition.block();
      if (block != null && !blocks.contains(block)) {
        blocks.add(block);
        if (!Lists.all(block.bindings.values(), each -> closes(each.freeNames(), block.inside))) {
          return false;
        }
      }
    }
    return true;
  }
}
