package org.involute.spark;

import java.util.List;
import org.involute.spark.Message.Report;

/** Runs the tasks of a count's steps, in order from layer -1, and carries their blocks to the later ones. */
interface Transport {
    /** Runs one task for each partition of the step's layer, and returns their reports. */
    List<Report> run(Step step);
}
