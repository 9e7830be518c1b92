package org.involute.tiling.strategy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.involute.tiling.Examples.g;

import java.util.List;
import java.util.Objects;
import org.involute.perm.PatternClass;
import org.involute.spec.Rule;
import org.involute.tiling.Cell;
import org.involute.tiling.Tiling;
import org.junit.jupiter.api.Test;

/** Section 2.4 of Bean, Guttmann and Pantone, step by step, with its names for the tilings. */
class WalkthroughTest {
    private static List<Tiling> children(TilingStrategy strategy, Tiling tiling, Integer... arguments) {
        return Objects.requireNonNull(strategy.apply(tiling, List.of(arguments))).children().stream()
                .map(Rule.Child::set)
                .toList();
    }

    private static List<Tiling> placeBottom(Tiling tiling) {
        return children(new RowPlacement(RowPlacement.Scope.BOTTOM), tiling, 0, 0);
    }

    private static Tiling separate(Tiling tiling) {
        return children(new Separation(), tiling).get(0);
    }

    @Test
    void involutionsAvoiding3421() {
        Tiling t0 = Tiling.of(PatternClass.involutions("3421"));
        assertThat(t0.obstructions()).containsExactly(g("3421", 1, 1), g("4312", 1, 1));

        List<Tiling> cases = placeBottom(t0);
        assertThat(cases).extracting(Tiling::rows).containsExactly(0, 2, 4);
        List<Tiling> ofT2 = children(new Factoring(), cases.get(1));
        assertThat(Verification.onlyMember(ofT2.get(0))).isEqualTo(g("1", 1, 1));
        assertThat(ofT2.get(1)).isEqualTo(t0);

        Tiling t4 = cases.get(2);
        assertThat(t4.localObstructions(new Cell(1, 1))).containsExactly(g("231", 2, 2), g("312", 2, 2));
        assertThat(t4.localObstructions(new Cell(3, 1))).containsExactly(g("312", 4, 2), g("3421", 4, 2));
        assertThat(t4.localObstructions(new Cell(1, 3))).containsExactly(g("231", 2, 4), g("4312", 2, 4));
        assertThat(t4.obstructions()).contains(g("21", 2, 2, 4, 2), g("21", 2, 4, 2, 2), g("321", 2, 4, 2, 4, 4, 2));
        assertThat(t4.obstructions())
                .filteredOn(o -> o.size() == 4 && !o.isLocalized())
                .hasSize(10);

        Tiling t5 = separate(t4);
        assertThat(t5.activeCells()).hasToString("[(1,4), (2,2), (3,5), (4,1), (5,3), (5,5)]");
        List<Tiling> ofT5 = children(new Factoring(), t5);
        Tiling t6 = ofT5.get(0);
        Tiling t7 = ofT5.get(1);
        Tiling t12 = ofT5.get(2);
        assertThat(Verification.onlyMember(t6)).isEqualTo(g("21", 1, 2, 2, 1));
        assertThat(t7).isEqualTo(Tiling.of(PatternClass.involutions("231")));
        assertThat(t12.activeCells()).hasToString("[(1,2), (2,1), (2,2)]");

        List<Tiling> ofT12 = placeBottom(t12);
        assertThat(ofT12).hasSize(2).startsWith(t0);
        Tiling t13 = ofT12.get(1);
        assertThat(t13.obstructions()).contains(g("21", 3, 3, 5, 3), g("21", 3, 5, 3, 3));
        Tiling t14 = separate(t13);
        assertThat(t14.rows()).isEqualTo(6);
        List<Tiling> ofT14 = children(new Factoring(), t14);
        assertThat(ofT14).hasSize(2).startsWith(t6);

        Tiling t15 = ofT14.get(1);
        assertThat(t15.activeCells()).hasSize(6);
        List<Tiling> ofT15 = placeBottom(t15);
        assertThat(children(new Factoring(), ofT15.get(0))).containsExactly(t7, t12);
        Tiling t17 = ofT15.get(1);
        assertThat(t17.isActive(2, 2)).isFalse();
        Tiling t18 = separate(t17);
        List<Tiling> ofT18 = children(new Factoring(), t18);
        assertThat(ofT18).hasSize(2).startsWith(t6);

        Tiling t19 = ofT18.get(1);
        assertThat(t19.activeCells()).hasSize(8);
        assertThat(t19.obstructions())
                .contains(g("21", 3, 3, 5, 1), g("21", 3, 3, 5, 2))
                .contains(g("21", 5, 1), g("21", 5, 2, 5, 1), g("21", 5, 2))
                .contains(g("312", 5, 4, 5, 1, 5, 1), g("312", 5, 4, 5, 1, 5, 2), g("312", 5, 4, 5, 2, 5, 2));
        assertThat(children(Fusion.ofNeighbours(), t19, 0, 1, 0)).containsExactly(t15);
    }

    @Test
    void theRowPlacementOnT6For2431() {
        Tiling t0 = Tiling.of(PatternClass.involutions("2431"));
        Tiling t6 = children(new Factoring(), placeBottom(t0).get(2)).get(1);
        assertThat(t6.localObstructions(new Cell(0, 0))).containsExactly(g("132", 1, 1));
        List<Tiling> cases = placeBottom(t6);
        assertThat(cases).hasSize(4).startsWith(t0);
        assertThat(cases.get(1).obstructions()).contains(g("21", 2, 2, 3, 2), g("2431", 2, 3, 3, 3, 3, 3, 3, 3));
        assertThat(separate(cases.get(2)).rows()).isEqualTo(cases.get(2).rows() + 2);
        assertThat(cases.get(3).obstructions()).contains(g("132", 2, 2, 2, 2, 5, 2));
    }
}
