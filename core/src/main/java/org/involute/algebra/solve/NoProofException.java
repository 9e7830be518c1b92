package org.involute.algebra.solve;

import org.involute.run.NoResultException;

/** The method of proof does not apply, or a check in it failed. The message says which, as a clause. */
final class NoProofException extends NoResultException {
    NoProofException(String message) {
        super(message);
    }
}
