package weir.haskell.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.haskell.syntax.Decl;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Source;
import weir.haskell.syntax.TypeExpr;
import weir.logic.term.Lists;

/** A type in a generated program: a constructor or a variable, applied to types. */
record Form(String head, List<Form> arguments) {
  /** A type with its constraints, each of which is a class applied to its arguments. */
  record Signature(List<Form> context, Form type) {}

  /**
   * The synonyms that GHC leaves in the types that it prints. Their parameters are t0, t1 and so
   * on.
   */
  private static final Map<String, String> SYNONYMS =
      """
      String = [Char]
      FilePath = [Char]
      ShowS = [Char] -> [Char]
      ReadS = [Char] -> [(t0, [Char])]
      Rational = Ratio Integer
      Key = Int
      Prec = Int
      Forest = [Tree t0]
      State = StateT t0 Identity
      EagerState = EagerStateT t0 Identity
      Writer = WriterT t0 Identity
      EagerWriter = EagerWriterT t0 Identity
      Reader = ReaderT t0 Identity
      Except = ExceptT t0 Identity
      Cont = ContT t0 Identity
      """
          .lines()
          .map(line -> line.split(" = ", 2))
          .collect(Collectors.toMap(sides -> sides[0], sides -> sides[1]));

  static Signature signature(String text) {
    TypeExpr.Qualified written =
        ((Decl.Signature) Source.generated(Place.NOWHERE, "x :: " + text).get(0)).type();
    return new Signature(Lists.map(written.context(), Form::of), of(written.type()));
  }

  static Form parse(String text) {
    return signature(text).type;
  }

  private static Form of(TypeExpr written) {
    String head = written.head().text();
    List<Form> arguments = Lists.map(written.arguments(), Form::of);
    if (!SYNONYMS.containsKey(head)) {
      return new Form(head, arguments);
    }
    Form body = parse(SYNONYMS.get(head));
    Map<String, Form> actuals = new HashMap<>();
    while (body.parts().anyMatch(part -> part.head.equals("t" + actuals.size()))) {
      actuals.put("t" + actuals.size(), arguments.get(actuals.size()));
    }
    return body.with(actuals).on(arguments.subList(actuals.size(), arguments.size()));
  }

  boolean isVariable() {
    return Character.isLowerCase(head.charAt(0));
  }

  Form on(List<Form> more) {
    return new Form(head, Lists.concat(arguments, more));
  }

  Form with(Map<String, Form> actuals) {
    return actuals
        .getOrDefault(head, new Form(head, List.of()))
        .on(Lists.map(arguments, each -> each.with(actuals)));
  }

  /** It and all the types in it. */
  Stream<Form> parts() {
    return Stream.concat(Stream.of(this), arguments.stream().flatMap(Form::parts));
  }

  /** Whether the map can be extended so that this pattern is the type. */
  boolean matches(Form type, Map<String, Form> actuals) {
    int extra = type.arguments.size() - arguments.size();
    if (extra < 0) {
      return false;
    }
    Form start = new Form(type.head, type.arguments.subList(0, extra));
    return (isVariable() ? actuals.computeIfAbsent(head, key -> start) : new Form(head, List.of()))
            .equals(start)
        && IntStream.range(0, arguments.size())
            .allMatch(i -> arguments.get(i).matches(type.arguments.get(extra + i), actuals));
  }

  @Override
  public String toString() {
    List<String> parts = Lists.map(arguments, Form::toString);
    if (head.equals("->") && parts.size() == 2) {
      return "(" + parts.get(0) + " -> " + parts.get(1) + ")";
    } else if (head.equals("[]") && parts.size() == 1) {
      return "[" + parts.get(0) + "]";
    }
    String name = head.equals("->") ? "(->)" : head;
    return parts.isEmpty() ? name : "(" + name + " " + String.join(" ", parts) + ")";
  }
}
