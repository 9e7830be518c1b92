package org.involute.asymptotics;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.involute.run.BadInputException;
import org.involute.sequence.Terms;

/**
 * The arithmetic progression on which a sequence is in the end nonzero, and its terms there. Working on these alone
 * removes leading zeros and the zeros at every odd length.
 *
 * @param values a(first), a(first + stride), and so on; empty if the sequence has ended in zeros
 */
record Support(int first, int stride, List<BigInteger> values) {
    /** Finds the progression from the later half of the nonzero terms. */
    static Support of(Terms terms) {
        int[] nonzero = IntStream.rangeClosed(terms.offset(), terms.last())
                .filter(n -> terms.get(n).signum() != 0)
                .toArray();
        if (nonzero.length == 0) {
            throw new BadInputException(terms.size() == 0 ? "there are no terms" : "all the terms are zero");
        }
        int stride = 0;
        int widestGap = 1;
        for (int i = Math.max(1, nonzero.length / 2); i < nonzero.length; i++) {
            int gap = nonzero[i] - nonzero[i - 1];
            stride = BigInteger.valueOf(stride).gcd(BigInteger.valueOf(gap)).intValue();
            widestGap = Math.max(widestGap, gap);
        }
        stride = Math.max(1, stride);
        int last = nonzero[nonzero.length - 1];
        if (terms.last() - last >= widestGap) {
            return new Support(last, stride, List.of());
        }
        int first = last;
        for (int i = nonzero.length - 1; i >= 0 && (last - nonzero[i]) % stride == 0; i--) {
            first = nonzero[i];
        }
        List<BigInteger> values = new ArrayList<>();
        for (int n = first; n <= terms.last(); n += stride) {
            values.add(terms.get(n));
        }
        return new Support(first, stride, List.copyOf(values));
    }

    /** Whether a nonzero term is overdue. Then {@link #first} is the index of the last one. */
    boolean hasEnded() {
        return values.isEmpty();
    }

    int size() {
        return values.size();
    }

    /** The index in the sequence of the m-th value. */
    int index(int m) {
        return first + m * stride;
    }

    Support withoutLast(int count) {
        return new Support(first, stride, values.subList(0, values.size() - count));
    }
}
