package org.involute.run;

/** The input is malformed or past a stated limit. The message names the cause and the mend. Exit code 2. */
@Stable
public class BadInputException extends IllegalArgumentException {
    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
