package org.involute.spark;

import java.io.Serializable;
import java.math.BigInteger;
import org.involute.mosaic.slot.KeyLayout;
import org.involute.mosaic.work.CountJob;

/**
 * How records hold counts. A record is a key and one digit of its count. The low bits of the key's tag say which digit,
 * and the bits above them how many fixed points were placed. Transitions are linear, so digits travel alone, and a sum
 * that reaches the base carries into another record. Modulo m, the base is m and nothing carries.
 *
 * @param bits the bits of a digit of an exact count
 * @param modulus 0 for exact counts
 */
record Digits(int n, boolean byFixedPoints, long modulus, int bits) implements Serializable {
    /** Two digits of this many bits add up without overflow. */
    static final int BITS = 62;

    static Digits of(CountJob job, int bits) {
        return new Digits(job.n(), job.byFixedPoints(), job.modulus(), bits);
    }

    long base() {
        return modulus == 0 ? 1L << bits : modulus;
    }

    /** A count is a number of partial objects, each made in at most n steps of at most 8(n + 1) kinds. */
    int indexBits() {
        return modulus == 0 ? KeyLayout.bitsFor(n * (KeyLayout.bitsFor(n) + 3) / bits) : 0;
    }

    KeyLayout layout() {
        return KeyLayout.forLength(n, indexBits() + (byFixedPoints ? KeyLayout.bitsFor(n) : 0));
    }

    /** What a fixed point adds to a tag. */
    long fixedPointStep() {
        return byFixedPoints ? 1L << indexBits() : 0;
    }

    int fixedPoints(long tag) {
        return (int) (tag >>> indexBits());
    }

    /** What a digit is worth under a tag. */
    BigInteger value(long tag, long digit) {
        return BigInteger.valueOf(digit).shiftLeft(bits * (int) (tag & ((1L << indexBits()) - 1)));
    }
}
