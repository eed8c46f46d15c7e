package weir.haskell.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.haskell.syntax.Decl;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Expr.Clause;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Problem;
import weir.haskell.syntax.TypeExpr;

/**
 * A pattern synonym. It is two bindings: a builder, which has its name, and a matcher, which gives
 * {@code Just} its arguments. This is the parent of the builder.
 */
final class PatternSynonym implements Entity {
  final int arity;
  final Supplier<Meaning> matcher;

  /** The type with which an export list has bundled it. */
  @Nullable Entity bundle;

  private final Place place;

  PatternSynonym(Place place, int arity, Supplier<Meaning> matcher) {
    this.place = place;
    this.arity = arity;
    this.matcher = matcher;
  }

  @Override
  public Place place() {
    return place;
  }

  @Override
  public @Nullable Entity parent() {
    return bundle;
  }

  static String matcher(String name) {
    return "match " + name;
  }

  private static Expr.Name matcher(Expr.Name name) {
    return new Expr.Name(name.place(), "", matcher(name.text()));
  }

  static Map<String, Integer> arities(List<Decl> declarations) {
    Map<String, Integer> arities = new HashMap<>();
    for (Decl each : declarations) {
      if (each instanceof Decl.PatternSynonym synonym) {
        arities.put(synonym.name().text(), synonym.parameters().size());
      }
    }
    return arities;
  }

  /** What the matcher gives, or as a pattern takes apart. */
  static Expr result(Place place, List<? extends Expr> parts) {
    Expr tuple = Expr.builtIn(place, Expr.tuple(parts.size()), parts.toArray(Expr[]::new));
    return Expr.builtIn(place, "Just", parts.size() == 1 ? parts.get(0) : tuple);
  }

  /** The equations and signatures of the builders and matchers of the synonyms. */
  static List<Decl> bindings(List<Decl> declarations) {
    Map<String, TypeExpr.Qualified> signatures = new HashMap<>();
    for (Decl each : declarations) {
      if (each instanceof Decl.PatternSignature given) {
        Decl.Signature signature = given.signature();
        signature.names().forEach(name -> signatures.put(name.text(), signature.type()));
      }
    }
    List<Decl> made = new ArrayList<>();
    for (Decl each : declarations) {
      if (each instanceof Decl.PatternSynonym synonym) {
        define(synonym, signatures.get(synonym.name().text()), made);
      }
    }
    return made;
  }

  private static void define(
      Decl.PatternSynonym synonym, TypeExpr.@Nullable Qualified type, List<Decl> made) {
    Expr.Name name = synonym.name();
    Place place = name.place();
    Expr success = result(place, synonym.parameters());
    made.add(new Decl.Equation(matcher(name), Clause.of(List.of(synonym.pattern()), success)));
    made.add(
        new Decl.Equation(
            matcher(name),
            Clause.of(List.of(new Expr.Wildcard(place)), Expr.builtIn(place, "Nothing"))));
    synonym.builder().forEach(clause -> made.add(new Decl.Equation(name, clause)));
    if (synonym.builder().isEmpty()) {
      made.add(unusable(name, "`" + name + "` is a pattern, and no expression"));
    } else if (type == null
        && synonym.builder().get(0).bodies().get(0).body() != synonym.pattern()) {
      // GHC gives the builder the pattern's type, which may be less general than its own.
      made.add(unusable(name, "a pattern synonym with a `where` needs a signature"));
    }
    if (type == null) {
      return;
    }
    List<TypeExpr> parts = new ArrayList<>();
    TypeExpr subject = type.type();
    while (parts.size() < synonym.parameters().size() && subject.is("->")) {
      parts.add(subject.arguments().get(0));
      subject = subject.arguments().get(1);
    }
    TypeExpr tuple =
        parts.size() == 1 ? parts.get(0) : TypeExpr.builtIn(place, Expr.tuple(parts.size()), parts);
    TypeExpr function =
        TypeExpr.builtIn(
            place, "->", List.of(subject, TypeExpr.builtIn(place, "Maybe", List.of(tuple))));
    made.add(new Decl.Signature(List.of(name), type));
    made.add(
        new Decl.Signature(
            List.of(matcher(name)),
            new TypeExpr.Qualified(type.context(), function, type.quantified())));
  }

  private static Decl unusable(Expr.Name name, String reason) {
    return new Decl.Broken("", List.of(name), List.of(), Problem.unsupported(name.place(), reason));
  }
}
