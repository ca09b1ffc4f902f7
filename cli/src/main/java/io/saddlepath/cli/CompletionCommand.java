package io.saddlepath.cli;

import io.saddlepath.contracts.InvalidInputException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Prints a script that is made from the commands themselves, so it knows every option. */
@Command(name = "completion", description = "Print a script that completes commands and options in a shell.")
final class CompletionCommand implements Callable<Integer> {
    private static final String POWERSHELL = """
            Register-ArgumentCompleter -Native -CommandName saddlepath, saddlepath.cmd -ScriptBlock {
                param($word, $line, $cursor)
                $choices = @{
            %s    }
                $command = 'saddlepath'
                foreach ($element in $line.CommandElements) {
                    if ($element.Extent.EndOffset -lt $cursor -and $choices.ContainsKey("$command $element")) {
                        $command = "$command $element"
                    }
                }
                # Where nothing is offered, PowerShell completes the names of files.
                $choices[$command] | Where-Object { $_.StartsWith($word) -and ($word -or -not $_.StartsWith('-')) }
            }
            """;

    private final Terminal terminal;

    @Parameters(paramLabel = "SHELL", description = "bash, zsh or powershell.")
    String shell = "";

    CompletionCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        CommandLine all = Main.parser(terminal, List.of());
        terminal.print(
                switch (shell.toLowerCase(Locale.ROOT)) {
                    case "bash", "zsh" -> AutoComplete.bash("saddlepath", all);
                    case "powershell", "pwsh" -> POWERSHELL.formatted(choices(all));
                    default ->
                        throw new InvalidInputException(
                                "there is completion for bash, zsh and powershell, and none for '" + shell + "'");
                });
        return ExitCode.DONE;
    }

    /** A line of a PowerShell table for the command, and for each below it. */
    private static String choices(CommandLine command) {
        return Stream.concat(
                                command.getSubcommands().keySet().stream(),
                                command.getCommandSpec().optionsMap().keySet().stream())
                        .collect(Collectors.joining(
                                "', '", "        '" + command.getCommandSpec().qualifiedName() + "' = '", "'\n"))
                + command.getSubcommands().values().stream()
                        .map(CompletionCommand::choices)
                        .collect(Collectors.joining());
    }
}
