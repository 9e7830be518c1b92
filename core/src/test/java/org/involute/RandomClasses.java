package org.involute;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.involute.perm.Basis;
import org.involute.perm.Kind;
import org.involute.perm.PatternClass;
import org.involute.perm.Permutation;

/** Seeded random classes for property tests. {@code -Dinvolute.tests=10} makes ten times as many. */
public final class RandomClasses {
    private static final int MULTIPLIER = Integer.getInteger("involute.tests", 1);

    private RandomClasses() {}

    /** Classes of each kind in turn, with one to four patterns whose lengths are mostly near the longest. */
    public static List<PatternClass> of(long seed, int count, int longest) {
        Random random = new Random(seed);
        List<PatternClass> classes = new ArrayList<>();
        for (int i = 0; i < count * MULTIPLIER; i++) {
            List<Permutation> patterns = new ArrayList<>();
            for (int left = 1 + random.nextInt(4); left > 0; left--) {
                int length = random.nextInt(8) == 0 ? 2 + random.nextInt(longest - 1) : longest - random.nextInt(2);
                patterns.add(permutation(random, length));
            }
            classes.add(PatternClass.of(List.of(Kind.values()).get(i % 3), Basis.of(patterns)));
        }
        return classes;
    }

    public static Permutation permutation(Random random, int length) {
        List<Integer> values = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            values.add(i);
        }
        Collections.shuffle(values, random);
        return Permutation.of(values.stream().mapToInt(Integer::intValue).toArray());
    }
}
