package org.involute.tiling.strategy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.involute.tiling.Examples.g;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.involute.perm.Kind;
import org.involute.perm.PatternClass;
import org.involute.spec.Cuts;
import org.involute.spec.Rule;
import org.involute.tiling.Cell;
import org.involute.tiling.Examples;
import org.involute.tiling.GriddedPermutation;
import org.involute.tiling.Inferral;
import org.involute.tiling.Refinement;
import org.involute.tiling.Tiling;
import org.involute.tiling.TilingBuilder;
import org.junit.jupiter.api.Test;

/** The cases in which fusion has gone wrong in other programs. */
class FusionTest {
    /** Cuts a line of a tiling in two. */
    private static Tiling unfused(Tiling tiling, int line) {
        int[] pieces = Refinement.uncut(tiling);
        pieces[line] = 2;
        return new Refinement(tiling, pieces).build().tiling();
    }

    private static Rule<Tiling, GriddedPermutation> fuse(Tiling tiling, int line) {
        return Objects.requireNonNull(
                Fusion.ofNeighbours().apply(tiling, List.of(line, line + 1, 0)), tiling::toString);
    }

    /** Every pair of regions: with gaps, on one side or both or neither, and across part of the fused lines. */
    private static void checkEveryPairOfRegions(Tiling tiling, Rule<Tiling, GriddedPermutation> rule) {
        RuleCheck check = new RuleCheck(tiling, rule).isABijection();
        for (long first = 0; first < 1L << tiling.lines(); first++) {
            for (long second = 0; second < first; second += 1 + tiling.lines() / 5 * 4) {
                check.tracks(first, second);
            }
        }
    }

    private static TilingBuilder twoByTwo(Kind kind) {
        return new TilingBuilder(kind, 2, 2)
                .avoid(g("12", 2, 1))
                .avoid(g("123", 1, 1))
                .avoid(g("21", 2, 2))
                .avoid(g("213", 1, 1, 2, 1, 2, 2));
    }

    @Test
    void tracksEveryRegionOfAPermutationTiling() {
        Tiling fused = twoByTwo(Kind.PERMUTATIONS).build().tiling();
        for (int line : new int[] {0, 3}) {
            Tiling tiling = unfused(fused, line);
            Rule<Tiling, GriddedPermutation> rule = fuse(tiling, line);
            assertThat(rule.children().get(0).set()).isEqualTo(fused);
            checkEveryPairOfRegions(tiling, rule);
        }
    }

    @Test
    void fusesARowThroughADiagonalCell() {
        for (Kind kind : List.of(Kind.INVOLUTIONS, Kind.MATCHINGS)) {
            Tiling tiling = unfused(twoByTwo(kind).build().tiling(), 0);
            checkEveryPairOfRegions(tiling, fuse(tiling, 0));
        }
    }

    @Test
    void fusesFixedPointsAlthoughTheCellsBetweenThemAreEmpty() {
        Tiling tiling = Inferral.of(unfused(Tiling.of(PatternClass.involutions("21")), 0))
                .tiling();
        assertThat(tiling.activeCells()).containsExactly(new Cell(0, 0), new Cell(1, 1));
        checkEveryPairOfRegions(tiling, fuse(tiling, 0));
    }

    @Test
    void keepsARequirementThatEveryCutMeets() {
        Tiling fused = twoByTwo(Kind.INVOLUTIONS)
                .require(List.of(g("21", 1, 1)))
                .build()
                .tiling();
        Tiling tiling = unfused(fused, 0);
        checkEveryPairOfRegions(tiling, fuse(tiling, 0));
    }

    @Test
    void countsFewerCutsWhenASideMustBeOccupied() {
        for (Kind kind : Kind.values()) {
            Tiling free = unfused(twoByTwo(kind).build().tiling(), 0);
            for (int sides = 1; sides < 4; sides++) {
                TilingBuilder builder = free.toBuilder();
                for (int line = 0; line < 2; line++) {
                    if ((sides >> line & 1) != 0) {
                        builder.require(Lines.points(free, line));
                    }
                }
                Tiling tiling = builder.build().tiling();
                Rule<Tiling, GriddedPermutation> rule = fuse(tiling, 0);
                assertThat(rule.cuts()).isEqualTo(new Cuts(0, 1, (sides & 1) != 0, (sides & 2) != 0));
                checkEveryPairOfRegions(tiling, rule);
            }
        }
    }

    @Test
    void refusesARequirementOnPartOfOneSide() {
        Tiling tiling = unfused(twoByTwo(Kind.PERMUTATIONS).build().tiling(), 0).toBuilder()
                .require(List.of(g("1", 1, 2)))
                .build()
                .tiling();
        assertThat(Fusion.ofNeighbours().apply(tiling, List.of(0, 1, 0))).isNull();
    }

    @Test
    void randomTilingsFuseAfterALineIsCutAndNotFalselyAfterAChange() {
        Random random = new Random(6);
        int refused = 0;
        for (int trial = 0; trial < 150 * Integer.getInteger("involute.trials", 1); trial++) {
            Tiling fused = Examples.randomRaw(random).build().tiling();
            if (fused.lines() == 0 || fused.activeCells().size() > 5) {
                continue;
            }
            int line = random.nextInt(fused.lines());
            Tiling tiling = unfused(fused, line);
            if (!fused.hasRequirements()) {
                new RuleCheck(tiling, fuse(tiling, line)).isABijection();
            }
            GriddedPermutation extra =
                    Examples.randomPattern(random, tiling.columns(), tiling.rows(), 1 + random.nextInt(3));
            TilingBuilder builder = tiling.toBuilder();
            Tiling changed = (random.nextBoolean() ? builder.avoid(extra) : builder.require(List.of(extra)))
                    .build()
                    .tiling();
            Rule<Tiling, GriddedPermutation> rule = Fusion.ofNeighbours().apply(changed, List.of(line, line + 1, 0));
            if (rule == null) {
                refused++;
            } else {
                new RuleCheck(changed, rule).isABijection().tracks(1L << line, 1);
            }
        }
        assertThat(refused).isGreaterThan(20);
    }
}
