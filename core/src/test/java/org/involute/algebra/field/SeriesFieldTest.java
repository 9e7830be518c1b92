package org.involute.algebra.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.involute.algebra.Systems.rationals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.involute.algebra.poly.IntPolynomial;
import org.involute.algebra.poly.Rational;
import org.involute.algebra.poly.Series;
import org.involute.run.Budget;
import org.junit.jupiter.api.Test;

class SeriesFieldTest {
    private static final Budget FREE = Budget.unlimited();
    private static final Rational[] ONE = {Rational.ONE};

    private final SeriesField field = new SeriesField(FREE);

    /** F = 1 + x F^degree. */
    private static List<Algebraic> trees(int degree) {
        Algebraic[] polynomial = new Algebraic[degree + 1];
        Arrays.fill(polynomial, Algebraic.ZERO);
        polynomial[0] = Algebraic.ONE;
        polynomial[1] = Algebraic.of(IntPolynomial.of(-1));
        polynomial[degree] = Algebraic.of(IntPolynomial.X);
        return List.of(polynomial);
    }

    @Test
    void aRootIsTheSeriesThatStartsAsGiven() {
        assertThat(field.expand(field.adjoin(trees(2), ONE), 6))
                .containsExactlyElementsOf(rationals(1, 1, 2, 5, 14, 42));
        assertThat(field.expand(field.adjoin(trees(3), ONE), 6))
                .containsExactlyElementsOf(rationals(1, 1, 3, 12, 55, 273));
    }

    @Test
    void refusesAWrongStartAndAPolynomialThatHasBecomeReducible() {
        assertThat(field.adjoin(trees(2), new Rational[] {Rational.of(2)})).isNull();
        assertThat(field.adjoin(trees(2), ONE)).isNotNull();
        assertThat(field.adjoin(trees(2), ONE)).isNull();
        assertThat(field.tower().height()).isEqualTo(1);
    }

    @Property(seed = "1", tries = 8)
    void arithmeticAgreesWithThatOfSeries(@ForAll long seed) {
        SeriesField mixed = new SeriesField(FREE);
        mixed.adjoin(trees(2), ONE);
        mixed.adjoin(trees(3), ONE);
        Tower tower = mixed.tower();
        Random random = new Random(seed);
        Algebraic a = element(tower, random);
        Algebraic b = element(tower, random);
        assertThat(mixed.expand(tower.multiply(a, b), 20))
                .isEqualTo(Series.multiply(mixed.expand(a, 20), mixed.expand(b, 20), FREE));
        assertThat(tower.multiply(tower.divide(a, b), b)).isEqualTo(a);
        assertThat(mixed.expand(tower.derivative(a), 5)[4]).isEqualTo(mixed.expand(a, 6)[5].multiply(Rational.of(5)));
        assertThat(tower.ring()
                        .evaluate(
                                tower.minimalPolynomial(a).stream()
                                        .map(Algebraic::of)
                                        .toList(),
                                a)
                        .isZero())
                .isTrue();
    }

    private static Algebraic element(Tower tower, Random random) {
        return tower.combine(random.ints(6, 1, 5)
                .mapToObj(c -> IntPolynomial.of(c, random.nextInt(3)))
                .toList());
    }
}
