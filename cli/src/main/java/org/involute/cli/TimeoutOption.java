package org.involute.cli;

import org.involute.run.Budget;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A {@code --timeout} that is off unless given. */
final class TimeoutOption {
    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            converter = Seconds.class,
            description = "Give up after this long.")
    @Nullable
    Double seconds;

    Budget budget() {
        return seconds == null ? Budget.unlimited() : Budget.ofSeconds(seconds);
    }
}
