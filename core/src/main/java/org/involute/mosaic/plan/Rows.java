package org.involute.mosaic.plan;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.involute.mosaic.work.CountListener;

/**
 * Collects the rows of several counts of one class, and passes each on once. Counts to different lengths prune
 * differently, and those of symmetric bases have different states, so their agreement is checked here at no cost.
 */
public final class Rows implements CountListener {
    private final CountListener listener;
    private final List<List<BigInteger>> rows = new ArrayList<>();

    public Rows(CountListener listener) {
        this.listener = listener;
    }

    /** The rows from length 0. */
    public List<List<BigInteger>> all() {
        return List.copyOf(rows);
    }

    @Override
    public void row(int n, List<BigInteger> counts) {
        if (n == rows.size()) {
            rows.add(List.copyOf(counts));
            listener.row(n, counts);
        } else if (!rows.get(n).equals(counts)) {
            throw new IllegalStateException("two counts disagree at n=" + n + ": " + rows.get(n) + " and " + counts);
        }
    }

    @Override
    public void progress(int layer, long states, long bytes) {
        listener.progress(layer, states, bytes);
    }

    @Override
    public void expect(int n, double states) {
        listener.expect(n, states);
    }

    @Override
    public void note(String text) {
        listener.note(text);
    }
}
