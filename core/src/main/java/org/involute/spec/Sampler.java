package org.involute.spec;

import java.math.BigInteger;
import java.util.Random;
import org.involute.run.NoResultException;
import org.involute.run.Stable;

/** The members of one size, numbered from 0. Safe to share between threads. */
@Stable
public interface Sampler<O> {
    /**
     * A generator for {@link #sample} whose stream is fixed by the seed on every platform: SHA-256 of the seed and a
     * counter. The 48 bits of {@link Random} itself would tie the digits of a long rank together.
     */
    static Random random(long seed) {
        return new HashRandom(seed);
    }

    /** How many there are. */
    BigInteger count();

    /** The member with a rank below {@link #count}; each has exactly one. */
    O member(BigInteger rank);

    /** An exactly uniform member: a uniform rank, drawn by rejection. */
    default O sample(Random random) {
        BigInteger count = count();
        if (count.signum() == 0) {
            throw new NoResultException("there is no member of this size");
        }
        BigInteger rank;
        do {
            rank = new BigInteger(count.bitLength(), random);
        } while (rank.compareTo(count) >= 0);
        return member(rank);
    }
}
