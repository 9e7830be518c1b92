package org.involute.tiling.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.involute.spec.Rule;
import org.involute.spec.Tracking;
import org.involute.tiling.Examples;
import org.involute.tiling.GriddedPermutation;
import org.involute.tiling.Refinement;
import org.involute.tiling.Tiling;
import org.involute.tiling.TilingBuilder;
import org.junit.jupiter.api.Test;

class LayerMergeTest {
    /** Makes a line of a random tiling layered, cuts off a layer, and sometimes disturbs the result. */
    @Test
    void mergesALayerThatWasCutOffAndNeverFalsely() {
        Random random = new Random(9);
        int merged = 0;
        int refused = 0;
        for (int trial = 0; trial < 400 * Integer.getInteger("involute.trials", 1); trial++) {
            Tiling start = Examples.randomRaw(random).build().tiling();
            if (start.lines() == 0 || start.activeCells().size() > 4) {
                continue;
            }
            int line = random.nextInt(start.lines());
            int side = random.nextInt(2);
            boolean skew = random.nextBoolean();
            TilingBuilder layered = start.toBuilder();
            Lines.patterns(start, skew ? new int[] {0, 2, 1} : new int[] {1, 2, 0}, line, line, line)
                    .forEach(layered::avoid);
            Lines.patterns(start, skew ? new int[] {1, 0, 2} : new int[] {2, 0, 1}, line, line, line)
                    .forEach(layered::avoid);
            Tiling whole = layered.build().tiling();
            if (whole.lines() < start.lines()) {
                continue;
            }
            int[] pieces = Refinement.uncut(whole);
            pieces[line] = 2;
            Tiling cut = new Refinement(whole, pieces).build().tiling();
            TilingBuilder builder = cut.toBuilder();
            int[] ascent = {0, 1};
            int[] descent = {1, 0};
            Lines.patterns(cut, skew ? descent : ascent, line + side, line + side)
                    .forEach(builder::avoid);
            Lines.patterns(cut, skew ? ascent : descent, line, line + 1).forEach(builder::avoid);
            GriddedPermutation extra = Examples.randomPattern(random, cut.columns(), cut.rows(), 1 + random.nextInt(3));
            switch (random.nextInt(4)) {
                case 0 -> builder.avoid(extra);
                case 1 -> builder.require(List.of(extra));
                default -> {}
            }
            Tiling tiling = builder.build().tiling();
            Rule<Tiling, GriddedPermutation> rule = new LayerMerge().apply(tiling, List.of(line, side, skew ? 1 : 0));
            if (rule == null) {
                refused++;
                continue;
            }
            merged++;
            new RuleCheck(tiling, rule)
                    .isABijection()
                    .tracks(3L << line, random.nextLong() & ((1L << tiling.lines()) - 1));
            assertThat(Tracking.carries(rule, new long[] {1L << line})).isFalse();
        }
        assertThat(merged).isGreaterThan(60);
        assertThat(refused).isGreaterThan(20);
    }
}
