package org.involute.algebra.describe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.involute.algebra.Systems.amplitudeAt;
import static org.involute.algebra.Systems.solve;

import java.math.BigDecimal;
import java.math.MathContext;
import org.involute.algebra.AsymptoticForm;
import org.involute.algebra.Solution;
import org.involute.run.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrowthTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a simple pole                  | x^2 - x - 1     | 0    | 1 | F = 1/(1 - x - x^2)
            a negative pole                | x - 3           | 1    | 2 | F = 1/(1 + 3*x)^2
            poles of different orders      | x - 1           | 2    | 1 | F = 1/((1 - x)^3*(1 + x))
            poles at both signs            | x^2 - 2         | 0    | 2 | F = (1 + x)/(1 - 2*x^2)
            cube roots of unity            | x^3 - 2         | 0    | 3 | F = x/(1 - 2*x^3)
            a branch point                 | x - 4           | -3/2 | 1 | F = 1 + x*F^2
            branch points at both signs    | x - 2           | -3/2 | 2 | F = (1 + x)*C; C = 1 + x^2*C^2
            a pole that cancels            | x - 4           | -3/2 | 1 | F = (3*sqrt(1 - 4*x) - 1)/(2 - 9*x)
            the same pole, not cancelled   | 2*x - 9         | 0    | 1 | F = (3*sqrt(1 - 4*x) + 1)/(2 - 9*x)
            a very faint pole              | x - 5           | 0    | 1 | F = sqrt(1 - x) + x^90/(1 - 5*x)
            a pole at a branch point       | x - 4           | 1/2  | 1 | F = sqrt(1 - 4*x)/(1 - 4*x)^2
            a high first singular exponent | x - 4           | -9/2 | 1 | F = 1/(1 - x) + (1 - 4*x)^3*sqrt(1 - 4*x)
            a fourth root                  | x - 4           | -3/4 | 1 | F = 1/G; G = sqrt(sqrt(1 - 4*x))
            another branch is singular     | x - 1           | -3/2 | 1 | F = sqrt(5 + 4*sqrt(1 - x) - 4*x)
            a cubic                        | 4*x - 27        | -3/2 | 1 | F = 1 + x*F^3
            """)
    void theFormMatchesTheTerms(String name, String polynomial, String exponent, int period, String system) {
        Solution solution = solve(system);
        AsymptoticForm form = solution.asymptoticForm();
        assertThat(solution.growthRate().formula().text()).as(name).isEqualTo(polynomial);
        assertThat(form.exponent()).hasToString(exponent);
        assertThat(form.period()).isEqualTo(period);
        for (int n = 1200; n < 1200 + period; n++) {
            double amplitude = form.amplitudes().get(n % period).doubleValue();
            assertThat(amplitudeAt(solution, n)).isCloseTo(amplitude, within(0.02 * Math.abs(amplitude)));
        }
    }

    @Test
    void anAmplitudeHasTheDigitsShown() {
        assertThat(solve("F = 1 + x*F^2").asymptoticForm().amplitudes())
                .containsExactly(new BigDecimal(1 / Math.sqrt(Math.PI), AsymptoticForm.DIGITS));
    }

    @Test
    void theGrowthRateHasAnyNumberOfDigits() {
        BigDecimal expected = BigDecimal.valueOf(8)
                .sqrt(new MathContext(1100))
                .add(BigDecimal.valueOf(3))
                .round(new MathContext(1000));
        assertThat(solve("F = 1 + x*F + x*F^2").growthRate().digits(1000, Budget.unlimited()))
                .isEqualTo(expected);
    }

    @Test
    void polynomialsAndOscillationsHaveNoAmplitude() {
        assertThat(solve("F = (1 + x)^3").growthRate().value()).isZero();
        Solution oscillating = solve("F = 1/(1 - x + 2*x^2)");
        assertThat(oscillating.growthRate().value()).isCloseTo(Math.sqrt(2), within(1e-15));
        assertThat(oscillating.asymptoticForm().amplitudes()).isEmpty();
    }
}
