package org.involute.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Prints a script that completes commands and options in bash and zsh.",
        footer = "  source <(involute completion)")
final class CompletionCommand extends Subcommand {
    CompletionCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        terminal.println(AutoComplete.bash("involute", Main.commandLine(terminal, Commands.NAMES)));
        return DONE;
    }
}
