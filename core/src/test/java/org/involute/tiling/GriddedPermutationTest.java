package org.involute.tiling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.involute.tiling.Examples.g;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GriddedPermutationTest {
    @Test
    void containsAsInThePapersFigure() {
        GriddedPermutation figure = g("2751436", 1, 1, 1, 2, 1, 2, 2, 1, 2, 1, 3, 1, 3, 2);
        assertThat(figure.contains(g("312", 1, 2, 1, 2, 3, 2))).isTrue();
        assertThat(figure.contains(g("312", 1, 1, 1, 1, 2, 1))).isFalse();
    }

    @Test
    void refusesCellsThatContradictTheOrder() {
        assertThatThrownBy(() -> g("21", 1, 1, 2, 2)).hasMessageContaining("contradict");
        assertThatThrownBy(() -> g("22", 1, 1)).hasMessageContaining("not a permutation");
    }

    @Test
    void theInverseReflectsEntriesAndCells() {
        assertThat(g("2431", 2, 4, 4, 4, 4, 4, 4, 4).inverse()).isEqualTo(g("4132", 4, 4, 4, 2, 4, 4, 4, 4));
        assertThat(g("21", 2, 2, 4, 2).inverse()).hasToString("(21, ((2,4), (2,2)))");
    }

    @Test
    void containmentAgreesWithTryingEverySubset() {
        Random random = new Random(1);
        int contained = 0;
        for (int trial = 0; trial < 5000; trial++) {
            int side = trial % 10 == 0 ? Tiling.MAX_SIDE : 2;
            GriddedPermutation text = Examples.randomPattern(random, side, side, 7);
            GriddedPermutation pattern = trial % 5 == 0
                    ? text.subpattern(random.nextInt(128))
                    : Examples.randomPattern(random, side, side, random.nextInt(4));
            boolean expected = IntStream.range(0, 128)
                    .anyMatch(kept -> text.subpattern(kept).equals(pattern));
            assertThat(text.contains(pattern)).isEqualTo(expected);
            assertThat(text.inverse().contains(pattern.inverse())).isEqualTo(expected);
            assertThat(text.precedesInverse()).isEqualTo(text.compareTo(text.inverse()) <= 0);
            contained += expected ? 1 : 0;
        }
        assertThat(contained).isBetween(1000, 4500);
    }
}
