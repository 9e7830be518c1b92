package org.involute.cli;

import java.math.BigInteger;
import java.util.Arrays;
import org.involute.perm.BruteForce;
import org.involute.perm.PatternClass;
import org.involute.run.BadInputException;
import org.involute.run.Budget;
import org.involute.tiling.Members;
import org.involute.tiling.Tiling;

/** {@code count --engine brute}: lists the members of one length after another, so that each row is printed early. */
final class BruteCount {
    /** Listing members one by one gets this far only in the smallest classes. */
    private static final int MAX_LENGTH = 200;

    private BruteCount() {}

    static void count(PatternClass c, int n, RowPrinter printer) {
        requireShort(n);
        for (int m = 0; m <= n; m++) {
            printer.addByFixedPoints(
                    BruteForce.countByFixedPoints(c, m, Budget.unlimited()).get(m));
        }
    }

    static void count(Tiling tiling, int n, RowPrinter printer) {
        requireShort(n);
        for (int m = 0; m <= n; m++) {
            long[] counts = new long[m + 1];
            Members.forEach(tiling, m, Budget.unlimited(), member -> {
                if (member.size() == counts.length - 1) {
                    int fixedPoints = 0;
                    for (int i = 0; i < member.size(); i++) {
                        fixedPoints += member.value(i) == i ? 1 : 0;
                    }
                    counts[fixedPoints]++;
                }
            });
            printer.addByFixedPoints(
                    Arrays.stream(counts).mapToObj(BigInteger::valueOf).toList());
        }
    }

    private static void requireShort(int n) {
        if (n > MAX_LENGTH) {
            throw new BadInputException("brute force is limited to n=" + MAX_LENGTH);
        }
    }
}
