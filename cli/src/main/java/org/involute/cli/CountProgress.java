package org.involute.cli;

import java.math.BigInteger;
import java.util.List;
import org.involute.mosaic.work.CountListener;
import org.involute.run.Units;

/** Passes a count's rows to their printer, and keeps its status line: layer, states, memory and time left. */
final class CountProgress implements CountListener {
    private static final long INTERVAL_NANOS = 200_000_000;

    /** However wrong the expected number of states, this much is taken to be left. */
    private static final double LEAST_LEFT = 0.03;

    private final Terminal terminal;
    private final RowPrinter printer;
    private int length;
    private double expected;
    private long shown = System.nanoTime();
    private long start;
    private long statesAtStart = -1;

    CountProgress(Terminal terminal, RowPrinter printer) {
        this.terminal = terminal;
        this.printer = printer;
    }

    @Override
    public void row(int n, List<BigInteger> counts) {
        printer.add(counts);
    }

    @Override
    public void expect(int n, double states) {
        length = n;
        expected = states;
        statesAtStart = -1;
    }

    @Override
    public void progress(int layer, long states, long bytes) {
        if (!terminal.isInteractive()) {
            return;
        }
        long now = System.nanoTime();
        if (statesAtStart < 0) {
            statesAtStart = states;
            start = now;
        }
        if (now - shown > INTERVAL_NANOS && states > statesAtStart) {
            shown = now;
            double left = Math.max(expected - states, LEAST_LEFT * states);
            terminal.status("layer " + layer + " of " + length + ", " + Units.count((double) states) + " states, "
                    + Units.bytes((double) bytes) + ", about "
                    + Units.seconds((now - start) / 1e9 * left / (states - statesAtStart)) + " left");
        }
    }

    @Override
    public void note(String text) {
        terminal.message(text);
    }
}
