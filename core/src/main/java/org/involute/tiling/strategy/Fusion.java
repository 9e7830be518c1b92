package org.involute.tiling.strategy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.involute.spec.Cuts;
import org.involute.spec.Rule;
import org.involute.tiling.Assembly;
import org.involute.tiling.GriddedPermutation;
import org.involute.tiling.Rearrangement;
import org.involute.tiling.Regridded;
import org.involute.tiling.Tiling;
import org.jspecify.annotations.Nullable;

/**
 * Merges two lines that nothing tells apart (Bean, Guttmann and Pantone, section 2.3). The arguments are the two lines
 * and which of them are first reversed (1 the first, 2 the second, 3 both); the paper's case is neighbours and 0.
 *
 * <p>The test is on members, not on the form of the obstructions. The fused tiling forbids the image of an obstruction
 * if no way of cutting that image occurs, and the fusion holds if those images account for every obstruction, and every
 * cut of a required pattern meets its requirement. A list that only asks for an entry in one of the two lines is
 * left to the {@link Cuts}.
 */
public final class Fusion implements TilingStrategy {
    private final boolean anywhere;

    private Fusion(boolean anywhere) {
        this.anywhere = anywhere;
    }

    /** Tries adjacent lines as they lie. */
    public static Fusion ofNeighbours() {
        return new Fusion(false);
    }

    /** Tries any two rows or any two columns, either way round, which {@link Rearrangement} allows. */
    public static Fusion ofAnyLines() {
        return new Fusion(true);
    }

    @Override
    public String name() {
        return "fuse";
    }

    @Override
    public List<List<Integer>> candidates(Tiling tiling) {
        List<List<Integer>> candidates = new ArrayList<>();
        List<GriddedPermutation> pairs = tiling.obstructionsOfSizeTwo();
        for (int a = 0; a < tiling.lines(); a++) {
            for (int b = a + 1; b < tiling.lines() && (anywhere || b == a + 1); b++) {
                for (int flips = 0; flips < (anywhere ? 4 : 1) && areAlike(tiling, a, b); flips++) {
                    if (pairsAgree(tiling, pairs, a, b, flips)) {
                        candidates.add(List.of(a, b, flips));
                    }
                }
            }
        }
        return candidates;
    }

    private static boolean areAlike(Tiling tiling, int a, int b) {
        long others = ~(1L << a | 1L << b);
        return tiling.isRow(a) == tiling.isRow(b) && (tiling.neighbours(a) & others) == (tiling.neighbours(b) & others);
    }

    /** A quick necessary test: two entries that lead to other lines are forbidden wherever the cut puts them. */
    private static boolean pairsAgree(Tiling tiling, List<GriddedPermutation> pairs, int a, int b, int flips) {
        Map<Integer, Integer> cuts = new HashMap<>();
        for (GriddedPermutation g : pairs) {
            boolean byRows = !tiling.isSymmetric() && tiling.isRow(a);
            GriddedPermutation along = byRows ? g.inverse() : g;
            int offset = byRows ? tiling.rowLine(0) : 0;
            int first = along.column(0) + offset;
            int second = along.column(1) + offset;
            boolean inside = tiling.isSymmetric()
                    && (along.row(0) == a || along.row(0) == b || along.row(1) == a || along.row(1) == b);
            if (!inside && (first == a || first == b) && (second == a || second == b)) {
                int side = first != second ? 2 : first == a ? 0 : 1;
                int lead = flips >> side & 1;
                int key = (along.row(lead) * Tiling.MAX_SIDE + along.row(1 - lead)) * 2 + along.value(lead);
                cuts.merge(key, 1 << side, (x, y) -> x | y);
            }
        }
        return cuts.values().stream().allMatch(sides -> sides == 7);
    }

    @Override
    public int cost() {
        return 2;
    }

    @Override
    public @Nullable Rule<Tiling, GriddedPermutation> apply(Tiling tiling, List<Integer> arguments) {
        if (!Rules.within(arguments, tiling.lines(), tiling.lines(), 4)) {
            return null;
        }
        int a = arguments.get(0);
        int b = arguments.get(1);
        int flips = arguments.get(2);
        if (a >= b || !Rules.isTractable(tiling) || !areAlike(tiling, a, b)) {
            return null;
        }
        int[] order = new int[tiling.lines()];
        Arrays.setAll(order, line -> line <= a || line > b ? line : line == a + 1 ? b : line - 1);
        boolean inPlace = b == a + 1 && flips == 0;
        Regridded aligned = inPlace
                ? Regridded.identity(tiling)
                : Rearrangement.of(tiling, order, (long) (flips & 1) << a | (long) (flips >> 1) << b);
        Merger merger = new Merger(aligned.tiling(), a);
        Cuts cuts = new Cuts(a, b, merger.isOccupied(a), merger.isOccupied(a + 1));
        Regridded fused = merger.fuse();
        if (fused == null) {
            return null;
        }
        return Rule.fusion(
                new Rule.Child<>(fused.tiling(), fused.from(order).origins()),
                cuts,
                (cut, members) -> Assembly.of(
                        tiling,
                        List.of(aligned),
                        List.of(Assembly.unfuse(aligned.tiling(), fused, members.get(0), a, cut))),
                () -> "fuse " + Rules.name(tiling, a) + ((flips & 1) == 0 ? "" : " (reversed)") + " and "
                        + Rules.name(tiling, b) + ((flips & 2) == 0 ? "" : " (reversed)")
                        + (tiling.isSymmetric() ? ", and the columns alike" : ""));
    }
}
