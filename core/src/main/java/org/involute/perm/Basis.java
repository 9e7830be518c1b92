package org.involute.perm;

import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.involute.run.BadInputException;
import org.involute.run.Stable;
import org.jspecify.annotations.Nullable;

/** An immutable set of patterns to avoid, in order. */
@Stable
public final class Basis implements Comparable<Basis> {
    /** The most entries that a pattern may have. */
    static final int MAX_PATTERN_LENGTH = 12;

    private final List<Permutation> patterns;

    private Basis(List<Permutation> patterns) {
        this.patterns = patterns;
    }

    /** The basis of the given patterns, each of 1 to 12 entries. */
    public static Basis of(Collection<Permutation> patterns) {
        for (Permutation p : patterns) {
            if (p.size() == 0) {
                throw new BadInputException("a pattern needs at least one entry");
            }
            requireLength(p.size());
        }
        return new Basis(List.copyOf(new TreeSet<>(patterns)));
    }

    /** Reads a basis such as {@code 2431,4132}, {@code Av(2431, 4132)}, {@code 0132_0213} or {@code [1,3,2,4]}. */
    public static Basis parse(String text) {
        return of(BasisParser.parse(text));
    }

    static void requireLength(int length) {
        if (length > MAX_PATTERN_LENGTH) {
            throw new BadInputException(
                    "a pattern of length " + length + " is past the limit of " + MAX_PATTERN_LENGTH + " entries");
        }
    }

    public List<Permutation> patterns() {
        return patterns;
    }

    @Override
    public int compareTo(Basis other) {
        for (int i = 0; i < Math.min(patterns.size(), other.patterns.size()); i++) {
            int order = patterns.get(i).compareTo(other.patterns.get(i));
            if (order != 0) {
                return order;
            }
        }
        return patterns.size() - other.patterns.size();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Basis basis && patterns.equals(basis.patterns);
    }

    @Override
    public int hashCode() {
        return patterns.hashCode();
    }

    /** The patterns with commas between, or {@code {}} for none; {@link #parse} reads it back. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(",").setEmptyValue("{}");
        for (Permutation p : patterns) {
            text.add(p.toString());
        }
        return text.toString();
    }
}
