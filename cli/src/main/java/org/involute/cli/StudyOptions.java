package org.involute.cli;

import java.time.Duration;
import org.involute.run.BadInputException;
import org.involute.run.Parallel;
import org.involute.study.Investigator;
import picocli.CommandLine.Option;

/** The options that study and atlas share. */
final class StudyOptions {
    private static final int MAX_THREADS = 1024;

    /** Some thirty years: a longer timeout means the same, and would overflow in nanoseconds. */
    private static final double LONGEST_SECONDS = 1e9;

    @Option(names = "-n", paramLabel = "N", description = "Get the terms up to length N, even past the timeout.")
    int length;

    @Option(names = "--threads", paramLabel = "T", description = "Default: one for each core.")
    int threads = Math.min(MAX_THREADS, Parallel.cores());

    static Duration time(double seconds) {
        return Duration.ofNanos(Math.max(1, Math.round(1e9 * Math.min(seconds, LONGEST_SECONDS))));
    }

    void validate() {
        if (length < 0 || length > Investigator.MAX_LENGTH) {
            throw new BadInputException("-n must be from 0 to " + Investigator.MAX_LENGTH + ", not " + length);
        }
        if (threads < 1 || threads > MAX_THREADS) {
            throw new BadInputException("--threads must be from 1 to " + MAX_THREADS + ", not " + threads);
        }
    }
}
