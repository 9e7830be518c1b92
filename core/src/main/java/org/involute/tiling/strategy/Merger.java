package org.involute.tiling.strategy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.involute.tiling.GriddedPermutation;
import org.involute.tiling.Refinement;
import org.involute.tiling.Regridded;
import org.involute.tiling.Tiling;
import org.involute.tiling.TilingBuilder;
import org.involute.tiling.Witnesses;
import org.jspecify.annotations.Nullable;

/** The test and the result of fusing one line with the next: see {@link Fusion}. Used once. */
final class Merger {
    private final Tiling tiling;
    private final int line;
    private final int[] columnMap;
    private final int[] rowMap;
    private final Refinement cuts;
    private final TilingBuilder fused;
    private final TilingBuilder unfused;
    private final Witnesses witnesses;
    private final List<GriddedPermutation> obstructions;
    private final Set<GriddedPermutation> known;

    Merger(Tiling tiling, int line) {
        this.tiling = tiling;
        this.line = line;
        columnMap = new int[tiling.columns()];
        rowMap = new int[tiling.rows()];
        Arrays.setAll(columnMap, column -> column > line ? column - 1 : column);
        Arrays.setAll(rowMap, row -> tiling.isRow(line) && tiling.rowLine(row) > line ? row - 1 : row);
        int columns = columnMap[columnMap.length - 1] + 1;
        int rows = rowMap[rowMap.length - 1] + 1;
        fused = new TilingBuilder(tiling.kind(), columns, rows);
        unfused = new TilingBuilder(tiling.kind(), tiling.columns(), tiling.rows());
        Tiling grid = new TilingBuilder(tiling.kind(), columns, rows).build().tiling();
        int[] pieces = Refinement.uncut(grid);
        pieces[line] = 2;
        cuts = new Refinement(grid, pieces);
        witnesses = new Witnesses(tiling);
        obstructions = tiling.obstructions();
        known = new HashSet<>(obstructions);
    }

    /** The fused tiling, whose merged line has the first of the two as its origin, or null if they do not fuse. */
    @Nullable
    Regridded fused() {
        List<GriddedPermutation> all = new ArrayList<>();
        for (int column = 0; column < tiling.columns(); column++) {
            for (int row = 0; row < tiling.rows(); row++) {
                if (!tiling.isActive(column, row)) {
                    all.add(GriddedPermutation.point(column, row));
                }
            }
        }
        all.addAll(obstructions);
        List<GriddedPermutation> unexplained = new ArrayList<>();
        Map<GriddedPermutation, Boolean> images = new HashMap<>();
        for (GriddedPermutation obstruction : all) {
            if ((!tiling.isSymmetric() || obstruction.precedesInverse())
                    && !images.computeIfAbsent(obstruction.relabel(columnMap, rowMap), this::forbid)) {
                if (!isCutBothWays(obstruction)) {
                    return null;
                }
                unexplained.add(obstruction);
            }
        }
        for (List<GriddedPermutation> list : tiling.requirements()) {
            if (!require(list)) {
                return null;
            }
        }
        if (!unexplained.isEmpty()) {
            Regridded rebuilt = unfused.build();
            if (rebuilt.tiling().lines() < tiling.lines()
                    || unexplained.stream().anyMatch(new Witnesses(rebuilt.tiling())::occurs)) {
                return null;
            }
        }
        int[] origins = new int[tiling.lines() - 1];
        Arrays.setAll(origins, i -> i > line ? i + 1 : i);
        return fused.build().from(origins);
    }

    /** Makes a pattern an obstruction of the fused tiling if none of its cuts occurs. */
    private boolean forbid(GriddedPermutation image) {
        List<GriddedPermutation> lifts = cuts.lifts(image);
        for (GriddedPermutation lift : lifts) {
            if (!known.contains(lift) && witnesses.occurs(lift)) {
                return false;
            }
        }
        fused.avoid(image);
        lifts.forEach(unfused::avoid);
        return true;
    }

    private boolean require(List<GriddedPermutation> list) {
        List<GriddedPermutation> images =
                list.stream().map(g -> g.relabel(columnMap, rowMap)).distinct().toList();
        List<GriddedPermutation> lifts =
                images.stream().flatMap(g -> cuts.lifts(g).stream()).toList();
        fused.require(images);
        unfused.require(lifts);
        return lifts.stream().allMatch(lift -> lift.containsAny(list));
    }

    /**
     * Whether the one cut of a symmetric tiling passes through both the columns and the rows of a pattern. If not, an
     * occurrence of its image can always be cut to give the pattern, so the image has to be forbidden.
     */
    private boolean isCutBothWays(GriddedPermutation pattern) {
        boolean columns = false;
        boolean rows = false;
        for (int i = 0; tiling.isSymmetric() && i < pattern.size(); i++) {
            columns |= columnMap[pattern.column(i)] == line;
            rows |= rowMap[pattern.row(i)] == line;
        }
        return columns && rows;
    }
}
