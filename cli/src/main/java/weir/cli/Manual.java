package weir.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import weir.cli.output.Console;
import weir.cli.output.OutputFiles;
import weir.logic.term.Lists;

/** Writes the manual page and the shells' completions, from the commands' own descriptions. */
public final class Manual {
  private static final String CLOSING =
      """
      .SH "EXIT STATUS"
      0 if everything succeeded, 1 if something did not, 2 for a bad command line or a file that
      cannot be read or written, and 130 after Ctrl-C.
      .SH ENVIRONMENT
      .TP
      .B WEIR_RESIDENT
      The seconds for which a process stays to run later commands, or \\fBoff\\fR.
      \\fBweir \\-\\-stop\\fR ends it.
      .TP
      .B WEIR_CACHE
      The folder of the cache of proofs.
      .TP
      .B WEIR_JAVA_OPTS
      Options for the JVM, such as \\fB\\-Xmx8g\\fR.
      .SH "SEE ALSO"
      The full manual is in the folder \\fIdocs\\fR of the installation. Its page
      \\fIcommands.md\\fR lists every variable.
      """;

  private final CommandLine root = Main.parser(Console.system());
  private final List<CommandSpec> commands =
      Lists.map(List.copyOf(root.getSubcommands().values()), CommandLine::getCommandSpec);

  /** Writes them under the folder, at the paths where they belong under {@code /usr/share}. */
  public static void main(String[] args) throws IOException {
    Path share = Path.of(args[0]);
    Manual manual = new Manual();
    OutputFiles.write(share.resolve("man/man1/weir.1"), manual.page());
    OutputFiles.write(
        share.resolve("bash-completion/completions/weir"), AutoComplete.bash("weir", manual.root));
    OutputFiles.write(share.resolve("zsh/site-functions/_weir"), manual.zsh());
    OutputFiles.write(share.resolve("fish/vendor_completions.d/weir.fish"), manual.fish());
  }

  private static List<OptionSpec> options(CommandSpec command) {
    return Lists.filter(command.options(), option -> !option.hidden());
  }

  private static boolean takesValue(OptionSpec option) {
    return option.arity().max() > 0;
  }

  private static boolean takesPath(OptionSpec option) {
    return option.auxiliaryTypes()[0] == Path.class;
  }

  private static String about(CommandSpec command) {
    return String.join(" ", command.usageMessage().description());
  }

  private static String about(OptionSpec option) {
    return String.join(" ", option.description());
  }

  String page() {
    List<String> lines = new ArrayList<>();
    lines.add(".TH WEIR 1 \"\" \"Weir " + Main.VERSION + "\"");
    lines.add(".SH NAME\nweir \\- a Boyer-Moore inductive theorem prover\n.SH SYNOPSIS");
    lines.add(".B weir\n[\\fIOPTION\\fR]...");
    for (CommandSpec command : commands) {
      StringBuilder usage = new StringBuilder("[\\fIOPTION\\fR]...");
      for (PositionalParamSpec operand : command.positionalParameters()) {
        usage.append(
            " \\fI" + operand.paramLabel() + (operand.isMultiValue() ? "\\fR..." : "\\fR"));
      }
      lines.add(".br\n.B weir " + command.name() + "\n" + usage);
    }
    describe("DESCRIPTION", root.getCommandSpec(), lines);
    commands.forEach(command -> describe("weir " + command.name(), command, lines));
    return String.join("\n", lines) + "\n" + CLOSING;
  }

  private static void describe(String heading, CommandSpec command, List<String> lines) {
    lines.add(".SH \"" + heading + "\"\n" + roff(about(command)));
    for (PositionalParamSpec operand : command.positionalParameters()) {
      lines.add(".TP\n.I " + operand.paramLabel());
      lines.add(roff(String.join(" ", operand.description())));
    }
    for (OptionSpec option : options(command)) {
      String value = takesValue(option) ? " \\fI" + option.paramLabel() + "\\fR" : "";
      lines.add(".TP\n\\fB" + roff(option.longestName()) + "\\fR" + value);
      lines.add(roff(about(option)));
    }
  }

  private static String roff(String text) {
    return "\\&" + text.replace("\\", "\\e").replace("-", "\\-");
  }

  String zsh() {
    StringBuilder text = new StringBuilder("#compdef weir\n\n");
    text.append("(( CURRENT > 2 )) && case $words[2] in\n");
    for (CommandSpec command : commands) {
      text.append("  " + command.name() + ")\n    shift words && (( CURRENT-- ))\n");
      text.append("    _arguments" + zshOptions(command) + " '*:file:_files'\n    return ;;\n");
    }
    List<String> names = Lists.map(commands, CommandSpec::name);
    text.append("esac\n_arguments" + zshOptions(root.getCommandSpec()));
    return text + " '1:command:(" + String.join(" ", names) + ")'\n";
  }

  private static String zshOptions(CommandSpec command) {
    StringBuilder text = new StringBuilder();
    for (OptionSpec option : options(command)) {
      String value = ":" + option.paramLabel() + (takesPath(option) ? ":_files" : ": ");
      String help = "[" + about(option).replaceAll("[\\[\\]:\\\\]", "\\\\$0") + "]";
      String repeats = option.isMultiValue() ? "*" : "";
      text.append(" \\\n      ");
      text.append(
          quoted(repeats + option.longestName() + help + (takesValue(option) ? value : "")));
    }
    return text.toString();
  }

  String fish() {
    StringBuilder text = new StringBuilder();
    String first = "complete -c weir -n __fish_use_subcommand";
    fishOptions(first, root.getCommandSpec(), text);
    for (CommandSpec command : commands) {
      text.append(first + " -f -a " + command.name() + " -d " + quoted(about(command)) + "\n");
      String after = "complete -c weir -n '__fish_seen_subcommand_from " + command.name() + "'";
      fishOptions(after, command, text);
    }
    return text.toString();
  }

  private static void fishOptions(String start, CommandSpec command, StringBuilder text) {
    for (OptionSpec option : options(command)) {
      String value = !takesValue(option) ? "" : takesPath(option) ? " -r" : " -x";
      text.append(start + " -l " + option.longestName().substring(2) + value);
      text.append(" -d " + quoted(about(option)) + "\n");
    }
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
