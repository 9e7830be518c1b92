package org.involute.tiling.strategy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.involute.spec.Rule;
import org.involute.tiling.GriddedPermutation;
import org.involute.tiling.Regridded;
import org.involute.tiling.Tiling;
import org.jspecify.annotations.Nullable;

/**
 * Splits a tiling into the finest parts that share no line, obstruction or requirement list (Bean, Guttmann and
 * Pantone, section 2.3). In a symmetric tiling a row is a column, so every part is closed under reflection.
 */
public final class Factoring implements TilingStrategy {
    @Override
    public String name() {
        return "factor";
    }

    @Override
    public @Nullable Rule<Tiling, GriddedPermutation> apply(Tiling tiling, List<Integer> arguments) {
        List<Long> parts = new ArrayList<>();
        for (int column = 0; column < tiling.columns(); column++) {
            join(parts, 1L << column | tiling.neighbours(column));
        }
        if (parts.size() > 1) {
            tiling.forEachObstructionSpan(columns -> join(parts, columns));
            for (List<GriddedPermutation> list : tiling.requirements()) {
                join(parts, list.stream().mapToLong(Factoring::columns).reduce(0, (a, b) -> a | b));
            }
        }
        if (parts.size() < 2 || !arguments.isEmpty()) {
            return null;
        }
        parts.sort(Comparator.comparingInt(Long::numberOfTrailingZeros));
        List<Regridded> factors = new ArrayList<>();
        parts.forEach(part -> factors.add(tiling.factor(part)));
        return Rules.product(tiling, factors, () -> "factor into " + factors.size() + " parts that do not interact");
    }

    private static long columns(GriddedPermutation pattern) {
        long columns = 0;
        for (int i = 0; i < pattern.size(); i++) {
            columns |= 1L << pattern.column(i);
        }
        return columns;
    }

    /** Merges the parts that meet some lines. */
    private static void join(List<Long> parts, long lines) {
        long joined = lines;
        for (int i = parts.size() - 1; i >= 0; i--) {
            long part = parts.get(i);
            if ((lines & ~part) == 0) {
                return;
            }
            if ((part & lines) != 0) {
                joined |= parts.remove(i);
            }
        }
        parts.add(joined);
    }
}
