package weir.haskell.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import weir.haskell.syntax.Token.Kind;
import weir.logic.term.Lists;

/** What can still be said of a declaration that failed to parse. */
final class Salvage {
  /** Extensions with syntax that the parser lacks, each with tokens of which that needs one. */
  private static final List<List<String>> UNREAD_SYNTAX =
      Stream.of(
              "TypeFamilies family instance @",
              "GADTSyntax where",
              "PatternSynonyms pattern",
              "StandaloneKindSignatures type",
              "TypeData type",
              "QuantifiedConstraints forall =>",
              "LinearTypes % \u22B8",
              "DataKinds :: data newtype type instance @",
              "TypeAbstractions @",
              "RequiredTypeArguments type forall",
              "TemplateHaskellQuotes [ ' $ $$",
              "OrPatterns ; ->")
          .map(row -> List.of(row.split(" ")))
          .toList();

  private Salvage() {}

  /** The parser's complaint, which is no error if an extension may be its cause. */
  static Problem judged(Problem problem, List<Token> tokens, Extensions extensions) {
    for (List<String> row : problem.isUnsupported() ? List.<List<String>>of() : UNREAD_SYNTAX) {
      if (extensions.has(row.get(0))
          && Lists.any(tokens, token -> Lists.any(row.subList(1, row.size()), token::spells))) {
        return problem.excusedBy(row.get(0));
      }
    }
    return problem;
  }

  /** Stands for the declaration, naming all that it might have defined. */
  static Decl broken(List<Token> tokens, Problem problem, Extensions extensions) {
    Token first = tokens.get(0);
    List<String> words =
        Lists.map(Lists.filter(tokens, token -> token.kind() != Kind.LITERAL), Token::text);
    if (problem.isSplice()) {
      return new Decl.Broken(Decl.Broken.SPLICE, List.of(), words, problem);
    }
    return (first.kind() == Kind.RESERVED && first.text().matches("[a-z]+"))
            || (first.spells("pattern") && extensions.has("PatternSynonyms"))
        ? new Decl.Broken(first.text(), List.of(), words, problem)
        : new Decl.Broken("", defined(tokens), words, problem);
  }

  /** The functions of which the tokens may be an equation or a signature. */
  private static List<Expr.Name> defined(List<Token> tokens) {
    List<Expr.Name> names = new ArrayList<>();
    int depth = 0;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (depth == 0 && (token.is("=") || token.is("|") || token.is("::"))) {
        break;
      }
      depth += token.is("(") || token.is("[") ? 1 : token.is(")") || token.is("]") ? -1 : 0;
      boolean follows = i > 0 && (tokens.get(i - 1).is("`") || tokens.get(i - 1).is(","));
      if (token.kind() == Kind.OPERATOR
          ? (depth == 0 || tokens.get(0).is("(")) && !token.name().isConstructor()
          : token.kind() == Kind.VARIABLE && (i == 0 || (depth == 0 && follows))) {
        names.add(token.name());
      }
    }
    return names;
  }
}
