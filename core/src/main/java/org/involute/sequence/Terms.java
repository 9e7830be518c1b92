package org.involute.sequence;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.involute.run.Stable;

/**
 * Consecutive exact terms of an integer sequence.
 *
 * @param offset the index of the first term
 * @param values a(offset), a(offset + 1), and so on
 */
@Stable
public record Terms(int offset, List<BigInteger> values) {
    public Terms {
        values = List.copyOf(values);
    }

    /** Terms that start at n=0. */
    public static Terms of(List<BigInteger> values) {
        return new Terms(0, values);
    }

    /** Terms that start at n=0. */
    public static Terms of(long... values) {
        return of(Arrays.stream(values).mapToObj(BigInteger::valueOf).toList());
    }

    /** The number of terms. */
    public int size() {
        return values.size();
    }

    /** The index of the last term. */
    public int last() {
        return offset + values.size() - 1;
    }

    /** The term a(n). */
    public BigInteger get(int n) {
        return values.get(n - offset);
    }

    /** The terms with index at most n. */
    public Terms upTo(int n) {
        return n >= last() ? this : new Terms(offset, values.subList(0, Math.max(0, n - offset + 1)));
    }

    /** Lines {@code n a(n)}, as in an OEIS b-file. */
    public String toBFile() {
        StringBuilder text = new StringBuilder();
        for (int n = offset; n <= last(); n++) {
            text.append(n).append(' ').append(get(n)).append('\n');
        }
        return text.toString();
    }
}
