package org.involute.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What every command has: its terminal, {@code --help} and {@code --debug}. */
@Command(
        sortOptions = false,
        sortSynopsis = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        footerHeading = "%nExamples:%n")
public abstract class Subcommand implements Callable<Integer> {
    /** The exit code for a result. */
    protected static final int DONE = 0;

    /** The exit code for no result, where a command has already said why. */
    protected static final int NO_RESULT = 1;

    protected final Terminal terminal;

    @Option(names = "--debug", order = 1000, description = "Show the stack trace of a failure.")
    boolean debug;

    @Option(
            names = {"-h", "--help"},
            order = 1001,
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    protected Subcommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Runs the command and returns its exit code. */
    @Override
    public abstract Integer call();
}
