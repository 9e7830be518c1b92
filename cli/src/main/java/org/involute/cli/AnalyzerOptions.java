package org.involute.cli;

import org.involute.asymptotics.Analyzer;
import org.involute.run.Budget;
import org.involute.run.Parallel;
import org.involute.sequence.Terms;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The limits that {@code extend} and {@code analyze} share. */
final class AnalyzerOptions {
    @Option(names = "--threads", paramLabel = "T", order = 900, description = "Default: every core.")
    int threads = Parallel.cores();

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            order = 901,
            converter = Seconds.class,
            description = "Give up after this long. Default: never.")
    @Nullable
    Double seconds;

    private @Nullable Budget budget;

    /** An analyzer under these limits. All that are made share the time. */
    Analyzer analyzer(Terms terms) {
        if (budget == null) {
            budget = seconds == null ? Budget.unlimited() : Budget.ofSeconds(seconds);
        }
        return Analyzer.of(terms).withThreads(threads).withBudget(budget);
    }
}
