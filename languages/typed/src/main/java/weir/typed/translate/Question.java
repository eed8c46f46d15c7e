package weir.typed.translate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.typed.lang.CallGraph;
import weir.typed.lang.Function;
import weir.typed.lang.Program;
import weir.typed.lang.Statement;
import weir.typed.lang.Unsupported;

/**
 * What is to be translated.
 *
 * @param lemmas statements that follow from the program, and may help
 * @param doubtful axioms that may already follow from the definitions
 * @param roots definitions to translate though no statement may call them
 */
public record Question(
    Program program,
    CallGraph graph,
    Statement goal,
    List<Statement> lemmas,
    List<Statement> doubtful,
    List<Function> roots) {
  /** The same question, with other axioms. */
  public Question assuming(List<Statement> axioms) {
    return new Question(
        new Program(program.dataTypes(), program.functions(), axioms),
        graph,
        goal,
        lemmas,
        doubtful,
        roots);
  }

  /** The question without the statements that cannot be translated; null if it has none such. */
  public @Nullable Question translatable() {
    Question fewer =
        new Question(
            assuming(Lists.filter(program.axioms(), this::translates)).program,
            graph,
            goal,
            Lists.filter(lemmas, this::translates),
            Lists.filter(doubtful, this::translates),
            roots);
    return fewer.statements() < statements() ? fewer : null;
  }

  private int statements() {
    return program.axioms().size() + lemmas.size() + doubtful.size();
  }

  private boolean translates(Statement statement) {
    Question alone =
        new Question(
            assuming(List.of()).program, graph, statement, List.of(), List.of(), List.of());
    try {
      new Plan(alone, Style.forProof()).groups();
      return true;
    } catch (Unsupported unsupported) {
      return false;
    }
  }
}
