package org.involute.tiling.strategy;

import java.util.List;
import org.involute.spec.Rule;
import org.involute.tiling.Cell;
import org.involute.tiling.GriddedPermutation;
import org.involute.tiling.Tiling;
import org.jspecify.annotations.Nullable;

/** The leaves: the tilings with no member, and those of nothing, one point, or one mirror pair. */
public final class Verification implements TilingStrategy {
    @Override
    public String name() {
        return "verified";
    }

    @Override
    public @Nullable Rule<Tiling, GriddedPermutation> apply(Tiling tiling, List<Integer> arguments) {
        if (!arguments.isEmpty()) {
            return null;
        }
        if (tiling.isEmpty()) {
            return Rules.union(tiling, List.of(), () -> "has no member");
        }
        GriddedPermutation member = onlyMember(tiling);
        return member == null
                ? null
                : Rule.atom(member, member.size(), () -> switch (member.size()) {
                    case 0 -> "only the empty permutation";
                    case 1 -> "a single point";
                    default -> "a single mirror pair";
                });
    }

    /** The member, if the tiling is an atom. */
    public static @Nullable GriddedPermutation onlyMember(Tiling tiling) {
        if (tiling.lines() == 0) {
            return tiling.isEmpty() ? null : GriddedPermutation.EMPTY;
        }
        if (tiling.lines() > 2 || !tiling.hasRequirements()) {
            return null;
        }
        List<Cell> cells = tiling.activeCells();
        Cell cell = cells.get(0);
        boolean pair = cells.size() == 2 && cell.column() != cell.row();
        if ((cells.size() > 1 && !pair) || !tiling.isPoint(cell)) {
            return null;
        }
        return pair ? GriddedPermutation.pair(cell, cell.mirror(), false) : GriddedPermutation.point(0, 0);
    }
}
