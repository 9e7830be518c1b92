package org.involute.spark;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.involute.mosaic.Cluster;
import org.involute.mosaic.work.CountJob;
import org.involute.mosaic.work.CountListener;
import org.involute.run.Budget;
import org.involute.run.NoResultException;
import org.involute.spark.Message.Delivery;
import org.involute.spark.Message.Report;

/**
 * The driver's part of a layered count: it starts the steps, and adds up the tasks' reports. Before it gives a row it
 * checks that the records read by the layer's tasks are those that were sent to it, by a 64-bit checksum of the states
 * themselves. A record that is lost, doubled or misread on another machine thus ends in an error, not a wrong term.
 */
final class DistributedCount {
    /** What has been sent to a layer. */
    private static final class Layer {
        final List<BigInteger> row;
        int partitions = 1;
        long records;
        long checksum;

        Layer(int counts) {
            row = new ArrayList<>(Collections.nCopies(counts, BigInteger.ZERO));
        }
    }

    private final CountJob job;
    private final Step.Problem problem;
    private final Transport transport;
    private final Partitioning partitioning;
    private final List<Layer> layers = new ArrayList<>();
    private final Set<Spelling> catalogue = new LinkedHashSet<>();
    private long states;
    private long transitions;
    private long bytes;
    private long widest;

    DistributedCount(CountJob job, int digitBits, Transport transport, Partitioning partitioning) {
        this.job = job;
        this.problem = Step.Problem.of(job, digitBits);
        this.transport = transport;
        this.partitioning = partitioning;
        for (int length = 0; length <= job.n() + 1; length++) {
            layers.add(new Layer(job.byFixedPoints() ? length + 1 : 1));
        }
    }

    /** Gives the listener every row from length 0. */
    Cluster.Statistics run(Budget budget, CountListener listener) {
        long start = System.nanoTime();
        layers.get(0).row.set(0, BigInteger.ONE);
        for (int layer = -1; layer < job.n(); layer++) {
            budget.check();
            if (layer < 0 ? job.reach() > 0 : layers.get(layer).records > 0) {
                step(layer);
            }
            listener.row(layer + 1, reduced(layers.get(layer + 1).row));
            listener.progress(layer + 1, states, bytes);
        }
        return new Cluster.Statistics(
                job.patternClass(),
                states,
                transitions,
                layers.stream().mapToLong(layer -> layer.records).sum(),
                bytes,
                widest,
                layers.stream()
                        .mapToInt(layer -> layer.records == 0 ? 1 : layer.partitions)
                        .max()
                        .orElseThrow(),
                (System.nanoTime() - start) / 1e9);
    }

    private void step(int number) {
        Layer near = layers.get(number + 1);
        Layer far = layers.get(number + 2);
        far.partitions = partitioning.partitions(records(number), records(number - 2));
        if (near.records == 0) {
            near.partitions = partitioning.partitions(records(number), records(number - 1));
        }
        long received = 0;
        long width = 0;
        Step step = new Step(problem, number, job.reach(), near.partitions, far.partitions, List.copyOf(catalogue));
        for (Report report : transport.run(step)) {
            catalogue.addAll(report.boxes());
            received += report.received();
            width += report.states();
            transitions += report.transitions();
            add(report.deliveries().get(0), near);
            add(report.deliveries().get(1), far);
        }
        if (number >= 0 && received != layers.get(number).checksum) {
            throw new NoResultException("the states that reached layer " + number + " are not those that were sent, so"
                    + " the count stops; the terms up to n=" + number + " are right. Check that every executor runs"
                    + " the same version, and run it again");
        }
        states += width;
        widest = Math.max(widest, width);
    }

    private long records(int layer) {
        return layer < 0 ? 0 : layers.get(layer).records;
    }

    private void add(Delivery delivery, Layer layer) {
        layer.records += delivery.records();
        layer.checksum += delivery.checksum();
        bytes += delivery.bytes();
        for (int k = 0; k < layer.row.size(); k++) {
            layer.row.set(k, layer.row.get(k).add(delivery.complete().get(k)));
        }
    }

    private List<BigInteger> reduced(List<BigInteger> row) {
        return row.stream()
                .map(count -> job.modulus() == 0 ? count : count.mod(BigInteger.valueOf(job.modulus())))
                .toList();
    }
}
