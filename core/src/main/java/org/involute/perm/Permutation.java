package org.involute.perm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.involute.run.BadInputException;
import org.involute.run.Stable;
import org.jspecify.annotations.Nullable;

/** An immutable permutation. Positions and values count from 0; text counts from 1. Ordered by size, then by entries. */
@Stable
public final class Permutation implements Comparable<Permutation> {
    private final int[] values;

    private Permutation(int[] values) {
        this.values = values;
    }

    /** The permutation with the given entries, which are 0 to n-1 in some order. */
    public static Permutation of(int... values) {
        boolean[] seen = new boolean[values.length];
        for (int v : values) {
            if (v < 0 || v >= values.length || seen[v]) {
                throw new BadInputException(
                        Arrays.toString(values) + " is not a permutation of 0 to " + (values.length - 1));
            }
            seen[v] = true;
        }
        return new Permutation(values.clone());
    }

    /** Reads one pattern, in any spelling that {@link Basis#parse} reads. */
    public static Permutation parse(String text) {
        List<Permutation> patterns = BasisParser.parse(text);
        if (patterns.size() != 1) {
            throw new BadInputException("'" + text + "' is not one permutation");
        }
        return patterns.get(0);
    }

    /** All permutations of a size, in order. */
    public static List<Permutation> all(int size) {
        List<Permutation> all = new ArrayList<>();
        BruteForce.forEach(PatternClass.of(Kind.PERMUTATIONS, Basis.of(List.of())), size, all::add);
        all.sort(null);
        return all;
    }

    public int size() {
        return values.length;
    }

    /** The value at a position. */
    public int get(int position) {
        return values[position];
    }

    /** A copy of the entries. */
    public int[] toArray() {
        return values.clone();
    }

    public Permutation inverse() {
        int[] result = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            result[values[i]] = i;
        }
        return new Permutation(result);
    }

    /** The entries from right to left. */
    public Permutation reverse() {
        int[] result = new int[values.length];
        Arrays.setAll(result, i -> values[values.length - 1 - i]);
        return new Permutation(result);
    }

    /** The plot turned upside down. */
    public Permutation complement() {
        int[] result = new int[values.length];
        Arrays.setAll(result, i -> values.length - 1 - values[i]);
        return new Permutation(result);
    }

    public boolean isInvolution() {
        return equals(inverse());
    }

    public int fixedPoints() {
        int count = 0;
        for (int i = 0; i < values.length; i++) {
            count += values[i] == i ? 1 : 0;
        }
        return count;
    }

    /** Whether this is not the direct sum of two nonempty permutations. */
    public boolean isSumIndecomposable() {
        int max = -1;
        for (int i = 0; i < values.length - 1; i++) {
            max = Math.max(max, values[i]);
            if (max == i) {
                return false;
            }
        }
        return true;
    }

    /** Whether this is not the skew sum of two nonempty permutations. */
    public boolean isSkewIndecomposable() {
        return complement().isSumIndecomposable();
    }

    /** Whether some subsequence is in the same relative order as the pattern. Backtracking, O(n^k) at worst. */
    public boolean contains(Permutation pattern) {
        return extend(pattern.values, new int[pattern.size()], 0, 0);
    }

    private boolean extend(int[] pattern, int[] chosen, int matched, int from) {
        if (matched == pattern.length) {
            return true;
        }
        for (int i = from; i <= values.length - (pattern.length - matched); i++) {
            boolean fits = true;
            for (int h = 0; h < matched && fits; h++) {
                fits = (pattern[h] < pattern[matched]) == (chosen[h] < values[i]);
            }
            chosen[matched] = values[i];
            if (fits && extend(pattern, chosen, matched + 1, i + 1)) {
                return true;
            }
        }
        return false;
    }

    /** The entries from 1, with a separator between them. */
    public String join(String separator) {
        StringJoiner text = new StringJoiner(separator);
        for (int v : values) {
            text.add(Integer.toString(v + 1));
        }
        return text.toString();
    }

    @Override
    public int compareTo(Permutation other) {
        return size() != other.size() ? size() - other.size() : Arrays.compare(values, other.values);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Permutation p && Arrays.equals(values, p.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    /** {@code 1324}, or {@code [10,1,2,3,4,5,6,7,8,9]} from ten entries on. */
    @Override
    public String toString() {
        return values.length < 10 ? join("") : "[" + join(",") + "]";
    }
}
