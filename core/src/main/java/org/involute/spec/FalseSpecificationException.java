package org.involute.spec;

import org.involute.run.NoResultException;
import org.involute.run.Stable;

/** A well-formed specification has a false rule, or is not productive. */
@Stable
public final class FalseSpecificationException extends NoResultException {
    public FalseSpecificationException(String message) {
        super(message);
    }
}
