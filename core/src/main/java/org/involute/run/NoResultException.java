package org.involute.run;

/** The input was fine but there is no result: a check failed, or time, memory or disk ran out. Exit code 1. */
@Stable
public class NoResultException extends RuntimeException {
    public NoResultException(String message) {
        super(message);
    }

    public NoResultException(String message, Throwable cause) {
        super(message, cause);
    }
}
