package org.involute.run;

import java.util.Locale;

/** Sizes, times and counts as people read them. */
public final class Units {
    /** Beyond any storage, and any use of a figure. */
    public static final double UNIMAGINABLE_BYTES = 1e21;

    private static final String[] BYTES = {"B", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB"};

    private Units() {}

    /** Such as {@code 1.5 GiB}. */
    public static String bytes(double bytes) {
        double value = bytes;
        int unit = 0;
        for (; value >= 1000 && unit < BYTES.length - 1; unit++) {
            value /= 1024;
        }
        return figure(value) + " " + BYTES[unit];
    }

    /** Such as {@code 0.25 s}, {@code 12 min} or {@code 3.5 days}. */
    public static String seconds(double seconds) {
        if (seconds < 120) {
            return String.format(Locale.ROOT, seconds < 1 ? "%.2f s" : seconds < 10 ? "%.1f s" : "%.0f s", seconds);
        }
        double hours = seconds / 3600;
        return hours < 2
                ? figure(seconds / 60) + " min"
                : hours < 48 ? figure(hours) + " h" : figure(hours / 24) + " days";
    }

    /** Such as {@code 950}, {@code 2.5 million} or {@code 1.2e+15}. */
    public static String count(double count) {
        if (count < 1e6 || count >= 1e12) {
            return String.format(Locale.ROOT, count < 1e6 ? "%,.0f" : "%.1e", count);
        }
        return count < 1e9 ? figure(count / 1e6) + " million" : figure(count / 1e9) + " billion";
    }

    private static String figure(double value) {
        return String.format(Locale.ROOT, value < 10 ? "%.1f" : value < 1e6 ? "%.0f" : "%.1e", value);
    }
}
