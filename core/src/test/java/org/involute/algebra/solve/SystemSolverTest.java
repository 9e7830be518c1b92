package org.involute.algebra.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.involute.algebra.Systems.series;
import static org.involute.algebra.Systems.solve;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.involute.algebra.Solution;
import org.involute.algebra.Systems;
import org.involute.algebra.poly.Rational;
import org.involute.algebra.system.EquationSystem;
import org.involute.algebra.system.SeriesSolution;
import org.involute.run.Budget;
import org.involute.run.NoResultException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SystemSolverTest {
    /** The terms are those of OEIS A000168, A000257, A000260, A001405, A060941 and A006335. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            planar maps       | 2  | 1 2 9 54 378 2916   | M(x,y) = 1 + x*y^2*M(x,y)^2 + x*y*(M(x,1) - y*M(x,y))/(1-y)
            bipartite maps    | 2  | 1 1 3 12 56 288     | F(x,y) = 1 + x*y*F(x,y)^2 + x*y*(F(x,y) - F(x,1))/(y-1)
            Tamari intervals  | 4  | 1 1 3 13 68 399     | F(x,y) = y + x*y*F(x,y)*(F(x,y) - F(x,1))/(y-1)
            meanders          | 2  | 1 1 2 3 6 10        | F(x,y) = 1 + x*y*F(x,y) + x/y*(F(x,y) - F(x,0))
            Duchon's walks    | 10 | 1 0 0 0 0 2         | D(x) = F(x,0); F(x,y) = 1 + x*y^3*F(x,y) + x*(G(x,y)-G(x,0))/y; G(x,y) = (F(x,y)-F(x,0))/y
            Kreweras's walks  | 3  | 1 0 0 2 0 0 16      | K(x) = Q(x,0,0); Q(x,y,z) = 1 + x*y*z*Q(x,y,z) + x*(Q(x,y,z)-Q(x,0,z))/y + x*(Q(x,y,z)-Q(x,y,0))/z
            nested roots      | 8  | 1 1 3 12 54 258     | A = 1 + x*B*A^2; B = 1 + x*C*B^2; C = 1 + x*C^2
            a root in y       | 4  | 1 1 3 12 52 234     | A(x) = 1 + x*G(x,1); C(x,y) = 1 + x*y*C(x,y)^2; F(x,y) = C(x,y) + x*y*(F(x,1) - y*F(x,y))/(1-y); G(x,y) = F(x,y) + x*y*(G(x,1) - y*G(x,y))/(1-y)
            squared arguments | 4  | 1 2 3 7 17 47       | A(x) = 1 + x*A(x)*B(x^2) + x*G(x,1); B(x) = 1 + x*B(x)^2; F(x,y) = 1 + x*y*(F(x,1) - y*F(x,y))/(1-y); G(x,y) = F(x^2,y^2) + x*y*(G(x,1) - y*G(x,y))/(1-y)
            reversed rules    | 2  | 1 1 2 5 14 42       | A = (B - 1)/C; B = 1 + x*B^2; C = x*D; D = 1/(1 - x*D)
            binary expansions | 1  | 1 1 1 1 1 1         | F(x) = (1+x)*F2(x^2); F2(x) = 1 + x*F(x)
            """)
    void provesAndAgreesWithTheSeries(String name, int degree, String start, String system) {
        Solution solution = solve(system);
        assertThat(solution.isProved()).as(name).isTrue();
        assertThat(solution.polynomial().degree()).isEqualTo(degree);
        assertThat(solution.initialTerms())
                .startsWith(Systems.rationals(Arrays.stream(start.split(" "))
                                .mapToLong(Long::parseLong)
                                .toArray())
                        .toArray(new Rational[0]));
        assertThat(solution.recurrence().terms(60, Budget.unlimited()))
                .isEqualTo(series(system).terms(60));
    }

    /** Bousquet-Mélou and Schaeffer's 3-constellations: cubic, with two unknown series. */
    @Test
    @Tag("slow")
    void provesACubicEquationWithTwoDividedDifferences() {
        Solution solution = solve(
                "F(x,y) = 1 + x*y*F(x,y)^3 + x*y*(2*F(x,y) + F(x,1))*G(x,y) + x*y*(G(x,y) - G(x,1))/(y-1); G(x,y) = (F(x,y) - F(x,1))/(y-1)");
        assertThat(solution.isProved()).isTrue();
        assertThat(solution.initialTerms().subList(0, 6)).isEqualTo(Systems.rationals(1, 1, 6, 54, 594, 7371));
    }

    /** Its first 100 terms are those of 1/(1-x), and more than the first guess sees. */
    @Test
    void aLongCoincidenceIsNotProved() {
        Solution solution = solve("F = 1 + x*F + x^100*F");
        assertThat(solution.isProved()).isTrue();
        assertThat(solution.polynomial().degreeInX()).isEqualTo(100);
    }

    @Test
    void saysWhenTheEquationsAloneLeaveAChoice() {
        Solution solution = solve("B = x + B^2");
        assertThat(solution.closedForm().text()).isEqualTo("(1 - sqrt(1 - 4*x))/2");
        assertThat(solution.notes()).anyMatch(note -> note.contains("B(x) = O(x)"));
    }

    /** Walks in the quarter plane with the four compass steps, OEIS A005566. */
    @Test
    void whatIsNotAlgebraicIsOnlyGuessed() {
        Solution solution =
                solve("Q(x,y,z) = 1 + x*(y+z)*Q(x,y,z) + x*(Q(x,y,z)-Q(x,0,z))/y + x*(Q(x,y,z)-Q(x,y,0))/z");
        assertThat(solution.status()).isEqualTo(Solution.Status.GUESSED);
        assertThat(solution.type()).isEqualTo(Solution.Type.D_FINITE);
        assertThat(solution.evidence().spareTerms()).isGreaterThanOrEqualTo(10);
        assertThat(solution.initialTerms().subList(0, 6)).isEqualTo(Systems.rationals(1, 2, 6, 18, 60, 200));
    }

    @Test
    void stopsWhenItsBudgetDoes() {
        EquationSystem system = EquationSystem.parse("F(x,y) = 1 + x*y*F(x,x*y)", "test");
        assertThatThrownBy(() -> SystemSolver.solve(system, Budget.ofSeconds(0.3)))
                .isInstanceOf(NoResultException.class);
    }

    /** Two coupled linear catalytic equations with random steps, under a random algebraic one. */
    @Property(seed = "1", tries = 25)
    void randomSystemsAreProvedAndAgreeWithTheirSeries(@ForAll long seed) {
        Random random = new Random(seed);
        String system =
                "A(x) = 1 + x*A(x)*%s + x^2*G(x,1); C(x) = 1 + x^2*C(x)^2; F(x,y) = %s + %s*F(x,y) + x^2*%s*(F(x,1) - y*F(x,y))/(1-y); G(x,y) = %s + %s*G(x,y) + %s*(F(x,1) - y*F(x,y))/(1-y)"
                        .formatted(
                                pick(random, "1", "C(x)", "F(x,1)"),
                                pick(random, "1", "A(x)", "y*C(x)"),
                                pick(random, "0", "x", "x*y"),
                                pick(random, "1", "y"),
                                pick(random, "1", "F(x,y^2)", "F(x,y)^2"),
                                pick(random, "x", "x*y", "x*y*C(x)"),
                                pick(random, "x", "-x*y"));
        SeriesSolution series = series(system);
        assertThat(SystemProver.prove(series, Budget.unlimited()).series().terms(70))
                .as(system)
                .isEqualTo(series.terms(70));
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
