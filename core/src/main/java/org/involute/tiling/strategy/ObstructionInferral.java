package org.involute.tiling.strategy;

import java.util.List;
import org.involute.spec.Rule;
import org.involute.tiling.GriddedPermutation;
import org.involute.tiling.Inferral;
import org.involute.tiling.Regridded;
import org.involute.tiling.Tiling;
import org.jspecify.annotations.Nullable;

/** Replaces the obstructions by sharper ones with the same members: see {@link Inferral}. */
public final class ObstructionInferral implements TilingStrategy {
    @Override
    public String name() {
        return "infer";
    }

    @Override
    public List<List<Integer>> candidates(Tiling tiling) {
        return Inferral.isKnownSharp(tiling) ? List.of() : List.of(List.of());
    }

    @Override
    public int cost() {
        return 5;
    }

    @Override
    public @Nullable Rule<Tiling, GriddedPermutation> apply(Tiling tiling, List<Integer> arguments) {
        if (Inferral.isKnownSharp(tiling) || !Rules.isTractable(tiling)) {
            return null;
        }
        Regridded sharp = Inferral.of(tiling);
        return sharp.tiling().equals(tiling) || !arguments.isEmpty()
                ? null
                : Rules.union(tiling, List.of(sharp), () -> "infer shorter obstructions and drop implied ones");
    }
}
