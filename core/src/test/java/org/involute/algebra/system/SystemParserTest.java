package org.involute.algebra.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.involute.algebra.Systems.rationals;
import static org.involute.algebra.Systems.series;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.involute.algebra.formula.Formula;
import org.involute.algebra.formula.Formulas;
import org.involute.algebra.poly.Rational;
import org.involute.run.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SystemParserTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "F(x) = 1 + x*F(x)^2",
                "# Catalan\n\n  C = 1 + x*C**2  # binary trees\n",
                "F(t) := 1 +\n t*(F(t)\n *F(t));",
                "F(x) = 1/(1 \u2212 x\u00B7F(x))",
                "F(x) = (1 - x*F(x))^(-1)",
                "F(x) = 1/(2*x) - sqrt(1 - 4*x)/2/x",
                "F(x) = G(x,1); G(x,y) = 1 + x*y*G(x,1)/(1-y) - x*y^2*G(x,y)/(1-y)"
            })
    void readsEveryWayOfWritingTheCatalanNumbers(String text) {
        assertThat(series(text).terms(7)).isEqualTo(rationals(1, 1, 2, 5, 14, 42, 132));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            F(x) = 1 + * x                 | line 1, column 12: expected a number
            F(x) = 2x                      | write * for a product
            F(x) = 0.5                     | write a fraction
            F(x) = (1 + x                  | expected ')'
            F(x) = x^(1/2)                 | a square root is sqrt
            F(x) = 1 + x*G(x)              | column 14: 'G' is undefined
            F(x) = 1 + y                   | 'y' is undefined
            F(x) = F(x,1)                  | takes the arguments (x)
            F(x) = 1; F(x) = 2             | already has an equation
            F(x,x) = 1                     | named twice
            F(x) = ((2^100)^100)^100       | past the limit of 1000
            F(x) = 1/(x - x)               | division by zero
            F(x) = 1/G(x); G(x) = x*G(x)   | terms are all zero
            F(x) = F(x)                    | no unique power series solution
            F(x) = 1 + F(x)                | no unique power series solution
            F(x) = F(x)^2                  | no unique power series solution
            F(x) = (F(x) - 1)/x            | no unique power series solution
            F(x) = G(x); G(x) = F(x) + x   | no unique power series solution
            F(x) = 1/x                     | not exact
            F(x,y) = 1 + x*F(x,y)/(1-y)    | not exact
            F(x) = 1 + x*F(x + x^2)        | must be a monomial
            F(x) = 1 + x*F(1)              | must be x or a power of it
            F(x) = sqrt(2 + x)             | nonzero square
            ;                              | has no equations
            """)
    void refusesByName(String text, String cause) {
        assertThatThrownBy(() -> series(text).terms(5))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void anUnfinishedEquationIsBlamedOnItsOwnLine() {
        assertThatThrownBy(() -> series("F(x) = 1\nG(x) = (1 +\nH(x) = 2")).hasMessageContaining("line 2, column 12");
    }

    @Test
    void nestingHasALimitAndLengthNeedsNoStack() {
        assertThat(series("F = " + "(".repeat(99) + "x" + ")".repeat(99)).terms(2))
                .isEqualTo(rationals(0, 1));
        assertThatThrownBy(() -> series("F = " + "(".repeat(100_000)))
                .hasMessageContaining("nested past the limit of 100");
        StringBuilder chain = new StringBuilder();
        for (int i = 0; i < 5000; i++) {
            chain.append("F" + i + " = 1 + F" + (i + 1) + "\n");
        }
        assertThat(series(chain + "F5000 = " + "-".repeat(5000) + "x").terms(2)).isEqualTo(rationals(5000, 1));
    }

    @Property(seed = "1", tries = 200)
    void whatIsPrintedIsReadBackWithTheSameValue(@ForAll long seed) {
        Sample sample = sample(new Random(seed), 4);
        assertThat(series("F(x) = " + sample.formula.text()).terms(1)).containsExactly(sample.value);
    }

    private record Sample(Formula formula, Rational value) {}

    private static Sample sample(Random random, int depth) {
        if (depth == 0) {
            int value = random.nextInt(9) - 3;
            return new Sample(Formulas.number(value), Rational.of(value));
        }
        Sample a = sample(random, random.nextInt(depth));
        Sample b = sample(random, depth - 1);
        return switch (random.nextInt(5)) {
            case 0 -> new Sample(new Formula.Sum(List.of(a.formula, b.formula)), a.value.add(b.value));
            case 1 -> new Sample(new Formula.Product(List.of(a.formula, b.formula)), a.value.multiply(b.value));
            case 2 ->
                b.value.isZero() ? a : new Sample(new Formula.Quotient(a.formula, b.formula), a.value.divide(b.value));
            case 3 -> new Sample(Formulas.power(b.formula, 2), b.value.multiply(b.value));
            default -> new Sample(new Formula.Negation(b.formula), b.value.negate());
        };
    }

    @Property(seed = "2", tries = 600)
    void damagedTextIsReadOrRefusedWithItsPlace(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text =
                new StringBuilder("T(x) = M(x,1)\nM(x,y) = 1 + x*y^2*M(x,y)^2 + x*y*(M(x,1) - y*M(x,y))/(1-y)\n");
        String noise = "()+-*/^=,;#\n xyMT012.\u00E9";
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            int at = random.nextInt(text.length());
            text.replace(
                    at,
                    at + random.nextInt(2),
                    random.nextBoolean() ? "" : String.valueOf(noise.charAt(random.nextInt(noise.length()))));
        }
        try {
            assertThat(series(text.toString()).terms(4)).hasSize(4);
        } catch (BadInputException e) {
            assertThat(e.getMessage()).containsPattern("^test(, line \\d| has no equations)");
        }
    }
}
