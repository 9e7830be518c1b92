package org.involute.cli;

import java.util.Locale;
import org.involute.mosaic.Cluster;
import org.involute.run.Units;
import org.involute.tiling.mosaic.TilingCounter;

/** The text of {@code count --stats} for tilings and for Spark. */
final class EngineReport {
    private EngineReport() {}

    static String of(TilingCounter.Statistics s) {
        return String.join(
                "\n",
                line("states", s.tilings()),
                line("widest layer", s.widest()),
                line("transitions", s.children()),
                line("peak memory", Units.bytes((double) s.peakBytes()) + " for tilings"),
                line("time", Units.seconds(s.seconds())));
    }

    static String of(Cluster.Statistics s) {
        return String.join(
                "\n",
                line("counted", s.counted()),
                line("states", s.states()),
                line("widest layer", s.widest()),
                line("transitions", s.transitions()),
                line("shuffled", s.records() + " records, in " + Units.bytes((double) s.bytes())),
                line("partitions", "at most " + s.partitions() + " in a layer"),
                line("time", Units.seconds(s.seconds())));
    }

    private static String line(String name, Object value) {
        return String.format(Locale.ROOT, "%-16s %s", name + ":", value);
    }
}
