package org.involute.mosaic.work;

import java.math.BigInteger;
import java.util.List;

/** Hears from a count as it runs, on the thread that started it. */
public interface CountListener {
    /** Hears nothing. */
    CountListener NONE = new CountListener() {};

    /** The counts of a length are final: by fixed points from 0 to n, or else the one total. Lengths come in order. */
    default void row(int n, List<BigInteger> counts) {}

    /** A layer is being expanded; {@code states} have been in all, and the layers now take {@code bytes} of memory. */
    default void progress(int layer, long states, long bytes) {}

    /** A run to length n starts, and expects to expand about this many states. Short runs come before the last. */
    default void expect(int n, double states) {}

    /** Something that the user should know, in a sentence. */
    default void note(String text) {}
}
