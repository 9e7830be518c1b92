package org.involute.run;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The one way to bound a long computation: until a deadline, or until cancelled. Computations poll it, so nothing keeps
 * running once they return. Safe to share between threads.
 */
@Stable
public final class Budget {
    /** About 73 years: far enough to mean never, near enough that differences of times cannot overflow. */
    private static final long FOREVER = Long.MAX_VALUE / 4;

    private final @Nullable Budget parent;
    private final long start = System.nanoTime();
    private final long nanos;
    private volatile boolean cancelled;

    private Budget(@Nullable Budget parent, long nanos) {
        this.parent = parent;
        this.nanos = nanos;
    }

    /** A budget that ends only when cancelled. */
    public static Budget unlimited() {
        return new Budget(null, FOREVER);
    }

    /** A budget that ends after the given time, counted from now. */
    public static Budget of(Duration time) {
        return new Budget(null, nanos(time));
    }

    /** A budget that ends after the given number of seconds, counted from now. */
    public static Budget ofSeconds(double seconds) {
        return new Budget(null, (long) Math.min((double) FOREVER, seconds * 1e9));
    }

    /** A part of this budget, which ends after the given time or when this one does. */
    public Budget atMost(Duration time) {
        return new Budget(this, Math.min(nanos(time), remainingNanos()));
    }

    /** A part of this budget, which ends after a fraction of the time that is left. */
    public Budget share(double fraction) {
        return new Budget(this, isUnlimited() ? FOREVER : (long) (remainingNanos() * Math.min(1, fraction)));
    }

    /** Ends this budget and its parts now. */
    public void cancel() {
        cancelled = true;
    }

    /** Whether there is no deadline. */
    public boolean isUnlimited() {
        return nanos > FOREVER / 2;
    }

    /** Whether the time is up or the budget was cancelled. Costs one reading of the clock. */
    public boolean expired() {
        return remainingNanos() == 0;
    }

    /** Throws {@link OutOfTimeException} if the budget has {@link #expired}. */
    public void check() {
        if (expired()) {
            throw new OutOfTimeException(isCancelled() ? "cancelled" : "the time limit ran out");
        }
    }

    /** The time left, zero once expired. */
    public Duration remaining() {
        return Duration.ofNanos(remainingNanos());
    }

    /** The time since this budget was made. */
    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    private boolean isCancelled() {
        return cancelled || (parent != null && parent.isCancelled());
    }

    private long remainingNanos() {
        return isCancelled() ? 0 : Math.max(0, nanos - (System.nanoTime() - start));
    }

    private static long nanos(Duration time) {
        return time.compareTo(Duration.ofNanos(FOREVER)) > 0 ? FOREVER : time.toNanos();
    }
}
