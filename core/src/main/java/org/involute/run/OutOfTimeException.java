package org.involute.run;

/** A {@link Budget} ran out or was cancelled. */
@Stable
public final class OutOfTimeException extends NoResultException {
    public OutOfTimeException(String message) {
        super(message);
    }
}
