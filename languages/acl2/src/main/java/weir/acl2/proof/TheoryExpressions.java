package weir.acl2.proof;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import weir.acl2.syntax.BookError;
import weir.acl2.syntax.Data;
import weir.acl2.syntax.DataText;
import weir.acl2.translate.Evaluation;
import weir.acl2.translate.Macros;
import weir.acl2.world.Meaning;
import weir.acl2.world.Operator;
import weir.acl2.world.World;
import weir.logic.term.Lisp;
import weir.logic.term.Lists;
import weir.logic.term.Num;
import weir.logic.term.Value;
import weir.logic.theory.Name;

/**
 * Evaluates theory expressions to sets of name ids. The prover switches a theorem's rules together,
 * so each rune of a theorem stands for them all.
 */
public record TheoryExpressions(World world) {
  private static final Set<String> OPERATORS =
      Data.words(
          """
          UNION-THEORIES SET-DIFFERENCE-THEORIES INTERSECTION-THEORIES THEORY CURRENT-THEORY
          UNIVERSAL-THEORY FUNCTION-THEORY EXECUTABLE-COUNTERPART-THEORY
          """);

  /** Marks a rune that was made here. */
  private static final Value OWN = Data.symbol("WEIR::RUNE");

  public BitSet evaluate(Value form) {
    try {
      return value(form);
    } catch (BookError error) {
      throw error.within(form);
    }
  }

  private BitSet value(Value form) {
    String head = Data.head(form);
    return switch (head) {
      case "UNION-THEORIES" -> combined(form, BitSet::or);
      case "SET-DIFFERENCE-THEORIES" -> combined(form, BitSet::andNot);
      case "INTERSECTION-THEORIES" -> combined(form, BitSet::and);
      case "THEORY" -> named(argument(form));
      case "CURRENT-THEORY" -> moment(argument(form)).enabled();
      case "UNIVERSAL-THEORY" -> moment(argument(form)).visible();
      case "FUNCTION-THEORY", "EXECUTABLE-COUNTERPART-THEORY" ->
          functions(moment(argument(form)), head.startsWith("F"));
      default ->
          world.find(head) instanceof Meaning.Macro macro
              ? value(Macros.expand(macro, form, world))
              : union(
                  Data.items(
                      Evaluation.in(world, listed(form), Map.of()), "a list of rules' names"));
    };
  }

  /** The form, with each theory expression in it replaced by its quoted list of runes. */
  private Value listed(Value form) {
    String head = Data.head(form);
    if (OPERATORS.contains(head)) {
      List<Name> names = world.theory().names();
      return Data.call(
          "QUOTE", Data.list(value(form).stream().mapToObj(id -> rune(names.get(id))).toList()));
    }
    if (world.find(head) instanceof Meaning.Macro macro) {
      return listed(Macros.expand(macro, form, world));
    }
    return !Lisp.isPair(form) || head.equals("QUOTE")
        ? form
        : Data.list(Lists.map(Data.items(form, "a term"), this::listed));
  }

  /** It ends in the name's id, which says exactly what it stands for. */
  private Value rune(Name name) {
    String kind =
        name.text().startsWith(Name.COUNTERPART)
            ? ":EXECUTABLE-COUNTERPART"
            : name.origin() == Name.Origin.DEFN ? ":DEFINITION" : ":REWRITE";
    return Lisp.list(
        List.of(Data.symbol(kind), Data.symbol(world.word(name)), OWN), Num.of(name.id()));
  }

  private Value argument(Value form) {
    return Evaluation.of(
        Data.arguments(form, 1, 1, "a theory function with one name").get(0), world);
  }

  private BitSet combined(Value form, BiConsumer<BitSet, BitSet> operation) {
    List<Value> operands = Data.arguments(form, 2, 2, "an operation on two theories");
    BitSet result = evaluate(operands.get(0));
    operation.accept(result, evaluate(operands.get(1)));
    return result;
  }

  private World moment(Value name) {
    World then = Data.word(name).equals(":HERE") ? world : world.after(Data.word(name));
    if (then == null) {
      throw BookError.expected(":here or the name of an event", name);
    }
    return then;
  }

  private BitSet named(Value name) {
    if (world.find(Data.word(name)) instanceof Meaning.RuleSet set) {
      return (BitSet) set.members().clone();
    }
    throw BookError.expected("the name of a theory", name);
  }

  private static BitSet functions(World then, boolean definitions) {
    BitSet ids = new BitSet();
    for (String word : then.introduced()) {
      if (then.find(word) instanceof Operator operator) {
        ids.or(ids(definitions ? operator.rules() : counterpart(operator)));
      }
    }
    return ids;
  }

  private BitSet union(List<Value> designators) {
    BitSet ids = new BitSet();
    designators.forEach(each -> ids.or(designated(each)));
    return ids;
  }

  BitSet designated(Value designator) {
    Value mark = Data.cdr(Data.cdr(designator));
    if (Data.car(mark).equals(OWN)
        && mark.part(1) instanceof Num id
        && id.saturated() < world.theory().names().size()) {
      return ids(List.of(world.theory().names().get((int) id.saturated())));
    }
    boolean listed = Lisp.isPair(designator);
    boolean rune = listed && Data.isKeyword(designator.part(0));
    Value name = rune ? Data.car(designator.part(1)) : listed ? designator.part(0) : designator;
    Meaning meaning = world.find(world.unaliased(Data.word(name)));
    if (meaning instanceof Operator operator) {
      String kind = rune ? Data.head(designator) : listed ? ":E" : ":D";
      return ids(
          switch (kind) {
            case ":D", ":DEFINITION", ":REWRITE" -> operator.rules();
            case ":E", ":EXECUTABLE-COUNTERPART" -> counterpart(operator);
            case ":T", ":TYPE-PRESCRIPTION" -> operator.standing().stream().skip(1).toList();
            case ":I", ":INDUCTION" -> List.of();
            default -> throw BookError.expected("a rune of a function", designator);
          });
    }
    if (meaning instanceof Meaning.Theorem theorem) {
      return ids(theorem.rules());
    }
    if (meaning instanceof Meaning.RuleSet) {
      return named(name);
    }
    throw new BookError(designator, DataText.excerpt(name) + " names no rule and no theory");
  }

  private static List<Name> counterpart(Operator operator) {
    return operator.standing().stream().limit(1).toList();
  }

  public static BitSet ids(List<Name> names) {
    BitSet ids = new BitSet();
    names.forEach(name -> ids.set(name.id()));
    return ids;
  }
}
