package weir.logic.term;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The shells, functions and values of ground zero that the prover knows by name. */
public final class Core {
  private static final List<Fn> ALL = new ArrayList<>();
  private static final List<Shell> SHELLS = new ArrayList<>();

  public static final Fn FALSEP = shell("FALSE", null, "FALSEP", TypeSet.EMPTY).recognizer();
  public static final Fn TRUEP = shell("TRUE", null, "TRUEP", TypeSet.EMPTY).recognizer();
  public static final Fn ADD1 =
      shell("ADD1", "ZERO", "NUMBERP", TypeSet.NUMBER, "SUB1").constructor();
  public static final Fn PACK = shell("PACK", null, "LITATOM", TypeSet.ANY, "UNPACK").constructor();
  public static final Fn CONS =
      shell("CONS", null, "LISTP", TypeSet.ANY, "CAR", "CDR").constructor();
  public static final Fn MINUS =
      shell("MINUS", null, "NEGATIVEP", TypeSet.NUMBER, "NEGATIVE-GUTS").constructor();

  /** Makes the integer -(n+1). */
  public static final Fn INT_NEGATIVE =
      shell("INT{NEGATIVE}", null, "INT{NEGATIVEP}", TypeSet.NUMBER, "INT{GUTS}").constructor();

  public static final Fn NUMBERP = ADD1.shell().recognizer();
  public static final Fn ZERO_FN = ADD1.shell().functions().get(2);
  public static final Fn SUB1 = ADD1.shell().field(0).accessor();
  public static final Fn LISTP = CONS.shell().recognizer();
  public static final Fn CAR = CONS.shell().field(0).accessor();
  public static final Fn CDR = CONS.shell().field(1).accessor();

  public static final Fn IF = function("IF", 3, Op.IF);
  public static final Fn EQUAL = function("EQUAL", 2, Op.EQUAL);
  public static final Fn COUNT = function("COUNT", 1, Op.COUNT);
  public static final Fn NOT = function("NOT", 1, Op.NOT);
  public static final Fn AND = function("AND", 2, Op.AND);
  public static final Fn OR = function("OR", 2, Op.OR);
  public static final Fn IMPLIES = function("IMPLIES", 2, Op.IMPLIES);
  public static final Fn IFF = function("IFF", 2, Op.OTHER);
  public static final Fn LESSP = function("LESSP", 2, Op.LESSP);
  public static final Fn ZEROP = function("ZEROP", 1, Op.OTHER);
  public static final Fn FIX = function("FIX", 1, Op.OTHER);
  public static final Fn NLISTP = function("NLISTP", 1, Op.OTHER);
  public static final Fn PLUS = function("PLUS", 2, Op.PLUS);
  public static final Fn DIFFERENCE = function("DIFFERENCE", 2, Op.DIFFERENCE);
  public static final Fn TIMES = function("TIMES", 2, Op.TIMES);
  public static final Fn QUOTIENT = function("QUOTIENT", 2, Op.QUOTIENT);
  public static final Fn REMAINDER = function("REMAINDER", 2, Op.REMAINDER);
  public static final Fn MEMBER = function("MEMBER", 2, Op.OTHER);
  public static final Fn IDENTITY = function("IDENTITY", 1, Op.OTHER);
  public static final Fn ORD_LESSP = function("ORD-LESSP", 2, Op.OTHER);
  public static final Fn ORDINALP = function("ORDINALP", 1, Op.OTHER);
  public static final Fn SUBRP = function("SUBRP", 1, Op.SUBRP);
  public static final Fn APPLY_SUBR = function("APPLY-SUBR", 2, Op.APPLY_SUBR);
  public static final Fn FORMALS = function("FORMALS", 1, Op.FORMALS);
  public static final Fn BODY = function("BODY", 1, Op.BODY);
  public static final Fn V_AND_C = function("V&C$", 3, Op.V_AND_C);
  public static final Fn V_AND_C_APPLY = function("V&C-APPLY$", 2, Op.V_AND_C_APPLY);
  public static final Fn APPLY = function("APPLY$", 2, Op.APPLY);
  public static final Fn EVAL = function("EVAL$", 3, Op.EVAL);
  public static final Fn FOR = function("FOR", 6, Op.FOR);
  public static final Fn INITIAL_VALUE = function("QUANTIFIER-INITIAL-VALUE", 1, Op.OTHER);

  public static final Fn INTP = listed(Fn.union("INT{P}", ALL.size(), TypeSet.INTEGER));

  /** How far an integer is below zero; 0 for any other object. */
  public static final Fn INT_DEFICIT = function("INT{DEFICIT}", 1, Op.OTHER);

  public static final Fn INT_LESS = function("INT{<}", 2, Op.OTHER);
  public static final Fn INT_PLUS = function("INT{+}", 2, Op.OTHER);
  public static final Fn INT_MINUS = function("INT{-}", 2, Op.OTHER);
  public static final Fn INT_TIMES = function("INT{*}", 2, Op.OTHER);

  public static final Value F = FALSEP.shell().construct();
  public static final Value T = TRUEP.shell().construct();
  public static final Sym NIL = Sym.of("NIL");

  private Core() {}

  private static Shell shell(
      String constructor,
      @Nullable String base,
      String recognizer,
      TypeSet allowed,
      String... fields) {
    List<Shell.FieldSpec> specs = new ArrayList<>();
    for (String field : fields) {
      specs.add(new Shell.FieldSpec(field, allowed, Num.ZERO));
    }
    Shell shell = new Shell(SHELLS.size(), ALL.size(), constructor, base, recognizer, specs);
    SHELLS.add(shell);
    ALL.addAll(shell.functions());
    return shell;
  }

  private static Fn function(String name, int arity, Op op) {
    return listed(new Fn(name, arity, ALL.size(), op, null, -1));
  }

  private static Fn listed(Fn fn) {
    ALL.add(fn);
    return fn;
  }

  /** Every function above, in the order of their ids. */
  public static List<Fn> functions() {
    return Collections.unmodifiableList(ALL);
  }

  /** The seven primitive shells, in the order of their type bits. */
  public static List<Shell> shells() {
    return Collections.unmodifiableList(SHELLS);
  }

  /** T or F. */
  public static Value truth(boolean holds) {
    return holds ? T : F;
  }
}
