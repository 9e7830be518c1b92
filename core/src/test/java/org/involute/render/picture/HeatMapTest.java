package org.involute.render.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HeatMapTest {
    @Test
    void binsOfUnequalWidthShowAnEvenSpreadAsEven() {
        int n = 137;
        HeatMap map = new HeatMap(n);
        IntStream.range(0, n)
                .forEach(shift ->
                        map.add(IntStream.range(0, n).map(i -> (i + shift) % n).toArray()));
        for (int bin = 0; bin < 100 * 100; bin++) {
            assertThat(map.frequency(bin / 100, bin % 100)).isCloseTo(1.0 / n, within(1e-12));
        }
    }

    @Test
    void columnsArePositionsAndRowsAreValues() {
        HeatMap map = new HeatMap(3);
        map.add(new int[] {1, 2, 0});
        map.add(new int[] {1, 0, 2});
        assertThat(map.frequency(0, 1)).isEqualTo(1);
        assertThat(map.frequency(1, 0)).isEqualTo(0.5);
    }

    @Test
    void theEmptyPermutationHasAPicture() {
        assertThat(new HeatMap(0).picture("none").svg()).doesNotContain("NaN");
        assertThat(PermutationPlot.of("empty", new int[0]).tex()).contains("\\end{tikzpicture}");
    }
}
