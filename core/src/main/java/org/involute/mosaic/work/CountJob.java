package org.involute.mosaic.work;

import java.math.BigInteger;
import java.util.List;
import org.involute.perm.Kind;
import org.involute.perm.PatternClass;
import org.involute.run.BadInputException;

/**
 * What is to be counted.
 *
 * @param n the greatest length
 * @param byFixedPoints whether to count each number of fixed points apart; for the symmetric kinds only
 * @param modulus 0 for exact counts, or a number from 2 to 2^62 to count modulo
 */
public record CountJob(PatternClass patternClass, int n, boolean byFixedPoints, long modulus) {
    /** The greatest length that may be asked for. */
    public static final int MAX_LENGTH = 10_000;

    /** Two residues must add up without overflow. */
    private static final long MAX_MODULUS = 1L << 62;

    public CountJob {
        if (n < 0 || n > MAX_LENGTH) {
            throw new BadInputException("n must be from 0 to " + MAX_LENGTH + ", not " + n);
        }
        if (modulus != 0 && (modulus < 2 || modulus > MAX_MODULUS)) {
            throw new BadInputException("the modulus must be from 2 to 2^62, not " + modulus);
        }
        if (byFixedPoints && !patternClass.kind().isSymmetric()) {
            throw new BadInputException("slot states do not see the fixed points of permutations; use --engine brute");
        }
    }

    /** Exact terms up to a length. */
    public static CountJob of(PatternClass patternClass, int n) {
        return new CountJob(patternClass, n, false, 0);
    }

    public CountJob withClass(PatternClass other) {
        return new CountJob(other, n, byFixedPoints, modulus);
    }

    public CountJob withLength(int other) {
        return new CountJob(patternClass, other, byFixedPoints, modulus);
    }

    /** The greatest length that can have members. */
    public int reach() {
        return patternClass.kind() == Kind.MATCHINGS ? n - n % 2 : n;
    }

    /** The row of a length as text: the line {@code n a(n)}, or by fixed points a line {@code n k count} for each k. */
    public static String lines(int length, List<BigInteger> row, boolean byFixedPoints) {
        StringBuilder text = new StringBuilder();
        for (int k = 0; k < row.size(); k++) {
            text.append(length)
                    .append(byFixedPoints ? " " + k + " " : " ")
                    .append(row.get(k))
                    .append('\n');
        }
        return text.toString();
    }

    @Override
    public String toString() {
        return patternClass + " to n=" + n + (byFixedPoints ? " by fixed points" : "")
                + (modulus == 0 ? "" : " modulo " + modulus);
    }
}
