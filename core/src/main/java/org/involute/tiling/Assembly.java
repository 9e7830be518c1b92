package org.involute.tiling;

import java.util.Arrays;
import java.util.List;

/**
 * Carries gridded permutations from derived grids back to the grid that they came from, in O(n log n).
 *
 * <p>Each coordinate gets the key {@code source line << 40 | own line << 20 | place in the member}, and the keys are
 * sorted.
 */
public final class Assembly {
    private static final int PLACES = (1 << 20) - 1;

    private Assembly() {}

    /** The member of {@code source} that consists of one member of each part. */
    public static GriddedPermutation of(Tiling source, List<Regridded> parts, List<GriddedPermutation> members) {
        return assemble(source, parts, members, -1, 0);
    }

    /** The member of {@code source} whose {@code line} has the first {@code cut} entries of the fused line. */
    public static GriddedPermutation unfuse(
            Tiling source, Regridded fused, GriddedPermutation member, int line, int cut) {
        return assemble(source, List.of(fused), List.of(member), line, cut);
    }

    private static GriddedPermutation assemble(
            Tiling source, List<Regridded> parts, List<GriddedPermutation> members, int cutLine, int cut) {
        int n = members.stream().mapToInt(GriddedPermutation::size).sum();
        long[] xs = new long[n];
        long[] ys = new long[n];
        for (int p = 0, at = 0; p < parts.size(); p++) {
            Regridded part = parts.get(p);
            GriddedPermutation member = members.get(p);
            for (int i = 0; i < member.size(); i++, at++) {
                long x = key(part, member.column(i), i);
                long y = key(part, part.tiling().rowLine(member.row(i)), member.value(i));
                boolean transposed = !source.isSymmetric() && x > y;
                xs[at] = transposed ? y : x;
                ys[at] = transposed ? x : y;
            }
        }
        long[] sortedXs = xs.clone();
        long[] sortedYs = ys.clone();
        Arrays.sort(sortedXs);
        Arrays.sort(sortedYs);
        int[] columns = lines(sortedXs, cutLine, cut);
        int[] rows = lines(sortedYs, cutLine, cut);
        int[] entries = new int[n];
        for (int i = 0; i < n; i++) {
            int position = Arrays.binarySearch(sortedXs, xs[i]);
            int value = Arrays.binarySearch(sortedYs, ys[i]);
            entries[position] = GriddedPermutation.entry(value, columns[position], rows[value] - source.rowLine(0));
        }
        return new GriddedPermutation(entries);
    }

    private static long key(Regridded part, int line, int place) {
        return (long) part.origin(line) << 40 | (long) line << 20 | (part.isReversed(line) ? PLACES - place : place);
    }

    private static int[] lines(long[] sortedKeys, int cutLine, int cut) {
        int[] lines = new int[sortedKeys.length];
        int seen = 0;
        for (int i = 0; i < lines.length; i++) {
            lines[i] = (int) (sortedKeys[i] >> 40);
            if (lines[i] == cutLine && seen++ >= cut) {
                lines[i]++;
            }
        }
        return lines;
    }
}
