package org.involute.tiling;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Restates a tiling's obstructions as sharply as its members allow. Every pattern of size 1 or 2 that no member
 * contains becomes an obstruction, every obstruction shrinks to its smallest parts that no member contains, and the
 * longer obstructions that the others imply are dropped.
 *
 * <p>Requirements and mirror images are what make this more than simplification: in an involution, a 21 in a cell is
 * also a 321 with an entry of the mirror cell. Without it equal sets look different, and neither factor nor fuse.
 * It costs about one {@link Witnesses} search for each obstruction and each of its entries.
 */
public final class Inferral {
    private Inferral() {}

    /** The same members, on the same lines or fewer. */
    public static Regridded of(Tiling tiling) {
        if (isKnownSharp(tiling)) {
            return Regridded.identity(tiling);
        }
        Regridded result = Regridded.identity(tiling);
        Witnesses witnesses = new Witnesses(tiling);
        List<GriddedPermutation> absent = absentSmallPatterns(tiling, witnesses);
        Set<GriddedPermutation> tried = new HashSet<>();
        for (GriddedPermutation obstruction : witnesses.obstructions()) {
            shrink(tiling, obstruction, witnesses, tried, absent);
        }
        if (!absent.isEmpty()) {
            TilingBuilder builder = tiling.toBuilder();
            absent.forEach(builder::avoid);
            result = builder.build();
            witnesses = new Witnesses(result.tiling());
        }
        result = withoutImplied(result, witnesses);
        return new Regridded(result.tiling().asInferred(), result.origins(), 0);
    }

    /** Whether inferral certainly changes nothing. Minimal obstructions alone are sharp for permutations. */
    public static boolean isKnownSharp(Tiling tiling) {
        return tiling.isInferred() || (!tiling.isSymmetric() && !tiling.hasRequirements());
    }

    private static List<GriddedPermutation> absentSmallPatterns(Tiling tiling, Witnesses witnesses) {
        List<GriddedPermutation> absent = new ArrayList<>();
        List<Cell> cells = new ArrayList<>();
        for (Cell cell : tiling.activeCells()) {
            GriddedPermutation point = GriddedPermutation.point(cell.column(), cell.row());
            if (witnesses.occurs(point)) {
                cells.add(cell);
            } else {
                absent.add(point);
            }
        }
        for (Cell left : cells) {
            for (Cell right : cells) {
                for (int ascent = 0; ascent < 2 && left.column() <= right.column(); ascent++) {
                    if (ascent == 1 ? left.row() <= right.row() : left.row() >= right.row()) {
                        GriddedPermutation pair = GriddedPermutation.pair(left, right, ascent == 1);
                        if ((!tiling.isSymmetric() || pair.precedesInverse())
                                && witnesses.avoidsObstructions(pair)
                                && !witnesses.occurs(pair)) {
                            absent.add(pair);
                        }
                    }
                }
            }
        }
        return absent;
    }

    private static void shrink(
            Tiling tiling,
            GriddedPermutation pattern,
            Witnesses witnesses,
            Set<GriddedPermutation> tried,
            List<GriddedPermutation> absent) {
        for (int i = 0; pattern.size() > 3 && i < pattern.size(); i++) {
            GriddedPermutation part = pattern.subpattern(~(1L << i));
            if (tiling.isSymmetric() && !part.precedesInverse()) {
                part = part.inverse();
            }
            if (tried.add(part) && (part.containsAny(absent) || !witnesses.occurs(part))) {
                absent.add(part);
                shrink(tiling, part, witnesses, tried, absent);
            }
        }
    }

    private static Regridded withoutImplied(Regridded sharp, Witnesses witnesses) {
        Tiling tiling = sharp.tiling();
        List<List<GriddedPermutation>> requirements = tiling.requirements();
        boolean changed = false;
        for (List<GriddedPermutation> list : requirements) {
            changed |= list.removeIf(pattern -> !witnesses.occurs(pattern));
        }
        List<GriddedPermutation> obstructions = witnesses.obstructions();
        for (int i = obstructions.size() - 1; i >= 0 && obstructions.get(i).size() > 2; i--) {
            changed |= witnesses.dropIfImplied(i);
        }
        if (!changed) {
            return sharp;
        }
        TilingBuilder builder = new TilingBuilder(tiling.kind(), tiling.rows(), tiling.activeRows());
        witnesses.obstructions().forEach(builder::avoid);
        requirements.forEach(builder::require);
        return builder.build().from(sharp.origins());
    }
}
