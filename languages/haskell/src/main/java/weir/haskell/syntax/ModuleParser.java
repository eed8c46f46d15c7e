package weir.haskell.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import weir.haskell.syntax.Source.Item;
import weir.haskell.syntax.Token.Kind;

/** Parses a module: its header, imports and top-level declarations. */
final class ModuleParser {
  private static final Pattern INVARIANT =
      Pattern.compile("(?:\\{-#?|--)\\s*WEIR\\s+invariant\\s+([\\w'.]+)", Pattern.CASE_INSENSITIVE);

  private final Layout in;
  private final ExprParser expressions;
  private final TypeDeclParser types;
  private final List<Source.Import> imports = new ArrayList<>();
  private boolean pastImports;

  private ModuleParser(Layout in) {
    this.in = in;
    this.expressions = new ExprParser(in);
    this.types = new TypeDeclParser(in, expressions);
  }

  static Source parse(Listing listing, Extensions extensions) {
    String file = listing.file();
    String text = listing.text();
    List<Expr.Name> invariants = new ArrayList<>();
    for (Matcher pragma = INVARIANT.matcher(text); pragma.find(); ) {
      int line = (int) text.substring(0, pragma.end()).lines().count();
      String name = pragma.group(1);
      int dot = name.lastIndexOf('.', name.length() - 2);
      invariants.add(
          new Expr.Name(
              listing.origin(new Place(file, line, 1)),
              name.substring(0, Math.max(0, dot)),
              name.substring(dot + 1)));
    }
    Layout in = new Layout(listing.placed(Lexer.tokens(file, text, extensions)), extensions);
    return new ModuleParser(in).module(file, extensions, invariants);
  }

  private Source module(String file, Extensions extensions, List<Expr.Name> invariants) {
    String name = "Main";
    List<Item> exports = null;
    if (in.accept("module")) {
      name = moduleName().toString();
      exports = in.accept("(") ? items() : null;
      in.expect("where");
    }
    List<Decl> declarations = new ArrayList<>();
    in.block(
            () -> declaration(extensions),
            (tokens, problem) -> {
              // Without its imports, defaults or fixities, a module could be misread.
              if (tokens.get(0).text().matches("import|default|infix[lr]?")
                  || tokens.get(0).kind() == Kind.FAULT) {
                throw problem;
              }
              return Optional.of(Salvage.broken(tokens, problem, extensions));
            })
        .forEach(declaration -> declaration.ifPresent(declarations::add));
    if (!in.atEndOfFile()) {
      throw in.expected("a declaration in line with those above");
    }
    in.features.forEach(feature -> declarations.add(new Decl.Feature(feature)));
    return new Source(file, name, extensions, exports, imports, declarations, invariants);
  }

  private Expr.Name moduleName() {
    return in.next(Kind.CONSTRUCTOR, "a module's name").name();
  }

  private Optional<Decl> declaration(Extensions extensions) {
    Token first = in.peek();
    if (in.accept("import")) {
      if (pastImports) {
        throw Problem.error(first.place(), "an import must come before the declarations");
      }
      imports.add(importing(first.place()));
      return Optional.empty();
    }
    pastImports = true;
    if (types.startsType()) {
      return types.topLevelType();
    } else if (in.accept("class")) {
      return Optional.of(types.typeClass());
    } else if (first.is("instance") || first.is("deriving")) {
      return Optional.of(types.instance());
    } else if (extensions.has("PatternSynonyms") && in.acceptSpelling("pattern")) {
      return Optional.of(new SynonymParser(in, expressions).declaration());
    } else if (in.accept("default")) {
      return Optional.of(types.defaults(first.place()));
    } else if (first.is("foreign")) {
      throw Problem.unsupported(first.place(), "`" + first.text() + "` is not supported");
    } else if (first.kind() == Kind.RESERVED && first.text().startsWith("infix")) {
      return Optional.of(expressions.bindings.declaration());
    }
    Expr left = expressions.infix();
    if (in.peek().kind() != Kind.END
        || !(extensions.has("TemplateHaskell") || left instanceof Expr.Unsupported)) {
      return Optional.of(expressions.bindings.after(left));
    } else if (left instanceof Expr.Apply call
        && call.function().toString().matches("return|pure")
        && call.argument().toString().equals("[]")) {
      // QuickCheck's splice, which declares nothing.
      return Optional.empty();
    }
    throw Problem.splice(first.place());
  }

  private Source.Import importing(Place place) {
    in.acceptSpelling("safe");
    boolean qualified = in.acceptSpelling("qualified");
    String from = "";
    if (in.peek().value() instanceof Expr.Text name) {
      in.needs("PackageImports", in.next().place());
      from = name.codes().stream().map(Character::toString).collect(Collectors.joining());
    }
    String module = moduleName().toString();
    if (in.acceptSpelling("qualified")) {
      in.needs("ImportQualifiedPost", place);
      qualified = true;
    }
    String alias = in.acceptSpelling("as") ? moduleName().toString() : module;
    boolean hiding = in.acceptSpelling("hiding");
    return new Source.Import(
        place, from, module, qualified, alias, hiding, in.accept("(") ? items() : null);
  }

  private List<Item> items() {
    in.accept(",");
    return in.commas(
        ")",
        () -> {
          Item item = item();
          // GHC lets commas be doubled.
          while (in.peek().is(",") && in.ahead(1).is(",")) {
            in.next();
          }
          return item;
        });
  }

  private Item item() {
    if (in.accept("module")) {
      return new Item(moduleName(), true, false, List.of());
    }
    if (in.peek().spells("pattern") && !in.ahead(1).is(",") && !in.ahead(1).is(")")) {
      in.needs("PatternSynonyms", in.next().place());
      Expr.Name synonym = name();
      return new Item(synonym, false, false, List.of(Item.PATTERN));
    }
    in.accept("type");
    Expr.Name name = name();
    List<String> members = in.accept("(") ? in.commas(")", this::member) : List.of();
    return new Item(name, false, members.contains(".."), members);
  }

  private String member() {
    in.accept("type");
    return in.accept("..") ? ".." : name().text();
  }

  private Expr.Name name() {
    return in.peek().kind() == Kind.CONSTRUCTOR
        ? in.next().name()
        : expressions.bindings.variable();
  }
}
