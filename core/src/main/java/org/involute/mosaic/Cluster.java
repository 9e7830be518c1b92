package org.involute.mosaic;

import java.util.ServiceLoader;
import org.involute.mosaic.work.CountJob;
import org.involute.mosaic.work.CountListener;
import org.involute.mosaic.work.Resources;
import org.involute.perm.PatternClass;
import org.involute.run.NoResultException;

/** Counts slot states on several machines. The optional Spark module provides it, as a service. */
public interface Cluster {
    /**
     * The work that a count took.
     *
     * @param counted the symmetric class that was counted
     * @param records what was left of the transitions to be shuffled, once each task had combined equal states
     * @param bytes the size of those records, before compression
     * @param widest the most states in one layer
     * @param partitions the most partitions of one layer
     * @param seconds the time of the layers, without that of connecting
     */
    record Statistics(
            PatternClass counted,
            long states,
            long transitions,
            long records,
            long bytes,
            long widest,
            int partitions,
            double seconds) {}

    /** Counts on the cluster of a master, and gives the listener every row. The resources are this machine's. */
    Statistics count(CountJob job, String master, Resources resources, CountListener listener);

    /** The provider on the class path. */
    static Cluster find() {
        return ServiceLoader.load(Cluster.class)
                .findFirst()
                .orElseThrow(() -> new NoResultException("the Spark module is not on the class path; start the"
                        + " launcher 'involute' of a source checkout, which builds it, or see docs/spark.md"));
    }
}
