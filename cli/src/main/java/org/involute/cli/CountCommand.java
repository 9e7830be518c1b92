package org.involute.cli;

import java.nio.file.Path;
import org.involute.mosaic.CountResult;
import org.involute.mosaic.Counter;
import org.involute.mosaic.work.CountJob;
import org.involute.perm.BruteForce;
import org.involute.perm.PatternClass;
import org.involute.run.BadInputException;
import org.involute.run.Budget;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "count",
        description = "Counts a class by length, exactly, as lines 'n a(n)'.",
        footer = {
            "  involute count 1324 -n 34",
            "  involute count 2413,3142 --of permutations -n 20 --format oeis",
            "  involute count 4321 -n 10 --by fixed-points",
            "  involute count 4231 -n 60 --estimate",
            "  involute count 4231 -n 50 --memory 1g --work-dir run"
        })
final class CountCommand extends Subcommand {
    /** Listing members one by one gets this far only in the smallest classes. */
    private static final int MAX_BRUTE_LENGTH = 200;

    enum Engine {
        SLOTS,
        BRUTE
    }

    @Mixin
    BasisArgument basis;

    @Option(names = "-n", required = true, paramLabel = "N", description = "The greatest length, up to 10000.")
    int n;

    @Option(names = "--by", paramLabel = "fixed-points", description = "Refine by fixed points, as lines 'n k count'.")
    @Nullable
    String by;

    @Option(names = "--engine", paramLabel = "ENGINE", description = "slots (default) or brute.")
    Engine engine = Engine.SLOTS;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text (default), json, csv, oeis, latex, maple, mathematica or sage.")
    Format format = Format.TEXT;

    @Option(names = "--threads", paramLabel = "T", description = "Default: one for each core.")
    @Nullable
    Integer threads;

    @Option(
            names = "--memory",
            paramLabel = "SIZE",
            converter = MemorySize.class,
            description = "Stay near this much memory, such as 500m or 2g.")
    @Nullable
    Long memory;

    @Option(
            names = "--work-dir",
            paramLabel = "DIR",
            description = "Keep layers in this folder: past memory, and resumed by the same command after a crash.")
    @Nullable
    Path workDirectory;

    @Option(names = "--modulus", paramLabel = "P", description = "Count modulo P, from 2 to 2^62.")
    @Nullable
    Long modulus;

    @Option(names = "--estimate", description = "Do not count: predict states, memory, disk and time.")
    boolean estimate;

    @Option(names = "--stats", description = "Report states, transitions and memory on standard error.")
    boolean stats;

    CountCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        if (by != null && !by.equalsIgnoreCase("fixed-points")) {
            throw new BadInputException("--by takes only fixed-points, not '" + by + "'");
        }
        if (n < 0 || n > CountJob.MAX_LENGTH) {
            throw new BadInputException("-n must be from 0 to " + CountJob.MAX_LENGTH + ", not " + n);
        }
        if (modulus != null && modulus == 0) {
            throw new BadInputException("the modulus must be from 2 to 2^62, not 0");
        }
        PatternClass c = basis.read(terminal);
        RowPrinter printer = new RowPrinter(terminal, format, by != null);
        if (engine == Engine.SLOTS && by != null && !c.kind().isSymmetric()) {
            terminal.message("slot states do not see the fixed points of permutations, so this is by brute force");
            countByBruteForce(c, printer);
        } else if (engine == Engine.BRUTE) {
            countByBruteForce(c, printer);
        } else if (estimate) {
            terminal.println(CountReport.estimate(counter(c), n, by != null, modulus(), workDirectory != null, format));
            return DONE;
        } else {
            CountResult result = counter(c).run(n, by != null, modulus(), new CountProgress(terminal, printer));
            if (stats) {
                terminal.message(CountReport.statistics(result));
            }
        }
        printer.finish(c, modulus());
        return DONE;
    }

    private long modulus() {
        return modulus == null ? 0 : modulus;
    }

    private Counter counter(PatternClass c) {
        Counter counter = Counter.of(c);
        counter = threads == null ? counter : counter.withThreads(threads);
        counter = memory == null ? counter : counter.withMemory(memory);
        return workDirectory == null ? counter : counter.withWorkDirectory(workDirectory);
    }

    /** Refuses the options that only the slots engine has. */
    private void requirePlainCount(String engineName) {
        if (workDirectory != null || modulus != null || estimate) {
            throw new BadInputException("--work-dir, --modulus and --estimate do not go with " + engineName);
        }
    }

    private void countByBruteForce(PatternClass c, RowPrinter printer) {
        requirePlainCount("brute force");
        if (n > MAX_BRUTE_LENGTH) {
            throw new BadInputException("brute force is limited to n=" + MAX_BRUTE_LENGTH);
        }
        for (int m = 0; m <= n; m++) {
            printer.addByFixedPoints(
                    BruteForce.countByFixedPoints(c, m, Budget.unlimited()).get(m));
        }
    }
}
