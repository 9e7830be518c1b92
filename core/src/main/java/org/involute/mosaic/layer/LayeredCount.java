package org.involute.mosaic.layer;

import java.util.concurrent.atomic.AtomicLong;
import org.involute.mosaic.slot.BoxTable;
import org.involute.mosaic.slot.Transitions;
import org.involute.mosaic.work.CountJob;
import org.involute.mosaic.work.CountListener;
import org.involute.mosaic.work.CountStatistics;
import org.involute.mosaic.work.OutOfSpaceException;
import org.involute.mosaic.work.Resources;
import org.involute.run.Parallel;

/**
 * The dynamic program of the Mosaic method (Bean, Guttmann and Pantone, section 3.1): layer by layer, each state
 * passes its count on to its children. Threads take whole partitions of a layer. Sums are exact, so the terms do not
 * depend on their order. Time is proportional to the transitions, and memory to three layers' states.
 */
public final class LayeredCount implements Worker.Pulse, Parallel.Task {
    private final CountJob job;
    private final Tally tally;
    private final BoxTable table;
    private final Layers layers;
    private final Ledger ledger;
    private final Resources resources;
    private final CountListener listener;
    private final Worker[] workers;
    private final AtomicLong states = new AtomicLong();
    private final AtomicLong transitions = new AtomicLong();
    private final Thread caller = Thread.currentThread();

    LayeredCount(
            CountJob job,
            Tally tally,
            BoxTable table,
            Layers layers,
            Ledger ledger,
            Resources resources,
            CountListener listener) {
        this.job = job;
        this.tally = tally;
        this.table = table;
        this.layers = layers;
        this.ledger = ledger;
        this.resources = resources;
        this.listener = listener;
        this.workers = new Worker[resources.threads()];
    }

    /**
     * Counts in memory, with boxes numbered by a table of the job's class that earlier counts may have filled.
     *
     * @throws OutOfSpaceException if the layers do not fit
     */
    public static CountStatistics inMemory(
            CountJob job, BoxTable table, double expected, Resources resources, CountListener listener) {
        return inMemory(job, new Tally(job), table, resources, listener);
    }

    static CountStatistics inMemory(
            CountJob job, Tally tally, BoxTable table, Resources resources, CountListener listener) {
        Layers layers = new MemoryLayers(tally, resources.partitions(), resources.maxBytes() - table.bytes());
        return new LayeredCount(job, tally, table, layers, new Ledger(job), resources, listener).run();
    }

    /** Takes the steps that the ledger has not seen, and reports every row from length 0. */
    CountStatistics run() {
        long start = System.nanoTime();
        for (int n = 0; n <= Math.max(0, ledger.step); n++) {
            listener.row(n, ledger.row(n));
        }
        while (!ledger.isComplete()) {
            resources.budget().check();
            step(ledger.step);
            if (ledger.step > 0) {
                listener.row(ledger.step, ledger.row(ledger.step));
            }
        }
        return new CountStatistics(
                ledger.states,
                ledger.transitions,
                ledger.transitions,
                ledger.widest,
                ledger.widest == 0 ? 0 : (double) ledger.widestBytes / ledger.widest,
                layers.peakBytes(),
                table.boxes(),
                table.bytes(),
                ledger.peakDiskBytes,
                (System.nanoTime() - start) / 1e9);
    }

    private void step(int step) {
        long size = step < 0 ? 0 : layers.size(step);
        int threads = resources.threadsFor(size);
        for (int i = 0; i < threads; i++) {
            if (workers[i] == null) {
                workers[i] =
                        new Worker(new Transitions(table, tally.layout()), tally, ledger, layers.partitions(), this);
            }
            workers[i].start(step, job.reach() - step, layers);
        }
        states.set(0);
        transitions.set(0);
        if (step < 0 && job.reach() > 0) {
            workers[0].addRoot();
        } else if (size > 0) {
            Parallel.run(threads, layers.partitions(), this);
        }
        long bytes = 0;
        for (int i = 0; i < threads; i++) {
            workers[i].flush();
            bytes += workers[i].drainedBytes;
        }
        ledger.states += states.get();
        ledger.transitions += transitions.get();
        if (states.get() > ledger.widest) {
            ledger.widest = states.get();
            ledger.widestBytes = bytes;
        }
        ledger.step++;
        layers.finish(step, ledger);
    }

    /** Drains one partition of the current layer. */
    @Override
    public void run(int worker, int partition) {
        layers.drain(ledger.step, partition, workers[worker]);
    }

    @Override
    public void beat(int moreStates, long moreTransitions) {
        long expanded = states.addAndGet(moreStates);
        transitions.addAndGet(moreTransitions);
        resources.budget().check();
        if (Thread.currentThread().equals(caller)) {
            listener.progress(ledger.step, ledger.states + expanded, layers.bytes());
        }
    }
}
